package cardioid.formula.code;

import cardioid.math.Fma;

/**
 * One loop for each primitive and idiom, which writes the row t. Each is a method of its own, so that the JIT compiles
 * it soon and vectorises it. Java 17 does not vectorise the three choices, {@link #twoToThe} or {@link #exponent}.
 */
final class RowLoops {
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

    static void ifLess(double[] t, double[] a, double[] b, double[] c, double[] d, int from, int to) {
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
    static void squareAndAdd(double[] x, double[] y, double[] cx, double[] cy, int from, int to) {
        for (int i = from; i < to; i++) {
            double oldX = x[i];
            double oldY = y[i];
            x[i] = Fma.fma(oldX + oldY, oldX - oldY, cx[i]);
            y[i] = Fma.fma(oldY, oldX + oldX, cy[i]);
        }
    }
}
