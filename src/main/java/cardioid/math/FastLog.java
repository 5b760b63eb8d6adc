package cardioid.math;

/** A logarithm for per-pixel work: several times faster than Math.log, and the same bits on every machine. */
public final class FastLog {
    private static final int INDEX_BITS = 10;
    private static final int REST_BITS = 52 - INDEX_BITS;
    private static final double[] TABLE = new double[(1 << INDEX_BITS) + 1];

    static {
        for (int i = 0; i < TABLE.length; i++) {
            TABLE[i] = StrictMath.log1p((double) i / (1 << INDEX_BITS)) / StrictMath.log(2);
        }
    }

    private FastLog() {}

    /** Within 2e-7 of the truth for any positive normal number. */
    public static double log2(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int index = (int) (bits >>> REST_BITS) & ((1 << INDEX_BITS) - 1);
        double between = (double) (bits & ((1L << REST_BITS) - 1)) * (1.0 / (1L << REST_BITS));
        double below = TABLE[index];
        return ((int) (bits >>> 52) - Double.MAX_EXPONENT) + below + (TABLE[index + 1] - below) * between;
    }
}
