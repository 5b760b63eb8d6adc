package cardioid.kernel.lanes;

import static cardioid.math.Fma.fma;

import cardioid.model.Fold;

/** Loops over the lanes from which the steps of every formula are put together. The JIT vectorises each. */
public final class Passes {
    private Passes() {}

    /** Drops a factor so small that it cannot matter and that its products could be subnormal, which is slow. */
    public static double usable(double factor) {
        return factor < 0x1p-450 ? 0 : factor;
    }

    /** target ← scale·source + shift. */
    public static void scale(Lanes lanes, double[] target, double[] source, double scale, double shift) {
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            target[i] = fma(source[i], scale, shift);
        }
    }

    /** target ← target·factors. */
    public static void multiply(Lanes lanes, double[] target, double[] factors) {
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            target[i] *= factors[i];
        }
    }

    /** norm ← x² + y². */
    public static void norms(Lanes lanes) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] norm = lanes.norm;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            norm[i] = x[i] * x[i] + y[i] * y[i];
        }
    }

    /** product ← product·folded + (re + i im). */
    public static void multiplyByFolded(Lanes lanes, double re, double im) {
        double[] px = lanes.productX;
        double[] py = lanes.productY;
        double[] fx = lanes.foldedX;
        double[] fy = lanes.foldedY;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double x = px[i];
            double y = py[i];
            double byX = fx[i];
            double byY = fy[i];
            px[i] = fma(x, byX, fma(y, -byY, re));
            py[i] = fma(x, byY, fma(y, byX, im));
        }
    }

    /** target ← target·|scale·product|². */
    public static void multiplyByNormOfProduct(Lanes lanes, double[] target, double scale) {
        double[] x = lanes.productX;
        double[] y = lanes.productY;
        double square = scale * scale;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            target[i] *= fma(x[i], x[i], y[i] * y[i]) * square;
        }
    }

    /** product ← folded^power. */
    public static void raiseFolded(Lanes lanes, int power) {
        System.arraycopy(lanes.foldedX, lanes.from, lanes.productX, lanes.from, lanes.count - lanes.from);
        System.arraycopy(lanes.foldedY, lanes.from, lanes.productY, lanes.from, lanes.count - lanes.from);
        for (int done = 1; done < power; done++) {
            multiplyByFolded(lanes, 0, 0);
        }
    }

    /** (x + iy) ← scale·product·(x + iy) + (re + i im). */
    public static void multiplyByProduct(Lanes lanes, double[] x, double[] y, double scale, double re, double im) {
        double[] px = lanes.productX;
        double[] py = lanes.productY;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double oldX = x[i] * scale;
            double oldY = y[i] * scale;
            double byX = px[i];
            double byY = py[i];
            x[i] = fma(oldX, byX, re - oldY * byY);
            y[i] = fma(oldX, byY, fma(oldY, byX, im));
        }
    }

    /** Takes the tangents through the fold at z = (x + shiftX) + i(y + shiftY). */
    public static void foldTangents(Lanes lanes, double shiftX, double shiftY) {
        Fold fold = lanes.formula.fold();
        for (int i = 0; i < lanes.tangents.length; i += 2) {
            if (fold.isAbsolute()) {
                multiplyBySign(lanes, lanes.tangents[i], lanes.x, shiftX);
                multiplyBySign(lanes, lanes.tangents[i + 1], lanes.y, shiftY);
            }
            if (fold.imSign() < 0) {
                scale(lanes, lanes.tangents[i + 1], lanes.tangents[i + 1], -1, 0);
            }
        }
    }

    private static void multiplyBySign(Lanes lanes, double[] target, double[] source, double shift) {
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            // Math.signum is not vectorised on Java 17. The tiny term makes the sign of zero +1.
            double value = source[i] + shift + Double.MIN_NORMAL;
            target[i] *= value / Math.abs(value);
        }
    }

    /** Takes the folded tangents through the power, given product = folded^(power - 1). */
    public static void stepTangents(Lanes lanes, double scale, double[] pixelAxes, double pixelSize) {
        for (int i = 0; i < lanes.tangents.length; i += 2) {
            multiplyByProduct(
                    lanes,
                    lanes.tangents[i],
                    lanes.tangents[i + 1],
                    scale * lanes.formula.power(),
                    pixelAxes[i] * pixelSize,
                    pixelAxes[i + 1] * pixelSize);
        }
    }
}
