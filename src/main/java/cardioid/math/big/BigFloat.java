package cardioid.math.big;

import cardioid.math.FloatExp;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A real number with as many bits as it is given: {@code digits * 2^exponent}. Sums and products are exact until
 * {@link #cutTo} drops the low bits. Whatever has no value or is absurdly large is {@link #NAN}, as is all that is made
 * from it.
 */
public record BigFloat(BigInteger digits, long exponent) {
    /** An exponent above this counts as overflow, and one below its negative as 0. Sums of such fit a long easily. */
    private static final long RANGE = 1L << 40;

    /** Up to here a reciprocal is one long division, which ends Newton's recursion. It affects speed, not accuracy. */
    private static final int MOST_BITS_BY_DIVISION = 1000;

    public static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0);
    public static final BigFloat ONE = new BigFloat(BigInteger.ONE, 0);
    public static final BigFloat NAN = new BigFloat(BigInteger.ONE, 4 * RANGE);

    public static BigFloat of(double value) {
        if (!Double.isFinite(value)) {
            return NAN;
        }
        int exponent = Math.getExponent(value) - 52;
        return new BigFloat(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    public static BigFloat of(FloatExp value) {
        return of(value.mantissa()).timesTwoToThe(value.exponent());
    }

    public static BigFloat of(BigDecimal value, int bits) {
        BigFloat whole = new BigFloat(value.unscaledValue(), 0);
        BigFloat power = new BigFloat(LongIntegers.tenToThe(Math.abs(value.scale())), 0);
        return value.scale() > 0 ? whole.over(power, bits) : whole.times(power).cutTo(bits);
    }

    public boolean isNaN() {
        return exponent > RANGE;
    }

    public boolean isZero() {
        return digits.signum() == 0;
    }

    public boolean isNegative() {
        return digits.signum() < 0;
    }

    /** The size is below 2 to this, and at least half of that. */
    public long magnitude() {
        return isZero() ? -2 * RANGE : exponent + digits.abs().bitLength();
    }

    /** Keeps so many leading bits. It rounds toward 0, so that x and −x round alike and orbits stay symmetric. */
    public BigFloat cutTo(int bits) {
        if (isNaN() || isZero() || exponent < -RANGE) {
            return isNaN() ? NAN : ZERO;
        }
        int dropped = digits.abs().bitLength() - bits;
        return dropped <= 0 ? this : new BigFloat(inUnitsOf(exponent + dropped), exponent + dropped);
    }

    /** The whole part of this number divided by 2^unit. */
    public BigInteger inUnitsOf(long unit) {
        if (unit <= exponent) {
            return isZero() ? digits : digits.shiftLeft(Math.toIntExact(exponent - unit));
        }
        BigInteger size = digits.abs().shiftRight((int) Math.min(Integer.MAX_VALUE, unit - exponent));
        return isNegative() ? size.negate() : size;
    }

    public BigFloat negated() {
        return isNaN() ? NAN : new BigFloat(digits.negate(), exponent);
    }

    public BigFloat abs() {
        return isNegative() ? negated() : this;
    }

    public BigFloat timesTwoToThe(long power) {
        return isNaN() || isZero() ? this : new BigFloat(digits, exponent + power);
    }

    /** A term too small to reach the bits that are kept is dropped, since lining it up could take a huge shift. */
    public BigFloat plus(BigFloat other, int bits) {
        if (isNaN() || other.isNaN()) {
            return NAN;
        }
        long gap = magnitude() - other.magnitude();
        if (isZero() || other.isZero() || Math.abs(gap) > bits + 2) {
            return (gap > 0 ? this : other).cutTo(bits);
        }
        long unit = Math.min(exponent, other.exponent);
        return new BigFloat(inUnitsOf(unit).add(other.inUnitsOf(unit)), unit).cutTo(bits);
    }

    public BigFloat minus(BigFloat other, int bits) {
        return plus(other.negated(), bits);
    }

    public BigFloat times(BigFloat other) {
        return isNaN() || other.isNaN()
                ? NAN
                : new BigFloat(LongIntegers.product(digits, other.digits), exponent + other.exponent);
    }

    public BigFloat over(BigFloat divisor, int bits) {
        if (isNaN() || divisor.isNaN() || divisor.isZero()) {
            return NAN;
        }
        int shift = Math.max(0, bits + 2 + divisor.digits.bitLength() - digits.bitLength());
        BigInteger quotient = LongIntegers.quotient(digits.shiftLeft(shift), divisor.digits);
        return new BigFloat(quotient, exponent - shift - divisor.exponent).cutTo(bits);
    }

    /** By Newton's method with doubling precision, whose products can take the Fourier transform. */
    BigFloat reciprocal(int bits) {
        if (bits <= MOST_BITS_BY_DIVISION) {
            return ONE.over(cutTo(bits + 2), bits);
        }
        // A step doubles the right bits. The few extra ones here and below absorb the rounding of each operation.
        BigFloat rough = reciprocal(bits / 2 + 4);
        BigFloat miss = ONE.minus(cutTo(bits + 4).times(rough, bits + 4), bits / 2 + 8);
        return rough.plus(rough.times(miss, bits / 2 + 8), bits);
    }

    public BigFloat times(BigFloat other, int bits) {
        BigComplex product = LongProducts.of(BigComplex.of(this), BigComplex.of(other), bits);
        return product != null ? product.re() : times(other).cutTo(bits);
    }

    /** By Newton's method with doubling precision, which is many times faster than {@link BigInteger#sqrt}. */
    public BigFloat sqrt(int bits) {
        if (isNaN() || isZero() || isNegative()) {
            return isZero() ? ZERO : NAN;
        }
        // A double's 53 bits cover these.
        if (bits <= 48) {
            long half = magnitude() / 2;
            return of(Math.sqrt(rounded().inUnitsOf(2 * half))).timesTwoToThe(half);
        }
        BigFloat rough = sqrt(bits / 2 + 4);
        return rough.plus(over(rough, bits + 2), bits).timesTwoToThe(-1);
    }

    public BigFloat floor() {
        if (exponent >= 0) {
            return this;
        }
        return new BigFloat(digits.shiftRight((int) Math.min(Integer.MAX_VALUE, -exponent)), 0);
    }

    public FloatExp rounded() {
        return isNaN() ? new FloatExp(Double.NaN, 0) : FloatExp.of(digits, exponent);
    }

    /** To the nearest with so many places after the point. Halves go away from 0. */
    public BigDecimal toDecimal(int places) {
        BigFloat scaled = times(new BigFloat(LongIntegers.tenToThe(places), 0));
        return new BigDecimal(
                scaled.inUnitsOf(-1).add(BigInteger.valueOf(digits.signum())).divide(BigInteger.TWO), places);
    }
}
