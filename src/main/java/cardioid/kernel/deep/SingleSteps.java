package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import java.util.List;

/** Makes the BLA of the one step that leaves a point, from the Jacobian of g. One thread uses it at a time. */
final class SingleSteps {
    private static final FloatExp CERTAIN_FAILURE = new FloatExp(1, 1L << 40);

    private final PowerMap map;
    private final boolean hasFolds;
    private final boolean hasSeries;
    private final PointTally tally;
    private final Calculation calculation;

    /** z comes first. */
    private final double[] slots;

    /** Of the Jacobian, row by row. */
    private final int[] results;

    SingleSteps(PowerMap map, OrbitStatistic statistic) {
        this.map = map;
        hasFolds = map.hasFolds();
        hasSeries = Bla.hasSeries(map, statistic);
        Code code = new Code();
        Complex z = code.uniform(Point.ZERO);
        Complex alongRe = PerturbedCode.derivative(map, z, Complex.of(code.constant(1)));
        Complex alongIm = PerturbedCode.derivative(map, z, new Complex(code.constant(0), code.constant(1)));
        tally = new PointTally(statistic);
        List<Value> wanted = List.of(alongRe.re(), alongIm.re(), alongRe.im(), alongIm.im());
        calculation = new Calculation(code, wanted);
        slots = calculation.newSlots();
        results = wanted.stream().mapToInt(calculation::slotOf).toArray();
    }

    Bla from(OrbitPoint point) {
        ComplexExp z = point.toComplex();
        slots[0] = withSign(z.re(), point.re());
        slots[1] = withSign(z.im(), point.im());
        calculation.run(slots);
        int lowerDegree = map.degree() - 1;
        boolean atZero = z.re() == 0 && z.im() == 0;
        MatrixExp jacobian = new MatrixExp(
                slots[results[0]],
                slots[results[1]],
                slots[results[2]],
                slots[results[3]],
                atZero ? 0 : z.exponent() * lowerDegree);
        FloatExp risk = ratio(lowerDegree / 2.0, z.abs());
        if (hasFolds) {
            risk = risk.plus(ratio(Bla.MAX_TOLERANCE, point.re().isSmallerThan(point.im()) ? point.re() : point.im()));
        }
        return new Bla(
                1,
                jacobian,
                MatrixExp.IDENTITY,
                risk,
                FloatExp.ZERO,
                tally.of(z),
                hasSeries ? SeriesApproximation.from(z, map.degree()) : null);
    }

    /** A part that is too small beside the other still tells which side of a fold it is on. */
    private double withSign(double rounded, FloatExp exact) {
        return hasFolds && rounded == 0 && exact.mantissa() < 0 ? -Double.MIN_NORMAL : rounded;
    }

    private static FloatExp ratio(double dividend, FloatExp divisor) {
        return divisor.mantissa() == 0
                ? CERTAIN_FAILURE
                : new FloatExp(dividend / Math.abs(divisor.mantissa()), -divisor.exponent());
    }
}
