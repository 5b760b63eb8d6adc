package cardioid.kernel.cycle;

import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Lanes;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Lanes for a {@link CycleCode}, with their rows by name. */
final class CycleLanes extends Lanes {
    final double[] index;
    final double[][] point;
    final double[][] state;
    final double[][] anchor;
    final double[][][] jacobian;
    final double[][] tangent;
    final double[] steps;
    final double[] period;
    final double[] gap;
    final double[] closed;
    final double[] spread;
    private final double[] stepsLeft = new double[CAPACITY];

    CycleLanes(CycleCode code) {
        super(code.layout);
        LaneLayout layout = code.layout;
        index = row(code.index);
        point = rows(layout.rowsOf(code.point));
        state = rows(layout.rowsOf(code.state));
        anchor = rows(layout.rowsOf(code.anchor));
        jacobian = code.jacobian.stream()
                .map(column -> rows(layout.rowsOf(column)))
                .toArray(double[][][]::new);
        tangent = rows(layout.rowsOf(code.tangent));
        steps = row(layout.rowOf(code.steps));
        period = row(layout.rowOf(code.period));
        gap = row(layout.rowOf(code.gap));
        closed = row(layout.rowOf(code.closed));
        spread = row(layout.rowOf(code.spread));
    }

    /** Makes the present state the anchor, from which steps count. */
    void dropAnchor() {
        for (int part = 0; part < state.length; part++) {
            System.arraycopy(state[part], 0, anchor[part], 0, count);
        }
        Arrays.fill(steps, 0, count, 0);
        Arrays.fill(gap, 0, count, Double.POSITIVE_INFINITY);
    }

    /** Goes back to the anchor, with the identity as the Jacobian and no rounding error yet. */
    void returnToAnchor() {
        for (int part = 0; part < state.length; part++) {
            System.arraycopy(anchor[part], 0, state[part], 0, count);
            Arrays.fill(tangent[part], 0, count, 0);
            for (int column = 0; column < state.length; column++) {
                Arrays.fill(jacobian[column][part], 0, count, column == part ? 1 : 0);
            }
        }
        Arrays.fill(steps, 0, count, 0);
    }

    /**
     * Leaves the lanes whose periods are over below {@link #from}, so that a few long periods do not cost every lane
     * their steps. Gives the fewest steps that another has left, or 0 if there is none.
     */
    int setFinishedAside() {
        double fewest = Double.POSITIVE_INFINITY;
        for (int lane = from; lane < count; lane++) {
            stepsLeft[lane] = period[lane] - steps[lane];
            fewest = stepsLeft[lane] > 0 ? Math.min(fewest, stepsLeft[lane]) : fewest;
        }
        from = partition(stepsLeft, 0);
        return isEmpty() ? 0 : (int) fewest;
    }

    void removeIf(IntPredicate isDone) {
        int number = 0;
        for (int lane = 0; lane < count; lane++) {
            if (isDone.test(lane)) {
                found[number++] = lane;
            }
        }
        removeFound(number);
    }
}
