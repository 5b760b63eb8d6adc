package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Readings;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.Axes;

/**
 * Writes the parts of a pixel's sample that every kernel has. They go to the bottom layer of the samples, but each part
 * of the orbit statistic gives its value to a layer of its own.
 */
public class SampleWriter {
    /** Stands in for a slope that overflowed, which belongs to a pixel that all but touches the set. */
    private static final double STEEPEST = 1e100;

    final KernelView view;
    final OrbitStatistic statistic;

    /** Working space for the place in the batch of each lane's pixel. */
    final int[] pixels = new int[PixelBatch.CAPACITY];

    private final Axes axes;
    private final OrbitStatistic[] parts;
    private final int[] firstTallies;

    SampleWriter(KernelView view) {
        this.view = view;
        statistic = view.tracking().statistic();
        parts = statistic.parts().toArray(new OrbitStatistic[0]);
        firstTallies = new int[parts.length];
        for (int part = 0; part < parts.length; part++) {
            firstTallies[part] = Gatherers.firstTally(statistic.parts(), part);
        }
        axes = view.grid().viewport().axes();
    }

    /** Records a lane as {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED}. */
    public final void writeStaying(int pixel, double[][] tallies, int lane, double verdict, Samples samples) {
        samples.counts[pixel] = verdict;
        if (samples.row(0, Channel.VALUE).length > 0) {
            samples.row(0, Channel.VALUE)[pixel] = Double.NaN;
        }
        if (samples.row(0, Channel.PERIOD).length > 0) {
            samples.row(0, Channel.PERIOD)[pixel] = statistic.insideValue(tallies, lane);
        }
        writeTallies(pixel, tallies, lane, samples);
    }

    /** For an orbit that has stopped. The numbers are those of {@link OrbitStatistic#escapedValue}. */
    final void writeValues(int pixel, double[][] tallies, int lane, double points, double lateness, Samples samples) {
        int wanted = Math.min(parts.length, samples.measures().layerCount());
        for (int part = 0; part < wanted; part++) {
            double[] values = samples.row(part, Channel.VALUE);
            if (values.length > 0) {
                values[pixel] = parts[part].escapedValue(tallies, firstTallies[part], lane, points, lateness);
            }
        }
    }

    /** For an orbit that has stopped at z after so many steps, where the samples take readings. */
    static void writeReadings(int pixel, double steps, Point z, double[][] tallies, int lane, Samples samples) {
        samples.readings[Readings.STEPS][pixel] = steps;
        samples.readings[Readings.Z][pixel] = z.re();
        samples.readings[Readings.Z + 1][pixel] = z.im();
        writeTallies(pixel, tallies, lane, samples);
    }

    private static void writeTallies(int pixel, double[][] tallies, int lane, Samples samples) {
        for (int reading = Readings.FIRST_TALLY; reading < samples.readings.length; reading++) {
            samples.readings[reading][pixel] = tallies[reading - Readings.FIRST_TALLY][lane];
        }
    }

    /** Takes the slope along the axes of the plane, and stores it along those of the picture. */
    final void writeSlope(int pixel, double re, double im, Samples samples) {
        double right = bounded(axes.slopeRight(re, im));
        double up = bounded(axes.slopeUp(re, im));
        samples.row(0, Channel.SLOPE_RIGHT)[pixel] = right;
        samples.row(0, Channel.SLOPE_UP)[pixel] = up;
        if (samples.row(0, Channel.NEARNESS).length > 0) {
            samples.row(0, Channel.NEARNESS)[pixel] =
                    Math.sqrt(right * right + up * up) * view.grid().size().width();
        }
    }

    private static double bounded(double slope) {
        return Math.abs(slope) < STEEPEST ? slope : STEEPEST;
    }
}
