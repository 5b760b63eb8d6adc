package cardioid.kernel.deep.power;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.formula.graph.Polynomial;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;
import java.util.List;
import java.util.function.Supplier;

/**
 * Some points of an orbit, as the waypoints from which a cheap recomputation gives them again. See {@link OrbitPacker}.
 * It never changes.
 */
final class Waypoints implements Walker.Packed {
    /** A power map's only anchor is 0, so its z is all that a position needs. */
    static final OrbitSegment.Format FORMAT = new OrbitSegment.Format(4096, 2, 2, 0);

    /** The point after the last is only predicted. Below 2^this, too few of its digits are right. */
    private static final int SMALLEST_FORESEEN = -20;

    /** A point that is stored, and what its rounding left out. */
    record Waypoint(int position, OrbitPoint point, double restOfRe, double restOfIm) {
        void restore(DoubleDoubleComplex z) {
            z.set(RE, point.re().toDouble(), restOfRe);
            z.set(IM, point.im().toDouble(), restOfIm);
        }
    }

    /** The doubles of a waypoint: its position, and each part's mantissa, exponent and rest. */
    private static final int STRIDE = 7;

    private final int count;
    private final ComplexExp before;
    private final Supplier<Polynomial.Orbit<DoubleDoubleComplex>> predictors;
    private final double[] numbers;

    /** The first waypoint is the first point. */
    Waypoints(
            List<Waypoint> waypoints,
            int count,
            ComplexExp before,
            Supplier<Polynomial.Orbit<DoubleDoubleComplex>> predictors) {
        this.count = count;
        this.before = before;
        this.predictors = predictors;
        numbers = new double[STRIDE * waypoints.size()];
        int at = 0;
        for (Waypoint waypoint : waypoints) {
            numbers[at++] = waypoint.position;
            numbers[at++] = waypoint.point.re().mantissa();
            numbers[at++] = (double) waypoint.point.re().exponent();
            numbers[at++] = waypoint.restOfRe;
            numbers[at++] = waypoint.point.im().mantissa();
            numbers[at++] = (double) waypoint.point.im().exponent();
            numbers[at++] = waypoint.restOfIm;
        }
    }

    @Override
    public long bytes() {
        return (long) Double.BYTES * numbers.length;
    }

    @Override
    public OrbitSegment open() {
        Polynomial.Orbit<DoubleDoubleComplex> predictor = predictors.get();
        int first = (int) numbers[0];
        OrbitSegment.Builder points = new OrbitSegment.Builder(FORMAT, first, count, before);
        for (int position = first, at = 0; position < first + count; position++) {
            if (at < numbers.length && numbers[at] == position) {
                OrbitPoint point = new OrbitPoint(
                        new FloatExp(numbers[at + 1], (long) numbers[at + 2]),
                        new FloatExp(numbers[at + 4], (long) numbers[at + 5]));
                new Waypoint(position, point, numbers[at + 3], numbers[at + 6]).restore(predictor.z());
                at += STRIDE;
                add(point.re(), points);
                add(point.im(), points);
            } else {
                predictor.step();
                points.add(predictor.z().high(RE));
                points.add(predictor.z().high(IM));
            }
        }
        predictor.step();
        ComplexExp after = new ComplexExp(predictor.z().high(RE), predictor.z().high(IM), 0);
        return points.build(after.exponent() < SMALLEST_FORESEEN ? null : after);
    }

    private static void add(FloatExp part, OrbitSegment.Builder points) {
        if (part.mantissa() != 0 && part.exponent() < Double.MIN_EXPONENT) {
            points.add(part, 0);
        } else {
            points.add(part.toDouble());
        }
    }
}
