package cardioid.kernel.reference;

import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import org.jspecify.annotations.Nullable;

/**
 * A bilinear approximation (BLA) of any program, on the real and imaginary parts of all its variables.
 *
 * @param clearance null unless it runs beside a fold on the real axis. It then holds only for a pixel whose im z has
 *     the reference's sign, and only if both are this many times im c.
 * @param tallies each part of the reference's orbit statistic over the stretch
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearBla(
        int length,
        LinearMap a,
        LinearMap b,
        FloatExp deltaRisk,
        FloatExp pixelRisk,
        double[] tallies,
        @Nullable FloatExp clearance)
        implements Stretch {
    /** A clearance that no pixel has. */
    private static final FloatExp UNREACHABLE = new FloatExp(1, 1L << 40);

    public LinearBla then(LinearBla next, OrbitStatistic statistic) {
        return new LinearBla(
                length + next.length,
                next.a.times(a),
                next.a.times(b).plus(next.b),
                deltaRisk.plus(next.deltaRisk.times(a.norm())),
                pixelRisk.plus(next.pixelRisk).plus(next.deltaRisk.times(b.norm())),
                statistic.join(tallies, next.tallies, next.length),
                clearanceBefore(next));
    }

    /**
     * The clearance that this stretch followed by the next needs. Beside the axis, im z moves by the last entries of A
     * and B alone.
     */
    public @Nullable FloatExp clearanceBefore(LinearBla next) {
        if (next.clearance == null) {
            return clearance;
        }
        FloatExp gain = a.entry(a.size() - 1).abs();
        FloatExp needed = gain.mantissa() == 0
                ? UNREACHABLE
                : next.clearance.plus(b.entry(b.size() - 1).abs()).dividedBy(gain);
        return clearance != null && needed.isSmallerThan(clearance) ? clearance : needed;
    }

    /** A bound on |δ| after the stretch. */
    public FloatExp reach(FloatExp delta, FloatExp deltaC) {
        return a.norm().times(delta).plus(b.norm().times(deltaC));
    }
}
