package cardioid.kernel.deep;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.math.Fma;

/**
 * Evaluates a complex polynomial of δ in every lane, and multiplies rows by the value. The JIT vectorises each loop.
 * One thread uses it at a time.
 */
final class Horner {
    private final double[] argumentX = new double[Lanes.CAPACITY];
    private final double[] argumentY = new double[Lanes.CAPACITY];
    private final double[] valueX = new double[Lanes.CAPACITY];
    private final double[] valueY = new double[Lanes.CAPACITY];
    private final double[][] argument = {argumentX, argumentY};
    private final double[][] value = {valueX, valueY};
    private final LaneMath math;
    private int from;
    private int to;

    Horner(LaneMath math) {
        this.math = math;
    }

    /** The argument is δ times the scale, for the lanes in use. */
    void setArgument(DeltaLanes lanes, double scale) {
        from = lanes.from;
        to = lanes.count;
        scale(argumentX, lanes.x, scale);
        scale(argumentY, lanes.y, scale);
    }

    private void scale(double[] target, double[] source, double scale) {
        for (int i = from, end = to; i < end; i++) {
            target[i] = source[i] * scale;
        }
    }

    void evaluate(Lanes lanes, LaneMath.Series polynomial) {
        math.evaluate(lanes, polynomial, argument, value);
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
