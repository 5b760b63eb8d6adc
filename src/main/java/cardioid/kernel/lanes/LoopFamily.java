package cardioid.kernel.lanes;

import cardioid.formula.code.LaneLoop;
import cardioid.formula.graph.Exit;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Loops that are used together, and so are warmed up together. A picture pays only for the families that it needs. */
public enum LoopFamily {
    DIRECT,
    PERTURBED;

    /**
     * A task that runs this family's loops through all their branches, on a given number of lanes. A branch that was
     * first taken after compiling would make the JIT throw its code away.
     */
    IntConsumer exercise(LaneMath math) {
        DeltaLanes lanes = new DeltaLanes(new DeltaLanes.Layout(new DeltaLanes.Shape(2, 0, 0, 0, false)));
        double[][] rows = {lanes.x, lanes.y, lanes.cx, lanes.cy};
        double[][] c = {lanes.cx, lanes.cy};
        QuadraticLanes quadratic = new QuadraticLanes(lanes, rows, c);
        LaneMath.Series series = new LaneMath.Series(8);
        double[] orbit = {0.1, 0.1, 0.2, 0.1, 0.1, 0.3};
        double[] range = new double[2];
        LaneMath.Review review = new LaneMath.Review(0.1, 0.1, 1, 1, 0, Exit.ESCAPE_NORM);
        return count -> {
            lanes.count = count;
            math.evaluate(lanes, series, c, rows);
            fill(lanes, count);
            if (this == DIRECT) {
                math.findFinished(lanes, rows, Exit.ESCAPE_NORM, 1e-9);
                // Neighbours that all escape stop early.
                Arrays.fill(lanes.x, 32, 66, 300);
                math.followQuadratic(quadratic, 0, 16);
                Arrays.fill(lanes.x, 0, count / 2, EscapeMark.stored(EscapeMark.of(1e9, 1)));
                math.smoothCounts(lanes.x, count, 100);
            } else {
                math.findNormRange(lanes, range);
                math.perturbQuadratic(lanes, orbit, 0, count > 1 ? 1 : 3, 1);
                math.review(lanes, review);
            }
        };
    }

    /** A few lanes escape at once, among them some past the last, and the others never do. */
    private static void fill(DeltaLanes lanes, int count) {
        for (int i = 0; i < count + LaneLoop.OVERRUN; i++) {
            lanes.x[i] = i == 2 || i > 65 ? 300 : 0.1;
            lanes.y[i] = 0.1;
            lanes.cx[i] = 0.01;
            lanes.cy[i] = 0.01;
        }
        Arrays.fill(lanes.footprint, 0, count, 1);
    }
}
