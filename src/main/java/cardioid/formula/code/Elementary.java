package cardioid.formula.code;

import org.jspecify.annotations.Nullable;

/**
 * The real elementary functions, as polynomials. Java's own may change their last bit when the JIT compiles them, and
 * from one processor to another. Each series is Taylor's, economised with Chebyshev polynomials to an error below
 * 2·10⁻¹⁷ on its range, so the results are within a few units of the last place.
 */
public final class Elementary {
    /** Adding and then subtracting this rounds a number below 2^51 to a whole one. */
    private static final double ROUNDER = 0x1.8p52;

    // Each constant in two parts: the nearest double, and what that leaves out.
    private static final double LN_2 = 0.6931471805599453;
    private static final double LN_2_REST = 2.3190468138462996e-17;
    private static final double PI_REST = 1.2246467991473532e-16;

    /** The argument of exp is held within ± this, since e^709.79 overflows. Below about −708.74 the result is 0. */
    private static final double LARGEST_EXPONENT = 709;

    // The coefficients of P, lowest first, in f(x) = 1 + x²·P(x²), times x where f is odd. The ranges of |x| are π/2
    // for SIN and COS, ln 2 / 2 for SINH and COSH, 3 − 2√2 for ATANH, and √2 − 1 for ATAN.
    private static final double[] SIN = {
        -0.16666666666666666,
        0.008333333333333316,
        -0.00019841269841254966,
        2.7557319219160503e-06,
        -2.5052107616612728e-08,
        1.60589772856654e-10,
        -7.643969388881462e-13,
        2.7314328875410967e-15
    };
    private static final double[] COS = {
        -0.5,
        0.04166666666666634,
        -0.0013888888888860696,
        2.4801587292441663e-05,
        -2.755731776666608e-07,
        2.0876630820932606e-09,
        -1.1464688291805658e-11,
        4.6276549399065726e-14
    };
    private static final double[] SINH = {
        0.16666666666666669, 0.008333333333330055, 0.0001984126986308902, 2.7557268405281184e-06, 2.5100411415645547e-08
    };
    private static final double[] COSH = {
        0.5000000000000001, 0.04166666666662403, 0.0013888888917260001, 2.4801521224471185e-05, 2.762012228950446e-07
    };
    private static final double[] ATANH = {
        0.3333333333333335,
        0.19999999999948842,
        0.14285714313385184,
        0.11111105504417156,
        0.09091449039920253,
        0.07665715027870976,
        0.0730999496070508
    };
    private static final double[] ATAN = {
        -0.3333333333333333,
        0.19999999999995643,
        -0.14285714284690054,
        0.11111111016993042,
        -0.09090904643318888,
        0.07692184597340589,
        -0.06664529928267222,
        0.058582992548110675,
        -0.05086189029096897,
        0.039251789809503355,
        -0.019200190093082433
    };

    /** A cosine and its sine, circular or hyperbolic. */
    public record Pair(Value even, Value odd) {}

    /** x = doublings·ln 2 + rest, where the doublings are whole and the rest is within about ln 2 / 2 of 0. */
    private record Split(Value doublings, Value rest) {}

    private Elementary() {}

    private static Value even(double[] terms, Value x) {
        return x.code.apply(Primitive.ADD_PRODUCT, x.times(x), polynomial(terms, x.times(x)), x.code.constant(1));
    }

    private static Value polynomial(double[] terms, Value x) {
        Value sum = x.code.constant(terms[terms.length - 1]);
        for (int i = terms.length - 2; i >= 0; i--) {
            sum = x.code.apply(Primitive.ADD_PRODUCT, x, sum, x.code.constant(terms[i]));
        }
        return sum;
    }

    private static Value odd(double[] terms, Value x) {
        return x.code.apply(Primitive.MULTIPLY, x, even(terms, x));
    }

    /** x·factor, to the nearest whole number. */
    private static Value rounded(Value x, double factor) {
        Code code = x.code;
        Value shifted = code.apply(Primitive.ADD_PRODUCT, x, code.constant(factor), code.constant(ROUNDER));
        return code.apply(Primitive.ADD, shifted, code.constant(-ROUNDER));
    }

    /** x − multiple·(period + rest). */
    private static Value reduced(Value x, Value multiple, double period, double rest) {
        Code code = x.code;
        Value roughly = code.apply(Primitive.ADD_PRODUCT, multiple, code.constant(-period), x);
        return code.apply(Primitive.ADD_PRODUCT, multiple, code.constant(-rest), roughly);
    }

    /** Exact for |x| below 2^51. Beyond that the result may be a neighbouring number. */
    public static Value floor(Value x) {
        Value nearest = rounded(x, 1);
        return x.ifLess(nearest, nearest.plus(-1), nearest);
    }

    /** x is first held within ±bound. */
    private static Split split(Value x, double bound) {
        Value bounded = x.code.apply(Primitive.SATURATE, x, x.code.constant(-bound), x.code.constant(bound));
        Value doublings = rounded(bounded, 1 / LN_2);
        return new Split(doublings, reduced(bounded, doublings, LN_2, LN_2_REST));
    }

    public static Value exp(Value x) {
        Split split = split(x, LARGEST_EXPONENT);
        Value ofRest = even(COSH, split.rest).plus(odd(SINH, split.rest));
        return ofRest.times(x.code.apply(Primitive.TWO_TO_THE, split.doublings));
    }

    static Value expm1(Value x) {
        Split split = split(x, LARGEST_EXPONENT);
        Value power = x.code.apply(Primitive.TWO_TO_THE, split.doublings);
        Value square = split.rest.times(split.rest);
        return polynomial(COSH, square)
                .times(square)
                .plus(odd(SINH, split.rest))
                .times(power)
                .plus(power.plus(-1));
    }

    /** By the sum formulas, so that sinh keeps its digits near 0. */
    public static Pair coshAndSinh(Value x) {
        Split split = split(x, LARGEST_EXPONENT - 1);
        Value up = x.code.apply(Primitive.TWO_TO_THE, split.doublings.plus(-1));
        Value down = x.code.apply(Primitive.TWO_TO_THE, x.code.constant(-1).minus(split.doublings));
        Value cosh = even(COSH, split.rest);
        Value sinh = odd(SINH, split.rest);
        return new Pair(
                up.plus(down).times(cosh).plus(up.minus(down).times(sinh)),
                up.minus(down).times(cosh).plus(up.plus(down).times(sinh)));
    }

    /** The cosine's error is absolute. From 2^51 on an angle has no digits left, and the results are merely bounded. */
    public static Pair cosAndSin(Value x) {
        Value bounded = x.clamped(-0x1p51, 0x1p51);
        Value halfTurns = rounded(bounded, 1 / Math.PI);
        Value rest = reduced(bounded, halfTurns, Math.PI, PI_REST);
        // 1 after an odd number of half turns, which flips both signs.
        Value parity = rounded(halfTurns, 0.5).times(-2).plus(halfTurns).abs();
        Value sign = parity.times(-2).plus(1);
        return new Pair(even(COS, rest).times(sign), odd(SIN, rest).times(sign));
    }

    /** For x from 0 to below 2^1022. The result for 0 is about −713, and not −∞. */
    public static Value log(Value x) {
        return log(x, null);
    }

    /** @param excess x − 1, if that is known to more digits than x has */
    static Value log(Value x, @Nullable Value excess) {
        // x = 2^doublings·m with m between 1/√2 and √2, and log m = 2 atanh((m − 1)/(m + 1)).
        Value doublings = x.code.apply(Primitive.EXPONENT, x.times(Math.sqrt(2)));
        Value nearOne = x.code.apply(Primitive.MULTIPLY, x, x.code.apply(Primitive.TWO_TO_THE, doublings.negated()));
        Value aboveOne =
                excess == null ? nearOne.plus(-1) : doublings.ifEqual(x.code.constant(0), excess, nearOne.plus(-1));
        return odd(ATANH, aboveOne.over(nearOne.plus(1))).times(2).plus(doublings.times(LN_2));
    }

    /** Within 0.002, with no jump and no kink that an eye could see, at a third of the cost of {@link #log}. */
    public static Value quickLog2(Value x) {
        Value doublings = x.code.apply(Primitive.EXPONENT, x);
        Value share =
                x.times(x.code.apply(Primitive.TWO_TO_THE, doublings.negated())).plus(-1);
        // A cubic that is 0 at 0 and 1 at 1.
        return share.times(share.times(share.times(0.1565).plus(-0.5775)).plus(1.421))
                .plus(doublings);
    }

    /** In (−π, π], whatever the signs of zeros. */
    public static Value atan2(Value y, Value x) {
        Code code = x.code;
        Value zero = code.constant(0);
        Value low = x.abs().min(y.abs());
        Value high = x.abs().max(y.abs());
        // √2 − 1 is tan(π/8). Past that angle it is measured from the diagonal, which keeps the series in its range.
        Value eighth = high.times(Math.sqrt(2) - 1);
        Value tangent = eighth.ifLess(low, low.minus(high), low)
                .over(eighth.ifLess(low, low.plus(high), high).max(code.constant(Double.MIN_NORMAL)));
        Value inOctant = odd(ATAN, tangent).plus(eighth.ifLess(low, code.constant(Math.PI / 4), zero));
        Value inQuadrant = x.abs().ifLess(y.abs(), code.constant(Math.PI / 2).minus(inOctant), inOctant);
        Value inHalf = x.ifLess(zero, code.constant(Math.PI).minus(inQuadrant), inQuadrant);
        return y.ifLess(zero, inHalf.negated(), inHalf);
    }
}
