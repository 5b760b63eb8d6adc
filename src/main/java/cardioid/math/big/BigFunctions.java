package cardioid.math.big;

import static cardioid.math.big.LongIntegers.product;

import cardioid.work.CancelToken;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The elementary functions in full precision. The error is a few of the last bits of the result, or of 1 if the result
 * is smaller than that. The error of exp is always relative to its result. One thread uses it at a time.
 */
public final class BigFunctions {
    /** Extra bits that absorb the rounding of a series' terms. {@link #series} adds two more for each doubling. */
    private static final int GUARD_BITS = 24;

    /** Bits before the point in an argument of exp. More count as overflow, before a {@link BigFloat}'s range ends. */
    private static final int MAX_EXPONENT_BITS = 36;

    /** Bits before the point in an angle. π is kept with so many extra bits, and a larger angle gives NaN. */
    private static final int MAX_ANGLE_BITS = 96;

    /** A cosine and its sine, circular or hyperbolic. */
    private record Pair(BigFloat even, BigFloat odd) {}

    private final int bits;
    private final int constantBits;
    private @Nullable BigFloat pi;
    private @Nullable BigFloat ln2;

    /** A step mostly wants a sine and a cosine of the same angle, one for its value and one for its derivative. */
    private @Nullable BigComplex lastAngle;

    private BigComplex lastSin = BigComplex.ZERO;
    private BigComplex lastCos = BigComplex.ONE;

    public BigFunctions(int bits) {
        this.bits = bits;
        constantBits = bits + GUARD_BITS + MAX_ANGLE_BITS;
    }

    /** By Machin's formula: π = 4·(4 atan(1/5) − atan(1/239)). */
    private BigFloat pi() {
        if (pi == null) {
            pi = new BigFloat(inverseTangent(5, -1).shiftLeft(2).subtract(inverseTangent(239, -1)), 2L - constantBits);
        }
        return pi;
    }

    /** As 2 atanh(1/3). */
    private BigFloat ln2() {
        if (ln2 == null) {
            ln2 = new BigFloat(inverseTangent(3, 1), 1L - constantBits);
        }
        return ln2;
    }

    /** atan(1/n) for a sign of −1, and atanh(1/n) for 1, in fixed point. */
    private BigInteger inverseTangent(long n, int sign) {
        BigInteger power = BigInteger.ONE.shiftLeft(constantBits).divide(BigInteger.valueOf(n));
        BigInteger sum = power;
        for (long odd = 3; power.signum() != 0; odd += 2) {
            CancelToken.poll();
            power = power.divide(BigInteger.valueOf(sign * n * n));
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
        }
        return sum;
    }

    /**
     * Halves x several times, sums Taylor's series there, and undoes the halvings by the double-angle formulas. The
     * sign is −1 for cos and sin, and 1 for cosh and sinh.
     */
    private static Pair series(BigFloat x, int sign, int precision) {
        // Each halving costs two products and shortens the series. The total is least near a multiple of √precision.
        int halvings = (int) Math.max(0, Math.sqrt(precision) / 3 + x.magnitude());
        int point = precision + GUARD_BITS + 2 * halvings;
        BigInteger one = BigInteger.ONE.shiftLeft(point);
        BigInteger part = x.inUnitsOf(halvings - point);
        BigInteger square = product(part, part).shiftRight(point).multiply(BigInteger.valueOf(sign));
        // The odd one is summed as sin(x)/x, so that it keeps its digits near 0.
        BigInteger even = one;
        BigInteger ratio = one;
        BigInteger term = one;
        for (long n = 2; term.signum() != 0; n += 2) {
            CancelToken.poll();
            term = product(term, square).shiftRight(point).divide(BigInteger.valueOf(n * (n - 1)));
            even = even.add(term);
            ratio = ratio.add(term.divide(BigInteger.valueOf(n + 1)));
        }
        for (int i = 0; i < halvings; i++) {
            CancelToken.poll();
            ratio = product(ratio, even).shiftRight(point);
            even = product(even, even).shiftRight(point - 1).subtract(one);
        }
        return new Pair(
                new BigFloat(even, -point).cutTo(precision),
                new BigFloat(ratio, -point).times(x).cutTo(precision));
    }

    /** The whole number nearest to x / period. */
    private static BigFloat multipleIn(BigFloat x, BigFloat period) {
        return x.over(period, MAX_ANGLE_BITS + 8)
                .plus(BigFloat.of(0.5), MAX_ANGLE_BITS + 8)
                .floor();
    }

    private Pair cosAndSin(BigFloat x, int precision) {
        if (x.magnitude() > MAX_ANGLE_BITS) {
            return new Pair(BigFloat.NAN, BigFloat.NAN);
        }
        BigFloat turn = pi().timesTwoToThe(1);
        return series(x.magnitude() <= 2 ? x : x.minus(multipleIn(x, turn).times(turn), constantBits), -1, precision);
    }

    private BigFloat exp(BigFloat x, int precision) {
        if (x.magnitude() > MAX_EXPONENT_BITS) {
            return x.isNegative() ? BigFloat.ZERO : BigFloat.NAN;
        }
        BigFloat doublings = multipleIn(x, ln2());
        Pair rest = series(x.minus(doublings.times(ln2()), constantBits), 1, precision);
        return rest.even
                .plus(rest.odd, precision)
                .timesTwoToThe(doublings.inUnitsOf(0).longValueExact());
    }

    private Pair coshAndSinh(BigFloat x) {
        if (x.magnitude() <= 2) {
            return series(x, 1, bits);
        }
        BigFloat up = exp(x, bits).timesTwoToThe(-1);
        BigFloat down = BigFloat.of(0.25).over(up, bits);
        return new Pair(up.plus(down, bits), up.minus(down, bits));
    }

    public BigComplex exp(BigComplex z) {
        return exp(z, bits);
    }

    private BigComplex exp(BigComplex z, int precision) {
        Pair turn = cosAndSin(z.im(), precision);
        return new BigComplex(turn.even, turn.odd).times(BigComplex.of(exp(z.re(), precision)), precision);
    }

    /** The principal value. On the negative real axis it is the limit from above, with an angle of π. */
    public BigComplex log(BigComplex z) {
        if (z.isNaN() || z.isZero()) {
            return BigComplex.NAN;
        }
        long doublings = z.magnitude();
        BigComplex near = new BigComplex(z.re().timesTwoToThe(-doublings), z.im().timesTwoToThe(-doublings));
        BigComplex log = logNearOne(near, bits);
        BigFloat angle = !z.im().isZero() ? log.im() : z.re().isNegative() ? pi().cutTo(bits) : BigFloat.ZERO;
        return new BigComplex(log.re().plus(BigFloat.of((double) doublings).times(ln2()), bits), angle);
    }

    /** Halley's method on exp, which triples the bits in each round. */
    private BigComplex logNearOne(BigComplex z, int precision) {
        if (precision <= 48) {
            double re = z.re().rounded().toDouble();
            double angle = StrictMath.atan2(z.im().abs().rounded().toDouble(), re);
            double size = z.rounded().abs().toDouble();
            return BigComplex.of(StrictMath.log(size), z.im().isNegative() ? -angle : angle);
        }
        BigComplex rough = logNearOne(z, precision / 3 + 8);
        BigComplex back = exp(rough, precision);
        BigComplex half = z.minus(back, precision).over(z.plus(back, precision), precision);
        return rough.plus(half.plus(half, precision), precision);
    }

    public BigComplex sin(BigComplex z) {
        updateSinAndCos(z);
        return lastSin;
    }

    public BigComplex cos(BigComplex z) {
        updateSinAndCos(z);
        return lastCos;
    }

    private void updateSinAndCos(BigComplex z) {
        if (!z.equals(lastAngle)) {
            Pair circular = cosAndSin(z.re(), bits);
            Pair hyperbolic = coshAndSinh(z.im());
            // A cancel can come between the two, and must not leave them to be taken for the last angle's.
            lastAngle = null;
            lastSin = new BigComplex(
                    circular.odd.times(hyperbolic.even).cutTo(bits),
                    circular.even.times(hyperbolic.odd).cutTo(bits));
            lastCos = new BigComplex(
                    circular.even.times(hyperbolic.even).cutTo(bits),
                    circular.odd.times(hyperbolic.odd).negated().cutTo(bits));
            lastAngle = z;
        }
    }

    public BigComplex tanh(BigComplex z) {
        if (!z.isNaN() && z.re().magnitude() > MAX_EXPONENT_BITS) {
            return BigComplex.of(z.re().isNegative() ? -1 : 1, 0);
        }
        BigComplex turned = new BigComplex(z.im().negated(), z.re());
        BigComplex tangent = sin(turned).over(cos(turned), bits);
        return new BigComplex(tangent.im(), tangent.re().negated());
    }
}
