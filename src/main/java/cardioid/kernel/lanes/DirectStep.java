package cardioid.kernel.lanes;

import static cardioid.math.Fma.fma;

import cardioid.model.Fold;
import cardioid.model.Formula;

/** One step of any formula in plain doubles, with whatever the lanes track. */
final class DirectStep {
    private DirectStep() {}

    static void take(Lanes lanes, double[] pixelAxes) {
        Formula formula = lanes.formula;
        lanes.tracking.statistic().observe(lanes, lanes.x, lanes.y, 0);
        if (lanes.tracking.slope() || !formula.isQuadratic()) {
            Fold fold = formula.fold();
            fold(lanes, lanes.foldedX, lanes.x, fold.isAbsolute(), 1);
            fold(lanes, lanes.foldedY, lanes.y, fold.isAbsolute(), fold.imSign());
            Passes.raiseFolded(lanes, formula.power() - 1);
            Passes.foldTangents(lanes, 0, 0);
            Passes.stepTangents(lanes, 1, pixelAxes, formula.isJulia() ? 0 : 1);
        }
        if (formula.isQuadratic()) {
            squareAndAdd(lanes);
        } else {
            multiplyAndAdd(lanes);
        }
    }

    private static void fold(Lanes lanes, double[] target, double[] source, boolean absolute, double sign) {
        if (absolute) {
            for (int i = lanes.from, end = lanes.count; i < end; i++) {
                target[i] = Math.abs(source[i]) * sign;
            }
        } else {
            Passes.scale(lanes, target, source, sign, 0);
        }
    }

    private static void squareAndAdd(Lanes lanes) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] cx = lanes.cx;
        double[] cy = lanes.cy;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double re = x[i];
            double im = y[i];
            x[i] = fma(re + im, re - im, cx[i]);
            y[i] = fma(re + re, im, cy[i]);
        }
    }

    private static void multiplyAndAdd(Lanes lanes) {
        double[] px = lanes.productX;
        double[] py = lanes.productY;
        double[] fx = lanes.foldedX;
        double[] fy = lanes.foldedY;
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] cx = lanes.cx;
        double[] cy = lanes.cy;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            x[i] = fma(px[i], fx[i], fma(py[i], -fy[i], cx[i]));
        }
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            y[i] = fma(px[i], fy[i], fma(py[i], fx[i], cy[i]));
        }
    }
}
