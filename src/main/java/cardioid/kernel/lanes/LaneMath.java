package cardioid.kernel.lanes;

/**
 * The loops in which nearly all the time goes. Implementations must agree to the last bit, so that a picture does not
 * depend on which one ran, or on when one took over from the other.
 */
public interface LaneMath {
    /** The square of the escape radius. */
    double ESCAPE_NORM = 256.0 * 256.0;

    /** A lane whose |δ|² exceeds what is expected by this factor has lost 8 bits. */
    double GLITCHED = 0x1p16;

    /** Makes a checkpoint, then takes steps with no test among them. An escaped lane may overflow. */
    void iterate(Lanes lanes, int steps, double[] pixelAxes);

    /** Finds the lanes that have escaped, or whose squared distance from their saved z is below the tolerance. */
    int findFinished(Lanes lanes, double tolerance);

    /**
     * Makes a checkpoint, then takes perturbed steps of z² + c, for lanes that are plain and whose unit is 1.
     *
     * @param orbit the reference, as pairs of re and im
     * @param pixelSize turns cx and cy into δc
     */
    void perturbQuadratic(Lanes lanes, double[] orbit, int position, int steps, double pixelSize);

    /** Applies the last burst's gain, and finds the lanes that have escaped, lost precision or proved inside. */
    int review(Lanes lanes, Review review);

    /** Applies a BLA to δ and its bookkeeping. */
    void applyBla(Lanes lanes, BlaStep step);

    /** The extremes of {@link Lanes#norm}. There must be at least one lane. */
    void findNormRange(Lanes lanes, double[] smallestAndLargest);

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
