package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * An orbit's segments for one orbit statistic, with the BLAs that span whole segments. Those are worked out on the
 * other cores while the orbit is computed. One thread uses it at a time.
 */
final class SegmentTable {
    /** An estimate of what stays in memory for each segment: its entry, and two BLAs. */
    static final long BYTES_PER_SEGMENT = 800;

    private static final int HELPERS =
            Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() - 1));
    private static final Executor POOL = Daemons.pool("tables", HELPERS);

    /** Enough segments to keep the helpers busy, but so few that a cancel leaves little work behind. */
    private static final int MAX_PENDING = 2 * HELPERS + 2;

    private final OrbitPacker packer;
    private final Segment.Caches caches;
    private final Function<PackedSegment, OpenSegment> opener;
    private final Function<OpenSegment, BlaTable<Bla>> tabulator;
    private final List<Segment> entries = new ArrayList<>();
    private final Deque<FutureTask<Bla>> pending = new ArrayDeque<>();
    private final BlaTable<Bla> blas;
    /** The last segment that was not full, as it was when a view last asked. */
    private PackedSegment packedTail;

    private Segment tail;

    SegmentTable(OrbitBuilder builder, PowerMap map, OrbitStatistic statistic, Segment.Caches caches) {
        packer = builder.packer;
        this.caches = caches;
        opener = packed -> new OpenSegment(packed, builder.newPredictor());
        tabulator = open -> open.tabulate(map, statistic);
        blas = Bla.newTable(PackedSegment.LENGTH, statistic);
        packedTail = packer.segment(0);
        tail = entryOf(packedTail);
        entries.add(tail);
    }

    private Segment entryOf(PackedSegment packed) {
        SegmentCache.Entry<OpenSegment> points = caches.points().new Entry<>(() -> opener.apply(packed));
        return new Segment(points, caches.blas().new Entry<>(() -> tabulator.apply(points.glance())));
    }

    /** The steps that have their BLAs. */
    int length() {
        return (entries.size() - 1 - pending.size()) * PackedSegment.LENGTH;
    }

    /**
     * Does about one segment's work at most, and gives whether all the full segments before the position are done.
     *
     * @param waits whether there is nothing else to do, so that this thread takes its share
     */
    boolean advance(int position, boolean waits) {
        int wanted = Math.min(packer.fullSegments(), PackedSegment.indexOf(position) + 1);
        while (entries.size() < wanted && pending.size() < MAX_PENDING) {
            Segment entry = entryOf(packer.segment(entries.size()));
            entries.add(entry);
            // The task serves later jobs too, so the cancel of a thread that happens to run it must not end it.
            pending.add(new FutureTask<>(
                    () -> new CancelToken().govern(() -> entry.blas().glance().whole())));
            POOL.execute(pending.getLast());
        }
        if (!pending.isEmpty() && (waits || pending.size() == MAX_PENDING)) {
            // A task that has been started already returns at once.
            pending.descendingIterator().forEachRemaining(task -> {
                if (!pending.getFirst().isDone()) {
                    task.run();
                }
            });
            takeFirst();
        }
        while (!pending.isEmpty() && pending.getFirst().isDone()) {
            takeFirst();
        }
        return pending.isEmpty() && entries.size() >= wanted;
    }

    private void takeFirst() {
        try {
            blas.append(pending.getFirst().get());
            pending.removeFirst();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        }
    }

    /** {@link #advance} must have come as far. */
    ReferenceOrbit upTo(int end) {
        int count = PackedSegment.indexOf(end) + 1;
        List<Segment> segments = new ArrayList<>(entries.subList(0, Math.min(count, entries.size())));
        if (segments.size() < count) {
            PackedSegment packed = packer.segment(count - 1);
            tail = packed == packedTail ? tail : entryOf(packed);
            packedTail = packed;
            segments.add(tail);
        }
        return new ReferenceOrbit(segments, end, blas.upTo(end));
    }
}
