package cardioid.support.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;

/** mantissa·2^exponent. Each result is cut toward 0 to so many bits, so that a change of sign changes no digit. */
record Real(BigInteger mantissa, long exponent, int bits) {
    Real {
        int excess = mantissa.abs().bitLength() - bits;
        if (excess > 0) {
            BigInteger kept = mantissa.abs().shiftRight(excess);
            mantissa = mantissa.signum() < 0 ? kept.negate() : kept;
            exponent += excess;
        }
    }

    static Real of(BigDecimal value, int bits) {
        Real digits = new Real(value.unscaledValue(), 0, bits);
        if (value.scale() == 0) {
            return digits;
        }
        Real scale = new Real(BigInteger.TEN.pow(Math.abs(value.scale())), 0, bits);
        return value.scale() > 0 ? digits.over(scale) : digits.times(scale);
    }

    static Real of(double value, int bits) {
        int exponent = Math.getExponent(value) - 52;
        return new Real(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, bits);
    }

    int signum() {
        return mantissa.signum();
    }

    /** log₂ of its size, rounded up. That of 0 is below all others. */
    long magnitude() {
        return signum() == 0 ? Long.MIN_VALUE / 4 : exponent + mantissa.abs().bitLength();
    }

    boolean isWhole() {
        return signum() == 0 || exponent + mantissa.getLowestSetBit() >= 0;
    }

    Real withBits(int other) {
        return new Real(mantissa, exponent, other);
    }

    Real negate() {
        return new Real(mantissa.negate(), exponent, bits);
    }

    Real abs() {
        return signum() < 0 ? negate() : this;
    }

    Real timesTwoToThe(long power) {
        return new Real(mantissa, exponent + power, bits);
    }

    Real plus(Real other) {
        long gap = magnitude() - other.magnitude();
        if (Math.abs(gap) > bits + 2 || signum() == 0) {
            return gap > 0 ? this : other;
        }
        long lowest = Math.min(exponent, other.exponent);
        BigInteger sum = mantissa.shiftLeft((int) (exponent - lowest))
                .add(other.mantissa.shiftLeft((int) (other.exponent - lowest)));
        return new Real(sum, lowest, bits);
    }

    Real minus(Real other) {
        return plus(other.negate());
    }

    Real times(Real other) {
        return signum() == 0 || other.signum() == 0
                ? new Real(BigInteger.ZERO, 0, bits)
                : new Real(mantissa.multiply(other.mantissa), exponent + other.exponent, bits);
    }

    Real over(Real divisor) {
        if (divisor.signum() == 0) {
            throw new Undefined();
        }
        int shift = bits + 2 + divisor.mantissa.bitLength() - mantissa.bitLength();
        return new Real(mantissa.shiftLeft(shift).divide(divisor.mantissa), exponent - divisor.exponent - shift, bits);
    }

    Real sqrt() {
        int shift = 2 * bits + 8 - mantissa.bitLength();
        shift += (int) ((exponent - shift) & 1);
        return new Real(rootOf(mantissa.shiftLeft(shift)), (exponent - shift) / 2, bits);
    }

    /** One step of Newton's method from the root of the upper half. BigInteger's own root is far slower. */
    private static BigInteger rootOf(BigInteger square) {
        if (square.bitLength() < 63) {
            return square.sqrt();
        }
        int dropped = square.bitLength() / 4 - 2;
        BigInteger guess = rootOf(square.shiftRight(2 * dropped)).shiftLeft(dropped);
        return guess.add(square.divide(guess)).shiftRight(1);
    }

    Real floor() {
        return exponent >= 0 ? this : new Real(mantissa.shiftRight((int) Math.min(-exponent, bits + 1)), 0, bits);
    }

    double toDouble() {
        int dropped = Math.max(0, mantissa.bitLength() - 62);
        return Math.scalb(
                mantissa.shiftRight(dropped).doubleValue(), (int) Math.max(-9999, Math.min(9999, exponent + dropped)));
    }
}
