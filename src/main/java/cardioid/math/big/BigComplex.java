package cardioid.math.big;

import cardioid.math.ComplexExp;
import java.math.BigDecimal;

/** A complex number in full precision. Each part has its own exponent, since a fold cares about the smaller one too. */
public record BigComplex(BigFloat re, BigFloat im) {
    /** From a divisor this long, Newton's method is faster than long division. */
    private static final int FEWEST_BITS_FOR_NEWTON = 3000;

    public static final BigComplex ZERO = of(BigFloat.ZERO);
    public static final BigComplex ONE = of(BigFloat.ONE);
    public static final BigComplex NAN = new BigComplex(BigFloat.NAN, BigFloat.NAN);

    public static BigComplex of(BigFloat real) {
        return new BigComplex(real, BigFloat.ZERO);
    }

    public static BigComplex of(double re, double im) {
        return new BigComplex(BigFloat.of(re), BigFloat.of(im));
    }

    public static BigComplex of(BigDecimal re, BigDecimal im, int bits) {
        return new BigComplex(BigFloat.of(re, bits), BigFloat.of(im, bits));
    }

    public boolean isNaN() {
        return re.isNaN() || im.isNaN();
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    /** The {@link BigFloat#magnitude} of the larger part. */
    public long magnitude() {
        return Math.max(re.magnitude(), im.magnitude());
    }

    public BigComplex negated() {
        return new BigComplex(re.negated(), im.negated());
    }

    public BigComplex conjugate() {
        return new BigComplex(re, im.negated());
    }

    public BigComplex plus(BigComplex other, int bits) {
        return new BigComplex(re.plus(other.re, bits), im.plus(other.im, bits));
    }

    public BigComplex minus(BigComplex other, int bits) {
        return plus(other.negated(), bits);
    }

    public BigComplex times(BigComplex other, int bits) {
        BigComplex product = LongProducts.of(this, other, bits);
        if (product != null) {
            return product;
        }
        return new BigComplex(
                re.times(other.re).minus(im.times(other.im), bits),
                re.times(other.im).plus(im.times(other.re), bits));
    }

    private BigComplex squared(int bits) {
        BigComplex square = LongProducts.of(this, this, bits);
        if (square != null) {
            return square;
        }
        return new BigComplex(
                re.plus(im, bits).times(re.minus(im, bits)).cutTo(bits),
                re.times(im).timesTwoToThe(1).cutTo(bits));
    }

    /** The power must be positive. */
    public BigComplex toThe(int power, int bits) {
        BigComplex result = this;
        for (int bit = Integer.highestOneBit(power) / 2; bit > 0; bit /= 2) {
            result = (power & bit) == 0
                    ? result.squared(bits)
                    : result.squared(bits).times(this, bits);
        }
        return result;
    }

    public BigFloat norm(int bits) {
        BigComplex product = LongProducts.of(this, conjugate(), bits);
        return product != null ? product.re : re.times(re).plus(im.times(im), bits);
    }

    public BigComplex over(BigComplex divisor, int bits) {
        boolean real = divisor.im.isZero();
        BigComplex dividend = real ? this : times(divisor.conjugate(), bits);
        BigFloat size = real ? divisor.re : divisor.norm(bits);
        if (size.digits().bitLength() >= FEWEST_BITS_FOR_NEWTON) {
            return dividend.times(of(size.reciprocal(bits + 8)), bits);
        }
        return new BigComplex(dividend.re.over(size, bits), dividend.im.over(size, bits));
    }

    /** The principal root. On the negative real axis it is the limit from above. */
    public BigComplex sqrt(int bits) {
        if (isZero()) {
            return ZERO;
        }
        BigFloat larger =
                norm(bits).sqrt(bits).plus(re.abs(), bits).timesTwoToThe(-1).sqrt(bits);
        BigFloat smaller = im.timesTwoToThe(-1).over(larger, bits);
        return re.isNegative()
                ? new BigComplex(smaller.abs(), im.isNegative() ? larger.negated() : larger)
                : new BigComplex(larger, smaller);
    }

    public ComplexExp rounded() {
        return ComplexExp.of(re.rounded(), im.rounded());
    }
}
