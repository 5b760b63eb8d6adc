package cardioid.kernel.escape;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;

/** Adds the periods of the inside pixels. Finding them rules out skipping, so only those pixels are done again. */
record PeriodKernel(Kernel first, Kernel cycleFinder) implements Kernel {

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        long work = first.compute(batch, cancel);
        Samples samples = batch.samples();
        Measures measures = samples.measures();
        PixelBatch inside = new PixelBatch(batch.count(), measures);
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (samples.counts[pixel] == SmoothCount.INSIDE) {
                inside.add(batch.x[pixel], batch.y[pixel]);
            }
        }
        if (inside.count() == 0) {
            return work;
        }
        work += cycleFinder.compute(inside, cancel);
        int next = 0;
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (samples.counts[pixel] == SmoothCount.INSIDE) {
                samples.row(0, Channel.PERIOD)[pixel] = inside.samples().row(0, Channel.PERIOD)[next++];
            }
        }
        return work;
    }
}
