package cardioid.math;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A point of a figure, in fixed point: {@code (re + i im) / 2^bits}. Operands must have the same number of bits. */
public record FixedComplex(BigInteger re, BigInteger im, int bits) {

    public static FixedComplex zero(int bits) {
        return new FixedComplex(BigInteger.ZERO, BigInteger.ZERO, bits);
    }

    public static FixedComplex one(int bits) {
        return new FixedComplex(BigInteger.ONE.shiftLeft(bits), BigInteger.ZERO, bits);
    }

    public static FixedComplex of(BigDecimal re, BigDecimal im, int bits) {
        return new FixedComplex(toFixed(re, bits), toFixed(im, bits), bits);
    }

    private static BigInteger toFixed(BigDecimal value, int bits) {
        return value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
    }

    public FixedComplex plus(FixedComplex other) {
        return new FixedComplex(re.add(other.re), im.add(other.im), bits);
    }

    public FixedComplex minus(FixedComplex other) {
        return new FixedComplex(re.subtract(other.re), im.subtract(other.im), bits);
    }

    public FixedComplex times(FixedComplex other) {
        BigInteger reals = re.multiply(other.re);
        BigInteger imaginaries = im.multiply(other.im);
        BigInteger mixed =
                re.add(im).multiply(other.re.add(other.im)).subtract(reals).subtract(imaginaries);
        return new FixedComplex(reals.subtract(imaginaries).shiftRight(bits), mixed.shiftRight(bits), bits);
    }

    public FixedComplex dividedBy(FixedComplex other) {
        BigInteger norm = other.re.multiply(other.re).add(other.im.multiply(other.im));
        return new FixedComplex(
                re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(bits).divide(norm),
                im.multiply(other.re)
                        .subtract(re.multiply(other.im))
                        .shiftLeft(bits)
                        .divide(norm),
                bits);
    }

    public FloatExp roundedRe() {
        return FloatExp.of(re, -bits);
    }

    public FloatExp roundedIm() {
        return FloatExp.of(im, -bits);
    }

    public ComplexExp rounded() {
        return ComplexExp.of(roundedRe(), roundedIm());
    }
}
