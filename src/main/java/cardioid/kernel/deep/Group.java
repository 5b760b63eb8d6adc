package cardioid.kernel.deep;

import cardioid.math.FloatExp;

/** Perturbed lanes that stand at one position of one reference orbit, and keep δ in one unit. */
final class Group {
    /**
     * A δ of 2^this or more is stored as it is, with a unit of 0: its square, and those of lanes far smaller, still fit
     * a double.
     */
    static final long LOWEST_UNSCALED = -200;

    /** Units are multiples of this, so that lanes which are rebased at different times can share one again. */
    private static final long UNIT_STEP = 64;

    ReferenceOrbit orbit;
    int position;

    /** δ is stored in units of 2^unit. */
    long unit;

    /** The first lane. The lanes below belong to groups that wait. */
    int from;

    /** No lane's {@link DeltaLanes#start} is greater. */
    double latestStart;

    Group(ReferenceOrbit orbit, int position, long unit) {
        this.orbit = orbit;
        this.position = position;
        this.unit = unit;
    }

    /** The unit in which to store differences of about 2^exponent. */
    static long unitFor(long exponent) {
        return exponent >= LOWEST_UNSCALED ? 0 : Math.floorDiv(exponent + UNIT_STEP / 2, UNIT_STEP) * UNIT_STEP;
    }

    /** |δ|, from its stored square. */
    FloatExp size(double norm) {
        return new FloatExp(Math.sqrt(norm), unit);
    }

    /** A group in the same state, for the lanes from the given one upward. */
    Group above(int firstLane) {
        Group upper = new Group(orbit, position, unit);
        upper.from = firstLane;
        upper.latestStart = latestStart;
        return upper;
    }
}
