package cardioid.kernel.lanes;

import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import java.util.List;

/** The tally of a stretch that has one point of a reference orbit. One thread uses it at a time. */
public final class PointTally {
    private final Calculation calculation;

    /** z, its scale and its unit come first. */
    private final double[] slots;

    private final int result;

    public PointTally(OrbitStatistic statistic) {
        Code code = new Code();
        // A statistic that lets steps be skipped is the same for all pixels, so any will do.
        Complex pixel = Complex.of(code.constant(0));
        OrbitStatistic.Sighting point =
                new OrbitStatistic.Sighting(code.uniform(Point.ZERO), code.uniform(1), code.uniform(0), pixel);
        List<Value> initial = statistic.initialTallies(code);
        Value tally = initial.isEmpty()
                ? code.constant(0)
                : statistic.observe(initial, point).get(0);
        calculation = new Calculation(code, List.of(tally));
        slots = calculation.newSlots();
        result = calculation.slotOf(tally);
    }

    public double of(ComplexExp z) {
        slots[0] = z.re();
        slots[1] = z.im();
        slots[2] = FloatExp.powerOfTwo(z.exponent());
        slots[3] = (double) z.exponent();
        calculation.run(slots);
        return slots[result];
    }
}
