package cardioid.kernel.deep.power;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.deep.skip.SeriesApproximation;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the BLA of the one step that leaves a point, from the Jacobian of g. One thread uses it at a time. */
final class PowerLinearizer implements Walker.Linearizer {
    /** The Jacobians on the two sides of a fold count as one if they agree this far. */
    private static final int ALIKE_BITS = 60;

    /** A z is all but real if its parts differ by more than this. */
    private static final int BITS_OFF_AXIS = 16;

    private final PowerMap map;
    private final boolean hasFolds;
    private final Calculation calculation;

    /** z comes first. */
    private final double[] slots;

    /** Of the Jacobian, row by row. */
    private final int[] results;

    PowerLinearizer(PowerMap map) {
        this.map = map;
        hasFolds = map.hasFolds();
        Code code = new Code();
        Complex z = code.uniform(Point.ZERO);
        Complex alongRe = PowerCode.derivative(map, z, Complex.of(code.constant(1)));
        Complex alongIm = PowerCode.derivative(map, z, new Complex(code.constant(0), code.constant(1)));
        List<Value> wanted = List.of(alongRe.re(), alongIm.re(), alongRe.im(), alongIm.im());
        calculation = new Calculation(code, wanted);
        slots = calculation.newSlots();
        results = wanted.stream().mapToInt(calculation::slotOf).toArray();
    }

    @Override
    public Bla stepFrom(OrbitSegment segment, int position, boolean withSeries) {
        return stepFrom(OrbitPoint.of(segment, position), withSeries);
    }

    @Override
    public @Nullable Bla stepOnAxis(OrbitSegment segment, int position) {
        OrbitPoint point = OrbitPoint.of(segment, position);
        Bla step = stepFrom(new OrbitPoint(point.re(), FloatExp.ZERO), false);
        return step.fold() != null && point.im().exponent() < point.re().exponent() - BITS_OFF_AXIS ? step : null;
    }

    /** Folds break a power series, so only z^p has one. */
    Bla stepFrom(OrbitPoint point, boolean withSeries) {
        ComplexExp z = point.toComplex();
        long exponent = exponentOfJacobian(z);
        double re = withSign(z.re(), point.re());
        double im = withSign(z.im(), point.im());
        LinearMap jacobian = jacobianAt(re, im, exponent);
        FloatExp risk = ratio((map.degree() - 1) / 2.0, z.abs());
        Fold fold = null;
        if (hasFolds) {
            int part = point.re().isSmallerThan(point.im()) ? 0 : 1;
            FloatExp distance = part == 0 ? point.re() : point.im();
            if (distance.mantissa() == 0 && (z.re() != 0 || z.im() != 0)) {
                Fold along = new Fold(part, FloatExp.ZERO, true);
                LinearMap beyond =
                        jacobianAt(part == 0 ? -Double.MIN_NORMAL : re, part == 1 ? -Double.MIN_NORMAL : im, exponent);
                fold = isAlike(beyond, along.turned(jacobian)) ? along : null;
                distance = fold != null || isAlike(beyond, jacobian) ? z.abs() : distance;
            }
            risk = risk.plus(ratio(Bla.MAX_TOLERANCE, distance));
        }
        SeriesApproximation series = withSeries && map.isPure() ? SeriesApproximation.from(z, map.degree()) : null;
        return Bla.ofStep(jacobian, LinearMap.IDENTITY, risk, FloatExp.ZERO, series, fold);
    }

    LinearMap jacobianAt(OrbitPoint point) {
        ComplexExp z = point.toComplex();
        return jacobianAt(withSign(z.re(), point.re()), withSign(z.im(), point.im()), exponentOfJacobian(z));
    }

    private long exponentOfJacobian(ComplexExp z) {
        return z.re() == 0 && z.im() == 0 ? 0 : z.exponent() * (map.degree() - 1);
    }

    private LinearMap jacobianAt(double re, double im, long exponent) {
        slots[0] = re;
        slots[1] = im;
        calculation.run(slots);
        return LinearMap.ofPlane(slots[results[0]], slots[results[1]], slots[results[2]], slots[results[3]], exponent);
    }

    private static boolean isAlike(LinearMap one, LinearMap other) {
        return one.plus(other.times(LinearMap.ofPlane(-1, 0, 0, -1, 0))).exponent() < one.exponent() - ALIKE_BITS;
    }

    /** A part that is too small beside the other still tells which side of a fold it is on. */
    private double withSign(double rounded, FloatExp exact) {
        return hasFolds && rounded == 0 && exact.mantissa() < 0 ? -Double.MIN_NORMAL : rounded;
    }

    private static FloatExp ratio(double dividend, FloatExp divisor) {
        return divisor.mantissa() == 0
                ? Bla.ENDLESS
                : new FloatExp(dividend / Math.abs(divisor.mantissa()), -divisor.exponent());
    }
}
