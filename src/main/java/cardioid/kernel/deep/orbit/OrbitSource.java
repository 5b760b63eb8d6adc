package cardioid.kernel.deep.orbit;

import cardioid.format.text.Entry;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One orbit of a reference, for whichever views ask. It is computed once and only as far as they need, and each orbit
 * statistic only adds a table. It can go on after a cancel. Any thread may use it: two that want the same steps take
 * turns at them.
 */
public final class OrbitSource {
    /** Tables are kept for the last two orbit statistics, so going back to the last colouring computes nothing. */
    private static final int TABLES_KEPT = 2;

    private final Memory.Holding memory = Memory.HEAP.hold(Memory.Use.REFERENCE);

    /** Fair, so that a view which needs few steps does not wait for one which needs many. */
    private final Lock lock = new ReentrantLock(true);

    private final Arithmetic arithmetic;
    private final Walker walker;
    private final SegmentCache.Pair caches;
    private final Landmarks landmarks = new Landmarks();
    private final List<SegmentCache.Entry<OrbitSegment>> full = new ArrayList<>();

    /** The last one used comes last. */
    private final Map<OrbitStatistic, SegmentTable> tables = new LinkedHashMap<>(4, 1, true);

    /** The positions after the last full segment, unless more have come since a view last asked. */
    private SegmentCache.@Nullable Entry<OrbitSegment> tail;

    /** The positions that the walker has kept. */
    private int kept;

    private long packedBytes;

    /** True after a cancel within a step. That may have noted an end, at a position which is yet to be kept. */
    private boolean isInStep;

    public OrbitSource(Arithmetic arithmetic, Walker walker, SegmentCache.Pair caches) {
        this.arithmetic = arithmetic;
        this.walker = walker;
        this.caches = caches;
    }

    /** @param tabled the orbit statistic that the BLAs tally */
    public Orbit orbitFor(Landmarks.Goal goal, OrbitStatistic tabled, Progress progress) {
        Progress throttled = Progress.throttled(progress);
        while (true) {
            CancelToken.poll();
            CancelToken.acquire(lock);
            try {
                SegmentTable table = tableFor(tabled);
                Orbit.End end = extend(goal);
                // One step past the limit, so that pixels stop at the limit before they come to the end.
                int length = Math.min(end == null ? Integer.MAX_VALUE : end.position(), goal.limit() + 1);
                boolean hasEnded = end != null || length < kept;
                int wanted = Math.min(full.size(), arithmetic.format().indexOf(length) + 1);
                if (table.advance(full.subList(0, wanted), hasEnded) && hasEnded) {
                    return upTo(length, end != null && end.position() == length ? end : null, table);
                }
                reserveMemory();
                if (hasEnded) {
                    throttled.report("Preparing to skip steps", (double) table.length() / length);
                } else {
                    throttled.report("Computing the reference orbit", landmarks.shareOfWayTo(goal, kept));
                }
            } finally {
                lock.unlock();
            }
        }
    }

    /** Takes one turn of steps at most, and gives the goal's end if the orbit has come to it. */
    private Orbit.@Nullable End extend(Landmarks.Goal goal) {
        landmarks.heedOnly(goal);
        if (isInStep) {
            step();
        }
        Orbit.End end = landmarks.firstFor(goal);
        for (int left = arithmetic.stepsInTurn(); left > 0 && end == null && kept <= goal.limit() + 1; left--) {
            int noted = landmarks.endsNoted();
            step();
            end = noted == landmarks.endsNoted() ? null : landmarks.firstFor(goal);
        }
        return end;
    }

    private void step() {
        isInStep = true;
        boolean isKept = walker.step(landmarks);
        isInStep = false;
        if (isKept) {
            tail = null;
            if ((kept++ & (arithmetic.format().length() - 1)) == 0) {
                Walker.Packed packed = walker.pack(true);
                packedBytes += packed.bytes() + SegmentTable.BYTES_PER_SEGMENT;
                full.add(caches.segments().new Entry<>(packed::open));
            }
        }
    }

    private Orbit upTo(int length, Orbit.@Nullable End end, SegmentTable table) {
        int count = arithmetic.format().indexOf(Math.min(length, kept - 1)) + 1;
        List<SegmentCache.Entry<OrbitSegment>> segments =
                new ArrayList<>(full.subList(0, Math.min(count, full.size())));
        if (kept > 0 && segments.size() < count) {
            tail = tail != null ? tail : caches.segments().new Entry<>(walker.pack(false)::open);
            segments.add(tail);
        }
        return new Orbit(
                walker, length, end, landmarks.visitsUpTo(length), List.copyOf(segments), table.upTo(length, segments));
    }

    private SegmentTable tableFor(OrbitStatistic statistic) {
        SegmentTable table =
                tables.computeIfAbsent(statistic, unseen -> new SegmentTable(arithmetic, statistic, caches.blas()));
        if (tables.size() > TABLES_KEPT) {
            tables.remove(tables.keySet().iterator().next());
        }
        return table;
    }

    private void reserveMemory() {
        // By the ceiling and not by the room, so that a view is not refused for what else happens to be open.
        if (packedBytes > Memory.HEAP.ceiling(Memory.Use.REFERENCE)) {
            throw new ViewTooLargeException();
        }
        if (packedBytes != memory.bytes()) {
            memory.reserve(packedBytes);
        }
    }

    /** For tests: the steps that have been taken in full precision so far. */
    public int stepsComputed() {
        lock.lock();
        try {
            return kept;
        } finally {
            lock.unlock();
        }
    }
}
