package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.List;

/** Perturbed lanes that stand at one position of one reference orbit, and keep δ in one unit. */
public final class Group {
    /** Rebasing makes the unit finer by at most about this, so that the square of their ratio fits a double. */
    private static final int MOST_BITS_FINER = 448;

    public final Orbit orbit;
    public int position;

    /** δ is stored in units of 2^unit. */
    public long unit;

    /** No lane's {@link DeltaLanes#start} is greater. */
    public double latestStart;

    /** The first lane. The lanes below belong to groups that wait. */
    int from;

    /** Of the lanes in use. */
    public Group(Place place, DeltaLanes lanes) {
        orbit = place.orbit();
        position = place.position();
        unit = place.unit();
        from = lanes.from;
        latestStart = lanes.latestStart();
    }

    public Place place() {
        return new Place(orbit, position, unit);
    }

    public OrbitSegment segment() {
        return orbit.segmentAt(position);
    }

    /** |δ|, from its stored square. */
    public FloatExp size(double norm) {
        return new FloatExp(Math.sqrt(norm), unit);
    }

    /**
     * Rebasing: takes some of its lanes to a position of any orbit, by measuring them from the state there. Gives their
     * new place.
     *
     * @param offset the state here less that one
     */
    public Place rebase(DeltaLanes lanes, List<FloatExp> offset, Orbit to, int newPosition, Units units) {
        double largest = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            largest = lanes.norm[lane] > largest ? lanes.norm[lane] : largest;
        }
        FloatExp size = size(largest);
        for (FloatExp part : offset) {
            size = size.isSmallerThan(part) ? part : size;
        }
        long newUnit = units.of(size.mantissa() == 0 ? unit : Math.max(size.exponent(), unit - MOST_BITS_FINER));
        shift(lanes, offset, newUnit, position - newPosition);
        return new Place(to, newPosition, newUnit);
    }

    /** As {@link DeltaLanes#shift}, from this group's unit. */
    void shift(DeltaLanes lanes, List<FloatExp> offset, long newUnit, int steps) {
        double[] added = new double[offset.size()];
        for (int part = 0; part < added.length; part++) {
            added[part] = offset.get(part).inUnitsOf(newUnit);
        }
        lanes.shift(added, FloatExp.powerOfTwo(unit - newUnit), steps);
    }
}
