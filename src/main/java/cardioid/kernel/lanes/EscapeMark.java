package cardioid.kernel.lanes;

import cardioid.formula.code.Primitive;
import cardioid.formula.graph.Exit;
import cardioid.math.Fma;
import cardioid.model.sample.SmoothCount;

/**
 * An iterate of z² + c as one long: the leading bits of |z|², and below them the number of its step. Marks of
 * iterates at or past the escape radius are negative, and order as their norms do. So the least of an orbit's marks is
 * that of its first such iterate, whatever overflowed after it, and finding it takes no branch.
 */
public final class EscapeMark {
    /** The norm keeps 20 bits after its point, which moves a smooth count by less than 2e-7. A NaN loses its sign. */
    public static final long NORM_BITS = 0x7FFF_FFFF_0000_0000L;

    public static final long STEP_BITS = 0xFFFF_FFFFL;

    /** Added to the norm's bits, this carries into the sign just at the escape radius. */
    public static final long BIAS = Long.MIN_VALUE - Double.doubleToRawLongBits(Exit.ESCAPE_NORM);

    /** Of an orbit that has not escaped. */
    public static final long NONE = Long.MAX_VALUE;

    /**
     * The bits of 2⁵². A whole number put into the low bits gives 2⁵² plus that number, which vector code can use in
     * place of a conversion.
     */
    public static final long TWO_TO_52 = Double.doubleToRawLongBits(0x1p52);

    public static final long ONE = Double.doubleToRawLongBits(1);
    public static final long MANTISSA = (1L << Primitive.MANTISSA_BITS) - 1;

    /** log₂(1 + t) / t from its highest term: a minimax fit that is within 5e-8 from 0 to 1, and exact at both. */
    private static final double[] LOG_TERMS = {
        -0.0091363908,
        0.0514213378,
        -0.1365739133,
        0.2411404251,
        -0.3469993247,
        0.4786171588,
        -0.7211589382,
        1.4426896453
    };

    public static final int LOG_TERM_COUNT = 8;

    private EscapeMark() {}

    public static long of(double norm, long step) {
        return (Double.doubleToRawLongBits(norm) & NORM_BITS) + BIAS + step;
    }

    /**
     * The mark of an escape as a negative double, so that it can wait among a batch's counts for {@link
     * LaneMath#smoothCounts}.
     */
    public static double stored(long mark) {
        return Double.longBitsToDouble(mark);
    }

    public static double logTerm(int index) {
        return LOG_TERMS[index];
    }

    /** {@link LaneMath#smoothCounts}, one at a time. */
    public static void smoothCounts(double[] counts, int from, int to, int limit) {
        for (int i = from; i < to; i++) {
            long mark = Double.doubleToRawLongBits(counts[i]);
            if (mark < 0) {
                counts[i] = smoothCount(mark, limit);
            }
        }
    }

    private static double smoothCount(long mark, int limit) {
        double step = Double.longBitsToDouble(TWO_TO_52 | (mark & STEP_BITS)) - 0x1p52;
        double doublings = log2(Double.doubleToRawLongBits(log2((mark - BIAS) & NORM_BITS)));
        double count = step + 2 - doublings;
        // An orbit that lands right on the radius at step n has the count n − 2.
        return count > limit - 2.0 ? SmoothCount.UNESCAPED : count;
    }

    private static double log2(long bits) {
        double t = Double.longBitsToDouble(ONE | (bits & MANTISSA)) - 1;
        double sum = LOG_TERMS[0];
        for (int term = 1; term < LOG_TERM_COUNT; term++) {
            sum = Fma.fma(sum, t, LOG_TERMS[term]);
        }
        return Fma.fma(
                sum, t, Double.longBitsToDouble(TWO_TO_52 | bits >>> Primitive.MANTISSA_BITS) - Primitive.BIASED);
    }
}
