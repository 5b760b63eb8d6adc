package cardioid.kernel.lanes;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.List;

/** The lanes of the kernel for power maps, with names for their rows. */
public final class DeltaLanes extends Lanes {
    /** Their rows. The Jacobian and the tallies are there only if they are tracked. */
    public static final class Layout {
        public final LaneLayout all = new LaneLayout();
        public final Complex delta = all.addComplex(LaneLayout.Life.STEPPED, Value.Rate.STEP);
        public final Complex deltaC = all.addComplex(LaneLayout.Life.CARRIED, Value.Rate.STEP);
        public final Value gain = all.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP);
        public final List<Value> jacobian = new ArrayList<>();
        public final List<Value> tallies = new ArrayList<>();

        private final int pixel = all.add(LaneLayout.Life.CARRIED);
        private final int start = all.add(LaneLayout.Life.CARRIED);
        private final int footprint = all.add(LaneLayout.Life.CARRIED);
        private final int expected = all.add(LaneLayout.Life.CARRIED);
        private final int previousFootprint = all.add(LaneLayout.Life.PASSING);
        private final int norm = all.add(LaneLayout.Life.CARRIED);

        /** @param jacobianColumns 0, or 1 where the second is i times the first, or 2 */
        public Layout(int jacobianColumns, int tallyCount) {
            for (int part = 0; part < 2 * jacobianColumns; part++) {
                jacobian.add(all.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP));
            }
            for (int tally = 0; tally < tallyCount; tally++) {
                tallies.add(all.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP));
            }
        }
    }

    /** δ, the difference from the reference, in the group's unit. */
    public final double[] x;

    public final double[] y;

    /** δc, in pixels. */
    public final double[] cx;

    public final double[] cy;

    /** The index in the batch. */
    public final double[] pixel;

    /** A lane's iterations less its group's position. It grows each time the lane is rebased. */
    public final double[] start;

    /** The square of the pixel's size times dz/dz₁, in the group's unit. It vanishes inside the set. */
    public final double[] footprint;

    public final double[] previousFootprint;

    /** What |δ|² would be had it kept in step with the derivative. An excess is a glitch. */
    public final double[] expected;

    /** |δ|² after the last operation. */
    public final double[] norm;

    /** The squared derivative of the last burst. */
    public final double[] gain;

    /** dz for a move of one pixel along the real axis, as re and im, and then along the imaginary one. */
    public final double[][] jacobian;

    public final double[][] tallies;

    public DeltaLanes(Layout layout) {
        super(layout.all);
        LaneLayout all = layout.all;
        x = row(all.rowOf(layout.delta.re()));
        y = row(all.rowOf(layout.delta.im()));
        cx = row(all.rowOf(layout.deltaC.re()));
        cy = row(all.rowOf(layout.deltaC.im()));
        gain = row(all.rowOf(layout.gain));
        pixel = row(layout.pixel);
        start = row(layout.start);
        footprint = row(layout.footprint);
        previousFootprint = row(layout.previousFootprint);
        expected = row(layout.expected);
        norm = row(layout.norm);
        jacobian = rows(all.rowsOf(layout.jacobian));
        tallies = rows(all.rowsOf(layout.tallies));
    }
}
