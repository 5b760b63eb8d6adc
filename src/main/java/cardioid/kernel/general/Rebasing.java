package cardioid.kernel.general;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.reference.Anchors;
import cardioid.kernel.reference.OrbitStep;
import cardioid.kernel.reference.StepLayout;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves lanes onto other orbits. Each arrival is also a look for a cycle, since a lane that is at the same place with
 * the same δ as before can never stop. One thread uses it at a time.
 */
final class Rebasing {
    /** δ has returned if it is within this share of itself and of its footprint, or within a few roundings. */
    private static final double RETURNED = 0x1p-16;

    private static final double ROUNDINGS = 0x1p-44;

    /** The footprint of a lane on a cycle that repels grows by more than this. */
    private static final double STEADY = 1.001;

    /** An arrival that later ones are held against, until the lane has taken half as many steps again. */
    private record Arrival(Place place, FloatExp[] delta, FloatExp footprint, double steps) {}

    private final Anchors anchors;
    private final StepLayout places;
    private final FloatExp least;
    private final @Nullable Arrival[] saved = new Arrival[PixelBatch.CAPACITY];

    Rebasing(Anchors anchors, StepLayout places, FloatExp least) {
        this.anchors = anchors;
        this.places = places;
        this.least = least;
    }

    void clear() {
        Arrays.fill(saved, null);
    }

    /**
     * Takes a lane back to before the step, and gives the anchor on whose orbit it keeps the most digits: both it and
     * its next z should be near the anchor's.
     */
    Anchors.Anchor rewindAndChoose(DeepLanes lanes, int lane, OrbitStep step) {
        List<Anchors.Anchor> all = anchors.of(step.phase);
        Point next = new Point(
                step.plain(places.nextZ()) + lanes.narrowed(lanes.delta[0], lane),
                step.plain(places.nextZ() + 1) + lanes.narrowed(lanes.delta[1], lane));
        FloatExp footprint = lanes.get(lanes.footprint, lane);
        lanes.rewind(lane);
        double gain = OrbitStep.narrowed(footprint.dividedBy(lanes.get(lanes.footprint, lane)));
        Anchors.Anchor nearest = all.get(step.nearestAnchor);
        Point fromNearest = new Point(
                step.plain(places.offset(0)) + lanes.narrowed(lanes.delta[0], lane),
                step.plain(places.offset(1)) + lanes.narrowed(lanes.delta[1], lane));
        Anchors.Anchor best = nearest;
        double leastLoss = Double.MAX_VALUE;
        for (Anchors.Anchor anchor : all) {
            double loss =
                    fromNearest.plus(nearest.z().minus(anchor.z())).abs() * gain + next.distanceTo(anchor.image());
            best = loss < leastLoss ? anchor : best;
            leastLoss = loss < leastLoss ? loss : leastLoss;
        }
        return best;
    }

    /** The reference's state before the step, less the anchor's. Only that from the nearest needs all its digits. */
    List<FloatExp> offsetFrom(Anchors.Anchor anchor, OrbitStep step) {
        List<Double> nearest = anchors.of(step.phase).get(step.nearestAnchor).rough();
        List<FloatExp> offset = new ArrayList<>(places.parts());
        for (int part = 0; part < places.parts(); part++) {
            offset.add(step.wide(places.offset(part))
                    .plus(FloatExp.of(nearest.get(part) - anchor.rough().get(part))));
        }
        return offset;
    }

    /**
     * Gives whether the lane has come round a cycle.
     *
     * @param offset the state at the one place less that at the other
     */
    boolean move(DeepLanes lanes, int lane, Place from, Place to, List<FloatExp> offset) {
        FloatExp[] delta = new FloatExp[offset.size()];
        FloatExp size = FloatExp.ZERO;
        FloatExp error = lanes.get(lanes.error, lane);
        for (int part = 0; part < delta.length; part++) {
            delta[part] = lanes.get(lanes.delta[part], lane).plus(offset.get(part));
            lanes.set(lanes.delta[part], lane, delta[part]);
            size = size.plus(delta[part].abs());
            error = error.plus(offset.get(part).abs());
        }
        lanes.set(lanes.size, lane, size);
        lanes.set(lanes.error, lane, error.plus(size));
        double steps = lanes.start[lane] + from.position();
        lanes.start[lane] = steps - to.position();

        FloatExp footprint = lanes.get(lanes.footprint, lane);
        Arrival earlier = saved[(int) lanes.pixel[lane]];
        if (earlier == null || steps > 1.5 * earlier.steps) {
            saved[(int) lanes.pixel[lane]] = new Arrival(to, delta, footprint, steps);
        }
        return earlier != null
                && earlier.place.equals(to)
                && footprint.isSmallerThan(earlier.footprint.times(STEADY))
                && hasReturned(delta, earlier.delta, size, footprint);
    }

    private boolean hasReturned(FloatExp[] delta, FloatExp[] earlier, FloatExp size, FloatExp footprint) {
        FloatExp distance = FloatExp.ZERO;
        for (int part = 0; part < delta.length; part++) {
            distance = distance.plus(delta[part].minus(earlier[part]).abs());
        }
        FloatExp smaller = footprint.isSmallerThan(size) ? footprint : size;
        return distance.isSmallerThan(
                smaller.times(RETURNED).plus(size.times(ROUNDINGS)).plus(least));
    }
}
