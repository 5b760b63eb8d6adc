package cardioid.kernel.deep.power;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.formula.graph.Polynomial;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;
import cardioid.math.digits.DigitComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Compresses an orbit as it is computed. A predictor follows it in 104 bits, and a waypoint is stored only where that
 * has drifted past the last place of a double, so the points come back as good as they were rounded. The idea is from
 * Zhuoran's Imagina. One thread uses it at a time.
 */
final class OrbitPacker {
    /** The predictor may be off by one unit in the last place of a double. */
    private static final int DRIFT_BITS = 52;

    /** Below 2^this, the predictor's low double nears the subnormal range, so every such point is stored. */
    private static final int SMALLEST_PREDICTED = -960;

    private final Supplier<Polynomial.Orbit<DoubleDoubleComplex>> predictors;
    private final Polynomial.Orbit<DoubleDoubleComplex> predictor;

    /** A fold cares about the smaller part too. */
    private final boolean keepsEachPart;

    private final List<Waypoints.Waypoint> waypoints = new ArrayList<>();
    private int count;

    /** The latest point, and the last one of the latest full segment. */
    private OrbitPoint latest = new OrbitPoint(FloatExp.ZERO, FloatExp.ZERO);

    private OrbitPoint before = latest;

    /** @param predictors any thread may ask it for one */
    OrbitPacker(Supplier<Polynomial.Orbit<DoubleDoubleComplex>> predictors, boolean keepsEachPart) {
        this.predictors = predictors;
        this.keepsEachPart = keepsEachPart;
        predictor = predictors.get();
    }

    /** @param point z, rounded */
    void append(OrbitPoint point, DigitComplex z) {
        predictor.step();
        if (waypoints.isEmpty() || !isPredicted(RE, point.re(), point) || !isPredicted(IM, point.im(), point)) {
            waypoints.add(new Waypoints.Waypoint(
                    count, point, z.remainder(RE).toDouble(), z.remainder(IM).toDouble()));
            waypoints.get(waypoints.size() - 1).restore(predictor.z());
        }
        latest = point;
        count++;
    }

    private boolean isPredicted(int part, FloatExp exact, OrbitPoint point) {
        double predicted = predictor.z().high(part);
        long scale = keepsEachPart ? exact.exponent() : point.exponent();
        return scale < SMALLEST_PREDICTED
                ? exact.mantissa() == 0 && predicted == 0
                : Math.abs(predicted - exact.toDouble()) <= FloatExp.powerOfTwo(scale - DRIFT_BITS);
    }

    /** As {@link Walker#pack}. */
    Waypoints pack(boolean isFull) {
        Waypoints packed =
                new Waypoints(waypoints, count - waypoints.get(0).position(), before.toComplex(), predictors);
        if (isFull) {
            waypoints.clear();
            before = latest;
        }
        return packed;
    }
}
