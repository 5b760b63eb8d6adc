package cardioid.kernel.lanes;

/**
 * A kernel's way to the {@link LaneMath} that is best at the moment. It reports the work that is done, as rough
 * equivalents in steps of z² + c, which decides when the vector loops are worth warming up. One thread uses it at a
 * time.
 */
public final class Loops implements LaneMath {
    private final LaneMathSelector.Family family;

    public Loops(LaneMathSelector.Family family) {
        this.family = family;
    }

    @Override
    public int findFinished(Lanes lanes, double[][] rows, double escapeNorm, double tolerance) {
        return family.math().findFinished(lanes, rows, escapeNorm, tolerance);
    }

    @Override
    public boolean followQuadratic(QuadraticLanes lanes, long done, int steps) {
        // A longer run only finishes lanes that are escaping, and ends early.
        family.spend(lanes.all, Math.min(steps, 32));
        return family.math().followQuadratic(lanes, done, steps);
    }

    @Override
    public void smoothCounts(double[] counts, int number, int limit) {
        family.math().smoothCounts(counts, number, limit);
    }

    @Override
    public void evaluate(Lanes lanes, Series series, double[][] argument, double[][] value) {
        family.math().evaluate(lanes, series, argument, value);
    }

    @Override
    public void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize) {
        family.spend(lanes, 2 * steps);
        family.math().perturbQuadratic(lanes, orbit, position, steps, pixelSize);
    }

    @Override
    public int review(DeltaLanes lanes, Review review) {
        family.spend(lanes, 4);
        return family.math().review(lanes, review);
    }

    @Override
    public void findNormRange(DeltaLanes lanes, double[] smallestAndLargest) {
        family.math().findNormRange(lanes, smallestAndLargest);
    }
}
