package cardioid.kernel.deep;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;

/**
 * Rebasing: a lane takes its whole z as its δ and starts again on the orbit of 0. Lanes do so at different times, but
 * all arrive at position 0, so they wait here and go on together.
 */
final class Rebaser {
    private final DeltaLanes waiting;
    private final long[] units = new long[PixelBatch.CAPACITY];

    Rebaser(PerturbedView view) {
        waiting = view.newLanes();
    }

    void clear() {
        waiting.clear();
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** The unit of some waiting lane. */
    long nextUnit() {
        return units[waiting.count - 1];
    }

    /** Rebases lanes in place, from the point at the position of their orbit. */
    static void rebase(DeltaLanes lanes, OrbitPoint point, int position, long unit, long newUnit) {
        double scale = FloatExp.powerOfTwo(unit - newUnit);
        double re = point.re().inUnitsOf(newUnit);
        double im = point.im().inUnitsOf(newUnit);
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            rebase(lanes, lane, re, im, position, scale);
        }
        for (double[] part : lanes.jacobian) {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                part[lane] *= scale;
            }
        }
    }

    private static void rebase(DeltaLanes lanes, int lane, double re, double im, int position, double scale) {
        double x = lanes.x[lane] * scale + re;
        double y = lanes.y[lane] * scale + im;
        lanes.x[lane] = x;
        lanes.y[lane] = y;
        lanes.expected[lane] = x * x + y * y;
        lanes.footprint[lane] = lanes.footprint[lane] * scale * scale;
        lanes.start[lane] += position;
    }

    /** Takes over one lane and rebases it from Z, given in its unit. Its z is smaller than its δ, so the unit stays. */
    void rebaseAndAdd(DeltaLanes source, int lane, double re, double im, int position, long unit) {
        int added = waiting.addCopy(source, lane);
        units[added] = unit;
        rebase(waiting, added, re, im, position, 1);
    }

    /** Takes over all the lanes in use, which have been rebased. */
    void addAll(DeltaLanes source, long unit) {
        while (!source.isEmpty()) {
            units[waiting.addCopy(source, --source.count)] = unit;
        }
    }

    /** Hands the waiting lanes of the group's unit over to that group, which must stand at position 0. */
    void release(DeltaLanes target, Group group) {
        for (int lane = waiting.count - 1; lane >= 0; lane--) {
            if (units[lane] == group.unit) {
                group.latestStart = Math.max(group.latestStart, waiting.start[lane]);
                target.addCopy(waiting, lane);
                waiting.remove(lane);
                units[lane] = units[waiting.count];
            }
        }
    }
}
