package cardioid.kernel.direct;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.ArrayLaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Tracking;
import cardioid.model.Formula;
import cardioid.model.PlanePoint;
import cardioid.work.CancelToken;

/** Adds 2 / (1 + e^|z|²) after a few steps. Nothing changes fast enough in so few for doubles to fall short. */
public final class MagnitudeKernel implements Kernel {
    private final Kernel counter;
    private final Formula formula;
    private final PixelPlacer placer;
    private final int steps;
    private final Lanes lanes;

    public MagnitudeKernel(Kernel counter, Formula formula, PixelPlacer placer, int steps) {
        this.counter = counter;
        this.formula = formula;
        this.placer = placer;
        this.steps = steps;
        lanes = new Lanes(formula, Tracking.NOTHING, Lanes.Use.DIRECT);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        long work = counter.compute(batch, cancel);
        boolean julia = formula.isJulia();
        PlanePoint fixed = julia ? formula.constantFor(PlanePoint.ORIGIN) : formula.start();
        double fixedRe = fixed.roughRe();
        double fixedIm = fixed.roughIm();
        lanes.count = batch.count();
        for (int i = 0; i < lanes.count; i++) {
            double re = placer.re(batch.x[i], batch.y[i]);
            double im = placer.im(batch.x[i], batch.y[i]);
            lanes.x[i] = julia ? re : fixedRe;
            lanes.y[i] = julia ? im : fixedIm;
            lanes.cx[i] = julia ? fixedRe : re;
            lanes.cy[i] = julia ? fixedIm : im;
        }
        new ArrayLaneMath().iterate(lanes, steps, new double[0]);
        for (int i = 0; i < lanes.count; i++) {
            double norm = lanes.x[i] * lanes.x[i] + lanes.y[i] * lanes.y[i];
            batch.samples().values[i] = norm < 64 ? 2 / (1 + StrictMath.exp(norm)) : 0;
        }
        return work;
    }
}
