package cardioid.kernel.lanes;

import cardioid.math.FastLog;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;

/**
 * Writes the results of a batch. A lane that escaped within a burst has mostly overflowed by its end, so such lanes are
 * gathered here as they were before the burst, and stepped again in short strides, all together. That close to escape,
 * plain doubles are enough at any depth.
 */
public final class Finisher {
    /** More than any burst. A lane that lasts longer was not escaping after all. */
    private static final int MAX_STEPS = 256;

    private final KernelView view;
    private final Loops loops;
    private final Lanes escaping;
    private final double[] pixelAxes;
    private final double inverseLog2OfPower;

    /** A smooth count is the same a few steps after escape, so a stride is as long as |z|² cannot overflow in. */
    private final int stride;

    public Finisher(KernelView view, Loops loops) {
        this.view = view;
        this.loops = loops;
        escaping = view.newLanes(Lanes.Use.ESCAPING);
        pixelAxes = view.pixelAxes(Passes.usable(view.grid().spacing().toDouble()));
        inverseLog2OfPower = StrictMath.log(2) / StrictMath.log(view.formula().power());
        int power = view.formula().power();
        stride = !escaping.isPlain() || power > 6 ? 1 : power > 3 ? 2 : 6 - power;
    }

    public void clear() {
        escaping.clear();
    }

    /** Takes over a lane that is at z = (x, y) after the iterations. */
    public void addEscaping(Lanes source, int sourceLane, double x, double y, double cx, double cy, double iterations) {
        int lane = escaping.count++;
        escaping.x[lane] = x;
        escaping.y[lane] = y;
        escaping.cx[lane] = cx;
        escaping.cy[lane] = cy;
        escaping.pixel[lane] = source.pixel[sourceLane];
        escaping.start[lane] = iterations;
        escaping.copyExtras(lane, source, sourceLane);
    }

    /** Brings the tangents of the lane last added from its group's unit to 1. */
    public void scaleLastTangents(double scale) {
        for (double[] tangent : escaping.tangents) {
            tangent[escaping.count - 1] *= scale;
        }
    }

    /** Records a lane as {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED}. */
    public void writeStaying(Lanes lanes, int lane, double verdict, Samples samples) {
        int pixel = (int) lanes.pixel[lane];
        samples.counts[pixel] = verdict;
        if (samples.values.length > 0) {
            samples.values[pixel] = view.tracking().statistic().insideValue(lanes, lane);
        }
    }

    public void writeEscaping(Samples samples) {
        for (int step = 0; step < MAX_STEPS && !escaping.isEmpty(); step += stride) {
            int found = loops.findFinished(escaping, 0);
            for (int i = 0; i < found; i++) {
                writeEscaped(escaping, escaping.found[i], escaping.start[escaping.found[i]] + step, samples);
            }
            escaping.removeFound(found);
            loops.iterate(escaping, stride, pixelAxes);
        }
        for (int lane = 0; lane < escaping.count; lane++) {
            writeStaying(escaping, lane, SmoothCount.UNESCAPED, samples);
        }
    }

    /** The lane's z must be past the escape radius and finite. Unless the lane is plain, it must be the first such. */
    public void writeEscaped(Lanes lanes, int lane, double iterations, Samples samples) {
        double norm = lanes.x[lane] * lanes.x[lane] + lanes.y[lane] * lanes.y[lane];
        double log2OfSize = FastLog.log2(norm) / 2;
        double overshoot = FastLog.log2(log2OfSize) * inverseLog2OfPower;
        // log₂ log₂ of the escape radius is 3.
        double stepsPastRadius = overshoot - 3 * inverseLog2OfPower;
        if (iterations > view.limit() && iterations - Math.floor(Math.max(0, stepsPastRadius)) > view.limit()) {
            writeStaying(lanes, lane, SmoothCount.UNESCAPED, samples);
            return;
        }
        int pixel = (int) lanes.pixel[lane];
        samples.counts[pixel] = iterations + 1 - overshoot;
        if (!lanes.isPlain()) {
            writeTracked(
                    lanes,
                    lane,
                    iterations,
                    Math.min(1, stepsPastRadius),
                    1 / (norm * log2OfSize * Math.log(2)),
                    samples);
        }
    }

    private void writeTracked(
            Lanes lanes, int lane, double iterations, double lateness, double slopeScale, Samples samples) {
        int pixel = (int) lanes.pixel[lane];
        if (lanes.tallies.length > 0) {
            samples.values[pixel] =
                    view.tracking().statistic().escapedValue(lanes, lane, iterations - view.firstIteration(), lateness);
        }
        if (lanes.tangents.length > 0) {
            double x = lanes.x[lane];
            double y = lanes.y[lane];
            double[][] tangents = lanes.tangents;
            samples.slopeRight[pixel] = bounded((x * tangents[0][lane] + y * tangents[1][lane]) * slopeScale);
            samples.slopeUp[pixel] = bounded((x * tangents[2][lane] + y * tangents[3][lane]) * slopeScale);
        }
    }

    /** A derivative that overflowed belongs to a pixel that all but touches the set. */
    private static double bounded(double slope) {
        return Math.abs(slope) < 1e100 ? slope : 1e100;
    }
}
