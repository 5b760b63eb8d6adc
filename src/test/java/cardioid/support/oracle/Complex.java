package cardioid.support.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Complex numbers of any precision, as a textbook has them. A cut along the negative axis is taken from above. */
record Complex(Real re, Real im) {
    /** The exponential of a number with a higher magnitude is not worked out. */
    private static final int LARGEST_ANGLE = 2000;

    private static final int LARGEST_GROWTH = 40;

    /** A number that is too large to go on with. */
    static final class OutOfRange extends ArithmeticException {}

    static Complex of(BigDecimal re, BigDecimal im, int bits) {
        return new Complex(Real.of(re, bits), Real.of(im, bits));
    }

    static Complex of(double re, double im, int bits) {
        return new Complex(Real.of(re, bits), Real.of(im, bits));
    }

    static Complex of(Real re) {
        return new Complex(re, Real.of(0, re.bits()));
    }

    /** A real number with this one's precision. */
    Complex number(double value) {
        return of(value, 0, re.bits());
    }

    boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    long magnitude() {
        return Math.max(re.magnitude(), im.magnitude());
    }

    Complex plus(Complex other) {
        return new Complex(re.plus(other.re), im.plus(other.im));
    }

    Complex plus(double value) {
        return new Complex(re.plus(Real.of(value, re.bits())), im);
    }

    Complex minus(Complex other) {
        return plus(other.negate());
    }

    Complex negate() {
        return new Complex(re.negate(), im.negate());
    }

    Complex conjugate() {
        return new Complex(re, im.negate());
    }

    Complex fold() {
        return new Complex(re.abs(), im.abs());
    }

    Complex floor() {
        return new Complex(re.floor(), im.floor());
    }

    Complex timesI() {
        return new Complex(im.negate(), re);
    }

    Complex overI() {
        return new Complex(im, re.negate());
    }

    Complex timesTwoToThe(long power) {
        return new Complex(re.timesTwoToThe(power), im.timesTwoToThe(power));
    }

    Complex times(Complex other) {
        return new Complex(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Complex over(Complex divisor) {
        return times(divisor.conjugate()).over(divisor.norm());
    }

    private Complex over(Real divisor) {
        return new Complex(re.over(divisor), im.over(divisor));
    }

    Complex inverse() {
        return conjugate().over(norm());
    }

    Real norm() {
        return re.times(re).plus(im.times(im));
    }

    Complex toThe(int power) {
        if (power < 2) {
            return power == 1 ? this : power == 0 ? number(1) : toThe(-power).inverse();
        }
        Complex half = toThe(power / 2);
        Complex square = new Complex(
                half.re.times(half.re).minus(half.im.times(half.im)),
                half.re.times(half.im).timesTwoToThe(1));
        return power % 2 == 0 ? square : square.times(this);
    }

    Complex toThe(Complex power) {
        int whole = (int) power.re.toDouble();
        if (whole != 0 && Math.abs(whole) < 1000 && power.im.signum() == 0 && power.re.isWhole()) {
            return toThe(whole);
        }
        return isZero() ? this : log().times(power).exp();
    }

    Complex sqrt() {
        if (isZero()) {
            return this;
        }
        Real larger = norm().sqrt().plus(re.abs()).timesTwoToThe(-1).sqrt();
        Real smaller = im.abs().over(larger).timesTwoToThe(-1);
        Complex root = re.signum() >= 0 ? new Complex(larger, smaller) : new Complex(smaller, larger);
        return im.signum() < 0 ? root.conjugate() : root;
    }

    Complex exp() {
        Complex growth = of(re.abs()).expMinusOne().plus(1);
        return turn().times(re.signum() < 0 ? growth.inverse() : growth);
    }

    Complex sinh() {
        Complex parts = coshAndSinhOfRe();
        Complex turn = turn();
        return new Complex(parts.im.times(turn.re), parts.re.times(turn.im));
    }

    Complex cosh() {
        Complex parts = coshAndSinhOfRe();
        Complex turn = turn();
        return new Complex(parts.re.times(turn.re), parts.im.times(turn.im));
    }

    Complex tanh() {
        Complex parts = coshAndSinhOfRe();
        Complex turn = turn();
        Real divisor = new Complex(parts.im, turn.re).norm();
        return new Complex(parts.re.times(parts.im), turn.re.times(turn.im)).over(divisor);
    }

    private Complex coshAndSinhOfRe() {
        Complex gain = of(re.abs()).expMinusOne();
        Complex shrunk = gain.plus(1).inverse();
        Real sinh = gain.plus(gain.times(shrunk)).re;
        return new Complex(gain.plus(1).plus(shrunk).re, re.signum() < 0 ? sinh.negate() : sinh).timesTwoToThe(-1);
    }

    /** The cosine and the sine of the imaginary part. */
    private Complex turn() {
        return of(im).timesI().expMinusOne().plus(1);
    }

    /** Taylor's series at a small share of the number, and then the rule for doubling. */
    private Complex expMinusOne() {
        if (re.magnitude() > LARGEST_GROWTH || im.magnitude() > LARGEST_ANGLE) {
            throw new OutOfRange();
        }
        int bits = re.bits() + 16 + (int) Math.max(0, magnitude());
        int halvings = (int) Math.max(0, magnitude() + Math.round(Math.sqrt(bits)));
        Complex small = withBits(bits).timesTwoToThe(-halvings);
        Complex sum = small;
        Complex term = small;
        for (int n = 2; !term.isZero() && term.magnitude() > small.magnitude() - bits; n++) {
            term = term.times(small).over(new Real(BigInteger.valueOf(n), 0, bits));
            sum = sum.plus(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.times(sum.plus(2));
        }
        return sum.withBits(re.bits());
    }

    /** A guess in doubles, mended by the series of log(1 + x). */
    Complex log() {
        if (isZero()) {
            throw new Undefined();
        }
        Complex scaled = timesTwoToThe(-magnitude());
        double x = scaled.re.toDouble();
        double y = scaled.im.toDouble();
        Complex sum = of(Math.log(Math.hypot(x, y)) + magnitude() * Math.log(2), Math.atan2(y, x), re.bits());
        Complex rest = times(sum.negate().exp()).plus(-1);
        Complex power = rest;
        for (int n = 1; power.magnitude() > -re.bits() - 8; n++) {
            sum = sum.plus(power.over(new Real(BigInteger.valueOf(n), 0, re.bits())));
            power = power.times(rest).negate();
        }
        return sum;
    }

    private Complex withBits(int bits) {
        return new Complex(re.withBits(bits), im.withBits(bits));
    }
}
