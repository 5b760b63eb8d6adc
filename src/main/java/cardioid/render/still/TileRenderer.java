package cardioid.render.still;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightAverage;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.render.Region;
import cardioid.work.CancelToken;

/** Computes all the samples of a tile, and colours and averages them. One thread uses it at a time. */
final class TileRenderer {
    /** Where a tile's pixels go. */
    static final class Target {
        private final Shader shader;
        private final Raster picture;
        private final Samples centres;

        /**
         * @param top the picture's row with which the arrays start
         * @param picture takes the colours, as 0xRRGGBB
         * @param centres takes the samples at the pixels' centres, unless it is empty
         */
        Target(int top, int width, Shader shader, int[] picture, Samples centres) {
            this.shader = shader;
            this.picture = new Raster(Encoder.PLAIN, picture, width, top);
            this.centres = centres;
        }

        int indexOf(int x, int y) {
            return picture.indexOf(x, y);
        }
    }

    private final int sampleCount;
    private final Kernel kernel;
    private final PixelBatch batch;
    private final ColorRow colors = new ColorRow(PixelBatch.CAPACITY);
    private final LightAverage average = new LightAverage(PixelBatch.CAPACITY, false);

    TileRenderer(Scene scene, Kernel kernel) {
        this.kernel = kernel;
        sampleCount = scene.samples();
        batch = new PixelBatch(PixelBatch.CAPACITY, scene.measures());
    }

    void render(Region tile, Target target, CancelToken cancel) {
        for (int sample = 0; sample < sampleCount; sample++) {
            tile.putSamplesInto(batch, sample);
            kernel.compute(batch, cancel);
            if (sample == 0 && target.centres.counts.length > 0) {
                keepCentres(tile, target);
            }
            if (sampleCount > 1) {
                target.shader.shade(batch.samples(), 0, batch.count(), colors);
                average.add(colors, batch.count());
            }
        }
        Raster picture = target.picture;
        int width = tile.width();
        if (sampleCount == 1) {
            target.shader.paint(
                    batch.samples(), 0, picture, tile.left(), tile.top(), width, tile.bottom() - tile.top());
            return;
        }
        average.take(colors, batch.count());
        for (int y = tile.top(); y < tile.bottom(); y++) {
            int at = picture.indexOf(tile.left(), y);
            picture.encoder.round(colors, (y - tile.top()) * width, width, tile.left(), y, picture.pixels, at);
        }
    }

    private void keepCentres(Region tile, Target target) {
        int width = tile.width();
        for (int y = tile.top(); y < tile.bottom(); y++) {
            target.centres.setRange(target.indexOf(tile.left(), y), batch.samples(), (y - tile.top()) * width, width);
        }
    }
}
