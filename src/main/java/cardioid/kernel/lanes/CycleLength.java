package cardioid.kernel.lanes;

import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import java.util.List;

/** The period of an orbit that settles: the steps between its closest passes by the origin, once they are equal. */
public enum CycleLength implements OrbitStatistic {
    INSTANCE;

    /** About log₂|z|² at the closest pass. A logarithm has the range that deep views need. */
    private static final int CLOSEST = 0;

    /** The steps since the closest pass. */
    private static final int AGE = 1;

    /** The age beyond which the closest pass is taken to be no part of the cycle. */
    private static final int PATIENCE = 2;

    /** The steps between the last two passes if they were equally close, and otherwise 0. */
    private static final int PERIOD = 3;

    /** As {@link #CLOSEST}, for the closest of the points since that pass. */
    private static final int RUNNER_UP = 4;

    /**
     * Two passes are equally close if log₂|z|² differs by less. A smaller value would take the rounding of doubles near
     * a small minibrot for a longer cycle.
     */
    private static final double EQUAL_WITHIN = 1e-4;

    /**
     * Nor may they differ by more than this share of their lead over the runner-up. An orbit that spirals in matches
     * some earlier turn long before it matches the last, but then the turns between are hardly any farther.
     */
    private static final double SHARE_OF_LEAD = 0x1p-14;

    /** A record that has stood for more steps than the patience is eased by this much, which doubles its |z|. */
    private static final double EASING = 2;

    /** The patience starts short, for short periods, and grows at each easing until it outlasts the period. */
    private static final double FIRST_PATIENCE = 16;

    private static final double PATIENCE_GROWTH = 1.25;

    @Override
    public int tallyCount() {
        return 5;
    }

    @Override
    public double initialTally(int tally) {
        return switch (tally) {
            case CLOSEST, RUNNER_UP -> Double.MAX_VALUE;
            case PATIENCE -> FIRST_PATIENCE;
            default -> 0;
        };
    }

    @Override
    public List<Value> observe(List<Value> tallies, Sighting point) {
        Value size = Elementary.quickLog2(point.z().norm().plus(Double.MIN_NORMAL))
                .plus(point.unit().times(2));
        Value zero = size.code().constant(0);
        Value closest = tallies.get(CLOSEST);
        Value age = tallies.get(AGE).plus(1);
        Value patience = tallies.get(PATIENCE);
        Value runnerUp = tallies.get(RUNNER_UP);
        Value asClose = closest.plus(EQUAL_WITHIN);
        Value allowed =
                runnerUp.minus(closest).times(SHARE_OF_LEAD).min(size.code().constant(EQUAL_WITHIN));
        // An early pass can be closer than the cycle ever comes, so a record that stands too long is eased.
        return List.of(
                size.ifLess(asClose, size, patience.ifLess(age, closest.plus(EASING), closest)),
                size.ifLess(asClose, zero, age),
                size.ifLess(asClose, patience, patience.ifLess(age, patience.times(PATIENCE_GROWTH), patience)),
                size.ifLess(
                        asClose,
                        size.minus(closest).abs().ifLess(allowed, age, zero),
                        patience.ifLess(age, zero, tallies.get(PERIOD))),
                size.ifLess(asClose, size.code().constant(Double.MAX_VALUE), runnerUp.min(size)));
    }

    @Override
    public double insideValue(double[][] tallies, int lane) {
        return tallies[PERIOD][lane];
    }

    @Override
    public boolean isSettled(double[][] tallies, int lane) {
        return insideValue(tallies, lane) > 0;
    }

    @Override
    public boolean allowsBla() {
        return false;
    }

    @Override
    public boolean readsOnlyClosePasses() {
        return true;
    }

    @Override
    public StretchJoiner newJoiner(LaneMathSelector selector) {
        return (lanes, tallies, stretch, length) -> {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                tallies[AGE][lane] += length;
            }
        };
    }
}
