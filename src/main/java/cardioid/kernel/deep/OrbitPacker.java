package cardioid.kernel.deep;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.formula.graph.Polynomial;
import cardioid.math.FloatExp;
import cardioid.math.big.DoubleDoubleComplex;
import cardioid.math.digits.DigitComplex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    private final Polynomial.Orbit<DoubleDoubleComplex> predictor;

    /** A fold cares about the smaller part too. */
    private final boolean keepsEachPart;

    private final List<PackedSegment> full = new ArrayList<>();
    private final List<PackedSegment.Waypoint> waypoints = new ArrayList<>();
    private @Nullable PackedSegment tail;
    private int count;
    private long bytes;

    OrbitPacker(Polynomial.Orbit<DoubleDoubleComplex> predictor, boolean keepsEachPart) {
        this.predictor = predictor;
        this.keepsEachPart = keepsEachPart;
    }

    /** @param point z, rounded */
    void append(OrbitPoint point, DigitComplex z) {
        predictor.step();
        if (waypoints.isEmpty() || !isPredicted(RE, point.re(), point) || !isPredicted(IM, point.im(), point)) {
            waypoints.add(new PackedSegment.Waypoint(
                    count, point, z.remainder(RE).toDouble(), z.remainder(IM).toDouble()));
            waypoints.get(waypoints.size() - 1).restore(predictor.z());
        }
        tail = null;
        if (count++ % PackedSegment.LENGTH == 0) {
            full.add(pack());
            bytes += full.get(full.size() - 1).bytes();
            waypoints.clear();
        }
    }

    private boolean isPredicted(int part, FloatExp exact, OrbitPoint point) {
        double predicted = predictor.z().high(part);
        long scale = keepsEachPart ? exact.exponent() : point.exponent();
        return scale < SMALLEST_PREDICTED
                ? exact.mantissa() == 0 && predicted == 0
                : Math.abs(predicted - exact.toDouble()) <= FloatExp.powerOfTwo(scale - DRIFT_BITS);
    }

    private PackedSegment pack() {
        return new PackedSegment(waypoints, count - waypoints.get(0).position());
    }

    int fullSegments() {
        return full.size();
    }

    /** The last may not be full. It stays the same object until the orbit grows. */
    PackedSegment segment(int index) {
        if (index < full.size()) {
            return full.get(index);
        }
        if (tail == null) {
            tail = pack();
        }
        return tail;
    }

    long bytes() {
        return bytes;
    }
}
