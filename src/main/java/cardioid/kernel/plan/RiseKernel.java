package cardioid.kernel.plan;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import java.util.List;

/**
 * Adds the gradient of some layers' numbers, as differences over one pixel. A neighbour that the batch lacks gets an
 * orbit of its own, so a pixel's rise is the same in any batch. One thread uses it at a time.
 */
final class RiseKernel implements Kernel {
    private final Kernel pass;
    private final List<Integer> layers;
    private final int width;
    private final Neighbours neighbours = new Neighbours();
    private final PixelBatch extra;

    /** For each of the layers, the number of each point, or NaN if it has not stopped. */
    private final double[][] heights;

    /** @param pass fills the layers' counts and values */
    RiseKernel(Kernel pass, List<Integer> layers, Measures measures, int width) {
        this.pass = pass;
        this.layers = layers;
        this.width = width;
        extra = new PixelBatch(PixelBatch.CAPACITY, measures);
        heights = new double[layers.size()][Neighbours.MAX_POINTS];
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        long work = pass.compute(batch, cancel);
        takeHeights(batch, 0);
        int points = neighbours.find(batch);
        for (int first = batch.count(); first < points; first += PixelBatch.CAPACITY) {
            extra.clear();
            for (int point = first; point < Math.min(points, first + PixelBatch.CAPACITY); point++) {
                extra.add(neighbours.x[point], neighbours.y[point]);
            }
            work += pass.compute(extra, cancel);
            takeHeights(extra, first);
        }
        for (int index = 0; index < layers.size(); index++) {
            double[] height = heights[index];
            double[] right = batch.samples().row(layers.get(index), Channel.RISE_RIGHT);
            double[] up = batch.samples().row(layers.get(index), Channel.RISE_UP);
            for (int pixel = 0; pixel < batch.count(); pixel++) {
                right[pixel] = (height[neighbours.right[pixel]] - height[pixel]) * width;
                up[pixel] = (height[neighbours.up[pixel]] - height[pixel]) * width;
            }
        }
        return work;
    }

    private void takeHeights(PixelBatch batch, int first) {
        for (int index = 0; index < layers.size(); index++) {
            double[] counts = batch.samples().row(layers.get(index), Channel.COUNT);
            double[] values = batch.samples().colorValues(layers.get(index));
            for (int pixel = 0; pixel < batch.count(); pixel++) {
                heights[index][first + pixel] = SmoothCount.escaped(counts[pixel]) ? values[pixel] : Double.NaN;
            }
        }
    }
}
