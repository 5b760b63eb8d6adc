package cardioid.kernel.general;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.reference.DeepProgram;
import cardioid.kernel.reference.PerturbedPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows of perturbed lanes. A size is the sum of the sizes of all the parts of all the variables. */
final class DeepLayout {
    final LaneLayout all = new LaneLayout();

    /** δ, as re and im of each variable. */
    final List<Value> delta;

    /** For each column, how the same parts move when the pixel moves by its spacing. */
    final List<List<Value>> tangents = new ArrayList<>();

    /** The pixel as seen from the reference, in spacings. */
    final Complex offset = all.addComplex(LaneLayout.Life.CARRIED, Value.Rate.STEP);

    /** The size of δ. */
    final Value size = stepped();

    /** The size of the tangents: how large the pixel has become. */
    final Value footprint = stepped();

    /** An estimate of δ's rounding error, in units of 2⁻⁵³. */
    final Value error = stepped();

    /** Each exit's measure after the last step. */
    final List<Value> measures;

    final List<Value> tallies;

    /** What the last step found, as an {@link Alarm}'s number. */
    final Value alarm = passing();

    /** See {@link PerturbedPhase.Variant}. */
    final Value clearance = passing();

    final List<Value> thresholds;

    /** Two for each exit, if slopes are wanted. */
    final List<Value> gradients;

    /** The index in the batch. */
    final int pixel = all.add(LaneLayout.Life.CARRIED);

    /** The steps that a lane has taken, less its position on its orbit. */
    final int start = all.add(LaneLayout.Life.CARRIED);

    /**
     * log₂ of the size up to which every power of δ that a step meets fits a double. Those powers may reach 2⁹⁶⁰, which
     * leaves 64 bits for coefficients and sums.
     */
    final int largestPlainSize;

    DeepLayout(DeepProgram program, Tracking tracking) {
        largestPlainSize = (int) Math.max(16, 960 / program.phased().highestDegree());
        int parts = program.layout().parts();
        int exits = program.layout().exits();
        delta = several(parts, this::stepped);
        for (int column = 0; column < PerturbedPhase.columnsFor(program.phased(), tracking.slope()); column++) {
            tangents.add(several(parts, this::stepped));
        }
        measures = several(exits, this::stepped);
        tallies = several(tracking.statistic().tallyCount(), this::stepped);
        thresholds = several(exits, this::passing);
        gradients = several(tracking.slope() ? 2 * exits : 0, this::passing);
    }

    private Value stepped() {
        return all.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP);
    }

    private Value passing() {
        return all.addInput(LaneLayout.Life.PASSING, Value.Rate.STEP);
    }

    private static List<Value> several(int count, Supplier<Value> row) {
        return Stream.generate(row).limit(count).toList();
    }
}
