package cardioid.kernel.reference;

import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;

/**
 * A bilinear approximation (BLA) of any program, on the real and imaginary parts of all its variables.
 *
 * @param tally the reference's orbit statistic over the stretch
 */
public record LinearBla(int length, LinearMap a, LinearMap b, FloatExp deltaRisk, FloatExp pixelRisk, double tally)
        implements Stretch {
    public LinearBla then(LinearBla next, OrbitStatistic statistic) {
        return new LinearBla(
                length + next.length,
                next.a.times(a),
                next.a.times(b).plus(next.b),
                deltaRisk.plus(next.deltaRisk.times(a.norm())),
                pixelRisk.plus(next.pixelRisk).plus(next.deltaRisk.times(b.norm())),
                statistic.join(tally, next.tally, next.length));
    }

    /** A bound on |δ| after the stretch. */
    public FloatExp reach(FloatExp delta, FloatExp deltaC) {
        return a.norm().times(delta).plus(b.norm().times(deltaC));
    }
}
