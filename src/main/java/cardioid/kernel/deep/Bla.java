package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.bla.Stretch;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bilinear approximation (BLA) of a power map.
 *
 * @param tallies each part of the reference's orbit statistic over the stretch
 * @param onFold null unless it starts on a fold
 * @param series what the linear map leaves out, where that is known
 */
@SuppressWarnings("ArrayRecordComponent")
record Bla(
        int length,
        MatrixExp a,
        MatrixExp b,
        FloatExp deltaRisk,
        FloatExp pixelRisk,
        double[] tallies,
        @Nullable SeriesApproximation series,
        @Nullable OnFold onFold)
        implements Stretch {
    /** Stands for infinity. As a risk it rules out every δ, and as a clearance it is enough for every BLA. */
    static final FloatExp CERTAIN_FAILURE = new FloatExp(1, 1L << 40);

    /** Folds break a power series, and a statistic needs the lanes to stay with the reference. */
    static boolean hasSeries(PowerMap map, OrbitStatistic statistic) {
        return map.isPure() && statistic == NoStatistic.INSTANCE;
    }

    static BlaTable<Bla> newTable(int block, OrbitStatistic statistic) {
        return new BlaTable<>(block, (one, next) -> one.then(next, statistic), new Bla[0]);
    }

    Bla then(Bla next, OrbitStatistic statistic) {
        FloatExp risk = deltaRisk.plus(next.deltaRisk.times(a.norm()));
        SeriesApproximation both = null;
        if (series != null && next.series != null) {
            double scale = next.deltaRisk.dividedBy(risk).inUnitsOf(-a.exponent());
            both = series.then(next.series, deltaRisk.dividedBy(risk).toDouble(), a.xx() * scale, a.yx() * scale);
        }
        OnFold fold = onFold;
        MatrixExp nextA = next.a;
        if (next.onFold != null && canPrecede(next.onFold)) {
            fold = new OnFold(next.onFold.part(), clearanceBefore(next.onFold));
            nextA = fold.entryOf(a).mantissa() < 0 ? fold.turned(nextA) : nextA;
        } else if (next.onFold != null) {
            risk = CERTAIN_FAILURE;
        }
        return new Bla(
                length + next.length,
                nextA.times(a),
                nextA.times(b).plus(next.b),
                risk,
                pixelRisk.plus(next.pixelRisk).plus(next.deltaRisk.times(b.norm())),
                statistic.join(tallies, next.tallies, next.length),
                both,
                fold);
    }

    /**
     * Whether a stretch along this fold can follow: the sign of δ's part across the fold must be known after this one.
     */
    boolean canPrecede(OnFold next) {
        return onFold != null
                && onFold.part() == next.part()
                && a.isDiagonal()
                && b.isDiagonal()
                && next.entryOf(a).mantissa() != 0;
    }

    /** The clearance needed before this stretch so that the next still has its own. {@link #canPrecede} must hold. */
    FloatExp clearanceBefore(OnFold next) {
        FloatExp own = Objects.requireNonNull(onFold).clearance();
        FloatExp needed = next.clearance()
                .plus(next.entryOf(b).abs())
                .dividedBy(next.entryOf(a).abs());
        return needed.isSmallerThan(own) ? own : needed;
    }

    /** The linear map alone, which is cheaper to join and to apply. */
    Bla linear() {
        return new Bla(length, a, b, deltaRisk, pixelRisk, tallies, null, onFold);
    }
}
