package cardioid.kernel;

import cardioid.math.FastLog;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;

/**
 * Writes the results of a batch. A burst only tells that a lane escaped somewhere within it, so such lanes are
 * gathered here as they were before the burst, and then stepped singly, all together. That close to escape, plain
 * doubles are enough at any depth.
 */
final class Finisher {
    /** More than any burst. A lane that lasts longer was not escaping after all. */
    private static final int MAX_STEPS = 256;

    private final KernelView view;
    private final Loops loops;
    private final Lanes escaping;
    private final double[] pixelAxes;
    private final double inverseLog2OfPower;

    Finisher(KernelView view, Loops loops) {
        this.view = view;
        this.loops = loops;
        escaping = view.newLanes(Lanes.Use.ESCAPING);
        pixelAxes = view.pixelAxes(PerturbedView.usable(view.grid().spacing().toDouble()));
        inverseLog2OfPower = StrictMath.log(2) / StrictMath.log(view.formula().power());
    }

    void clear() {
        escaping.clear();
    }

    /** Takes over a lane that is at z = (x, y) after the iterations. */
    void addEscaping(Lanes source, int sourceLane, double x, double y, double cx, double cy, double iterations) {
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
    void scaleLastTangents(double scale) {
        for (double[] tangent : escaping.tangents) {
            tangent[escaping.count - 1] *= scale;
        }
    }

    /** Records a lane as {@link SmoothCount#INSIDE} or {@link SmoothCount#UNESCAPED}. */
    void writeStaying(Lanes lanes, int lane, double verdict, Samples samples) {
        int pixel = (int) lanes.pixel[lane];
        samples.counts[pixel] = verdict;
        if (samples.values.length > 0) {
            samples.values[pixel] = view.tracking().statistic().insideValue(lanes, lane);
        }
    }

    void writeEscaping(Samples samples) {
        for (int step = 0; step < MAX_STEPS && !escaping.isEmpty(); step++) {
            for (int i = loops.findFinished(escaping, 0) - 1; i >= 0; i--) {
                int lane = escaping.found[i];
                writeEscaped(lane, escaping.start[lane] + step, samples);
                escaping.remove(lane);
            }
            loops.iterate(escaping, 1, pixelAxes);
        }
        for (int lane = 0; lane < escaping.count; lane++) {
            writeStaying(escaping, lane, SmoothCount.UNESCAPED, samples);
        }
    }

    private void writeEscaped(int lane, double iterations, Samples samples) {
        if (iterations > view.limit()) {
            writeStaying(escaping, lane, SmoothCount.UNESCAPED, samples);
            return;
        }
        int pixel = (int) escaping.pixel[lane];
        double x = escaping.x[lane];
        double y = escaping.y[lane];
        double norm = x * x + y * y;
        double log2OfSize = FastLog.log2(norm) / 2;
        double overshoot = FastLog.log2(log2OfSize) * inverseLog2OfPower;
        samples.counts[pixel] = iterations + 1 - overshoot;
        if (escaping.tallies.length > 0) {
            // log₂ log₂ of the escape radius is 3.
            double lateness = Math.min(1, overshoot - 3 * inverseLog2OfPower);
            samples.values[pixel] = view.tracking()
                    .statistic()
                    .escapedValue(escaping, lane, iterations - view.firstIteration(), lateness);
        }
        if (escaping.tangents.length > 0) {
            double scale = 1 / (norm * log2OfSize * Math.log(2));
            double[][] tangents = escaping.tangents;
            samples.slopeRight[pixel] = bounded((x * tangents[0][lane] + y * tangents[1][lane]) * scale);
            samples.slopeUp[pixel] = bounded((x * tangents[2][lane] + y * tangents[3][lane]) * scale);
        }
    }

    /** A derivative that overflowed belongs to a pixel that all but touches the set. */
    private static double bounded(double slope) {
        return Math.abs(slope) < 1e100 ? slope : 1e100;
    }
}
