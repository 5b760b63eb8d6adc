package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import org.jspecify.annotations.Nullable;

/**
 * Joins BLAs, and remembers the latest results. Neighbouring batches, and the groups within one, build nearly the same
 * chains. What it gives does not depend on what it remembers. One thread uses it at a time.
 */
final class Chains {
    /** A power of 2. A full table holds about 2 MB. */
    private static final int SLOTS = 4096;

    /**
     * A run of single steps ends before a point with |Z| below 2^this, since a chain is likely to have to stop there.
     */
    private static final int LOG2_OF_CLOSE_PASS = -12;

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
    record Steps(ReferenceOrbit orbit, int position, Bla single, Bla run) {}

    private final OrbitStatistic statistic;
    private final SingleSteps singleSteps;
    private final @Nullable Chain[] chains = new Chain[SLOTS];
    private final @Nullable Steps[] steps = new Steps[SLOTS];

    Chains(PowerMap map, OrbitStatistic statistic) {
        this.statistic = statistic;
        singleSteps = new SingleSteps(map, statistic);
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
        Bla whole = before != null ? before.whole.then(next, statistic) : withSeries ? next : next.linear();
        Chain chain = new Chain(
                before, next, withSeries, whole, whole.a().norm(), whole.b().norm());
        chains[slot] = chain;
        return chain;
    }

    Steps stepsFrom(ReferenceOrbit orbit, int position) {
        Steps known = steps[position % SLOTS];
        if (known != null && known.orbit == orbit && known.position == position) {
            return known;
        }
        Bla single = single(orbit, position);
        Bla run = single;
        for (int at = position + 1;
                at % BlaTable.BLOCK != 1 && at < orbit.length && orbit.point(at).exponent() >= LOG2_OF_CLOSE_PASS;
                at++) {
            run = run.then(single(orbit, at), statistic);
        }
        Steps found = new Steps(orbit, position, single, run);
        steps[position % SLOTS] = found;
        return found;
    }

    private Bla single(ReferenceOrbit orbit, int position) {
        OrbitPoint before = singleSteps.readsNeighbours && position > 0 ? orbit.point(position - 1) : null;
        OrbitPoint after = singleSteps.readsNeighbours ? orbit.point(position + 1) : null;
        return singleSteps.from(position, before, orbit.point(position), after);
    }

    /** Fibonacci hashing. */
    private static int slotOf(long key) {
        return (int) ((key * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - Integer.numberOfTrailingZeros(SLOTS)));
    }
}
