package cardioid.kernel.deep;

import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import cardioid.model.Fold;
import cardioid.model.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A bilinear approximation (BLA): a stretch of a reference orbit, as the linear map δ ← Aδ + Bδc that it applies to
 * small differences. The relative error of the whole stretch is at most deltaRisk·|δ| + pixelRisk·|δc|, whatever the
 * view.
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
        @Nullable SeriesApproximation series) {
    /** No caller allows a larger error, so a δ that could cross a fold is made to cost at least this. */
    static final double MAX_TOLERANCE = 0x1p-22;

    private static final FloatExp CERTAIN_FAILURE = new FloatExp(1, 1L << 40);

    /** Folds break a power series, and a statistic needs the lanes to stay with the reference. */
    static boolean hasSeries(Formula formula, OrbitStatistic statistic) {
        return formula.fold() == Fold.MANDELBROT && statistic == NoStatistic.INSTANCE;
    }

    /** The single step that leaves the point. */
    static Bla from(OrbitPoint point, Formula formula, OrbitStatistic statistic) {
        Fold fold = formula.fold();
        int power = formula.power();
        ComplexExp z = point.toComplex();
        ComplexExp folded = new ComplexExp(fold.re(z.re()), fold.im(z.im()), z.exponent());
        ComplexExp derivative = folded;
        for (int done = 2; done < power; done++) {
            derivative = derivative.times(folded);
        }
        FloatExp risk = ratio((power - 1) / 2.0, z.abs());
        double reFactor = power;
        double imFactor = power * fold.imSign();
        if (fold.isAbsolute()) {
            reFactor *= point.re().mantissa() < 0 ? -1 : 1;
            imFactor *= point.im().mantissa() < 0 ? -1 : 1;
            risk = risk.plus(ratio(MAX_TOLERANCE, point.re().isSmallerThan(point.im()) ? point.re() : point.im()));
        }
        double tally = statistic.tallyOf(z.re(), z.im(), z.exponent());
        return new Bla(
                1,
                MatrixExp.of(derivative, reFactor, imFactor),
                MatrixExp.IDENTITY,
                risk,
                FloatExp.ZERO,
                tally,
                hasSeries(formula, statistic) ? SeriesApproximation.from(z, power) : null);
    }

    private static FloatExp ratio(double dividend, FloatExp divisor) {
        return divisor.mantissa() == 0
                ? CERTAIN_FAILURE
                : new FloatExp(dividend / Math.abs(divisor.mantissa()), -divisor.exponent());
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

    double error(FloatExp delta, FloatExp deltaC) {
        return deltaRisk.times(delta).toDouble() + pixelRisk.times(deltaC).toDouble();
    }

    /** A bound on |δ| after the stretch. */
    FloatExp reach(FloatExp delta, FloatExp deltaC) {
        return a.norm().times(delta).plus(b.norm().times(deltaC));
    }
}
