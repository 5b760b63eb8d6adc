package cardioid.math;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact decimals and their text, the same in every locale. */
public final class Decimals {
    // The powers of ten that are written out. The range is a matter of taste: beyond it zeros are hard to count.
    private static final int PLAIN_FROM_EXPONENT = -5;
    private static final int PLAIN_TO_EXPONENT = 9;

    private Decimals() {}

    /** The power of ten of the leading digit. */
    public static long exponent(BigDecimal value) {
        return (long) value.precision() - value.scale() - 1;
    }

    /** Drops trailing zeros. {@link BigDecimal#stripTrailingZeros} takes seconds over 100,000 of them. */
    public static BigDecimal canonical(BigDecimal value) {
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        BigInteger digits = value.unscaledValue();
        int scale = value.scale();
        // Each trailing zero brings a factor of 2, so the zero bits bound their number. It is found bit by bit.
        for (int zeros = Integer.highestOneBit(digits.getLowestSetBit()); zeros > 0; zeros /= 2) {
            BigInteger[] split = digits.divideAndRemainder(BigInteger.TEN.pow(zeros));
            if (split[1].signum() == 0) {
                digits = split[0];
                scale -= zeros;
            }
        }
        return new BigDecimal(digits, scale);
    }

    /** Every digit, with an exponent only for very small or very large values. */
    public static String text(BigDecimal value) {
        BigDecimal exact = canonical(value);
        long exponent = exponent(exact);
        if (exponent >= PLAIN_FROM_EXPONENT && exponent <= PLAIN_TO_EXPONENT) {
            return exact.toPlainString();
        }
        return new BigDecimal(exact.unscaledValue(), exact.precision() - 1).toPlainString() + "e" + exponent;
    }

    /** The shortest text that reads back as the same double. */
    public static String text(double value) {
        return text(BigDecimal.valueOf(value));
    }
}
