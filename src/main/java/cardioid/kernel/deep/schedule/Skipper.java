package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.skip.Allowance;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.deep.skip.SeriesApproximation;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.Scaling;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves a whole group over a stretch of its orbit at once, and keeps account of the error that this costs a batch. One
 * thread uses it at a time.
 */
final class Skipper {
    /** A series costs about as much as this many steps. */
    private static final int SHORTEST_SERIES = 32;

    /**
     * Above these |δ|², no skip is looked for, since one would hardly be within the tolerance. The first is for linear
     * maps, and the second for series.
     */
    private static final double LARGEST_LINEAR_NORM = 0x1p-40;

    private static final double LARGEST_SERIES_NORM = 0x1p-14;

    /** A smaller factor cannot matter beside a δ that is stored as it is, and its products could be subnormal. */
    private static final double SMALLEST_FACTOR = 0x1p-480;

    /**
     * What a chain may risk, as {@link Bla#error} counts it.
     *
     * @param weightedDeltaC δc, enlarged by as much as a series lets δ risk more than δc
     */
    private record Budget(double risk, FloatExp weightedDeltaC, boolean withSeries) {}

    /** A chain that lanes of at most this size can take within the budget. */
    record Skip(Chains.Chain chain, Budget budget, FloatExp largestDelta) {
        int length() {
            return chain.whole().length();
        }
    }

    private final Step.Traits traits;
    private final SkipCode code;
    private final Stepper stepper;
    private final Chains chains;
    private final StretchJoiner joiner;
    private final Runner linear;
    private final @Nullable Runner withSeries;
    private final Allowance allowance = new Allowance();
    private final double displacement;

    // Both routines have their inputs in the same slots.
    private final int termsSlot;
    private final int riskSlot;
    private final int matricesSlot;
    private final int gainSlot;
    private final int addedFootprintSlot;

    /** A bound on |δc| over the batch, and the most relative error that any of its chains may have. */
    private FloatExp deltaC = FloatExp.ZERO;

    private double mostTolerance;

    /** The lanes' clearance from a fold. It is worked out once in a look, when a BLA on a fold asks for it. */
    private @Nullable FloatExp clearance;

    private boolean knowsClearance;

    Skipper(Step.Traits traits, SkipCode code, Stepper stepper) {
        this.traits = traits;
        this.code = code;
        this.stepper = stepper;
        chains = new Chains(traits);
        joiner = traits.statistic().newJoiner(traits.selector());
        linear = new Runner(code.linear);
        withSeries = code.withSeries == null ? null : new Runner(code.withSeries);
        termsSlot = linear.slotOf(code.terms);
        riskSlot = linear.slotOf(code.risk);
        matricesSlot = linear.slotOf(code.matrices);
        gainSlot = linear.slotOf(code.gain);
        addedFootprintSlot = linear.slotOf(code.addedFootprint);
        displacement =
                Allowance.DISPLACEMENT * traits.view().grid().viewport().axes().shortest();
    }

    void startBatch(FloatExp largestDeltaC, double tolerance) {
        deltaC = largestDeltaC;
        mostTolerance = Math.min(tolerance, traits.statistic().blaTolerance());
        allowance.clear();
    }

    /** No lane whose |δ|² is larger can skip. */
    double largestNorm() {
        return withSeries != null ? LARGEST_SERIES_NORM : LARGEST_LINEAR_NORM;
    }

    private double tolerance(DeltaLanes lanes) {
        return allowance.share() * Math.min(mostTolerance, displacement / stepper.sizeInSpacings(lanes));
    }

    /**
     * A series has two errors, and each gets half the tolerance: the terms that it leaves out, and δc's products with
     * δ, which cost up to three times δc's own risk.
     */
    private Budget budget(double tolerance, boolean isSeries) {
        if (!isSeries) {
            return new Budget(tolerance, deltaC, false);
        }
        double risk = Math.min(code.reach, SeriesApproximation.reach(tolerance / 2));
        return new Budget(risk, deltaC.times(3 * risk / (tolerance / 2)), true);
    }

    /** Whether those of the lanes whose δ is this small could skip at least so many steps from here. */
    boolean couldSkip(DeltaLanes lanes, Group group, FloatExp delta, int steps, int last) {
        double tolerance = tolerance(lanes);
        return reaches(group, delta, steps, last, budget(tolerance, false))
                || (withSeries != null && reaches(group, delta, steps, last, budget(tolerance, true)));
    }

    private static boolean reaches(Group group, FloatExp delta, int steps, int last, Budget budget) {
        Bla bla = group.orbit.longestBla(
                group.position, last, each -> each.error(delta, budget.weightedDeltaC) <= budget.risk);
        return bla != null && bla.length() >= steps;
    }

    /**
     * The longest chain that the tolerance allows, up to the last position. Null if there is none that pays.
     *
     * @param singly whether to join single steps too, which pays where plain steps are costly, or where the lanes
     *     should arrive right at a close pass
     * @param farthest whether to try a series even where a linear map serves for some way
     */
    @Nullable
    Skip look(DeltaLanes lanes, Group group, FloatExp largestDelta, int last, boolean singly, boolean farthest) {
        knowsClearance = false;
        int room = joiner.longestSkip(lanes, lanes.tallies, group.position);
        int end = (int) Math.min(last, (long) group.position + room);
        double tolerance = tolerance(lanes);
        Skip plain = chain(lanes, group, largestDelta, budget(tolerance, false), end, singly);
        if (withSeries == null || (plain != null && (!farthest || group.position + plain.length() == end))) {
            return plain;
        }
        Skip curved = chain(lanes, group, largestDelta, budget(tolerance, true), end, farthest);
        return curved != null && curved.length() >= SHORTEST_SERIES + (plain == null ? 0 : plain.length())
                ? curved
                : plain;
    }

    private @Nullable Skip chain(
            DeltaLanes lanes, Group group, FloatExp largestDelta, Budget budget, int end, boolean singly) {
        double allowed = budget.risk;
        Chains.Chain chain = null;
        FloatExp delta = largestDelta;
        for (int position = group.position; position < end; ) {
            Predicate<Bla> serves = test(lanes, group, chain, delta, budget, allowed);
            Bla next = group.orbit.longestBla(position, end, serves);
            if (next == null && (singly || (chain != null && traits.units().of(delta.exponent()) != 0))) {
                Chains.Steps steps = chains.stepsFrom(group.orbit, position);
                boolean runs = position + steps.run().length() <= end && serves.test(steps.run());
                next = runs ? steps.run() : serves.test(steps.single()) ? steps.single() : null;
            }
            if (next == null) {
                break;
            }
            chain = chains.join(group.position, chain, next, budget.withSeries);
            position += next.length();
            allowed = budget.risk - chain.whole().error(largestDelta, budget.weightedDeltaC);
            delta = chain.reach(largestDelta, budget.weightedDeltaC);
        }
        return chain == null ? null : new Skip(chain, budget, largestDelta);
    }

    /** Whether a BLA can follow the chain, after which δ is at most this large. */
    private Predicate<Bla> test(
            DeltaLanes lanes,
            Group group,
            Chains.@Nullable Chain chain,
            FloatExp delta,
            Budget budget,
            double allowed) {
        return bla -> {
            Fold fold = bla.fold();
            return bla.error(delta, budget.weightedDeltaC) <= allowed
                    && (fold == null
                            || isClear(
                                    lanes,
                                    group,
                                    chain == null ? fold : chain.whole().foldBefore(fold)));
        };
    }

    private boolean isClear(DeltaLanes lanes, Group group, @Nullable Fold fold) {
        if (fold != null && !knowsClearance) {
            clearance = stepper.clearance(lanes, group, fold);
            knowsClearance = true;
        }
        return fold != null && clearance != null && !clearance.isSmallerThan(fold.clearance());
    }

    void apply(DeltaLanes lanes, Group group, Skip skip) {
        Bla whole = skip.chain.whole();
        allowance.spend(
                whole.error(skip.largestDelta, skip.budget.weightedDeltaC) / (skip.budget.risk + Double.MIN_NORMAL));
        long newUnit =
                traits.units().of(skip.chain.reach(skip.largestDelta, deltaC).exponent());
        Fold fold = whole.fold();
        if (fold != null && fold.isOnIt()) {
            bringToPositiveSide(lanes, fold.part());
        }
        SeriesApproximation series = whole.series();
        Runner runner = series != null && withSeries != null ? withSeries : linear;
        for (int power = 2, slot = termsSlot; series != null && power <= SeriesApproximation.ORDER; power++) {
            runner.set(slot++, series.term(power, 0));
            runner.set(slot++, series.term(power, 1));
        }
        runner.set(riskSlot, whole.deltaRisk().inUnitsOf(-group.unit));
        int slot = matricesSlot;
        setMatrix(runner, slot, whole.a(), FloatExp.powerOfTwo(whole.a().exponent() + group.unit - newUnit));
        setMatrix(
                runner,
                slot + whole.a().size(),
                whole.b(),
                traits.pixelSize().inUnitsOf(newUnit - whole.b().exponent()));
        double stretch = skip.chain.aNorm().inUnitsOf(newUnit - group.unit);
        runner.set(gainSlot, stretch * stretch);
        runner.set(addedFootprintSlot, addedFootprint(skip, group, newUnit));
        runner.run(lanes, 1);
        joiner.join(lanes, lanes.tallies, whole.tallies(), whole.length());
        group.position += whole.length();
        group.unit = newUnit;
        stepper.afterSkip(lanes, group);
    }

    /**
     * Without a tangent, a footprint leaves out what c adds to it, so that it vanishes inside the set. But the first
     * skip counts that, since near a minibrot it is nearly all.
     */
    private double addedFootprint(Skip skip, Group group, long unit) {
        if (traits.shape().estimatesError()) {
            return traits.leastFootprint(unit);
        }
        boolean isFirst = group.latestStart <= 0 && group.position <= 1;
        double added = isFirst ? skip.chain.bNorm().times(traits.pixelSize()).inUnitsOf(unit) : 0;
        return Scaling.usable(added) * added;
    }

    private static void setMatrix(Runner runner, int slot, LinearMap matrix, double factor) {
        double usable = factor < SMALLEST_FACTOR ? 0 : Math.min(factor, Double.MAX_VALUE / 2);
        for (int place = 0; place < matrix.size(); place++) {
            runner.set(slot + place, matrix.mantissa(place) * usable);
        }
    }

    private static void bringToPositiveSide(DeltaLanes lanes, int part) {
        double[] deltas = lanes.delta[part];
        for (int row = part; row < lanes.jacobian.length; row += 2) {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                lanes.jacobian[row][lane] *= deltas[lane] < 0 ? -1 : 1;
            }
        }
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            deltas[lane] = Math.abs(deltas[lane]);
        }
    }
}
