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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves lanes onto other orbits. Each arrival is also a look for a cycle, since a lane that is at the same place with
 * the same δ as before can never stop. One thread uses it at a time.
 */
final class Rebasing {
    /** δ has returned if it is within this share of both itself and its footprint. */
    private static final double RETURN_TOLERANCE = 0x1p-16;

    /** This share of δ is allowed on top, since rounding keeps a cycle from closing exactly. It is 512 roundings. */
    private static final double ROUNDING_TOLERANCE = 0x1p-44;

    /** If the footprint has grown by more than this, the cycle repels, and the lane is not inside. */
    private static final double MAX_STEADY_GROWTH = 1.001;

    /**
     * An arrival that later ones are held against, until the lane has taken half as many steps again. Its sizes are in
     * units of 2^unit.
     */
    private static final class Arrival {
        final Place place;
        final double[] delta;
        final double footprint;
        final long unit;
        final double steps;

        Arrival(Place place, double[] delta, double footprint, long unit, double steps) {
            this.place = place;
            this.delta = delta;
            this.footprint = footprint;
            this.unit = unit;
            this.steps = steps;
        }
    }

    private final Anchors anchors;
    private final StepLayout stepLayout;
    private final FloatExp resolution;
    private final double[] delta;
    private final @Nullable Arrival[] saved = new Arrival[PixelBatch.CAPACITY];

    Rebasing(Anchors anchors, StepLayout stepLayout, FloatExp resolution) {
        this.anchors = anchors;
        this.stepLayout = stepLayout;
        this.resolution = resolution;
        delta = new double[stepLayout.parts()];
    }

    void clear() {
        Arrays.fill(saved, null);
    }

    /**
     * Takes a lane back to before the step, and gives the anchor on whose orbit it keeps the most digits: both it and
     * its next z should be near the anchor's. Null if it is best on the direct orbit, and is not there yet.
     */
    Anchors.@Nullable Anchor rewindAndChoose(DeepLanes lanes, int lane, OrbitStep step) {
        Point next = plusDelta(step, stepLayout.nextZ(), lanes, lane);
        FloatExp footprint = lanes.get(lanes.footprint, lane);
        lanes.rewind(lane);
        if (step.nearestAnchor < 0) {
            return null;
        }
        double gain = OrbitStep.narrowed(footprint.dividedBy(lanes.get(lanes.footprint, lane)));
        List<Anchors.Anchor> all = anchors.of(step.phase);
        Anchors.Anchor nearest = all.get(step.nearestAnchor);
        Point fromNearest = plusDelta(step, stepLayout.offset(0), lanes, lane);
        Anchors.Anchor best = nearest;
        double leastLoss = Double.MAX_VALUE;
        for (Anchors.Anchor anchor : all) {
            double loss =
                    fromNearest.plus(nearest.z().minus(anchor.z())).abs() * gain + next.distanceTo(anchor.image());
            best = loss < leastLoss ? anchor : best;
            leastLoss = loss < leastLoss ? loss : leastLoss;
        }
        // The next z is known only as well as the step has left it, so a near tie goes to the anchor.
        double directLoss = plusDelta(step, stepLayout.state(0), lanes, lane).abs() * gain + next.abs();
        return step.kind != OrbitStep.Kind.DIRECT && 2 * directLoss < leastLoss ? null : best;
    }

    private static Point plusDelta(OrbitStep step, int place, DeepLanes lanes, int lane) {
        return new Point(
                step.plain(place) + lanes.narrowed(lanes.delta[0], lane),
                step.plain(place + 1) + lanes.narrowed(lanes.delta[1], lane));
    }

    /** The reference's state before the step, less any anchor's. Only that from the nearest needs all its digits. */
    List<FloatExp> offsetFrom(Anchors.@Nullable Anchor anchor, OrbitStep step) {
        if (anchor == null) {
            return IntStream.range(0, stepLayout.parts())
                    .mapToObj(part -> step.wide(stepLayout.state(part)))
                    .toList();
        }
        List<Double> nearest = anchors.of(step.phase).get(step.nearestAnchor).rough();
        List<FloatExp> offset = new ArrayList<>(stepLayout.parts());
        for (int part = 0; part < stepLayout.parts(); part++) {
            offset.add(step.wide(stepLayout.offset(part))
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
        long unit = lanes.isWide() ? unitFor(lanes, lane, offset) : 0;
        double size = 0;
        double shift = 0;
        for (int part = 0; part < delta.length; part++) {
            double added = offset.get(part).inUnitsOf(unit);
            delta[part] = lanes.inUnit(lanes.delta[part], lane, unit) + added;
            lanes.setInUnit(lanes.delta[part], lane, delta[part], unit);
            size += Math.abs(delta[part]);
            shift += Math.abs(added);
        }
        lanes.setInUnit(lanes.size, lane, size, unit);
        lanes.setInUnit(lanes.error, lane, lanes.inUnit(lanes.error, lane, unit) + shift + size, unit);
        double steps = lanes.start[lane] + from.position();
        lanes.start[lane] = steps - to.position();

        double footprint = lanes.inUnit(lanes.footprint, lane, unit);
        Arrival earlier = saved[(int) lanes.pixel[lane]];
        if (earlier == null || steps > 1.5 * earlier.steps) {
            saved[(int) lanes.pixel[lane]] = new Arrival(to, delta.clone(), footprint, unit, steps);
        }
        return earlier != null && earlier.place.equals(to) && hasReturned(earlier, size, footprint, unit);
    }

    private static long unitFor(DeepLanes lanes, int lane, List<FloatExp> offset) {
        long unit = (long) Math.max(lanes.exponent(lanes.size, lane), lanes.exponent(lanes.footprint, lane));
        for (FloatExp part : offset) {
            unit = Math.max(unit, part.exponent());
        }
        return unit;
    }

    private boolean hasReturned(Arrival earlier, double size, double footprint, long unit) {
        double scale = FloatExp.powerOfTwo(earlier.unit - unit);
        double distance = 0;
        for (int part = 0; part < delta.length; part++) {
            distance += Math.abs(delta[part] - earlier.delta[part] * scale);
        }
        return footprint <= earlier.footprint * scale * MAX_STEADY_GROWTH
                && distance
                        <= Math.min(footprint, size) * RETURN_TOLERANCE
                                + size * ROUNDING_TOLERANCE
                                + resolution.inUnitsOf(unit)
                && !hasGrowingVariable(earlier, scale);
    }

    /** One variable among several can be far smaller than a pixel, and yet be on its way out. */
    private boolean hasGrowingVariable(Arrival earlier, double scale) {
        for (int part = 0; part < delta.length && delta.length > 2; part += 2) {
            double size = StrictMath.hypot(delta[part], delta[part + 1]);
            double before = StrictMath.hypot(earlier.delta[part], earlier.delta[part + 1]) * scale;
            if (size - before > size * RETURN_TOLERANCE) {
                return true;
            }
        }
        return false;
    }
}
