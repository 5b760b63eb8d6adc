package cardioid.kernel.deep;

import cardioid.kernel.bla.Allowance;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Scaling;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moves a whole group over a stretch of its orbit at once, and keeps account of the error that this costs a batch. */
final class BlaStepper {
    /** A series costs about as much as this many steps. */
    private static final int SHORTEST_SERIES = 32;

    /**
     * Above these |δ|², no skip is looked for, since one would hardly be within the tolerance. The first is for linear
     * maps, and the second for series.
     */
    private static final double LARGEST_LINEAR_NORM = 0x1p-40;

    private static final double LARGEST_SERIES_NORM = 0x1p-14;

    private final PerturbedView view;
    private final Loops loops;
    private final OrbitStatistic statistic;
    private final StretchJoiner joiner;
    private final Chains chains;
    private final Horner horner;

    /** A bound on |δc| over the batch. */
    private FloatExp deltaC = FloatExp.ZERO;

    /** The lanes' {@link OnFold#clearanceOf clearance} from a fold. Null until a BLA on a fold asks for it. */
    private @Nullable FloatExp clearance;

    private final Allowance allowance = new Allowance();

    BlaStepper(PerturbedView view, Loops loops) {
        this.view = view;
        this.loops = loops;
        statistic = view.view.tracking().statistic();
        joiner = statistic.newJoiner(view.code.selector);
        chains = new Chains(view.map, statistic);
        horner = new Horner(loops);
    }

    void startBatch(FloatExp largestDeltaC) {
        deltaC = largestDeltaC;
        allowance.clear();
    }

    private double tolerance() {
        return view.tolerance * allowance.share();
    }

    /** No lane whose |δ|² is larger can skip. */
    double largestNorm() {
        return view.followsSeries ? LARGEST_SERIES_NORM : LARGEST_LINEAR_NORM;
    }

    /**
     * What a chain may risk, as {@link Bla#error} counts it.
     *
     * @param weightedDeltaC δc, enlarged by as much as a series lets δ risk more than δc
     */
    private record Budget(double risk, FloatExp weightedDeltaC, boolean withSeries) {}

    /**
     * A series has two errors, and each gets half the tolerance: the terms that it leaves out, and δc's products with
     * δ, which cost up to three times δc's own risk.
     */
    private Budget budget(boolean withSeries) {
        double tolerance = tolerance();
        if (!withSeries) {
            return new Budget(tolerance, deltaC, false);
        }
        double risk = SeriesApproximation.reach(tolerance / 2);
        return new Budget(risk, deltaC.times(3 * risk / (tolerance / 2)), true);
    }

    /** Whether lanes with differences this small could skip at least the given number of steps from here. */
    boolean couldApply(Group group, FloatExp delta, int steps) {
        return statistic.allowsBla()
                && (reaches(group, delta, steps, budget(false))
                        || (view.followsSeries && reaches(group, delta, steps, budget(true))));
    }

    private static boolean reaches(Group group, FloatExp delta, int steps, Budget budget) {
        Bla bla = group.orbit.longestBla(group.position, delta, budget.weightedDeltaC, budget.risk, any -> true);
        return bla != null && bla.length() >= steps;
    }

    /**
     * Joins as many table entries as the tolerance allows and applies them to the lanes at once. With none, the group
     * stays where it is.
     *
     * @param singly whether to join single steps too, which pays where the lanes could only step singly themselves
     */
    void advance(DeltaLanes lanes, Group group, FloatExp largestDelta, boolean singly) {
        if (!statistic.allowsBla()) {
            return;
        }
        Budget budget = budget(false);
        clearance = null;
        Chains.Chain chain = chain(lanes, group, largestDelta, budget, singly);
        if (chain == null && view.followsSeries) {
            budget = budget(true);
            chain = chain(lanes, group, largestDelta, budget, false);
        }
        if (chain == null || (budget.withSeries && chain.whole().length() < SHORTEST_SERIES)) {
            return;
        }
        Bla whole = chain.whole();
        allowance.spend(whole.error(largestDelta, budget.weightedDeltaC) / budget.risk);
        long newUnit = Group.unitFor(chain.reach(largestDelta, deltaC).exponent());
        loops.run(() -> apply(lanes, whole, group.unit, newUnit));
        group.position += whole.length();
        group.unit = newUnit;
    }

    private Chains.@Nullable Chain chain(
            DeltaLanes lanes, Group group, FloatExp largestDelta, Budget budget, boolean singly) {
        double allowed = budget.risk;
        Chains.Chain chain = null;
        FloatExp delta = largestDelta;
        int longest = joiner.longestSkip(lanes, lanes.tallies, group.position);
        for (int position = group.position; position < group.orbit.length; ) {
            int room = longest - (position - group.position);
            Bla before = chain == null ? null : chain.whole();
            Predicate<Bla> keepsItsSide = bla ->
                    bla.length() <= room && (bla.onFold() == null || isClear(lanes, group, before, bla.onFold()));
            Bla next = group.orbit.longestBla(position, delta, budget.weightedDeltaC, allowed, keepsItsSide);
            if (next == null && (singly || (chain != null && delta.exponent() < Group.LOWEST_UNSCALED))) {
                Chains.Steps steps = chains.stepsFrom(group.orbit, position);
                boolean runs =
                        steps.run().error(delta, budget.weightedDeltaC) <= allowed && keepsItsSide.test(steps.run());
                next = runs ? steps.run() : steps.single();
            }
            if (next == null || !(next.error(delta, budget.weightedDeltaC) <= allowed) || !keepsItsSide.test(next)) {
                break;
            }
            chain = chains.join(group.position, chain, next, budget.withSeries);
            position += next.length();
            allowed = budget.risk - chain.whole().error(largestDelta, budget.weightedDeltaC);
            delta = chain.reach(largestDelta, budget.weightedDeltaC);
        }
        return chain;
    }

    private boolean isClear(DeltaLanes lanes, Group group, @Nullable Bla before, OnFold fold) {
        if (before != null && !before.canPrecede(fold)) {
            return false;
        }
        FloatExp needed = before == null ? fold.clearance() : before.clearanceBefore(fold);
        if (clearance == null) {
            clearance = fold.clearanceOf(lanes, group.unit, view.cSpacing);
        }
        return !clearance.isSmallerThan(needed);
    }

    private void apply(DeltaLanes lanes, Bla chain, long unit, long newUnit) {
        if (chain.onFold() != null) {
            chain.onFold().fold(lanes);
        }
        SeriesApproximation series = chain.series();
        if (series != null) {
            series.apply(lanes, chain.deltaRisk().inUnitsOf(-unit), horner);
        }
        long unitChange = unit - newUnit;
        MatrixExp a = chain.a();
        MatrixExp b = chain.b();
        double byA = Scaling.usable(FloatExp.powerOfTwo(a.exponent() + unitChange));
        double byB = Scaling.usable(view.cSpacing.inUnitsOf(newUnit - b.exponent()));
        double stretch = a.norm().inUnitsOf(-unitChange);
        LaneMath.BlaStep step = new LaneMath.BlaStep(
                a.xx() * byA,
                a.xy() * byA,
                a.yx() * byA,
                a.yy() * byA,
                b.xx() * byB,
                b.xy() * byB,
                b.yx() * byB,
                b.yy() * byB,
                stretch * stretch);
        loops.applyBla(lanes, step);
        for (int i = 0; i < lanes.jacobian.length; i += 2) {
            applyToJacobian(lanes, lanes.jacobian[i], lanes.jacobian[i + 1], step, i == 0 ? 1 : 0, i == 0 ? 0 : 1);
        }
        joiner.join(lanes, lanes.tallies, chain.tallies(), chain.length());
    }

    private static void applyToJacobian(
            DeltaLanes lanes, double[] x, double[] y, LaneMath.BlaStep step, double cx, double cy) {
        double addedX = step.bxx() * cx + step.bxy() * cy;
        double addedY = step.byx() * cx + step.byy() * cy;
        for (int i = lanes.from; i < lanes.count; i++) {
            double oldX = x[i];
            x[i] = step.axx() * oldX + step.axy() * y[i] + addedX;
            y[i] = step.ayx() * oldX + step.ayy() * y[i] + addedY;
        }
    }
}
