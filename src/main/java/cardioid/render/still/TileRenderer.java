package cardioid.render.still;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.LightAverage;
import cardioid.color.encode.LightRow;
import cardioid.color.shade.Shader;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.scene.Scene;
import cardioid.render.Region;
import cardioid.work.CancelToken;

/** Computes all the samples of a tile, and colours and averages them. One thread uses it at a time. */
final class TileRenderer {
    private final int sampleCount;
    private final Kernel kernel;
    private final PixelBatch batch;
    private final ColorRow colors = new ColorRow(PixelBatch.CAPACITY);
    private final LightRow light = new LightRow(PixelBatch.CAPACITY, false);
    private final LightAverage average = new LightAverage(PixelBatch.CAPACITY, false);

    TileRenderer(Scene scene, Kernel kernel) {
        this.kernel = kernel;
        sampleCount = scene.samples();
        batch = new PixelBatch(PixelBatch.CAPACITY, scene.measures());
    }

    /** @param counts takes the counts at the pixels' centres, in the surface's order, unless it is empty */
    void render(Region tile, Shader shader, Surface surface, double[] counts, CancelToken cancel) {
        compute(tile, 0, cancel);
        for (int y = tile.top(), from = 0; counts.length > 0 && y < tile.bottom(); y++, from += tile.width()) {
            System.arraycopy(batch.samples().counts, from, counts, surface.indexOf(tile.left(), y), tile.width());
        }
        if (sampleCount == 1 && surface.paint(tile, batch.samples(), shader)) {
            return;
        }
        shader.shade(batch.samples(), 0, batch.count(), colors);
        if (sampleCount > 1) {
            average.add(colors, batch.count());
            for (int sample = 1; sample < sampleCount; sample++) {
                compute(tile, sample, cancel);
                shader.shade(batch.samples(), 0, batch.count(), colors);
                average.add(colors, batch.count());
            }
            average.take(colors, batch.count());
        }
        surface.put(tile, colors, light);
    }

    private void compute(Region tile, int sample, CancelToken cancel) {
        tile.putSamplesInto(batch, sample);
        kernel.compute(batch, cancel);
    }
}
