package cardioid.render.still;

import cardioid.color.Colorizer;
import cardioid.color.LightAverage;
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
        private final int top;
        private final int width;
        private final Colorizer colorizer;
        private final int[] picture;
        private final Samples centres;

        /**
         * @param top the picture's row with which the arrays start
         * @param picture takes the colours, as 0xRRGGBB
         * @param centres takes the samples at the pixels' centres, unless it is empty
         */
        Target(int top, int width, Colorizer colorizer, int[] picture, Samples centres) {
            this.top = top;
            this.width = width;
            this.colorizer = colorizer;
            this.picture = picture;
            this.centres = centres;
        }

        int indexOf(int x, int y) {
            return (y - top) * width + x;
        }
    }

    private final int sampleCount;
    private final Kernel kernel;
    private final PixelBatch batch;
    private final int[] rgb = new int[PixelBatch.CAPACITY];
    private final LightAverage average = new LightAverage(PixelBatch.CAPACITY);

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
            target.colorizer.colorize(batch.samples(), 0, batch.count(), rgb, 0);
            if (sampleCount > 1) {
                addToAverage(sample == sampleCount - 1);
            }
        }
        int width = tile.width();
        for (int y = tile.top(); y < tile.bottom(); y++) {
            System.arraycopy(rgb, (y - tile.top()) * width, target.picture, target.indexOf(tile.left(), y), width);
        }
    }

    private void keepCentres(Region tile, Target target) {
        int width = tile.width();
        for (int y = tile.top(); y < tile.bottom(); y++) {
            target.centres.setRange(target.indexOf(tile.left(), y), batch.samples(), (y - tile.top()) * width, width);
        }
    }

    /** Adds the colours in hand, and after the last sample replaces them with the average. */
    private void addToAverage(boolean last) {
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            average.add(pixel, rgb[pixel]);
            if (last) {
                rgb[pixel] = average.take(pixel);
            }
        }
    }
}
