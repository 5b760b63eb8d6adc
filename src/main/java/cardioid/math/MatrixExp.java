package cardioid.math;

/** A linear map of the plane with an unbounded exponent: {@code [[xx, xy], [yx, yy]] * 2^exponent}. */
public record MatrixExp(double xx, double xy, double yx, double yy, long exponent) {
    public static final MatrixExp ZERO = new MatrixExp(0, 0, 0, 0, 0);
    public static final MatrixExp IDENTITY = new MatrixExp(1, 0, 0, 1, 0);

    /** Normalises the sum of the entries' magnitudes to [1, 2). */
    public MatrixExp {
        double size = Math.abs(xx) + Math.abs(xy) + Math.abs(yx) + Math.abs(yy);
        if (size == 0) {
            exponent = FloatExp.ZERO_EXPONENT;
        } else {
            int shift = Math.getExponent(size);
            double scale = FloatExp.normaliser(shift);
            xx *= scale;
            xy *= scale;
            yx *= scale;
            yy *= scale;
            exponent += shift;
        }
    }

    public MatrixExp times(MatrixExp other) {
        return new MatrixExp(
                xx * other.xx + xy * other.yx,
                xx * other.xy + xy * other.yy,
                yx * other.xx + yy * other.yx,
                yx * other.xy + yy * other.yy,
                exponent + other.exponent);
    }

    public MatrixExp plus(MatrixExp other) {
        long unit = Math.max(exponent, other.exponent);
        double mine = FloatExp.powerOfTwo(exponent - unit);
        double theirs = FloatExp.powerOfTwo(other.exponent - unit);
        return new MatrixExp(
                xx * mine + other.xx * theirs,
                xy * mine + other.xy * theirs,
                yx * mine + other.yx * theirs,
                yy * mine + other.yy * theirs,
                unit);
    }

    /**
     * A lower bound on log₂ of how much any vector is stretched. If the determinant is so small that it may be mostly
     * rounding, the map counts as singular, and the result is below any real exponent.
     */
    public long leastStretchExponent() {
        double determinant = Math.abs(xx * yy - xy * yx);
        // The least stretch is the determinant over the greatest, which is below 2 for normalised entries. The
        // determinant is rounded by about 2⁻⁵³, so above 2⁻³⁰ it has some 20 right bits.
        return determinant > 0x1p-30 ? exponent + Math.getExponent(determinant) - 1 : FloatExp.ZERO_EXPONENT;
    }

    public boolean isDiagonal() {
        return xy == 0 && yx == 0;
    }

    /** The most that this map stretches any vector. */
    public FloatExp norm() {

        // The map is z ↦ αz + β·conj(z), whose norm is |α| + |β|. These are 2|α| and the square of 2|β|.
        double turning = Math.sqrt((xx + yy) * (xx + yy) + (xy - yx) * (xy - yx));
        double flipping = (xx - yy) * (xx - yy) + (xy + yx) * (xy + yx);
        return new FloatExp((flipping == 0 ? turning : turning + Math.sqrt(flipping)) / 2, exponent);
    }
}
