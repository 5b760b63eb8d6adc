package cardioid.kernel.lanes;

import static cardioid.math.Fma.fma;

import cardioid.formula.code.RowLoops;
import cardioid.formula.graph.Exit;
import java.util.Arrays;

/**
 * {@link LaneMath#followQuadratic} in array loops. The JIT cannot vectorise marks, so z is kept after each stride, and
 * only the lanes that have escaped are marked from those.
 */
final class ArrayQuadraticLoops {
    /** Lanes are taken this many at a time, so that their rows stay in the first-level cache. */
    private static final int BLOCK = 256;

    private ArrayQuadraticLoops() {}

    static boolean follow(QuadraticLanes lanes, long done, int steps) {
        boolean allEscaped = true;
        int run = lanes.history.length / 2 * QuadraticLanes.STRIDE;
        Arrays.fill(lanes.marks, lanes.all.from, lanes.all.count, EscapeMark.NONE);
        for (int from = lanes.all.from; from < lanes.all.count; from += BLOCK) {
            int to = Math.min(lanes.all.count, from + BLOCK);
            int left = to - from;
            for (int taken = 0; taken < steps && left > 0; taken += run) {
                takeStrides(lanes, from, to);
                left -= markEscaped(lanes, from, to, done + taken);
            }
            allEscaped &= left == 0;
        }
        return allEscaped;
    }

    private static void takeStrides(QuadraticLanes lanes, int from, int to) {
        for (int row = 0; row < lanes.history.length; row += 2) {
            for (int step = 0; step < QuadraticLanes.STRIDE; step++) {
                // The interpreter's loop, so that the JIT has only one to compile.
                RowLoops.squareAndAdd(lanes.x, lanes.y, lanes.cx, lanes.cy, from, to);
            }
            System.arraycopy(lanes.x, from, lanes.history[row], from, to - from);
            System.arraycopy(lanes.y, from, lanes.history[row + 1], from, to - from);
        }
    }

    /** Gives how many lanes have newly escaped. */
    private static int markEscaped(QuadraticLanes lanes, int from, int to, long done) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        int escaped = 0;
        for (int i = from; i < to; i++) {
            if (!(fma(x[i], x[i], y[i] * y[i]) < Exit.ESCAPE_NORM) && lanes.marks[i] == EscapeMark.NONE) {
                lanes.marks[i] = firstMark(lanes.history, i, done);
                escaped++;
            }
        }
        return escaped;
    }

    private static long firstMark(double[][] history, int lane, long done) {
        long mark = EscapeMark.NONE;
        for (int row = 0; mark >= 0; row += 2) {
            double x = history[row][lane];
            double y = history[row + 1][lane];
            mark = EscapeMark.of(fma(x, x, y * y), done + (row / 2 + 1L) * QuadraticLanes.STRIDE);
        }
        return mark;
    }
}
