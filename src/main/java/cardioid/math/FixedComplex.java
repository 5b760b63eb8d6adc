package cardioid.math;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A complex number in fixed point: {@code (re + i im) / 2^bits}. Operands must have the same number of bits. */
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

    public FixedComplex withBits(int newBits) {
        return new FixedComplex(re.shiftLeft(newBits - bits), im.shiftLeft(newBits - bits), newBits);
    }

    public FixedComplex plus(FixedComplex other) {
        return new FixedComplex(re.add(other.re), im.add(other.im), bits);
    }

    public FixedComplex minus(FixedComplex other) {
        return new FixedComplex(re.subtract(other.re), im.subtract(other.im), bits);
    }

    /**
     * Nearly all the cost of a reference orbit. Three squarings take as long as two products, and BigInteger does them
     * without recursion up to 4096 bits. The JIT needs over a second to compile that recursion.
     */
    public FixedComplex squared() {
        BigInteger sum = re.add(im);
        BigInteger reSquared = re.multiply(re);
        BigInteger imSquared = im.multiply(im);
        return new FixedComplex(
                reSquared.subtract(imSquared).shiftRight(bits),
                sum.multiply(sum).subtract(reSquared).subtract(imSquared).shiftRight(bits),
                bits);
    }

    public FixedComplex times(FixedComplex other) {
        BigInteger reals = re.multiply(other.re);
        BigInteger imaginaries = im.multiply(other.im);
        BigInteger mixed =
                re.add(im).multiply(other.re.add(other.im)).subtract(reals).subtract(imaginaries);
        return new FixedComplex(reals.subtract(imaginaries).shiftRight(bits), mixed.shiftRight(bits), bits);
    }

    public FixedComplex toThe(int power) {
        FixedComplex result = this;
        for (int bit = Integer.highestOneBit(power) / 2; bit > 0; bit /= 2) {
            result = (power & bit) == 0 ? result.squared() : result.squared().times(this);
        }
        return result;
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

    public BigDecimal decimalRe(int places) {
        return toDecimal(re, places);
    }

    public BigDecimal decimalIm(int places) {
        return toDecimal(im, places);
    }

    private BigDecimal toDecimal(BigInteger fixed, int places) {
        BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
        return new BigDecimal(
                fixed.multiply(BigInteger.TEN.pow(places)).add(half).shiftRight(bits), places);
    }
}
