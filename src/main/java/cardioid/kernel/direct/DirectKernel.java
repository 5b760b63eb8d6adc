package cardioid.kernel.direct;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.QuadraticLanes;
import cardioid.kernel.lanes.Runner;
import cardioid.math.Fma;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import org.jspecify.annotations.Nullable;

/** Iterates in plain doubles. A pixel's result does not depend on its batch. One thread uses it at a time. */
public final class DirectKernel implements Kernel {
    /**
     * The counts at which a power map's bursts double in length. A burst is a run of steps with no look at the lanes.
     * Longer ones need fewer looks, but waste more steps on lanes that have stopped.
     */
    private static final int[] UNTESTED_BURST_ENDS = {32, 1024};

    /** The same for the untested steps of other programs, where a look costs more for having more variables to save. */
    private static final int[] GENERAL_BURST_ENDS = {24, 120, 600};

    /** The same for tested steps. */
    private static final int[] TESTED_BURST_ENDS = {16, 64, 256};

    private static final int SHORTEST_UNTESTED_BURST = 8;

    /** A step of more instructions than this costs so much more than a look that its bursts are half as long. */
    private static final int COSTLY_STEP = 48;

    /** Most pixels of a wide view stop this soon, and testing their steps costs less than replaying them. */
    private static final int ALWAYS_TESTED = 8;

    /**
     * Steps of z² + c. So many lanes escape this early that marking escapes as they happen costs less than replaying
     * each lane's last burst. So does testing them, for a power map that ends at a colouring's radius.
     */
    private static final int ALWAYS_MARKED = 64;

    private static final int MARKED_BURST = 32;

    /** For counting work: a burst of fewer lanes than this takes as long as one of this many. */
    private static final int FEWEST_LANES = 16;

    private final DirectCode code;
    private final KernelView view;
    private final Loops loops;
    private final PixelLoader loader;
    private final Lanes lanes;
    private final Runner untested;
    private final Runner tested;
    private final Finisher finisher;
    private final @Nullable QuadraticLanes marked;
    private final @Nullable Cells cells;
    private final CycleSearch cycles;
    private final double[] index;
    private final double[][] tallies;
    private final double escapeNorm;
    private final int[] leaving = new int[PixelBatch.CAPACITY];

    public DirectKernel(DirectCode code, PixelPlacer placer, Loops loops) {
        this.code = code;
        this.loops = loops;
        view = code.view;
        lanes = new Lanes(code.layout);
        loader = new PixelLoader(code, placer, true);
        untested = new Runner(code.untested);
        tested = new Runner(code.tested);
        finisher = code.isPowerMap ? PotentialFinisher.of(code, loops) : new ExitFinisher(code, tested);
        marked = finisher instanceof QuadraticFinisher quadratic ? quadratic.rowsOf(lanes) : null;
        cells = Cells.serves(view) ? new Cells(code, placer, lanes, loops) : null;
        cycles = new CycleSearch(code, lanes);
        index = lanes.row(code.index);
        tallies = lanes.rows(code.tallies);
        escapeNorm = code.isPowerMap
                ? view.handOverNorm()
                : code.dynamics.program().exits().get(0).threshold().knownReal();
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        finisher.clear();
        loader.load(batch, lanes);
        long work = 0;
        if (cells != null) {
            cells.begin(batch);
            while (cells.takeNext(batch, cancel)) {
                work += iterate((long) code.firstIteration + cells.steps(), batch.samples(), cancel);
            }
        }
        work += iterate(code.firstIteration, batch.samples(), cancel);
        finisher.finish(batch);
        return code.isPowerMap ? work : work * Math.max(1, code.untested.cost() / Runner.PLAINEST_STEP);
    }

    /** Takes the lanes in use, which have the first steps behind them, to their ends. Gives the lane steps. */
    private long iterate(long first, Samples samples, CancelToken cancel) {
        long work = 0;
        long nextSave = 0;
        for (long iterations = first; !lanes.isEmpty() && iterations <= view.limit(); ) {
            cancel.throwIfCancelled();
            if (iterations >= nextSave) {
                cycles.save();
                // As in Brent's search, the gap between saves grows until it is longer than any period.
                nextSave = iterations + iterations / 2;
            }
            int before = Math.max(FEWEST_LANES, lanes.count - lanes.from);
            int steps = burst(first, iterations, samples);
            work += (long) steps * before;
            iterations += steps;
        }
        while (!lanes.isEmpty()) {
            int lane = --lanes.count;
            finisher.writeStaying((int) index[lane], tallies, lane, SmoothCount.UNESCAPED, samples);
        }
        return work;
    }

    /** Gives the number of steps. */
    private int burst(long first, long iterations, Samples samples) {
        if (marked != null && iterations - first < ALWAYS_MARKED) {
            ((QuadraticFinisher) finisher).markedBurst(marked, cycles, iterations, MARKED_BURST, samples);
            return MARKED_BURST;
        }
        if (finisher instanceof RadiusFinisher atRadius && iterations - first < ALWAYS_MARKED) {
            atRadius.testedBurst(lanes, iterations, MARKED_BURST, samples);
            return MARKED_BURST;
        }
        return finisher instanceof ExitFinisher exits && (iterations < ALWAYS_TESTED || !code.dynamics.escapeIsFinal())
                ? testedBurst(iterations, exits, samples)
                : untestedBurst(iterations, samples);
    }

    private static int burstLength(int shortest, int[] ends, long iterations) {
        int steps = shortest;
        for (int end : ends) {
            steps *= iterations >= end ? 2 : 1;
        }
        return steps;
    }

    private int untestedBurst(long iterations, Samples samples) {
        int steps = burstLength(
                SHORTEST_UNTESTED_BURST, code.isPowerMap ? UNTESTED_BURST_ENDS : GENERAL_BURST_ENDS, iterations);
        lanes.checkpoint();
        untested.run(lanes, steps);
        int found = loops.findFinished(lanes, cycles.searched, escapeNorm, cycles.tolerance);
        double[] x = cycles.searched[0];
        double[] y = cycles.searched[1];
        int escaped = 0;
        int removed = 0;
        for (int i = 0; i < found; i++) {
            int lane = lanes.found[i];
            if (!(Fma.fma(x[lane], x[lane], y[lane] * y[lane]) <= escapeNorm)) {
                leaving[escaped++] = lane;
            } else if (!settlesInside(lane, samples)) {
                continue;
            }
            lanes.found[removed++] = lane;
        }
        finisher.addEscaped(lanes, leaving, escaped, iterations, steps, samples);
        lanes.removeFound(removed);
        return steps;
    }

    private int testedBurst(long iterations, ExitFinisher exits, Samples samples) {
        int steps = burstLength(code.tested.cost() > COSTLY_STEP ? 2 : 4, TESTED_BURST_ENDS, iterations);
        tested.run(lanes, steps);
        double[] taken = lanes.row(code.steps);
        double all = (double) (iterations + steps);
        boolean mayCycle = iterations >= TESTED_BURST_ENDS[0] && view.findsInterior();
        int stopped = 0;
        int removed = 0;
        for (int lane = 0; lane < lanes.count; lane++) {
            if (taken[lane] < all) {
                leaving[stopped++] = lane;
                lanes.found[removed++] = lane;
            } else if (mayCycle && settlesInside(lane, samples)) {
                lanes.found[removed++] = lane;
            }
        }
        exits.addStopped(lanes, leaving, stopped);
        lanes.removeFound(removed);
        return steps;
    }

    /** Whether the lane has closed a cycle and may stop. If so, its result has been written. */
    private boolean settlesInside(int lane, Samples samples) {
        boolean inside = cycles.hasReturned(lane) && view.tracking().statistic().isSettled(tallies, lane);
        if (inside) {
            finisher.writeStaying((int) index[lane], tallies, lane, SmoothCount.INSIDE, samples);
        }
        return inside;
    }
}
