package cardioid.render;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.ImageSize;
import cardioid.model.Measures;
import cardioid.model.Samples;
import cardioid.model.SmoothCount;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** A few thousand evenly spaced pixels of a view, and their samples. One thread owns it at a time. */
final class Lattice {
    private static final int MAX_POINTS = 4500;

    /** Small batches, so that all the workers get some. */
    private static final int BATCH = 256;

    final int stride;
    final int columns;
    final int rows;
    final Samples samples;

    Lattice(ImageSize size, Measures measures) {
        int step = 1;
        while ((long) pointsAlong(size.width(), step) * pointsAlong(size.height(), step) > MAX_POINTS) {
            step *= 2;
        }
        stride = step;
        columns = pointsAlong(size.width(), step);
        rows = pointsAlong(size.height(), step);
        samples = new Samples(columns * rows, measures);
        samples.forgetAll();
    }

    private static int pointsAlong(int pixels, int stride) {
        return (pixels + stride - 1) / stride;
    }

    /** The smooth counts of the points. */
    double[] counts() {
        return samples.counts;
    }

    /** Computes every so many of the unknown points on the workers. Gives the work done. */
    CompletableFuture<Long> compute(Kernel kernel, int every, Workers workers, CancelToken cancel) {
        int[] points = IntStream.range(0, counts().length)
                .filter(point -> point % every == 0 && Double.isNaN(counts()[point]))
                .toArray();
        AtomicLong work = new AtomicLong();
        return workers.forEach(pointsAlong(points.length, BATCH), index -> {
                    int first = index * BATCH;
                    PixelBatch batch = new PixelBatch(BATCH, samples.measures());
                    for (int i = first; i < Math.min(points.length, first + BATCH); i++) {
                        int row = points[i] / columns;
                        batch.add(points[i] % columns * stride + 0.5, row * stride + 0.5);
                    }
                    work.addAndGet(kernel.compute(batch, cancel));
                    for (int i = 0; i < batch.count(); i++) {
                        samples.set(points[first + i], batch.samples(), i);
                    }
                })
                .thenApply(done -> work.get());
    }

    /** The values of the points that escaped, in rising order. */
    double[] sortedEscaped(double[] channel) {
        double[] values = new double[channel.length];
        int count = 0;
        for (int point = 0; point < channel.length; point++) {
            if (SmoothCount.escaped(counts()[point])) {
                values[count++] = channel[point];
            }
        }
        values = Arrays.copyOf(values, count);
        Arrays.sort(values);
        return values;
    }

    int countUnescaped() {
        int unescaped = 0;
        for (double count : counts()) {
            unescaped += count == SmoothCount.UNESCAPED ? 1 : 0;
        }
        return unescaped;
    }

    void changeLimit(int from, int to) {
        for (int point = 0; point < counts().length; point++) {
            if (!samples.survives(point, from, to)) {
                counts()[point] = SmoothCount.UNKNOWN;
            }
        }
    }
}
