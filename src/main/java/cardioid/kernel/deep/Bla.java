package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import org.jspecify.annotations.Nullable;

/**
 * A bilinear approximation (BLA) of a power map.
 *
 * @param tally the reference's orbit statistic over the stretch
 * @param series what the linear map leaves out, where that is known
 */
record Bla(
        int length,
        MatrixExp a,
        MatrixExp b,
        FloatExp deltaRisk,
        FloatExp pixelRisk,
        double tally,
        @Nullable SeriesApproximation series)
        implements Stretch {
    /** Folds break a power series, and a statistic needs the lanes to stay with the reference. */
    static boolean hasSeries(PowerMap map, OrbitStatistic statistic) {
        return map.isPure() && statistic == NoStatistic.INSTANCE;
    }

    Bla then(Bla next, OrbitStatistic statistic) {
        FloatExp risk = deltaRisk.plus(next.deltaRisk.times(a.norm()));
        SeriesApproximation both = null;
        if (series != null && next.series != null) {
            double scale = next.deltaRisk.dividedBy(risk).inUnitsOf(-a.exponent());
            both = series.then(next.series, deltaRisk.dividedBy(risk).toDouble(), a.xx() * scale, a.yx() * scale);
        }
        return new Bla(
                length + next.length,
                next.a.times(a),
                next.a.times(b).plus(next.b),
                risk,
                pixelRisk.plus(next.pixelRisk).plus(next.deltaRisk.times(b.norm())),
                statistic.join(tally, next.tally, next.length),
                both);
    }

    /** The linear map alone, which is cheaper to join and to apply. */
    Bla linear() {
        return new Bla(length, a, b, deltaRisk, pixelRisk, tally, null);
    }

    /** A bound on |δ| after the stretch. */
    FloatExp reach(FloatExp delta, FloatExp deltaC) {
        return a.norm().times(delta).plus(b.norm().times(deltaC));
    }
}
