package cardioid.kernel.lanes;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Something gathered from every point of an orbit. While a pixel skips, its points are the reference's to within the
 * BLA's tolerance, so it takes over the reference's tally for that stretch.
 */
public interface OrbitStatistic {
    int tallyCount();

    /** The statistics that it is made of. Their tallies follow each other in this order. */
    default List<OrbitStatistic> parts() {
        return tallyCount() == 0 ? List.of() : List.of(this);
    }

    default double initialTally(int tally) {
        return 0;
    }

    default List<Value> initialTallies(Code code) {
        List<Value> tallies = new ArrayList<>();
        for (int tally = 0; tally < tallyCount(); tally++) {
            tallies.add(code.constant(initialTally(tally)));
        }
        return tallies;
    }

    /** The code for the tallies after one more point. */
    List<Value> observe(List<Value> tallies, Sighting point);

    /**
     * A point of an orbit, which is z·2^unit, since a deep one may be too small for a double.
     *
     * @param scale 2^unit, or 0 if that is too small too
     * @param pixel the point of the plane whose orbit it is, as exact as doubles are
     */
    record Sighting(Complex z, Value scale, Value unit, Complex pixel) {
        public static Sighting of(Complex z, Complex pixel) {
            return new Sighting(z, z.re().code().constant(1), z.re().code().constant(0), pixel);
        }
    }

    /** The numbers in the tally of a stretch. Only the statistic knows what they mean. */
    default int stretchSize() {
        return tallyCount();
    }

    /** Unless it says otherwise, a step's tally is what {@link #observe} makes of the initial ones. */
    default PointTally newPointTally() {
        return new ObservedPoint(this);
    }

    /** Whether its {@link PointTally} needs the points before and after each one. */
    default boolean readsNeighbours() {
        return false;
    }

    /**
     * The tally of a stretch followed by the one that starts where it ends. Neither array is changed. Unless it says
     * otherwise, a statistic keeps only what it saw last.
     */
    default double[] join(double[] first, double[] second, int secondLength) {
        return second;
    }

    default StretchJoiner newJoiner(LaneMathSelector selector) {
        return new StretchJoiner() {
            @Override
            public void join(Lanes lanes, double[][] tallies, double[] stretch, int length) {
                for (int tally = 0; tally < stretch.length; tally++) {
                    Arrays.fill(tallies[tally], lanes.from, lanes.count, stretch[tally]);
                }
            }
        };
    }

    /**
     * The result for a lane that has just stopped, or NaN for none.
     *
     * @param first where its own tallies start among these
     * @param points how many points were observed
     * @param lateness from 0 where the last step only just escaped, to 1 where the step before all but did
     */
    default double escapedValue(double[][] tallies, int first, int lane, double points, double lateness) {
        return Double.NaN;
    }

    /** The result for a lane that stays inside. */
    default double insideValue(double[][] tallies, int lane) {
        return 0;
    }

    /** Whether a lane that is known to be inside may stop. */
    default boolean isSettled(double[][] tallies, int lane) {
        return true;
    }

    /** How far a lane may be from the reference, as a share of |z|, for the reference's tally to stand for its own. */
    default double blaTolerance() {
        return 1;
    }

    default boolean allowsBla() {
        return true;
    }

    /**
     * Whether it reads only an orbit's closest passes by the critical point, and wants z as seen from there. Though it
     * allows no BLA, the rest of a minibrot's period can then be skipped, since that holds no such pass.
     */
    default boolean readsOnlyClosePasses() {
        return false;
    }
}
