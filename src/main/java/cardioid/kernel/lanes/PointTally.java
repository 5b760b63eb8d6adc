package cardioid.kernel.lanes;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.List;

/** Each part's tally of a stretch that has one point of a reference orbit. One thread uses it at a time. */
public final class PointTally {
    private static final double[] NONE = {};

    private final Calculation calculation;

    /** z, its scale and its unit come first. */
    private final double[] slots;

    private final int[] results;

    public PointTally(OrbitStatistic statistic) {
        Code code = new Code();
        // A statistic that lets steps be skipped is the same for all pixels, so any will do.
        Complex pixel = Complex.of(code.constant(0));
        OrbitStatistic.Sighting point =
                new OrbitStatistic.Sighting(code.uniform(Point.ZERO), code.uniform(1), code.uniform(0), pixel);
        List<Value> tallies = new ArrayList<>();
        for (OrbitStatistic part : statistic.parts()) {
            tallies.add(part.observe(part.initialTallies(code), point).get(0));
        }
        calculation = new Calculation(code, tallies);
        slots = calculation.newSlots();
        results = new int[tallies.size()];
        for (int part = 0; part < results.length; part++) {
            results[part] = calculation.slotOf(tallies.get(part));
        }
    }

    public double[] of(ComplexExp z) {
        if (results.length == 0) {
            return NONE;
        }
        slots[0] = z.re();
        slots[1] = z.im();
        slots[2] = FloatExp.powerOfTwo(z.exponent());
        slots[3] = (double) z.exponent();
        calculation.run(slots);
        double[] tallies = new double[results.length];
        for (int part = 0; part < tallies.length; part++) {
            tallies[part] = slots[results[part]];
        }
        return tallies;
    }
}
