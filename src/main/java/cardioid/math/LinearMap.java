package cardioid.math;

import java.util.function.IntFunction;

/** A real matrix of any small shape, whose entries share one unbounded exponent. It never changes. */
public final class LinearMap {
    public static final LinearMap IDENTITY = ofPlane(1, 0, 0, 1, 0);

    private final int columns;

    /** Row by row. Their sizes sum to between 1 and 2, unless all are 0. */
    private final double[] mantissas;

    private final long exponent;

    private LinearMap(int columns, double[] mantissas, long exponent) {
        this.columns = columns;
        this.mantissas = mantissas;
        this.exponent = exponent;
    }

    /** Takes over the array. */
    private static LinearMap normalised(int columns, double[] entries, long exponent) {
        double size = 0;
        for (double entry : entries) {
            size += Math.abs(entry);
        }
        int shift = Math.getExponent(size);
        double scale = FloatExp.normaliser(shift);
        for (int place = 0; place < entries.length; place++) {
            entries[place] *= scale;
        }
        return new LinearMap(columns, entries, size == 0 ? FloatExp.ZERO_EXPONENT : exponent + shift);
    }

    /** @param entry takes a place, counted row by row */
    public static LinearMap of(int rows, int columns, IntFunction<FloatExp> entry) {
        FloatExp[] entries = new FloatExp[rows * columns];
        long unit = FloatExp.ZERO_EXPONENT;
        for (int place = 0; place < entries.length; place++) {
            entries[place] = entry.apply(place);
            unit = Math.max(unit, entries[place].exponent());
        }
        double[] mantissas = new double[entries.length];
        for (int place = 0; place < entries.length; place++) {
            mantissas[place] = entries[place].inUnitsOf(unit);
        }
        return normalised(columns, mantissas, unit);
    }

    /** {@code [[xx, xy], [yx, yy]] * 2^exponent}. Joining BLAs makes many of these, so they take no loop. */
    public static LinearMap ofPlane(double xx, double xy, double yx, double yy, long exponent) {
        double size = Math.abs(xx) + Math.abs(xy) + Math.abs(yx) + Math.abs(yy);
        int shift = Math.getExponent(size);
        double scale = FloatExp.normaliser(shift);
        return new LinearMap(
                2,
                new double[] {xx * scale, xy * scale, yx * scale, yy * scale},
                size == 0 ? FloatExp.ZERO_EXPONENT : exponent + shift);
    }

    public static LinearMap zero(int rows, int columns) {
        return normalised(columns, new double[rows * columns], 0);
    }

    public int size() {
        return mantissas.length;
    }

    /** The place is counted row by row. */
    public FloatExp entry(int place) {
        return new FloatExp(mantissas[place], exponent);
    }

    /** The entry over 2^{@link #exponent}. */
    public double mantissa(int place) {
        return mantissas[place];
    }

    /** For a 2×2 matrix, log₂ of its {@link #norm} to within 2. */
    public long exponent() {
        return exponent;
    }

    public LinearMap times(LinearMap other) {
        double[] a = mantissas;
        double[] b = other.mantissas;
        if (a.length == 4 && b.length == 4 && columns == 2) {
            return ofPlane(
                    a[0] * b[0] + a[1] * b[2],
                    a[0] * b[1] + a[1] * b[3],
                    a[2] * b[0] + a[3] * b[2],
                    a[2] * b[1] + a[3] * b[3],
                    exponent + other.exponent);
        }
        int width = other.columns;
        double[] product = new double[a.length / columns * width];
        for (int place = 0; place < product.length; place++) {
            for (int k = 0; k < columns; k++) {
                product[place] += a[place / width * columns + k] * b[k * width + place % width];
            }
        }
        return normalised(width, product, exponent + other.exponent);
    }

    public LinearMap times(FloatExp factor) {
        double[] product = new double[mantissas.length];
        for (int place = 0; place < product.length; place++) {
            product[place] = mantissas[place] * factor.mantissa();
        }
        return normalised(columns, product, exponent + factor.exponent());
    }

    public LinearMap plus(LinearMap other) {
        long unit = Math.max(exponent, other.exponent);
        double mine = FloatExp.powerOfTwo(exponent - unit);
        double theirs = FloatExp.powerOfTwo(other.exponent - unit);
        if (mantissas.length == 4 && columns == 2) {
            double[] a = mantissas;
            double[] b = other.mantissas;
            return ofPlane(
                    a[0] * mine + b[0] * theirs,
                    a[1] * mine + b[1] * theirs,
                    a[2] * mine + b[2] * theirs,
                    a[3] * mine + b[3] * theirs,
                    unit);
        }
        double[] sum = new double[mantissas.length];
        for (int place = 0; place < sum.length; place++) {
            sum[place] = mantissas[place] * mine + other.mantissas[place] * theirs;
        }
        return normalised(columns, sum, unit);
    }

    /** Only for a 2×2 matrix. */
    public FloatExp determinant() {
        return new FloatExp(mantissas[0] * mantissas[3] - mantissas[1] * mantissas[2], 2 * exponent);
    }

    /** Only for a 2×2 matrix. */
    public LinearMap inverse() {
        return ofPlane(mantissas[3], -mantissas[1], -mantissas[2], mantissas[0], exponent)
                .times(FloatExp.ONE.dividedBy(determinant()));
    }

    /** Only for a 2×2 matrix, which takes the point as the column (re, im). */
    public ComplexExp applyTo(ComplexExp point) {
        return new ComplexExp(
                mantissas[0] * point.re() + mantissas[1] * point.im(),
                mantissas[2] * point.re() + mantissas[3] * point.im(),
                exponent + point.exponent());
    }

    /** Only for a 2×2 matrix. */
    public boolean isDiagonal() {
        return mantissas[1] == 0 && mantissas[2] == 0;
    }

    /**
     * For a 2×2 matrix, a lower bound on log₂ of how much any vector is stretched. If the determinant is so small that
     * it may be mostly rounding, the map counts as singular, and the result is below any real exponent.
     */
    public long leastStretchExponent() {
        double determinant = Math.abs(mantissas[0] * mantissas[3] - mantissas[1] * mantissas[2]);
        // The least stretch is the determinant over the greatest, which is below 2 for these mantissas. The
        // determinant is rounded by about 2⁻⁵³, so above 2⁻³⁰ it has some 20 right bits.
        return determinant > 0x1p-30 ? exponent + Math.getExponent(determinant) - 1 : FloatExp.ZERO_EXPONENT;
    }

    /** The most that a 2×2 matrix stretches any vector. For other shapes it is Frobenius's bound on that. */
    public FloatExp norm() {
        double[] m = mantissas;
        if (m.length == 4 && columns == 2) {
            // The map is z ↦ αz + β·conj(z), whose norm is |α| + |β|. These are 2|α| and the square of 2|β|.
            double turning = Math.sqrt((m[0] + m[3]) * (m[0] + m[3]) + (m[1] - m[2]) * (m[1] - m[2]));
            double flipping = (m[0] - m[3]) * (m[0] - m[3]) + (m[1] + m[2]) * (m[1] + m[2]);
            return new FloatExp((flipping == 0 ? turning : turning + Math.sqrt(flipping)) / 2, exponent);
        }
        double sum = 0;
        for (double mantissa : m) {
            sum += mantissa * mantissa;
        }
        return new FloatExp(Math.sqrt(sum), exponent);
    }
}
