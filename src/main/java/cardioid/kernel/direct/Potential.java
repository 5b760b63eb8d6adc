package cardioid.kernel.direct;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.lanes.KernelView;
import cardioid.math.FastLog;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;

/** A power map's smooth count, which can be read from any iterate past the escape radius. */
final class Potential {
    private final SampleWriter writer;
    private final KernelView view;
    private final double inverseLog2OfDegree;
    private final int firstIteration;

    Potential(SampleWriter writer, PowerMap map) {
        this.writer = writer;
        view = writer.view;
        inverseLog2OfDegree = StrictMath.log(2) / StrictMath.log(map.degree());
        firstIteration = view.firstIteration();
    }

    /**
     * Writes the count and the statistic. Whole steps and statistics need the first z past the radius.
     *
     * @param log2OfSize of a finite z past the radius, after so many steps
     * @return whether the orbit escaped within the limit
     */
    boolean write(int pixel, double log2OfSize, double done, double[][] tallies, int lane, Samples samples) {
        double overshoot = FastLog.log2(log2OfSize) * inverseLog2OfDegree;
        // log₂ log₂ of the escape radius is 3.
        double stepsPastRadius = overshoot - 3 * inverseLog2OfDegree;
        if (done > view.limit()
                && (view.wholeSteps() || done - Math.floor(Math.max(0, stepsPastRadius)) > view.limit())) {
            writer.writeStaying(pixel, tallies, lane, SmoothCount.UNESCAPED, samples);
            return false;
        }
        samples.counts[pixel] = view.wholeSteps() ? Math.max(1, done) : done + 1 - overshoot;
        writer.writeValues(pixel, tallies, lane, done - firstIteration, Math.min(1, stepsPastRadius), samples);
        return true;
    }
}
