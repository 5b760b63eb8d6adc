package cardioid.kernel.typed;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import org.jspecify.annotations.Nullable;

/**
 * Gives each pixel the number of a typed colouring. Inside pixels are followed a second time, so that what is gathered
 * for them does not slow the others. One thread uses it at a time.
 */
public final class TypedKernel implements Kernel {
    private final Worker outside;
    private final @Nullable Worker inside;

    /** A pass with this thread's own arrays. */
    private record Worker(@Nullable Kernel orbits, PixelBatch batch, Evaluator evaluator) {
        Worker(ColoringPass pass) {
            this(
                    pass.orbits(),
                    new PixelBatch(new Samples(PixelBatch.CAPACITY, pass.measures(), pass.readings())),
                    new Evaluator(pass.evaluator()));
        }

        long follow(CancelToken cancel) {
            return orbits == null || batch.count() == 0 ? 0 : orbits.compute(batch, cancel);
        }
    }

    public TypedKernel(ColoringPass outside, @Nullable ColoringPass inside) {
        this.outside = new Worker(outside);
        this.inside = inside == null ? null : new Worker(inside);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        outside.batch.clear();
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            outside.batch.add(batch.x[pixel], batch.y[pixel]);
        }
        long work = outside.follow(cancel);
        Samples found = outside.batch.samples();
        Samples samples = batch.samples();
        System.arraycopy(found.counts, 0, samples.counts, 0, batch.count());
        if (samples.measures().layer(0).slope()) {
            System.arraycopy(
                    found.row(0, Channel.SLOPE_RIGHT), 0, samples.row(0, Channel.SLOPE_RIGHT), 0, batch.count());
            System.arraycopy(found.row(0, Channel.SLOPE_UP), 0, samples.row(0, Channel.SLOPE_UP), 0, batch.count());
        }
        if (samples.measures().layer(0).nearness()) {
            System.arraycopy(found.row(0, Channel.NEARNESS), 0, samples.row(0, Channel.NEARNESS), 0, batch.count());
        }
        outside.evaluator.evaluate(outside.batch);
        double[] values = outside.evaluator.row(Channel.VALUE);
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            samples.row(0, Channel.VALUE)[pixel] =
                    SmoothCount.escaped(samples.counts[pixel]) ? values[pixel] : Double.NaN;
        }
        return inside == null ? work : work + computeInside(inside, batch, cancel);
    }

    private static long computeInside(Worker inside, PixelBatch batch, CancelToken cancel) {
        Samples samples = batch.samples();
        inside.batch.clear();
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            if (!SmoothCount.escaped(samples.counts[pixel])) {
                inside.batch.add(batch.x[pixel], batch.y[pixel]);
            }
        }
        long work = inside.follow(cancel);
        inside.evaluator.evaluate(inside.batch);
        double[] values = inside.evaluator.row(Channel.VALUE);
        for (int pixel = 0, next = 0; pixel < batch.count(); pixel++) {
            if (!SmoothCount.escaped(samples.counts[pixel])) {
                samples.row(0, Channel.VALUE)[pixel] = values[next++];
            }
        }
        return work;
    }
}
