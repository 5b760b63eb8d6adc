package cardioid.kernel.simd;

import cardioid.kernel.lanes.ArrayLaneMath;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;

/** The loops written with the Vector API. They keep several vectors in registers through a whole burst. */
public final class VectorLaneMath implements LaneMath {
    private final LaneMath arrays = new ArrayLaneMath();

    @Override
    public void iterate(Lanes lanes, int steps, double[] pixelAxes) {
        if (!lanes.isPlain()) {
            arrays.iterate(lanes, steps, pixelAxes);
        } else if (lanes.formula.isQuadratic()) {
            DirectLoops.iterateQuadratic(lanes, steps);
        } else {
            DirectLoops.iteratePowers(lanes, steps);
        }
    }

    @Override
    public int findFinished(Lanes lanes, double tolerance) {
        return DirectLoops.findFinished(lanes, tolerance);
    }

    @Override
    public void perturbQuadratic(Lanes lanes, double[] orbit, int position, int steps, double pixelSize) {
        PerturbedLoops.perturbQuadratic(lanes, orbit, position, steps, pixelSize);
    }

    @Override
    public int review(Lanes lanes, Review review) {
        return PerturbedLoops.review(lanes, review);
    }

    @Override
    public void applyBla(Lanes lanes, BlaStep step) {
        PerturbedLoops.applyBla(lanes, step);
    }

    @Override
    public void findNormRange(Lanes lanes, double[] smallestAndLargest) {
        PerturbedLoops.findNormRange(lanes, smallestAndLargest);
    }

    @Override
    public String toString() {
        return "Vector API, " + Vectors.WIDTH + " lanes of 64 bits";
    }
}
