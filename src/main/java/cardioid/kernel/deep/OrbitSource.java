package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.big.BigComplex;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * One orbit of a reference, for whichever views ask. It is computed once, and each orbit statistic only adds a table.
 * Any thread may use it: two that want the same steps take turns at them.
 */
final class OrbitSource {
    /** A thread holds the lock for about this many steps times bits, which takes a millisecond or so. */
    private static final int WORK_IN_TURN = 1 << 20;

    /** Tables are kept for the last two orbit statistics, so going back to the last colouring computes nothing. */
    private static final int TABLES_KEPT = 2;

    private final Memory.Holding memory = Memory.HEAP.hold(Memory.Use.REFERENCE);

    /** Fair, so that a view which needs few steps does not wait for one which needs many. */
    private final Lock lock = new ReentrantLock(true);

    private final PowerMap map;
    private final OrbitBuilder builder;
    private final Segment.Caches caches;
    private final int stepsInTurn;

    /** The last one used comes last. */
    private final Map<OrbitStatistic, SegmentTable> tables = new LinkedHashMap<>(4, 1, true);

    OrbitSource(PowerMap map, BigComplex start, BigComplex c, boolean startVaries, int bits, Segment.Caches caches) {
        this.map = map;
        this.caches = caches;
        builder = new OrbitBuilder(map, start, c, startVaries, bits);
        stepsInTurn = Math.min(PackedSegment.LENGTH, 1 + WORK_IN_TURN / bits);
    }

    ReferenceOrbit orbitFor(OrbitEnds.Goal goal, OrbitStatistic statistic, CancelToken cancel, Progress progress) {
        Progress throttled = Progress.throttled(progress);
        while (true) {
            cancel.throwIfCancelled();
            CancelToken.acquire(lock);
            try {
                SegmentTable table = tableFor(statistic);
                int end = builder.extend(goal, stepsInTurn);
                boolean hasEnded = end != OrbitEnds.NONE;
                if (table.advance(hasEnded ? end : builder.length(), hasEnded) && hasEnded) {
                    return table.upTo(end);
                }
                reserveMemory();
                if (hasEnded) {
                    throttled.report("Preparing to skip steps", (double) table.length() / end);
                } else {
                    throttled.report(
                            "Computing the reference orbit", builder.ends.shareOfWayTo(goal, builder.length()));
                }
            } finally {
                lock.unlock();
            }
        }
    }

    private SegmentTable tableFor(OrbitStatistic statistic) {
        SegmentTable table =
                tables.computeIfAbsent(statistic, unseen -> new SegmentTable(builder, map, statistic, caches));
        if (tables.size() > TABLES_KEPT) {
            tables.remove(tables.keySet().iterator().next());
        }
        return table;
    }

    private void reserveMemory() {
        long bytes = builder.packer.bytes() + SegmentTable.BYTES_PER_SEGMENT * builder.packer.fullSegments();
        // By the ceiling and not by the room, so that a view is not refused for what else happens to be open.
        if (bytes > Memory.HEAP.ceiling(Memory.Use.REFERENCE)) {
            throw new ViewTooLargeException();
        }
        if (bytes != memory.bytes()) {
            memory.reserve(bytes);
        }
    }

    int stepsComputed() {
        lock.lock();
        try {
            return builder.length();
        } finally {
            lock.unlock();
        }
    }
}
