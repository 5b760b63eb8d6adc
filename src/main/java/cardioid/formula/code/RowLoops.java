package cardioid.formula.code;

import cardioid.math.Fma;
import java.util.Arrays;

/**
 * One loop for each primitive and idiom, which writes the row t. Each is a method of its own, so that the JIT compiles
 * it soon and vectorises it. Java 17 does not vectorise the three choices, {@link #twoToThe} or {@link #exponent}.
 */
public final class RowLoops {
    /** So many neighbouring lanes stand for the rest, in telling whether a choice can be predicted. */
    private static final int SAMPLED = 12;

    private static final int FEWEST_TO_SAMPLE = 8 * SAMPLED;
    private static final long MANTISSA = (1L << Primitive.MANTISSA_BITS) - 1;

    private RowLoops() {}

    static void add(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] + b[i];
        }
    }

    static void add(double[] t, double[] a, double b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] + b;
        }
    }

    static void subtract(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] - b[i];
        }
    }

    static void multiply(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] * b[i];
        }
    }

    static void multiply(double[] t, double[] a, double b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] * b;
        }
    }

    static void divide(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] / b[i];
        }
    }

    static void addProduct(double[] t, double[] a, double[] b, double[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(a[i], b[i], c[i]);
        }
    }

    static void addProduct(double[] t, double[] a, double[] b, double c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(a[i], b[i], c);
        }
    }

    static void addProduct(double[] t, double[] a, double b, double[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(a[i], b, c[i]);
        }
    }

    static void addProduct(double[] t, double[] a, double b, double c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(a[i], b, c);
        }
    }

    static void subtractProduct(double[] t, double[] a, double[] b, double[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(-a[i], b[i], c[i]);
        }
    }

    static void negate(double[] t, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = -a[i];
        }
    }

    static void abs(double[] t, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.abs(a[i]);
        }
    }

    static void sqrt(double[] t, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.sqrt(a[i]);
        }
    }

    static void min(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.min(a[i], b[i]);
        }
    }

    static void max(double[] t, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.max(a[i], b[i]);
        }
    }

    static void clamp(double[] t, double[] a, double b, double c, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.min(Math.max(a[i], b), c);
        }
    }

    static void ifLess(double[] t, double[] a, double b, double[] c, double d, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] < b ? c[i] : d;
        }
    }

    /** A branch is quicker where neighbouring lanes choose alike, and many times slower where they do not. */
    static void ifLess(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        if (isLevel(a, from, to) && isLevel(b, from, to)) {
            System.arraycopy(a[from] < b[from] ? c : d, from, t, from, to - from);
        } else if (to - from >= FEWEST_TO_SAMPLE && isErratic(a, b, (from + to) / 2)) {
            ifLessByMasks(t, a, b, c, d, from, to);
        } else {
            ifLessByBranches(t, a, b, c, d, from, to);
        }
    }

    /** Whether a long row is known to hold one number throughout, as does a count of the steps taken together. */
    private static boolean isLevel(double[] a, int from, int to) {
        return to - from >= FEWEST_TO_SAMPLE && a[from] == a[to - 1] && Arrays.equals(a, from, to - 1, a, from + 1, to);
    }

    private static boolean isErratic(double[] a, double[] b, int first) {
        long changes = 0;
        long previous = lessMask(a[first], b[first]);
        for (int i = first + 1; i < first + SAMPLED; i++) {
            long mask = lessMask(a[i], b[i]);
            changes -= mask ^ previous;
            previous = mask;
        }
        return changes > 0;
    }

    /** All ones if a &lt; b, and otherwise 0. The JIT would make a branch of any comparison. */
    private static long lessMask(double a, double b) {
        // A sign bit is not enough: taking 1 away clears that of −0, and adding clears that of a NaN.
        long difference = Double.doubleToRawLongBits(a - b);
        return ((difference - 1) & (difference + MANTISSA)) >> (Long.SIZE - 1);
    }

    private static void ifLessByMasks(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            long otherwise = Double.doubleToRawLongBits(d[i]);
            long change = Double.doubleToRawLongBits(c[i]) ^ otherwise;
            t[i] = Double.longBitsToDouble(otherwise ^ (change & lessMask(a[i], b[i])));
        }
    }

    private static void ifLessByBranches(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] < b[i] ? c[i] : d[i];
        }
    }

    static void ifAtMost(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = a[i] <= b[i] ? c[i] : d[i];
        }
    }

    static void ifEqual(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        if (isLevel(a, from, to) && isLevel(b, from, to)) {
            System.arraycopy(a[from] == b[from] ? c : d, from, t, from, to - from);
            return;
        }
        for (int i = from; i < to; i++) {
            t[i] = a[i] == b[i] ? c[i] : d[i];
        }
    }

    static void twoToThe(double[] t, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Primitive.twoToThe(a[i]);
        }
    }

    static void exponent(double[] t, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.getExponent(a[i]);
        }
    }

    static void twoProducts(
            double[] t, double sign, double[] a, double[] b, double[] c, double[] d, double[] e, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(sign * a[i], b[i], Fma.fma(c[i], d[i], e[i]));
        }
    }

    static void twoProducts(
            double[] t, double sign, double[] a, double[] b, double[] c, double[] d, double e, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Fma.fma(sign * a[i], b[i], Fma.fma(c[i], d[i], e));
        }
    }

    static void fadingMinimum(double[] t, double[] a, double u, double[] b, double v, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] = Math.min(a[i] * u, b[i] + v);
        }
    }

    static void scaledProduct(
            double[] re,
            double[] im,
            double k,
            double[] x,
            double[] y,
            double[] p,
            double[] q,
            double e,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double scaledX = x[i] * k;
            double scaledY = y[i] * k;
            double oldP = p[i];
            double oldQ = q[i];
            im[i] = Fma.fma(oldQ, scaledX, oldP * scaledY);
            re[i] = Fma.fma(-oldQ, scaledY, Fma.fma(oldP, scaledX, e));
        }
    }

    static void squareAndAdd(
            double[] re, double[] im, double[] x, double[] y, double[] cx, double[] cy, int from, int to) {
        for (int i = from; i < to; i++) {
            double oldX = x[i];
            double oldY = y[i];
            double addedY = cy[i];
            re[i] = Fma.fma(oldX + oldY, oldX - oldY, cx[i]);
            im[i] = Fma.fma(oldY, oldX + oldX, addedY);
        }
    }

    /** In place, which saves the JIT a third of its checks on the arrays. */
    public static void squareAndAdd(double[] x, double[] y, double[] cx, double[] cy, int from, int to) {
        for (int i = from; i < to; i++) {
            double oldX = x[i];
            double oldY = y[i];
            x[i] = Fma.fma(oldX + oldY, oldX - oldY, cx[i]);
            y[i] = Fma.fma(oldY, oldX + oldX, cy[i]);
        }
    }
}
