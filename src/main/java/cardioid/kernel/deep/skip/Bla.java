package cardioid.kernel.deep.skip;

import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import org.jspecify.annotations.Nullable;

/**
 * A bilinear approximation (BLA): some steps of a reference orbit, as the linear map δ ← Aδ + Bδc that they apply to
 * small differences. Its relative error is at most deltaRisk·|δ| + pixelRisk·|δc|, whatever the view.
 *
 * @param tallies the reference's orbit statistic over the stretch
 * @param series what the linear map leaves out, where that is known
 * @param fold null unless it runs along one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bla(
        int length,
        LinearMap a,
        LinearMap b,
        FloatExp deltaRisk,
        FloatExp pixelRisk,
        double[] tallies,
        @Nullable SeriesApproximation series,
        @Nullable Fold fold) {
    /**
     * The largest relative error that a caller may allow a linear map. The risks are raised so that a δ which could
     * cross a fold or a branch costs at least this, and so is never skipped across one.
     */
    public static final double MAX_TOLERANCE = 0x1p-22;

    /** Stands for infinity. As a risk it rules out every δ, and as a clearance it is enough for every BLA. */
    public static final FloatExp ENDLESS = new FloatExp(1, 1L << 40);

    private static final double[] NO_TALLIES = {};

    /** One step, with no statistic. */
    public static Bla ofStep(
            LinearMap a,
            LinearMap b,
            FloatExp deltaRisk,
            FloatExp pixelRisk,
            @Nullable SeriesApproximation series,
            @Nullable Fold fold) {
        return new Bla(1, a, b, deltaRisk, pixelRisk, NO_TALLIES, series, fold);
    }

    public double error(FloatExp delta, FloatExp deltaC) {
        return deltaRisk.timesAsDouble(delta) + pixelRisk.timesAsDouble(deltaC);
    }

    public Bla then(Bla next, OrbitStatistic statistic) {
        return then(next, statistic, a.norm(), b.norm());
    }

    /** The same, for a caller that knows the norms of this one's matrices. */
    public Bla then(Bla next, OrbitStatistic statistic, FloatExp aNorm, FloatExp bNorm) {
        FloatExp risk = deltaRisk.plus(next.deltaRisk.times(aNorm));
        SeriesApproximation both = null;
        if (series != null && next.series != null) {
            double scale = next.deltaRisk.dividedBy(risk).inUnitsOf(-a.exponent());
            both = series.then(
                    next.series, deltaRisk.dividedBy(risk).toDouble(), a.mantissa(0) * scale, a.mantissa(2) * scale);
        }
        Fold along = next.fold == null ? fold : foldBefore(next.fold);
        LinearMap nextA = next.a;
        if (next.fold != null && along == null) {
            risk = ENDLESS;
        } else if (next.fold != null
                && next.fold.isOnIt()
                && next.fold.entryOf(a).mantissa() < 0) {
            nextA = next.fold.turned(nextA);
        }
        return new Bla(
                length + next.length,
                nextA.times(a),
                nextA.times(b).plus(next.b),
                risk,
                pixelRisk.plus(next.pixelRisk).plus(next.deltaRisk.times(bNorm)),
                statistic.join(tallies, next.tallies, next.length),
                both,
                along);
    }

    /**
     * What lanes need before this stretch so that they still have their clearance for the next. Null if no clearance
     * would do, since the sign of their part across the fold is not known after it.
     */
    public @Nullable Fold foldBefore(Fold next) {
        boolean keepsSign =
                !next.isOnIt() || (fold != null && fold.part() == next.part() && a.isDiagonal() && b.isDiagonal());
        if (!keepsSign || next.entryOf(a).mantissa() == 0) {
            return null;
        }
        FloatExp needed = next.clearance()
                .plus(next.entryOf(b).abs())
                .dividedBy(next.entryOf(a).abs());
        return fold != null && needed.isSmallerThan(fold.clearance())
                ? fold
                : new Fold(next.part(), needed, next.isOnIt());
    }

    /** The linear map alone, which is cheaper to join and to apply. */
    public Bla linear() {
        return new Bla(length, a, b, deltaRisk, pixelRisk, tallies, null, fold);
    }
}
