package cardioid.kernel.lanes;

/**
 * The hot loops that are the same for every formula, and one for z² + c. Implementations must agree to the last bit, so
 * that a picture does not depend on which one ran, or on when one took over from the other.
 */
public interface LaneMath {
    /** A lane whose |δ|² exceeds what is expected by this factor is glitched: it has lost 8 bits. */
    double GLITCHED = 0x1p16;

    /**
     * Finds the lanes that are past the squared radius, or whose squared distance from their saved z is below the
     * tolerance.
     *
     * @param rows z and the saved z, each as re and im
     */
    int findFinished(Lanes lanes, double[][] rows, double escapeNorm, double tolerance);

    /**
     * Takes perturbed steps of z² + c, for lanes that are plain and whose unit is 1.
     *
     * @param orbit the reference, as pairs of re and im
     * @param pixelSize turns cx and cy into δc
     */
    void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize);

    /** Applies the last burst's gain, and finds the lanes that have escaped, glitched or proved inside. */
    int review(DeltaLanes lanes, Review review);

    /** Applies a BLA to δ and its bookkeeping. */
    void applyBla(DeltaLanes lanes, BlaStep step);

    /** The extremes of {@link DeltaLanes#norm}. There must be at least one lane. */
    void findNormRange(DeltaLanes lanes, double[] smallestAndLargest);

    /**
     * Where a group has arrived: z = (re + i im) + scale·δ.
     *
     * @param pixelNorm the square of what turns cx and cy into δc
     * @param insideFootprint a lane whose footprint is at most this is inside the set
     */
    record Review(double re, double im, double scale, double pixelNorm, double insideFootprint) {}

    /**
     * δ ← Aδ + Bc, with both matrices already scaled to the old and new units.
     *
     * @param gain the square of A's norm
     */
    record BlaStep(
            double axx,
            double axy,
            double ayx,
            double ayy,
            double bxx,
            double bxy,
            double byx,
            double byy,
            double gain) {}
}
