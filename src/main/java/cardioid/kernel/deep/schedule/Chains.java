package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.SingleSteps;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.work.CancelToken;
import org.jspecify.annotations.Nullable;

/**
 * Joins BLAs into chains, and remembers the latest results. Neighbouring batches, and the groups within one, build
 * nearly the same chains. What it gives does not depend on what it remembers. One thread uses it at a time.
 */
public final class Chains {
    /** The slots for one variable, which then hold about 4 MB. Larger BLAs get fewer, so as to hold no more. */
    private static final int MOST_SLOTS = 4096;

    /** The room that a BLA takes apart from its matrices' entries, in doubles. */
    private static final int OVERHEAD = 40;

    /**
     * A run of single steps ends before a point with |Z|² below this, since a chain is likely to have to stop there.
     */
    private static final double CLOSE_PASS = 0x1p-24;

    /**
     * A chain that starts at a position, with the norms of its two matrices.
     *
     * @param before the chain without its last part, or null
     */
    record Chain(@Nullable Chain before, Bla last, boolean withSeries, Bla whole, FloatExp aNorm, FloatExp bNorm) {
        /** A bound on |δ| after it. */
        FloatExp reach(FloatExp delta, FloatExp deltaC) {
            return aNorm.times(delta).plus(bNorm.times(deltaC));
        }
    }

    /** From a position: its one step, and the steps up to the next close pass or the end of the block. */
    record Steps(Orbit orbit, int position, Bla single, Bla run) {}

    private final OrbitStatistic statistic;
    private final SingleSteps singleSteps;
    private final @Nullable Chain[] chains;
    private final @Nullable Steps[] steps;

    public Chains(Step.Traits traits) {
        statistic = traits.tabled();
        singleSteps = new SingleSteps(traits.arithmetic(), statistic);
        int slots = Integer.highestOneBit(Math.max(
                BlaTable.BLOCK, MOST_SLOTS * roomFor(2) / roomFor(traits.shape().parts())));
        chains = new Chain[slots];
        steps = new Steps[slots];
    }

    private static int roomFor(int parts) {
        return OVERHEAD + parts * (parts + 2);
    }

    /** @param withSeries the same for all of a chain. Without, it is cheaper to join and to apply. */
    @SuppressWarnings("ReferenceEquality")
    Chain join(int start, @Nullable Chain before, Bla next, boolean withSeries) {
        int length = next.length() + (before == null ? 0 : before.whole.length());
        int slot = slotOf(((long) start << Integer.SIZE) + 2L * length + (withSeries ? 1 : 0));
        Chain known = chains[slot];
        if (known != null && known.before == before && known.last == next && known.withSeries == withSeries) {
            return known;
        }
        Bla whole = before != null
                ? before.whole.then(next, statistic, before.aNorm, before.bNorm)
                : withSeries ? next : next.linear();
        Chain chain = new Chain(
                before, next, withSeries, whole, whole.a().norm(), whole.b().norm());
        chains[slot] = chain;
        return chain;
    }

    Steps stepsFrom(Orbit orbit, int position) {
        int slot = position & (steps.length - 1);
        Steps known = steps[slot];
        if (known != null && known.orbit == orbit && known.position == position) {
            return known;
        }
        OrbitSegment segment = orbit.segmentAt(position);
        Bla single = singleSteps.from(segment, position);
        int next = position + 1;
        boolean runsOn = next % BlaTable.BLOCK != 1 && next < orbit.length && !segment.isWithin(next, CLOSE_PASS);
        Steps found = new Steps(
                orbit, position, single, runsOn ? single.then(stepsFrom(orbit, next).run, statistic) : single);
        steps[slot] = found;
        return found;
    }

    /** The linear BLA of all the steps from one position to a later one, whatever its error. */
    public Bla between(Orbit orbit, int from, int to) {
        Bla whole = stepsFrom(orbit, from).single.linear();
        for (int position = from + 1; position < to; position = from + whole.length()) {
            CancelToken.poll();
            Bla next = orbit.longestBla(position, to, any -> true);
            whole = whole.then(next != null ? next : stepsFrom(orbit, position).single, statistic);
        }
        return whole;
    }

    /** Fibonacci hashing. */
    private int slotOf(long key) {
        return (int) ((key * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - Integer.numberOfTrailingZeros(chains.length)));
    }
}
