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
 *
 * @param triesUndecided whether the formula's own layers were guests of another's kernel, which leaves some pixels
 *     undecided that the formula's own knows to be inside
 */
record PeriodKernel(Kernel cycleFinder, List<Integer> layers, boolean triesUndecided) implements Kernel {
    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        Samples samples = batch.samples();
        PixelBatch inside = new PixelBatch(batch.count(), Measures.PERIODS);
        int[] places = new int[batch.count()];
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (mayHavePeriod(samples, pixel)) {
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
            double[] counts = samples.row(layer, Channel.COUNT);
            double[] periods = samples.row(layer, Channel.PERIOD);
            for (int next = 0; next < inside.count(); next++) {
                int pixel = places[next];
                periods[pixel] = found[next];
                if (isOpen(samples, layer, pixel) && inside.samples().counts[next] == SmoothCount.INSIDE) {
                    counts[pixel] = SmoothCount.INSIDE;
                }
            }
        }
        return work;
    }

    private boolean mayHavePeriod(Samples samples, int pixel) {
        for (int layer : layers) {
            if (samples.row(layer, Channel.COUNT)[pixel] == SmoothCount.INSIDE || isOpen(samples, layer, pixel)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpen(Samples samples, int layer, int pixel) {
        return triesUndecided
                && samples.row(layer, Channel.COUNT)[pixel] == SmoothCount.UNESCAPED
                && samples.measures().layer(layer).bailout() == null;
    }
}
