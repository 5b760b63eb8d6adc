package cardioid.math.big;

import cardioid.work.CancelToken;
import java.math.BigInteger;

/**
 * Exact products and quotients that can be cancelled. One call of {@link BigInteger} on millions of bits takes seconds,
 * so it is given only pieces that take milliseconds.
 */
final class LongIntegers {
    private static final int PIECE_BITS = 1 << 17;

    /** A quotient is estimated from so many bits of the divisor beyond its own length. */
    private static final int GUARD_BITS = 32;

    private LongIntegers() {}

    static BigInteger product(BigInteger a, BigInteger b) {
        int longer = Math.max(a.bitLength(), b.bitLength());
        pollIfLong(longer);
        if ((long) a.bitLength() * b.bitLength() <= (long) PIECE_BITS * PIECE_BITS) {
            return a.multiply(b);
        }
        // Karatsuba's method: three products of half the length.
        int half = longer / 2;
        BigInteger highA = a.shiftRight(half);
        BigInteger highB = b.shiftRight(half);
        BigInteger lowA = a.subtract(highA.shiftLeft(half));
        BigInteger lowB = b.subtract(highB.shiftLeft(half));
        BigInteger high = product(highA, highB);
        BigInteger low = product(lowA, lowB);
        BigInteger middle =
                product(highA.add(lowA), highB.add(lowB)).subtract(high).subtract(low);
        return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
    }

    static BigInteger tenToThe(int power) {
        if (power < PIECE_BITS / 8) {
            return BigInteger.TEN.pow(power);
        }
        BigInteger root = tenToThe(power / 2);
        return product(root, power % 2 == 0 ? root : root.multiply(BigInteger.TEN));
    }

    /** Rounded toward 0. */
    static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        pollIfLong(divisor.bitLength());
        if (fitsOneCall(dividend, divisor)) {
            return dividend.divide(divisor);
        }
        BigInteger size = divided(dividend.abs(), divisor.abs()).quotient;
        return dividend.signum() == divisor.signum() ? size : size.negate();
    }

    private static void pollIfLong(int bits) {
        if (bits > PIECE_BITS / 8) {
            CancelToken.poll();
        }
    }

    private static boolean fitsOneCall(BigInteger dividend, BigInteger divisor) {
        return (long) dividend.bitLength() * divisor.bitLength() <= (long) PIECE_BITS * PIECE_BITS;
    }

    private record Division(BigInteger quotient, BigInteger remainder) {}

    /** Neither number may be negative. */
    private static Division divided(BigInteger dividend, BigInteger divisor) {
        CancelToken.poll();
        int quotientBits = dividend.bitLength() - divisor.bitLength();
        if (quotientBits < 0 || fitsOneCall(dividend, divisor)) {
            BigInteger[] both = dividend.divideAndRemainder(divisor);
            return new Division(both[0], both[1]);
        }
        int dropped = divisor.bitLength() - quotientBits - GUARD_BITS;
        if (dropped > 0) {
            // The leading bits give the quotient, or one more.
            BigInteger estimate = divided(dividend.shiftRight(dropped), divisor.shiftRight(dropped)).quotient;
            BigInteger left = dividend.subtract(product(estimate, divisor));
            return left.signum() < 0
                    ? new Division(estimate.subtract(BigInteger.ONE), left.add(divisor))
                    : new Division(estimate, left);
        }
        // Long division with two digits, each half of the quotient.
        int half = quotientBits / 2;
        BigInteger leading = dividend.shiftRight(half);
        Division high = divided(leading, divisor);
        Division low = divided(high.remainder.subtract(leading).shiftLeft(half).add(dividend), divisor);
        return new Division(high.quotient.shiftLeft(half).add(low.quotient), low.remainder);
    }
}
