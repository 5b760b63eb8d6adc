package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.lanes.OrbitStatistic;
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
    /** For each segment: its entry, and two BLAs. */
    static final long BYTES_PER_SEGMENT = 800;

    private static final int HELPERS =
            Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() - 1));
    private static final Executor POOL = Daemons.pool("tables", HELPERS);

    /** So few are handed out at a time that a cancel leaves little work behind. */
    private static final int AHEAD = 2 * HELPERS + 2;

    private final OrbitPacker packer;
    private final SegmentCache cache;
    private final Function<PackedSegment, OpenSegment> opener;
    private final List<SegmentCache.Entry<OpenSegment>> entries = new ArrayList<>();
    private final Deque<FutureTask<Bla>> pending = new ArrayDeque<>();
    private final BlaTable<Bla> blas;
    /** The last segment that was not full, as it was when a view last asked. */
    private PackedSegment packedTail;

    private SegmentCache.Entry<OpenSegment> tail;

    SegmentTable(OrbitBuilder builder, PowerMap map, OrbitStatistic statistic, SegmentCache cache) {
        packer = builder.packer;
        this.cache = cache;
        opener = packed -> new OpenSegment(packed, builder.newPredictor(), map, statistic);
        blas = new BlaTable<>(PackedSegment.LENGTH, (one, next) -> one.then(next, statistic), new Bla[0]);
        packedTail = packer.segment(0);
        tail = entryOf(packedTail);
        entries.add(tail);
    }

    private SegmentCache.Entry<OpenSegment> entryOf(PackedSegment packed) {
        return cache.new Entry<>(() -> opener.apply(packed));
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
        while (entries.size() < wanted && pending.size() < AHEAD) {
            SegmentCache.Entry<OpenSegment> entry = entryOf(packer.segment(entries.size()));
            entries.add(entry);
            pending.add(new FutureTask<>(() -> entry.glance().blas.whole()));
            POOL.execute(pending.getLast());
        }
        if (!pending.isEmpty() && (waits || pending.size() == AHEAD)) {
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
        List<SegmentCache.Entry<OpenSegment>> segments =
                new ArrayList<>(entries.subList(0, Math.min(count, entries.size())));
        if (segments.size() < count) {
            PackedSegment packed = packer.segment(count - 1);
            tail = packed == packedTail ? tail : entryOf(packed);
            packedTail = packed;
            segments.add(tail);
        }
        return new ReferenceOrbit(segments, end, blas.upTo(end));
    }
}
