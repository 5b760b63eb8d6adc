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
    private final boolean keepsAlpha;
    private final Kernel kernel;
    private final PixelBatch batch;
    private final ColorRow colors = new ColorRow(PixelBatch.CAPACITY);
    private final LightRow light;
    private final LightAverage average;

    /** @param keepsAlpha if not, whatever is transparent is laid over black */
    TileRenderer(Scene scene, Kernel kernel, boolean keepsAlpha) {
        this.keepsAlpha = keepsAlpha;
        light = new LightRow(PixelBatch.CAPACITY, keepsAlpha);
        average = new LightAverage(PixelBatch.CAPACITY, keepsAlpha);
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
        if (sampleCount == 1 && !flattens(shader) && surface.paint(tile, batch.samples(), shader)) {
            return;
        }
        if (sampleCount == 1) {
            shade(shader);
        } else {
            addToAverage(shader);
            for (int sample = 1; sample < sampleCount; sample++) {
                compute(tile, sample, cancel);
                addToAverage(shader);
            }
            average.take(colors, batch.count());
        }
        surface.put(tile, colors, light);
    }

    private void addToAverage(Shader shader) {
        if (!flattens(shader) && shader.lookUpLight(batch.samples(), batch.count(), light)) {
            average.add(light, batch.count());
        } else {
            shade(shader);
            average.add(colors, batch.count());
        }
    }

    private boolean flattens(Shader shader) {
        return shader.hasAlpha() && !keepsAlpha;
    }

    private void shade(Shader shader) {
        shader.shade(batch.samples(), 0, batch.count(), colors);
        if (flattens(shader)) {
            colors.layOverBlack(batch.count());
        }
    }

    private void compute(Region tile, int sample, CancelToken cancel) {
        tile.putSamplesInto(batch, sample);
        kernel.compute(batch, cancel);
    }
}
