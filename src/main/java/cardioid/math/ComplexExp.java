package cardioid.math;

import java.math.BigDecimal;

/** A complex number whose two parts share one unbounded exponent: {@code (re + i im) * 2^exponent}. */
public record ComplexExp(double re, double im, long exponent) {
    public static final ComplexExp ZERO = new ComplexExp(0, 0, 0);
    public static final ComplexExp ONE = new ComplexExp(1, 0, 0);

    /** Normalises the larger part to a magnitude in [1, 2). */
    public ComplexExp {
        if (re == 0 && im == 0) {
            exponent = FloatExp.ZERO_EXPONENT;
        } else {
            int shift = Math.max(Math.getExponent(re), Math.getExponent(im));
            double scale = FloatExp.normaliser(shift);
            re *= scale;
            im *= scale;
            exponent += shift;
        }
    }

    public static ComplexExp of(BigDecimal re, BigDecimal im) {
        return of(FloatExp.of(re), FloatExp.of(im));
    }

    public static ComplexExp of(FloatExp real, FloatExp imaginary) {
        long unit = Math.max(real.exponent(), imaginary.exponent());
        return new ComplexExp(real.inUnitsOf(unit), imaginary.inUnitsOf(unit), unit);
    }

    public ComplexExp times(ComplexExp other) {
        return new ComplexExp(re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
    }

    public ComplexExp dividedBy(FloatExp divisor) {
        return new ComplexExp(re / divisor.mantissa(), im / divisor.mantissa(), exponent - divisor.exponent());
    }

    public ComplexExp reciprocal() {
        double norm = re * re + im * im;
        return new ComplexExp(re / norm, -im / norm, -exponent);
    }

    public FloatExp abs() {
        return new FloatExp(Math.sqrt(re * re + im * im), exponent);
    }

    /** The real part divided by 2^unit. */
    public double reInUnitsOf(long unit) {
        return re * FloatExp.powerOfTwo(exponent - unit);
    }

    /** The imaginary part divided by 2^unit. */
    public double imInUnitsOf(long unit) {
        return im * FloatExp.powerOfTwo(exponent - unit);
    }
}
