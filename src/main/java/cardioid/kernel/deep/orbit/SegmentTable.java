package cardioid.kernel.deep.orbit;

import cardioid.format.text.Entry;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * An orbit's BLAs for one orbit statistic. Those that span whole segments are worked out on the other cores while the
 * orbit is computed. One thread uses it at a time.
 */
final class SegmentTable {
    /** An estimate of what stays in memory for each segment: its entries, and two BLAs. */
    static final long BYTES_PER_SEGMENT = 1000;

    private static final int HELPERS =
            Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() - 1));
    private static final Executor POOL = Daemons.pool(Daemons.dispensable("tables"), HELPERS);

    /** Enough segments to keep the helpers busy, but so few that a cancel leaves little work behind. */
    private static final int MAX_PENDING = 2 * HELPERS + 2;

    /** A table as far as one orbit goes. Any thread may use it. */
    record Blas(OrbitSegment.Format format, BlaTable acrossSegments, List<Supplier<BlaTable>> withinSegments) {}

    private final Arithmetic arithmetic;
    private final OrbitStatistic statistic;
    private final SegmentCache cache;
    private final List<SegmentCache.Entry<BlaTable>> entries = new ArrayList<>();
    private final Deque<FutureTask<Bla>> pending = new ArrayDeque<>();
    private final BlaTable blas;

    /** The last segment that was not full, as it was when a view last asked, with its BLAs. */
    private final Map<SegmentCache.Entry<OrbitSegment>, SegmentCache.Entry<BlaTable>> tail = new HashMap<>();

    SegmentTable(Arithmetic arithmetic, OrbitStatistic statistic, SegmentCache cache) {
        this.arithmetic = arithmetic;
        this.statistic = statistic;
        this.cache = cache;
        blas = new BlaTable(arithmetic.format().length(), statistic);
    }

    /** Static, so that the cache keeps no table alive. */
    private static Supplier<BlaTable> tabulator(
            Arithmetic arithmetic, OrbitStatistic statistic, SegmentCache.Entry<OrbitSegment> segment) {
        return () -> new SingleSteps(arithmetic, statistic).tabulate(segment.glance());
    }

    /** The steps that have their BLAs. */
    int length() {
        return blas.blocks() * arithmetic.format().length();
    }

    /**
     * Does about one segment's work at most, and gives whether all these full segments are done.
     *
     * @param waits whether there is nothing else to do, so that this thread takes its share
     */
    boolean advance(List<SegmentCache.Entry<OrbitSegment>> full, boolean waits) {
        int wanted = full.size();
        while (entries.size() < wanted && pending.size() < MAX_PENDING) {
            SegmentCache.Entry<OrbitSegment> segment = full.get(entries.size());
            SegmentCache.Entry<BlaTable> entry = cache.new Entry<>(tabulator(arithmetic, statistic, segment));
            if (entries.isEmpty() || !arithmetic.hasBlas()) {
                // A fresh segment may still be open, and from now on it is for the cache to keep or to drop.
                segment.glance();
            } else {
                // The task serves later jobs too, so the cancel of a thread that happens to run it must not end it.
                pending.add(new FutureTask<>(
                        () -> new CancelToken().govern(() -> entry.glance().whole())));
                POOL.execute(pending.getLast());
            }
            entries.add(entry);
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

    /** {@link #advance} must have done all of these segments that are full. */
    Blas upTo(int end, List<SegmentCache.Entry<OrbitSegment>> segments) {
        List<Supplier<BlaTable>> within =
                new ArrayList<>(entries.subList(0, Math.min(segments.size(), entries.size())));
        if (within.size() < segments.size()) {
            SegmentCache.Entry<OrbitSegment> last = segments.get(segments.size() - 1);
            tail.keySet().retainAll(Set.of(last));
            within.add(tail.computeIfAbsent(
                    last, segment -> cache.new Entry<>(tabulator(arithmetic, statistic, segment))));
        }
        return new Blas(arithmetic.format(), blas.upTo(end), within);
    }
}
