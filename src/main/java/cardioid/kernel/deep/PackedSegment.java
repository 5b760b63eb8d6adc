package cardioid.kernel.deep;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.formula.graph.Polynomial;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Some points of an orbit, as the waypoints from which a cheap recomputation gives them again. See {@link OrbitPacker}.
 * It never changes.
 */
final class PackedSegment {
    /**
     * The positions in a full segment. Segment 0 has position 0 alone, since BLAs begin at 1. Longer segments take less
     * room when closed, but longer to open.
     */
    static final int LENGTH = 4096;

    /** A point that is stored, and what its rounding left out. */
    record Waypoint(int position, OrbitPoint point, double restOfRe, double restOfIm) {
        void restore(DoubleDoubleComplex z) {
            z.set(RE, point.re().toDouble(), restOfRe);
            z.set(IM, point.im().toDouble(), restOfIm);
        }
    }

    /** The doubles of a waypoint: its position, and each part's mantissa, exponent and rest. */
    private static final int STRIDE = 7;

    final int first;
    final int count;
    private final double[] numbers;

    /** The first waypoint is the first point. */
    PackedSegment(List<Waypoint> waypoints, int count) {
        first = waypoints.get(0).position;
        this.count = count;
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

    static int indexOf(int position) {
        return (position + LENGTH - 1) / LENGTH;
    }

    long bytes() {
        return (long) Double.BYTES * numbers.length;
    }

    /** The point at a position, if it is a waypoint. */
    @Nullable
    OrbitPoint storedPoint(int position) {
        for (int low = 0, high = numbers.length / STRIDE - 1; low <= high; ) {
            int middle = (low + high) / 2;
            if (numbers[STRIDE * middle] == position) {
                return pointAt(STRIDE * middle);
            } else if (numbers[STRIDE * middle] < position) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    private OrbitPoint pointAt(int at) {
        return new OrbitPoint(
                new FloatExp(numbers[at + 1], (long) numbers[at + 2]),
                new FloatExp(numbers[at + 4], (long) numbers[at + 5]));
    }

    /** Gives the points in order. */
    void unpack(Polynomial.Orbit<DoubleDoubleComplex> predictor, Consumer<OrbitPoint> receiver) {
        int at = 0;
        for (int position = first; position < first + count; position++) {
            if (at < numbers.length && numbers[at] == position) {
                OrbitPoint point = pointAt(at);
                new Waypoint(position, point, numbers[at + 3], numbers[at + 6]).restore(predictor.z());
                at += STRIDE;
                receiver.accept(point);
            } else {
                predictor.step();
                receiver.accept(new OrbitPoint(
                        FloatExp.of(predictor.z().high(RE)),
                        FloatExp.of(predictor.z().high(IM))));
            }
        }
    }
}
