package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.PointTally;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the BLA of the one step that leaves a point, from the Jacobian of g. One thread uses it at a time. */
final class SingleSteps {
    /** The Jacobians on the two sides of a fold count as one if they agree this far. */
    private static final int ALIKE_BITS = 60;

    private final PowerMap map;
    private final boolean hasFolds;
    private final boolean hasSeries;
    final boolean readsNeighbours;
    private final PointTally tally;
    private final Calculation calculation;

    /** z comes first. */
    private final double[] slots;

    /** Of the Jacobian, row by row. */
    private final int[] results;

    SingleSteps(PowerMap map, OrbitStatistic statistic) {
        this.map = map;
        hasFolds = map.hasFolds();
        readsNeighbours = statistic.readsNeighbours();
        hasSeries = Bla.hasSeries(map, statistic);
        Code code = new Code();
        Complex z = code.uniform(Point.ZERO);
        Complex alongRe = PerturbedCode.derivative(map, z, Complex.of(code.constant(1)));
        Complex alongIm = PerturbedCode.derivative(map, z, new Complex(code.constant(0), code.constant(1)));
        tally = statistic.newPointTally();
        List<Value> wanted = List.of(alongRe.re(), alongIm.re(), alongRe.im(), alongIm.im());
        calculation = new Calculation(code, wanted);
        slots = calculation.newSlots();
        results = wanted.stream().mapToInt(calculation::slotOf).toArray();
    }

    Bla from(OrbitPoint point) {
        return from(0, null, point, null);
    }

    /** A statistic that reads a neighbour which is not given bars the step. */
    Bla from(int position, @Nullable OrbitPoint before, OrbitPoint point, @Nullable OrbitPoint after) {
        ComplexExp z = point.toComplex();
        PointTally.Step tallied = tallyOf(position, before, z, after);
        int lowerDegree = map.degree() - 1;
        boolean atZero = z.re() == 0 && z.im() == 0;
        long exponent = exponentOfJacobian(z);
        double re = withSign(z.re(), point.re());
        double im = withSign(z.im(), point.im());
        MatrixExp jacobian = jacobianAt(re, im, exponent);
        FloatExp risk = ratio(lowerDegree / 2.0, z.abs());
        OnFold onFold = null;
        if (hasFolds) {
            int part = point.re().isSmallerThan(point.im()) ? 0 : 1;
            FloatExp distance = part == 0 ? point.re() : point.im();
            if (distance.mantissa() == 0 && !atZero) {
                OnFold along = new OnFold(part, FloatExp.ZERO);
                MatrixExp beyond =
                        jacobianAt(part == 0 ? -Double.MIN_NORMAL : re, part == 1 ? -Double.MIN_NORMAL : im, exponent);
                onFold = isAlike(beyond, along.turned(jacobian)) ? along : null;
                distance = onFold != null || isAlike(beyond, jacobian) ? z.abs() : distance;
            }
            risk = risk.plus(ratio(Stretch.MAX_TOLERANCE, distance));
        }
        risk = Double.isInfinite(tallied.risk())
                ? Bla.CERTAIN_FAILURE
                : risk.plus(FloatExp.of(tallied.risk() * Stretch.MAX_TOLERANCE));
        return new Bla(
                1,
                jacobian,
                MatrixExp.IDENTITY,
                risk,
                FloatExp.ZERO,
                tallied.tally(),
                hasSeries ? SeriesApproximation.from(z, map.degree()) : null,
                onFold);
    }

    private PointTally.Step tallyOf(
            int position, @Nullable OrbitPoint before, ComplexExp z, @Nullable OrbitPoint after) {
        if (before != null && after != null) {
            return tally.of(position, before.toComplex(), z, after.toComplex());
        }
        PointTally.Step alone = tally.of(position, z, z, z);
        return readsNeighbours ? new PointTally.Step(alone.tally(), Double.POSITIVE_INFINITY) : alone;
    }

    MatrixExp jacobianAt(OrbitPoint point) {
        ComplexExp z = point.toComplex();
        return jacobianAt(withSign(z.re(), point.re()), withSign(z.im(), point.im()), exponentOfJacobian(z));
    }

    private long exponentOfJacobian(ComplexExp z) {
        return z.re() == 0 && z.im() == 0 ? 0 : z.exponent() * (map.degree() - 1);
    }

    private MatrixExp jacobianAt(double re, double im, long exponent) {
        slots[0] = re;
        slots[1] = im;
        calculation.run(slots);
        return new MatrixExp(slots[results[0]], slots[results[1]], slots[results[2]], slots[results[3]], exponent);
    }

    private static boolean isAlike(MatrixExp one, MatrixExp other) {
        return one.plus(other.times(new MatrixExp(-1, 0, 0, -1, 0))).exponent() < one.exponent() - ALIKE_BITS;
    }

    /** A part that is too small beside the other still tells which side of a fold it is on. */
    private double withSign(double rounded, FloatExp exact) {
        return hasFolds && rounded == 0 && exact.mantissa() < 0 ? -Double.MIN_NORMAL : rounded;
    }

    private static FloatExp ratio(double dividend, FloatExp divisor) {
        return divisor.mantissa() == 0
                ? Bla.CERTAIN_FAILURE
                : new FloatExp(dividend / Math.abs(divisor.mantissa()), -divisor.exponent());
    }
}
