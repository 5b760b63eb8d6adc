package cardioid.kernel.cycle;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Runner;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Finds the attracting cycles of a program's orbits. The nearest return within a stretch of the orbit suggests a
 * period, and Newton's method then closes the cycle. So the result is exact even near an edge, where the orbit itself
 * would take millions of steps to settle. A point's result does not depend on its batch. One thread uses it.
 */
final class CycleSolver {
    /** The steps of the first stretch. Each later one is {@link #GROWTH} times as long as the last. */
    private static final int FIRST_STRETCH = 12;

    private static final int GROWTH = 3;

    /** Enough for the double root at a cusp, where each round only halves the error. */
    private static final int MOST_ROUNDS = 24;

    /** Newton's method is given up if the square of the gap does not shrink by this factor in a round. */
    private static final double LEAST_PROGRESS = 0.5;

    /** It is also given up where a period stretches by more than this, since no attracting cycle is near. */
    private static final double HOPELESS_MULTIPLIER = 8;

    /** The steps between two looks at the lanes. */
    private static final int BURST = 32;

    /** The spread is complete once the tangent's square is below this share of it. */
    private static final double FADED = 1e-9;

    /** An orbit this far out has escaped, whatever its formula's test. */
    private static final double ESCAPED = 1e100;

    /** A lane's cycle, when Newton's method has closed it. */
    @FunctionalInterface
    interface Listener {
        void closed(int index, int period, Point multiplier);
    }

    private final CycleLanes orbits;
    private final CycleLanes trials;
    private final CycleLanes cycles;
    private final Runner start;
    private final Runner search;
    private final Runner follow;
    private final Runner stretch;
    private final double[][] matrix;
    private final double[] vector;

    // By the index in the batch.
    private final boolean[] isSolved = new boolean[PixelBatch.CAPACITY];
    private final double[] gapBefore = new double[PixelBatch.CAPACITY];
    private final int[] closedAt = new int[PixelBatch.CAPACITY];

    CycleSolver(CycleCode code) {
        orbits = new CycleLanes(code);
        trials = new CycleLanes(code);
        cycles = new CycleLanes(code);
        start = new Runner(code.start);
        search = new Runner(code.search);
        follow = new Runner(code.follow);
        stretch = new Runner(code.stretch);
        vector = new double[code.state.size()];
        matrix = new double[vector.length][vector.length];
    }

    /** Adds a point for the next call of {@link #solve} or {@link #spread}. */
    void add(int index, double re, double im) {
        orbits.index[orbits.count] = index;
        orbits.point[0][orbits.count] = re;
        orbits.point[1][orbits.count++] = im;
        isSolved[index] = false;
    }

    void clear() {
        orbits.clear();
        cycles.clear();
    }

    /** Tells of each point whose orbit comes near an attracting cycle within about so many steps. */
    void solve(int limit, Listener listener) {
        start.run(orbits, 1);
        for (long done = 0, length = FIRST_STRETCH; done < limit && !orbits.isEmpty(); length *= GROWTH) {
            orbits.dropAnchor();
            Arrays.fill(orbits.period, 0, orbits.count, 1);
            for (long end = done + length; done < end && !orbits.isEmpty(); ) {
                int steps = (int) Math.min(BURST * BURST, end - done);
                search.run(orbits, steps);
                done += steps;
                orbits.removeIf(lane -> !(Math.abs(orbits.state[0][lane]) < ESCAPED));
                CancelToken.poll();
            }
            trials.copyAll(orbits);
            trials.dropAnchor();
            close(lane -> {
                Point multiplier = multiplierOf(lane);
                if (multiplier.abs() < 1) {
                    isSolved[(int) trials.index[lane]] = true;
                    cycles.addCopy(trials, lane);
                    listener.closed((int) trials.index[lane], (int) trials.period[lane], multiplier);
                }
            });
            orbits.removeIf(lane -> isSolved[(int) orbits.index[lane]]);
        }
    }

    /** Tells what becomes of the cycles that were last solved, when each point moves a little. */
    void move(Point by, Listener listener) {
        trials.copyAll(cycles);
        for (int lane = 0; lane < trials.count; lane++) {
            trials.point[0][lane] += by.re();
            trials.point[1][lane] += by.im();
        }
        close(lane -> listener.closed((int) trials.index[lane], (int) trials.period[lane], multiplierOf(lane)));
    }

    /** Newton's method on the trials. It goes one round past the first that closes, which brings the last digits. */
    private void close(IntConsumer whenClosed) {
        for (int round = 0; round < MOST_ROUNDS && !trials.isEmpty(); round++) {
            trials.returnToAnchor();
            for (int left = trials.setFinishedAside(); left > 0; left = trials.setFinishedAside()) {
                CancelToken.poll();
                follow.run(trials, Math.min(BURST, left));
            }
            trials.from = 0;
            boolean isFirst = round == 0;
            trials.removeIf(lane -> {
                int index = (int) trials.index[lane];
                boolean closed = trials.closed[lane] != 0;
                if (closed && !isFirst && closedAt[index] == (int) trials.period[lane]) {
                    whenClosed.accept(lane);
                    return true;
                }
                boolean gains = isFirst || closed || trials.gap[lane] < LEAST_PROGRESS * gapBefore[index];
                closedAt[index] = closed ? (int) trials.period[lane] : 0;
                gapBefore[index] = trials.gap[lane];
                if (!gains || !(multiplierOf(lane).abs() < HOPELESS_MULTIPLIER)) {
                    return true;
                }
                correct(lane);
                return false;
            });
        }
    }

    private void loadJacobian(int lane) {
        for (int column = 0; column < vector.length; column++) {
            for (int row = 0; row < vector.length; row++) {
                matrix[column][row] = trials.jacobian[column][row][lane];
            }
        }
    }

    private Point multiplierOf(int lane) {
        loadJacobian(lane);
        return Matrices.dominantEigenvalue(matrix);
    }

    /** Newton's step for the anchor. */
    private void correct(int lane) {
        loadJacobian(lane);
        for (int part = 0; part < vector.length; part++) {
            matrix[part][part] -= 1;
            vector[part] = trials.state[part][lane] - trials.anchor[part][lane];
        }
        Matrices.solve(matrix, vector);
        for (int part = 0; part < vector.length; part++) {
            trials.anchor[part][lane] -= vector[part];
        }
    }

    /** Sums, over each point's orbit, the squares of how far it moves when the point moves by 1. */
    void spread(int limit, double[] byIndex) {
        start.run(orbits, 1);
        for (long done = BURST; !orbits.isEmpty(); done += BURST) {
            CancelToken.poll();
            stretch.run(orbits, BURST);
            boolean isLast = done >= limit;
            orbits.removeIf(lane -> {
                double latest = new Point(orbits.tangent[0][lane], orbits.tangent[1][lane]).abs();
                byIndex[(int) orbits.index[lane]] = orbits.spread[lane];
                return isLast || !(latest * latest > FADED * orbits.spread[lane]);
            });
        }
    }
}
