package cardioid.kernel.deep.schedule;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import java.util.List;

/**
 * A way from a group's position into a direct map.
 *
 * @param offset the reference's state less the one that the map measures from
 * @param reach a lane enters only if its |z|², as the map measures z and in its unit, is at most this
 * @param leastFootprint and only if its squared footprint is at least this, since the map's errors would blur a smaller
 *     pixel
 */
public record Door(DirectMap map, List<FloatExp> offset, double reach, double leastFootprint) {
    /** Whether a lane whose δ is at least this large could be within its reach. */
    boolean mayReach(FloatExp delta) {
        long unit = map.exit.unit();
        double offAnchor =
                Math.abs(offset.get(0).inUnitsOf(unit)) + Math.abs(offset.get(1).inUnitsOf(unit));
        return delta.inUnitsOf(unit) <= Math.sqrt(reach) + offAnchor;
    }

    /** Lists those that may enter in {@link DeltaLanes#found}, and gives their number. */
    int find(DeltaLanes lanes, Group group) {
        double scale = FloatExp.powerOfTwo(group.unit - map.exit.unit());
        double offsetRe = offset.get(0).inUnitsOf(map.exit.unit());
        double offsetIm = offset.get(1).inUnitsOf(map.exit.unit());
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            double re = lanes.x[lane] * scale + offsetRe;
            double im = lanes.y[lane] * scale + offsetIm;
            lanes.found[found] = lane;
            found += re * re + im * im <= reach && !(lanes.footprint[lane] * scale * scale < leastFootprint) ? 1 : 0;
        }
        return found;
    }
}
