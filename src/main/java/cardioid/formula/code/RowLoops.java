package cardioid.formula.code;

import cardioid.math.Fma;

/**
 * One loop for each primitive, which writes the row t. Each is a method of its own, so that the JIT compiles it soon
 * and vectorises it. Java 17 leaves the choices and the two that look at bits scalar.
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
}
