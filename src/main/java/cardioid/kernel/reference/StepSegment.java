package cardioid.kernel.reference;

import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** A segment of any program's orbit as lanes use it: its steps, and the BLAs within it. Any thread may use it. */
final class StepSegment {
    /**
     * The positions in a full segment. Segment 0 has position 0 alone, since BLAs begin at 1. Longer segments need
     * fewer checkpoints, but take longer to walk again.
     */
    static final int LENGTH = 1024;

    /**
     * An estimate for the cache: a number's 8 bytes, with its share of the BLA table and of the objects around them.
     */
    private static final int BYTES_PER_NUMBER = 14;

    private final List<OrbitStep> steps;
    private final StepLayout layout;
    private final Map<OrbitStatistic, BlaTable<LinearBla>> blas = new ConcurrentHashMap<>();

    private final Lock tabulating = new ReentrantLock();

    StepSegment(List<OrbitStep> steps, StepLayout layout) {
        this.steps = List.copyOf(steps);
        this.layout = layout;
    }

    static SegmentCache cacheFor(DeepProgram program) {
        return SegmentCache.forSegmentsOf((long) BYTES_PER_NUMBER * LENGTH * program.mostNumbersInStep());
    }

    static int indexOf(int position) {
        return (position + LENGTH - 1) / LENGTH;
    }

    /** The positions of the orbit that come before the segment's position 1. */
    static int offsetOf(int position) {
        return position == 0 ? -1 : (position - 1) & -LENGTH;
    }

    OrbitStep step(int positionInOrbit) {
        return steps.get(positionInOrbit - offsetOf(positionInOrbit) - 1);
    }

    int count() {
        return steps.size();
    }

    BlaTable<LinearBla> blas(OrbitStatistic statistic, int firstPosition) {
        BlaTable<LinearBla> known = blas.get(statistic);
        if (known != null) {
            return known;
        }
        CancelToken.acquire(tabulating);
        try {
            return blas.computeIfAbsent(statistic, unseen -> tabulate(statistic, firstPosition));
        } finally {
            tabulating.unlock();
        }
    }

    private BlaTable<LinearBla> tabulate(OrbitStatistic statistic, int firstPosition) {
        BlaTable<LinearBla> table = newTable(BlaTable.BLOCK, statistic);
        PointTally tally = statistic.newPointTally();
        for (int index = 0; index < steps.size(); index++) {
            CancelToken.poll();
            OrbitStep before = index == 0 ? null : steps.get(index - 1);
            boolean barred = index == 0 && statistic.readsNeighbours();
            table.append(layout.blaOf(firstPosition + index, before, steps.get(index), tally, barred));
        }
        return table;
    }

    static BlaTable<LinearBla> newTable(int block, OrbitStatistic statistic) {
        return new BlaTable<>(block, (one, next) -> one.then(next, statistic), new LinearBla[0]);
    }
}
