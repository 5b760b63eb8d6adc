package cardioid.formula.code;

import java.util.List;

/** A complex number in some {@link Code}. Its square must fit a double wherever it is divided by or measured. */
public record Complex(Value re, Value im) {
    /** Beyond this real part tanh is within 2e⁻⁸⁰ of ±1, and holding it here keeps sinh² from overflowing. */
    private static final double TANH_SATURATES = 40;

    public static Complex of(Value real) {
        return new Complex(real, real.code.constant(0));
    }

    /** The two parts from a place in the list on. */
    public static Complex of(List<Value> parts, int place) {
        return new Complex(parts.get(place), parts.get(place + 1));
    }

    public List<Value> parts() {
        return List.of(re, im);
    }

    public Complex plus(Complex other) {
        return new Complex(re.plus(other.re), im.plus(other.im));
    }

    public Complex minus(Complex other) {
        return new Complex(re.minus(other.re), im.minus(other.im));
    }

    public Complex times(Value factor) {
        return new Complex(re.times(factor), im.times(factor));
    }

    public Complex times(Complex other) {
        if (re == other.re && im == other.im && !im.is(0) && !re.is(0)) {
            return new Complex(re.plus(im).times(re.minus(im)), re.plus(re).times(im));
        }
        Value crossed = im.times(other.im);
        Value straight = re.times(other.re);
        // Times i is a swap and a sign, which later sums and products take in.
        return new Complex(
                straight.is(0) && !crossed.is(0) ? crossed.negated() : straight.minus(crossed),
                re.times(other.im).plus(im.times(other.re)));
    }

    public Complex toThe(int power) {
        Complex result = this;
        for (int bit = Integer.highestOneBit(power) / 2; bit > 0; bit /= 2) {
            result = (power & bit) == 0
                    ? result.times(result)
                    : result.times(result).times(this);
        }
        return result;
    }

    Complex over(Complex divisor) {
        if (divisor.im.is(0)) {
            return new Complex(re.over(divisor.re), im.over(divisor.re));
        }
        Value reciprocal = re.code.constant(1).over(divisor.norm());
        return times(divisor.conjugate()).times(reciprocal);
    }

    Complex conjugate() {
        return new Complex(re, im.negated());
    }

    public Value norm() {
        return re.times(re).plus(im.times(im));
    }

    /**
     * On the negative real axis, turns an imaginary part of −0 into a tiny negative number, which comparisons can see.
     * The sign of a zero is read from its reciprocal, which is −∞ or ∞.
     */
    Complex onSideOfCut() {
        Code code = re.code;
        Value zero = code.constant(0);
        Value nudge = code.constant(1).over(im).ifLess(zero, code.constant(-Double.MIN_NORMAL), zero);
        return new Complex(re, im.ifEqual(zero, re.ifLess(zero, nudge, zero), im));
    }

    Complex sqrt() {
        Value zero = re.code.constant(0);
        Value larger = norm().sqrt().plus(re.abs()).times(0.5).sqrt();
        Value smaller = im.times(0.5).over(larger.plus(Double.MIN_NORMAL));
        return new Complex(
                re.ifLess(zero, smaller.abs(), larger),
                re.ifLess(zero, im.ifLess(zero, larger.negated(), larger), smaller));
    }

    Complex exp() {
        Elementary.Pair turn = Elementary.cosAndSin(im);
        return new Complex(turn.even(), turn.odd()).times(Elementary.exp(re));
    }

    Complex log() {
        return new Complex(Elementary.log(norm()).times(0.5), Elementary.atan2(im, re));
    }

    /** exp(z) − 1. Its series are those of {@link #exp}, so code that needs both computes them once. */
    Complex expm1() {
        Elementary.Pair turn = Elementary.cosAndSin(im);
        Value cos = turn.even();
        // Near 1, cos − 1 cancels and −sin²/(1 + cos) does not.
        Value cosLessOne = cos.ifLess(
                re.code.constant(0.5),
                cos.plus(-1),
                turn.odd().times(turn.odd()).over(cos.plus(1)).negated());
        return new Complex(
                Elementary.expm1(re).times(cos).plus(cosLessOne), turn.odd().times(Elementary.exp(re)));
    }

    Complex log1p(Complex onePlusThis) {
        Value excess = re.times(re.plus(2)).plus(im.times(im));
        return new Complex(
                Elementary.log(onePlusThis.norm(), excess).times(0.5),
                Elementary.atan2(onePlusThis.im, onePlusThis.re));
    }

    Complex toThe(Complex power) {
        // The angle of a size is 0, which saves an arctangent, and with a real power a cosine too.
        Complex log = im.is(0) && re.isNeverNegative ? of(log().re) : log();
        Complex value = log.times(power).exp();
        Value zero = re.code.constant(0);
        return new Complex(norm().ifEqual(zero, zero, value.re), norm().ifEqual(zero, zero, value.im));
    }

    Complex sin() {
        Elementary.Pair circular = Elementary.cosAndSin(re);
        Elementary.Pair hyperbolic = Elementary.coshAndSinh(im);
        return new Complex(
                circular.odd().times(hyperbolic.even()), circular.even().times(hyperbolic.odd()));
    }

    Complex cos() {
        Elementary.Pair circular = Elementary.cosAndSin(re);
        Elementary.Pair hyperbolic = Elementary.coshAndSinh(im);
        return new Complex(
                circular.even().times(hyperbolic.even()),
                circular.odd().times(hyperbolic.odd()).negated());
    }

    /** The divisor is a sum of squares, so it keeps its digits near a pole. */
    Complex tanh() {
        Elementary.Pair hyperbolic = Elementary.coshAndSinh(re.clamped(-TANH_SATURATES, TANH_SATURATES));
        Elementary.Pair circular = Elementary.cosAndSin(im);
        return new Complex(
                        hyperbolic.odd().times(hyperbolic.even()),
                        circular.odd().times(circular.even()))
                .times(re.code.constant(1).over(new Complex(hyperbolic.odd(), circular.even()).norm()));
    }
}
