package cardioid.math;

import cardioid.work.CancelToken;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A real number with a double's precision and an unbounded exponent: {@code mantissa * 2^exponent}. */
public record FloatExp(double mantissa, long exponent) {
    /** The exponent of 0. It is below any other, yet a sum or difference of a few of them does not overflow. */
    static final long ZERO_EXPONENT = Long.MIN_VALUE / 8;

    public static final FloatExp ZERO = of(0);
    public static final FloatExp ONE = of(1);

    private static final double LOG2_OF_10 = 3.321928094887362;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Rounding a decimal of this length takes about a millisecond. */
    private static final int FEWEST_BITS_TO_POLL = 50_000;

    /**
     * Powers of two as decimals, by the low bits of their exponents. A moving view asks for the same few over and over.
     * It needs no lock: an entry is immutable, and one that is lost in a race is computed again.
     */
    private static final @Nullable Power[] RECENT_POWERS = new Power[256];

    private record Power(int exponent, BigDecimal value) {}

    /** Normalises the mantissa to a magnitude in [1, 2). */
    public FloatExp {
        if (mantissa == 0) {
            exponent = ZERO_EXPONENT;
        } else {
            int shift = Math.getExponent(mantissa);
            mantissa *= normaliser(shift);
            exponent += shift;
        }
    }

    public static FloatExp of(double value) {
        return new FloatExp(value, 0);
    }

    public static FloatExp of(BigDecimal value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        int bits = value.unscaledValue().bitLength();
        if (bits > FEWEST_BITS_TO_POLL) {
            CancelToken.poll();
        }
        int exponent = (int) (bits - value.scale() * LOG2_OF_10);
        BigDecimal nearOne = value.round(MathContext.DECIMAL128).multiply(decimalPower(-exponent));
        return new FloatExp(nearOne.doubleValue(), exponent);
    }

    private static BigDecimal decimalPower(int exponent) {
        int slot = exponent & (RECENT_POWERS.length - 1);
        Power power = RECENT_POWERS[slot];
        if (power == null || power.exponent != exponent) {
            power = new Power(exponent, TWO.pow(exponent, MathContext.DECIMAL128));
            RECENT_POWERS[slot] = power;
        }
        return power.value;
    }

    /** Much quicker than {@link #of(BigDecimal)}, and within a relative 1e-10 of it for values down to 1e-100000. */
    public static FloatExp roughly(BigDecimal value) {
        int scale = value.scale();
        FloatExp power = ONE;
        FloatExp square = of(10);
        for (long bits = Math.abs((long) scale); bits > 0; bits >>= 1, square = square.times(square)) {
            power = (bits & 1) == 0 ? power : power.times(square);
        }
        FloatExp digits = of(value.unscaledValue(), 0);
        return scale < 0 ? digits.times(power) : digits.dividedBy(power);
    }

    /** The leading 53 bits of {@code digits * 2^exponent}. */
    public static FloatExp of(BigInteger digits, long exponent) {
        int dropped = Math.max(0, digits.bitLength() - 62);
        return new FloatExp((double) digits.shiftRight(dropped).longValue(), exponent + dropped);
    }

    /** 2^exponent. Gives zero rather than a subnormal, which is slow to compute with. */
    public static double powerOfTwo(long exponent) {
        if (exponent < Double.MIN_EXPONENT) {
            return 0;
        }
        return exponent > Double.MAX_EXPONENT
                ? Double.POSITIVE_INFINITY
                : Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
    }

    /** 2^−shift, for the exponent of any double. Unlike {@link #powerOfTwo}, it gives the subnormal 2⁻¹⁰²³. */
    static double normaliser(int shift) {
        return shift == Double.MAX_EXPONENT ? Double.MIN_NORMAL / 2 : powerOfTwo(-shift);
    }

    /** 2^doublings, the same on every machine. */
    public static FloatExp twoToThe(double doublings) {
        return new FloatExp(StrictMath.pow(2, doublings % 1), (long) doublings);
    }

    public FloatExp times(FloatExp other) {
        return new FloatExp(mantissa * other.mantissa, exponent + other.exponent);
    }

    /** The product as a double, without making a number in between. */
    public double timesAsDouble(FloatExp other) {
        return mantissa * other.mantissa * powerOfTwo(exponent + other.exponent);
    }

    public FloatExp times(double factor) {
        return new FloatExp(mantissa * factor, exponent);
    }

    public FloatExp sqrt() {
        return new FloatExp(Math.sqrt(inUnitsOf(exponent >> 1 << 1)), exponent >> 1);
    }

    public FloatExp abs() {
        return mantissa < 0 ? new FloatExp(-mantissa, exponent) : this;
    }

    public FloatExp minus(FloatExp other) {
        return plus(other.times(-1));
    }

    public FloatExp toThe(int power) {
        return new FloatExp(StrictMath.pow(mantissa, power), mantissa == 0 ? 0 : exponent * power);
    }

    public FloatExp dividedBy(FloatExp other) {
        return new FloatExp(mantissa / other.mantissa, exponent - other.exponent);
    }

    public FloatExp plus(FloatExp other) {
        long unit = Math.max(exponent, other.exponent);
        return new FloatExp(inUnitsOf(unit) + other.inUnitsOf(unit), unit);
    }

    /** Compares magnitudes and ignores signs. */
    public boolean isSmallerThan(FloatExp other) {
        return exponent != other.exponent ? exponent < other.exponent : Math.abs(mantissa) < Math.abs(other.mantissa);
    }

    /** This number divided by 2^unit. */
    public double inUnitsOf(long unit) {
        return mantissa * powerOfTwo(exponent - unit);
    }

    public double toDouble() {
        return inUnitsOf(0);
    }

    public double log2() {
        return exponent + Math.log(Math.abs(mantissa)) / Math.log(2);
    }

    public BigDecimal toBigDecimal() {
        if (mantissa == 0) {
            return BigDecimal.ZERO;
        }
        return new BigDecimal(mantissa).multiply(decimalPower(Math.toIntExact(exponent)), MathContext.DECIMAL128);
    }
}
