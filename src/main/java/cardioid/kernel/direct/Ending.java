package cardioid.kernel.direct;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.RootSet;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Definition;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Readings;
import cardioid.model.fractal.Roots;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a lane's last step tells, by the first exit that stops it. How far that exit's measure goes past its threshold
 * places the count between two whole steps, with no seam at either.
 */
final class Ending {
    // The numbers of the rows.

    /** The share of the last step that it took to reach the threshold. */
    private final int fraction;

    /** In turns. It varies smoothly with the root, and is NaN if there is none to tell. */
    private final int root;

    /** Over one pixel along each axis of the plane. Empty unless slopes are wanted. */
    private final int[] slope;

    /** The point at which the orbit stopped, as re and im. */
    private final int[] lastZ;

    private final Code code;
    private final Definition.Smoothing smoothing;
    private final boolean tellsRoots;
    private final @Nullable RootSet oddRoots;

    Ending(KernelView view, LaneLayout layout) {
        code = layout.code;
        Dynamics dynamics = view.formula().dynamics();
        smoothing = view.wholeSteps() ? Definition.Smoothing.NONE : dynamics.smoothing();
        tellsRoots = view.formula().isJulia() || dynamics.sharesRoots();
        oddRoots = dynamics.oddRoots();
        fraction = layout.add(LaneLayout.Life.PASSING);
        root = layout.add(LaneLayout.Life.PASSING);
        lastZ = new int[] {layout.add(LaneLayout.Life.PASSING), layout.add(LaneLayout.Life.PASSING)};
        slope = IntStream.range(0, view.tracking().slope() ? 2 : 0)
                .map(axis -> layout.add(LaneLayout.Life.PASSING))
                .toArray();
    }

    /**
     * The values of the rows.
     *
     * @param picked of the exit that stops the lane: whether it converges, its measure before the step, its threshold,
     *     its measure, and any gradient of that
     */
    Map<Integer, Value> results(List<Value> picked, Complex nextZ) {
        Value converges = picked.get(0);
        Value measure = picked.get(3);
        Map<Integer, Value> results = new TreeMap<>();
        results.put(fraction, LastStep.shareOf(smoothing, converges, picked.get(1), picked.get(2), measure));
        results.put(lastZ[0], nextZ.re());
        results.put(lastZ[1], nextZ.im());
        Value none = code.constant(Double.NaN);
        Complex limit = oddRoots == null ? nextZ : oddRoots.atUsualScale(nextZ);
        results.put(root, tellsRoots ? converges.select(Roots.turnsOf(limit), none) : none);
        for (int axis = 0; axis < slope.length; axis++) {
            // The gradient of log log of the measure, which points away from the set whichever way the measure runs.
            Value log = Elementary.quickLog2(measure.abs()).times(Math.log(2));
            Value bounded = converges.select(log.min(code.constant(-1)), log.max(code.constant(1)));
            results.put(slope[axis], picked.get(4 + axis).over(measure.times(bounded)));
        }
        return results;
    }

    /** Writes the samples of lanes whose rows have been filled. {@code steps} does not count their last step. */
    void write(Lanes lanes, double[] index, double[] steps, double[][] tallies, SampleWriter writer, Samples samples) {
        int[] pixels = writer.pixels;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            pixels[lane] = (int) index[lane];
        }
        double[] fractions = lanes.row(fraction);
        int limit = writer.view.limit();
        double[] counts = samples.counts;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            counts[pixels[lane]] = steps[lane] < limit ? steps[lane] + fractions[lane] : SmoothCount.UNESCAPED;
        }
        scatter(lanes.row(root), samples.row(0, Channel.ROOT), pixels, lanes);
        for (int lane = lanes.from; lane < lanes.count && tallies.length > 0; lane++) {
            if (steps[lane] < limit) {
                writer.writeValues(pixels[lane], tallies, lane, steps[lane], 1 - fractions[lane], samples);
            } else {
                writer.writeStaying(pixels[lane], tallies, lane, SmoothCount.UNESCAPED, samples);
            }
        }
        if (samples.readings.length > 0) {
            writeReadings(lanes, pixels, steps, tallies, samples.readings);
        }
        double[][] slopes = lanes.rows(slope);
        for (int lane = lanes.from; lane < lanes.count && slopes.length > 0; lane++) {
            writer.writeSlope(pixels[lane], slopes[0][lane], slopes[1][lane], samples);
        }
    }

    private void writeReadings(Lanes lanes, int[] pixels, double[] steps, double[][] tallies, double[][] readings) {
        double[] taken = readings[Readings.STEPS];
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            taken[pixels[lane]] = steps[lane] + 1;
        }
        scatter(lanes.row(lastZ[0]), readings[Readings.Z], pixels, lanes);
        scatter(lanes.row(lastZ[1]), readings[Readings.Z + 1], pixels, lanes);
        for (int reading = Readings.FIRST_TALLY; reading < readings.length; reading++) {
            scatter(tallies[reading - Readings.FIRST_TALLY], readings[reading], pixels, lanes);
        }
    }

    /** A channel that nobody wants is empty. */
    private static void scatter(double[] row, double[] channel, int[] pixels, Lanes lanes) {
        for (int lane = lanes.from, end = channel.length > 0 ? lanes.count : 0; lane < end; lane++) {
            channel[pixels[lane]] = row[lane];
        }
    }
}
