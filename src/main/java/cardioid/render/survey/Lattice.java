package cardioid.render.survey;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.work.CancelToken;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** A few thousand evenly spaced pixels of a view, and their samples. One thread owns it at a time. */
public final class Lattice {
    /** More points tune the limit and the colours more surely, and delay the first tile. 1920×1080 gets 60×34. */
    private static final int MAX_POINTS = 4500;

    /** Small batches, so that all the workers get some. */
    private static final int BATCH = 256;

    /** Pixels between points. It is a power of two, so that the finer passes can use these points. */
    public final int stride;

    public final int columns;
    final int rows;
    public final Samples samples;

    public Lattice(ImageSize size, Measures measures) {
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

    /** A lattice of its own, with the samples of another lattice of that size. */
    public static Lattice copyOf(ImageSize size, Samples samples) {
        Lattice copy = new Lattice(size, samples.measures());
        copy.samples.setRange(0, samples, 0, samples.counts.length);
        return copy;
    }

    private static int pointsAlong(int pixels, int stride) {
        return (pixels + stride - 1) / stride;
    }

    /** The smooth counts of the points. */
    public double[] counts() {
        return samples.counts;
    }

    /** Computes the unknown points on the workers. Gives the work done. */
    CompletableFuture<Long> compute(Kernel kernel, Workers workers, CancelToken cancel) {
        int[] points = unknown();
        AtomicLong work = new AtomicLong();
        return workers.forEach(pointsAlong(points.length, BATCH), index -> {
                    int first = index * BATCH;
                    PixelBatch batch =
                            batchOf(Arrays.copyOfRange(points, first, Math.min(points.length, first + BATCH)));
                    work.addAndGet(kernel.compute(batch, cancel));
                    for (int i = 0; i < batch.count(); i++) {
                        samples.set(points[first + i], batch.samples(), i);
                    }
                })
                .thenApply(done -> work.get());
    }

    private int[] unknown() {
        double[] counts = counts();
        int[] points = new int[counts.length];
        int count = 0;
        for (int point = 0; point < counts.length; point++) {
            if (Double.isNaN(counts[point])) {
                points[count++] = point;
            }
        }
        return Arrays.copyOf(points, count);
    }

    PixelBatch batchOf(int[] points) {
        PixelBatch batch = new PixelBatch(points.length, samples.measures());
        for (int point : points) {
            int row = point / columns;
            batch.add(point % columns * stride + 0.5, row * stride + 0.5);
        }
        return batch;
    }

    /** The values of every step-th sample that escaped and has one, in rising order. */
    public static double[] sortedEscaped(double[] counts, double[] channel, int step) {
        double[] values = new double[pointsAlong(channel.length, step)];
        int count = 0;
        for (int point = 0; point < channel.length; point += step) {
            if (SmoothCount.escaped(counts[point]) && !Double.isNaN(channel[point])) {
                values[count++] = channel[point];
            }
        }
        values = Arrays.copyOf(values, count);
        Arrays.sort(values);
        return values;
    }

    /** The points that reached the limit in a layer. */
    int[] unescaped(int layer) {
        double[] counts = samples.row(layer, Channel.COUNT);
        int[] points = new int[counts().length];
        int count = 0;
        for (int point = 0; point < points.length; point++) {
            if (counts[point] == SmoothCount.UNESCAPED) {
                points[count++] = point;
            }
        }
        return Arrays.copyOf(points, count);
    }

    /** Forgets the points that the new limit could change. */
    void changeLimit(int from, int to) {
        for (int point = 0; point < counts().length; point++) {
            if (!samples.survives(point, from, to)) {
                samples.forget(point, point + 1);
            }
        }
    }
}
