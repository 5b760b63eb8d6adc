package cardioid.kernel.lanes;

/**
 * The hot loops that are the same for every formula, and two for z² + c. Implementations must agree to the last bit, so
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
     * Takes steps of z² + c, and marks where each lane escaped. One that did is left somewhere past the radius.
     *
     * @param done the steps that the lanes have behind them
     * @param steps a multiple of 16
     * @return whether all of them escaped
     */
    boolean followQuadratic(QuadraticLanes lanes, long done, int steps);

    /**
     * Replaces each stored {@link EscapeMark} among the first so many counts with its smooth count, or with {@code
     * UNESCAPED} if it escaped after the limit. The others must not be negative.
     */
    void smoothCounts(double[] counts, int number, int limit);

    /** Sets the value to that of a polynomial of the argument in each lane. Both are rows of re and im, and differ. */
    void evaluate(Lanes lanes, Series series, double[][] argument, double[][] value);

    /**
     * Takes perturbed steps of z² + c, for lanes that are plain and whose unit is 1.
     *
     * @param orbit the reference, as pairs of re and im
     * @param pixelSize turns cx and cy into δc
     */
    void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize);

    /** Applies the last burst's gain, and finds the lanes that have escaped, glitched or proved inside. */
    int review(DeltaLanes lanes, Review review);

    /** The extremes of {@link DeltaLanes#norm}. There must be at least one lane. */
    void findNormRange(DeltaLanes lanes, double[] smallestAndLargest);

    /** A polynomial in powers of the distance from a centre. Whoever made it may fill it again. */
    final class Series {
        /** Re and im of each coefficient, from the constant. */
        public final double[] terms;

        public double centreRe;
        public double centreIm;

        public Series(int order) {
            terms = new double[2 * (order + 1)];
        }
    }

    /**
     * Where a group has arrived: z = (re + i im) + scale·δ.
     *
     * @param pixelNorm the square of what turns cx and cy into δc
     * @param insideFootprint a lane whose footprint is at most this is inside the set
     */
    record Review(double re, double im, double scale, double pixelNorm, double insideFootprint, double escapeNorm) {}
}
