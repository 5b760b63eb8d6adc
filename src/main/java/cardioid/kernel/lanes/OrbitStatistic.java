package cardioid.kernel.lanes;

/**
 * Something gathered from every point of an orbit. While a pixel skips, its points are the reference's to within the
 * BLA's tolerance, so it takes over the reference's tally for that stretch.
 */
public interface OrbitStatistic {
    int tallyCount();

    default double initialTally(int tally) {
        return 0;
    }

    /** Takes in one point for each lane: (x + iy) * 2^unit. */
    void observe(Lanes lanes, double[] x, double[] y, long unit);

    /** The tally of a stretch that consists of the point (x + iy) * 2^unit. */
    default double tallyOf(double x, double y, long unit) {
        return 0;
    }

    /** The tally of one stretch followed by another. */
    default double join(double first, double second, int secondLength) {
        return 0;
    }

    /** Joins the tally of a skipped stretch to every lane's. */
    default void joinStretch(Lanes lanes, double tally, int length) {
        double[] tallies = lanes.tallies[0];
        for (int i = lanes.from; i < lanes.count; i++) {
            tallies[i] = join(tallies[i], tally, length);
        }
    }

    /**
     * The result for a lane that has just escaped.
     *
     * @param points how many points were observed
     * @param lateness from 0 where the last step only just escaped, to 1 where the step before all but did
     */
    default double escapedValue(Lanes lanes, int lane, double points, double lateness) {
        return 0;
    }

    /** The result for a lane that stays inside. */
    default double insideValue(Lanes lanes, int lane) {
        return 0;
    }

    /** Whether a lane that is known to be inside may stop. */
    default boolean isSettled(Lanes lanes, int lane) {
        return true;
    }

    /** How far a lane may be from the reference, as a share of |z|, for the reference's tally to stand for its own. */
    default double blaTolerance() {
        return 1;
    }

    default boolean allowsBla() {
        return true;
    }
}
