package cardioid.kernel.simd;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.QuadraticLanes;

/** The loops written with the Vector API. They keep several vectors in registers through a whole burst. */
public final class VectorLaneMath implements LaneMath {
    @Override
    public int findFinished(Lanes lanes, double[][] rows, double escapeNorm, double tolerance) {
        return DirectLoops.findFinished(lanes, rows, escapeNorm, tolerance);
    }

    @Override
    public boolean followQuadratic(QuadraticLanes lanes, long done, int steps) {
        return DirectLoops.followQuadratic(lanes, done, steps);
    }

    @Override
    public void smoothCounts(double[] counts, int number, int limit) {
        DirectLoops.smoothCounts(counts, number, limit);
    }

    @Override
    public void evaluate(Lanes lanes, Series series, double[][] argument, double[][] value) {
        DirectLoops.evaluate(lanes, series, argument, value);
    }

    @Override
    public void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize) {
        PerturbedLoops.perturbQuadratic(lanes, orbit, position, steps, pixelSize);
    }

    @Override
    public int review(DeltaLanes lanes, Review review) {
        return PerturbedLoops.review(lanes, review);
    }

    @Override
    public void findNormRange(DeltaLanes lanes, double[] smallestAndLargest) {
        PerturbedLoops.findNormRange(lanes, smallestAndLargest);
    }

    @Override
    public String toString() {
        return "Vector API, " + Vectors.WIDTH + " lanes of 64 bits";
    }
}
