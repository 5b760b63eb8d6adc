package cardioid.kernel.deep;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.math.Fma;
import java.util.Arrays;

/**
 * Evaluates a complex polynomial in every lane, by Horner's rule. The JIT vectorises each loop. One thread uses it at a
 * time.
 */
final class Horner {
    private final double[] argumentX = new double[PixelBatch.CAPACITY];
    private final double[] argumentY = new double[PixelBatch.CAPACITY];
    private final double[] valueX = new double[PixelBatch.CAPACITY];
    private final double[] valueY = new double[PixelBatch.CAPACITY];
    private int from;
    private int to;

    /** The argument is scale·(x + iy) + (re + i im), for the lanes in use. */
    void setArgument(Lanes lanes, double[] x, double[] y, double scale, double re, double im) {
        from = lanes.from;
        to = lanes.count;
        scale(argumentX, x, scale, re);
        scale(argumentY, y, scale, im);
    }

    private void scale(double[] target, double[] source, double scale, double shift) {
        for (int i = from, end = to; i < end; i++) {
            target[i] = Fma.fma(source[i], scale, shift);
        }
    }

    /** Begins with the highest coefficient. */
    void begin(double re, double im) {
        Arrays.fill(valueX, from, to, re);
        Arrays.fill(valueY, from, to, im);
    }

    /** Takes in the next lower coefficient. */
    void add(double re, double im) {
        double[] vx = valueX;
        double[] vy = valueY;
        double[] ax = argumentX;
        double[] ay = argumentY;
        for (int i = from, end = to; i < end; i++) {
            double x = vx[i];
            double y = vy[i];
            double byX = ax[i];
            double byY = ay[i];
            vx[i] = Fma.fma(x, byX, Fma.fma(y, -byY, re));
            vy[i] = Fma.fma(x, byY, Fma.fma(y, byX, im));
        }
    }

    void copyTo(double[] x, double[] y) {
        System.arraycopy(valueX, from, x, from, to - from);
        System.arraycopy(valueY, from, y, from, to - from);
    }

    /** (x + iy) ← value·(x + iy). */
    void multiply(double[] x, double[] y) {
        double[] vx = valueX;
        double[] vy = valueY;
        for (int i = from, end = to; i < end; i++) {
            double oldX = x[i];
            double oldY = y[i];
            double byX = vx[i];
            double byY = vy[i];
            x[i] = Fma.fma(oldX, byX, -(oldY * byY));
            y[i] = Fma.fma(oldX, byY, oldY * byX);
        }
    }

    /** target ← target·|value|². */
    void multiplyByNorm(double[] target) {
        double[] x = valueX;
        double[] y = valueY;
        for (int i = from, end = to; i < end; i++) {
            target[i] *= Fma.fma(x[i], x[i], y[i] * y[i]);
        }
    }
}
