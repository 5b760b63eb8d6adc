package cardioid.math;

/** A logarithm for per-pixel work: several times faster than Math.log, and the same bits on every machine. */
public final class FastLog {
    /**
     * So many leading bits of the mantissa pick an interval of the table, within which the logarithm is taken as a
     * line. For a width h of 2⁻¹⁰ that is off by at most h²/(8 ln 2), or 1.8e-7.
     */
    public static final int INDEX_BITS = 10;

    private static final int REST_BITS = 52 - INDEX_BITS;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final long TWO_TO_52 = Double.doubleToRawLongBits(0x1p52);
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
        // The place within the interval, and the exponent. Both are put together from bits, since the instruction that
        // converts a long to a double waits for its register's old value, which chains one call to the next.
        double between = Double.longBitsToDouble(ONE | (bits & ((1L << REST_BITS) - 1)) << INDEX_BITS) - 1;
        double doublings = Double.longBitsToDouble(TWO_TO_52 | bits >>> 52) - (0x1p52 + Double.MAX_EXPONENT);
        double below = TABLE[index];
        return doublings + below + (TABLE[index + 1] - below) * between;
    }
}
