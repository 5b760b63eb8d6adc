package cardioid.kernel.plan;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import java.util.List;

/**
 * Adds the periods of the inside pixels, for all the layers that show them. Finding them rules out skipping, so only
 * those pixels are done again.
 */
record PeriodKernel(Kernel cycleFinder, List<Integer> layers) implements Kernel {
    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        Samples samples = batch.samples();
        PixelBatch inside = new PixelBatch(batch.count(), Measures.PERIODS);
        int[] places = new int[batch.count()];
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (isInsideInAnyLayer(samples, pixel)) {
                places[inside.count()] = pixel;
                inside.add(batch.x[pixel], batch.y[pixel]);
            }
        }
        if (inside.count() == 0) {
            return 0;
        }
        long work = cycleFinder.compute(inside, cancel);
        double[] found = inside.samples().row(0, Channel.PERIOD);
        for (int layer : layers) {
            double[] periods = samples.row(layer, Channel.PERIOD);
            for (int next = 0; next < inside.count(); next++) {
                periods[places[next]] = found[next];
            }
        }
        return work;
    }

    private boolean isInsideInAnyLayer(Samples samples, int pixel) {
        for (int layer : layers) {
            if (samples.row(layer, Channel.COUNT)[pixel] == SmoothCount.INSIDE) {
                return true;
            }
        }
        return false;
    }
}
