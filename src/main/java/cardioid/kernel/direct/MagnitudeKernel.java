package cardioid.kernel.direct;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Runner;
import cardioid.model.sample.Channel;
import cardioid.work.CancelToken;

/** Gives a layer 2 / (1 + e^|z|²) after a few steps. In so few, doubles cannot fall short. */
public final class MagnitudeKernel implements Kernel {
    /** From this |z|² on the value is below 1e-27, and is taken as 0. */
    private static final double LARGEST_NORM = 64;

    private final DirectCode code;
    private final PixelLoader loader;
    private final Runner step;
    private final int steps;
    private final int layer;
    private final Lanes lanes;

    public MagnitudeKernel(DirectCode code, PixelPlacer placer, int steps, int layer) {
        this.layer = layer;
        this.code = code;
        this.steps = steps;
        loader = new PixelLoader(code, placer, false);
        step = new Runner(code.untested);
        lanes = new Lanes(code.layout);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        loader.load(batch, lanes);
        step.run(lanes, steps - code.firstIteration);
        double[] x = lanes.row(code.variables[0]);
        double[] y = lanes.row(code.variables[1]);
        for (int i = 0; i < lanes.count; i++) {
            double norm = x[i] * x[i] + y[i] * y[i];
            batch.samples().row(layer, Channel.VALUE)[i] = norm < LARGEST_NORM ? 2 / (1 + StrictMath.exp(norm)) : 0;
        }
        return (long) steps * lanes.count;
    }
}
