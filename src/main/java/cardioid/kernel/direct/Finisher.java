package cardioid.kernel.direct;

import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.model.Axes;
import cardioid.model.Samples;

/**
 * Writes the results of a batch's lanes. It may gather them first, to take their last steps together. One thread uses
 * it at a time.
 */
public abstract class Finisher {
    /** A derivative that overflowed belongs to a pixel that all but touches the set. */
    private static final double STEEPEST = 1e100;

    final DirectCode code;
    final KernelView view;
    final OrbitStatistic statistic;
    private final Axes axes;

    Finisher(DirectCode code) {
        this.code = code;
        view = code.view;
        statistic = view.tracking().statistic();
        axes = view.grid().viewport().axes();
    }

    public abstract void clear();

    /** Takes over the first so many lanes in the list, which escaped during untested steps after their checkpoint. */
    abstract void addEscaped(
            Lanes lanes, int[] list, int number, long iterationsAtCheckpoint, int steps, Samples samples);

    /** Writes whatever has been gathered. */
    public abstract void finish(Samples samples);

    /** Records a lane as {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED}. */
    public final void writeStaying(int pixel, double[][] tallies, int lane, double verdict, Samples samples) {
        samples.counts[pixel] = verdict;
        if (samples.values.length > 0) {
            samples.values[pixel] = statistic.insideValue(tallies, lane);
        }
    }

    /** From its parts along the axes of the plane. */
    final void writeSlope(int pixel, double re, double im, Samples samples) {
        samples.slopeRight[pixel] = bounded(axes.right(re, im));
        samples.slopeUp[pixel] = bounded(axes.up(re, im));
    }

    private static double bounded(double slope) {
        return Math.abs(slope) < STEEPEST ? slope : STEEPEST;
    }
}
