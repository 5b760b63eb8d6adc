package cardioid.kernel.deep.graph;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.SteadyCycle;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for cycles among lanes that are rebased, since one that arrives at the same place with the same δ as before can
 * never stop. An arrival is kept until its lane has taken half as many steps again. One thread uses it at a time.
 */
final class Arrivals {
    /** Of an error, between two arrivals of a lane in a cycle. */
    private static final double MOST_GROWTH = 4;

    private final Step.Traits traits;

    // By the index in the batch. The rows are those that SteadyCycle reads.
    private final @Nullable Place[] places = new Place[PixelBatch.CAPACITY];
    private final double[] steps = new double[PixelBatch.CAPACITY];
    private final double[] errors = new double[PixelBatch.CAPACITY];
    private final double[][] saved;

    private boolean isEmpty = true;

    Arrivals(Step.Traits traits) {
        this.traits = traits;
        saved = new double[traits.shape().parts() + 1][PixelBatch.CAPACITY];
    }

    void clear() {
        Arrays.fill(places, 0, isEmpty ? 0 : places.length, null);
        isEmpty = true;
    }

    /** Removes the lanes that have come round a cycle. */
    void note(DeltaLanes lanes, Place place, Outcomes outcomes) {
        isEmpty = false;
        double resolution = traits.resolution().inUnitsOf(place.unit());
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count && traits.view().findsInterior(); lane++) {
            int pixel = (int) lanes.pixel[lane];
            Place earlier = places[pixel];
            double taken = lanes.start[lane] + place.position();
            if (earlier != null
                    && earlier.orbit() == place.orbit()
                    && earlier.position() == place.position()
                    && taken > steps[pixel]
                    && SteadyCycle.isClosed(
                            lanes, lane, saved, pixel, FloatExp.powerOfTwo(earlier.unit() - place.unit()), resolution)
                    && isErrorSteady(lanes, lane, errors[pixel] * FloatExp.powerOfTwo(earlier.unit() - place.unit()))
                    && traits.statistic().isSettled(lanes.tallies, lane)) {
                outcomes.stays(lanes, lane, SmoothCount.INSIDE);
                lanes.found[found++] = lane;
            } else if (earlier == null || taken > 1.5 * steps[pixel]) {
                places[pixel] = place;
                steps[pixel] = taken;
                errors[pixel] = lanes.error[lane];
                SteadyCycle.save(lanes, lane, saved, pixel);
            }
        }
        lanes.removeFound(found);
    }

    /** A lane that loses all its digits on the way also comes back with the same δ. But its error keeps growing. */
    private static boolean isErrorSteady(DeltaLanes lanes, int lane, double earlier) {
        return !(lanes.error[lane]
                > MOST_GROWTH * earlier + Math.sqrt(lanes.footprint[lane]) * WatchedCode.HARMLESS_FOR_PIXEL);
    }
}
