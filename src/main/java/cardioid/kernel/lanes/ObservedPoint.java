package cardioid.kernel.lanes;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.List;

/** The tally of a step, for a statistic that reads nothing but the point itself. */
final class ObservedPoint implements PointTally {
    private static final Step NONE = new Step(new double[0], 0);

    private final Calculation calculation;

    /** z, its scale and its unit come first. */
    private final double[] slots;

    private final int[] results;

    ObservedPoint(OrbitStatistic statistic) {
        Code code = new Code();
        Complex anyPixel = Complex.of(code.constant(0));
        OrbitStatistic.Sighting point =
                new OrbitStatistic.Sighting(code.uniform(Point.ZERO), code.uniform(1), code.uniform(0), anyPixel);
        List<Value> tallies = statistic.observe(statistic.initialTallies(code), point);
        calculation = new Calculation(code, tallies);
        slots = calculation.newSlots();
        results = new int[tallies.size()];
        for (int tally = 0; tally < results.length; tally++) {
            results[tally] = calculation.slotOf(tallies.get(tally));
        }
    }

    @Override
    public Step of(int position, ComplexExp before, ComplexExp z, ComplexExp after) {
        if (results.length == 0) {
            return NONE;
        }
        slots[0] = z.re();
        slots[1] = z.im();
        slots[2] = FloatExp.powerOfTwo(z.exponent());
        slots[3] = (double) z.exponent();
        calculation.run(slots);
        double[] tallies = new double[results.length];
        for (int tally = 0; tally < tallies.length; tally++) {
            tallies[tally] = slots[results[tally]];
        }
        return new Step(tallies, 0);
    }
}
