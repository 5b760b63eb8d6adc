package cardioid.math.big;

import cardioid.math.ComplexRegister;
import cardioid.math.Fma;

/**
 * A complex number of about 104 bits. Each part is the sum of a double and of what that has rounded off (Dekker, "A
 * floating-point technique for extending the available precision", 1971).
 */
public final class DoubleDoubleComplex implements ComplexRegister<DoubleDoubleComplex> {
    /** Veltkamp's constant, which cuts a double into halves whose products are exact. */
    private static final double SPLITTER = 0x1p27 + 1;

    private double re;
    private double im;
    private double restOfRe;
    private double restOfIm;

    /** The part, rounded to a double. */
    public double high(int part) {
        return part == RE ? re : im;
    }

    private double low(int part) {
        return part == RE ? restOfRe : restOfIm;
    }

    /** Sets a part to high + low, where low must be within the last place of high. */
    public void set(int part, double high, double low) {
        if (part == RE) {
            re = high;
            restOfRe = low;
        } else {
            im = high;
            restOfIm = low;
        }
    }

    @Override
    public void setSum(DoubleDoubleComplex a, int sign, DoubleDoubleComplex b) {
        setSum(RE, a.re, sign * b.re, a.restOfRe + sign * b.restOfRe);
        setSum(IM, a.im, sign * b.im, a.restOfIm + sign * b.restOfIm);
    }

    private void setSum(int part, double a, double b, double small) {
        double sum = a + b;
        double rest = errorOfSum(a, b, sum) + small;
        double high = sum + rest;
        set(part, high, errorOfSum(sum, rest, high));
    }

    /** Exactly what the sum rounded off, by Knuth's two-sum. */
    private static double errorOfSum(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    @Override
    public void setProduct(DoubleDoubleComplex a, DoubleDoubleComplex b) {
        setSum(
                RE,
                a.re * b.re,
                -(a.im * b.im),
                restOfProduct(a.re, a.restOfRe, b.re, b.restOfRe) - restOfProduct(a.im, a.restOfIm, b.im, b.restOfIm));
        setSum(
                IM,
                a.re * b.im,
                a.im * b.re,
                restOfProduct(a.re, a.restOfRe, b.im, b.restOfIm) + restOfProduct(a.im, a.restOfIm, b.re, b.restOfRe));
    }

    private static double restOfProduct(double a, double restOfA, double b, double restOfB) {
        return errorOfProduct(a, b) + (a * restOfB + restOfA * b);
    }

    private static double errorOfProduct(double a, double b) {
        if (Fma.IN_HARDWARE) {
            return Math.fma(a, b, -(a * b));
        }
        double topOfA = SPLITTER * a - (SPLITTER * a - a);
        double topOfB = SPLITTER * b - (SPLITTER * b - b);
        return topOfA * topOfB - a * b + topOfA * (b - topOfB) + (a - topOfA) * topOfB + (a - topOfA) * (b - topOfB);
    }

    @Override
    public void setPart(int part, int sign, DoubleDoubleComplex source, int sourcePart) {
        set(part, sign * source.high(sourcePart), sign * source.low(sourcePart));
    }

    @Override
    public int signOf(int part) {
        return high(part) < 0 ? -1 : 1;
    }

    public static DoubleDoubleComplex of(BigComplex value) {
        DoubleDoubleComplex rounded = new DoubleDoubleComplex();
        for (int part = RE; part <= IM; part++) {
            BigFloat exact = part == RE ? value.re() : value.im();
            double high = exact.rounded().toDouble();
            rounded.set(
                    part, high, exact.minus(BigFloat.of(high), 128).rounded().toDouble());
        }
        return rounded;
    }
}
