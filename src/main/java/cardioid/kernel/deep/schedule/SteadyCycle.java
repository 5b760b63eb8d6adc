package cardioid.kernel.deep.schedule;

import cardioid.kernel.lanes.DeltaLanes;

/** Tells whether a lane has come back to an earlier state for good, so that it can never stop. */
public final class SteadyCycle {
    /** δ has returned if it is within this share of both itself and its footprint. */
    private static final double RETURN_TOLERANCE = 0x1p-16;

    /** This share of δ is allowed on top, since rounding keeps a cycle from closing exactly. It is 512 roundings. */
    private static final double ROUNDING_TOLERANCE = 0x1p-44;

    /** If the squared footprint has grown by more than this, the cycle repels. */
    private static final double MAX_STEADY_GROWTH = 1.002;

    private SteadyCycle() {}

    /** Copies a lane into an index of the rows that {@link #isClosed} reads. */
    public static void save(DeltaLanes lanes, int lane, double[][] saved, int at) {
        for (int part = 0; part < lanes.delta.length; part++) {
            saved[part][at] = lanes.delta[part][lane];
        }
        saved[lanes.delta.length][at] = lanes.footprint[lane];
    }

    /**
     * @param saved rows that hold the earlier δ's parts, and then the earlier footprint
     * @param at the lane's index in them
     * @param scale their unit over the lane's
     * @param resolution a distance that counts as none
     */
    public static boolean isClosed(
            DeltaLanes lanes, int lane, double[][] saved, int at, double scale, double resolution) {
        int parts = lanes.delta.length;
        double size = 0;
        double distance = 0;
        for (int part = 0; part < parts; part++) {
            size += Math.abs(lanes.delta[part][lane]);
            distance += Math.abs(lanes.delta[part][lane] - saved[part][at] * scale);
        }
        double footprint = lanes.footprint[lane];
        if (!(footprint <= saved[parts][at] * scale * scale * MAX_STEADY_GROWTH
                && distance
                        <= Math.min(Math.sqrt(footprint), size) * RETURN_TOLERANCE
                                + size * ROUNDING_TOLERANCE
                                + resolution)) {
            return false;
        }
        // One variable among several can be far smaller than a pixel, and yet be on its way out.
        for (int part = 0; part < parts && parts > 2; part += 2) {
            double now = StrictMath.hypot(lanes.delta[part][lane], lanes.delta[part + 1][lane]);
            if (now - StrictMath.hypot(saved[part][at], saved[part + 1][at]) * scale > now * RETURN_TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
