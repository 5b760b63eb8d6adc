package cardioid.render;

import cardioid.color.Colorizer;
import cardioid.color.LightAverage;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.Samples;
import cardioid.model.Scene;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.List;

/** Computes all the samples of a tile once, and colours and averages them in one or more ways. One thread at a time. */
final class TileRenderer {
    /**
     * Where a tile's pixels go.
     *
     * @param top the picture's row with which the arrays start
     * @param pictures 0xRRGGBB, one for each colorizer
     * @param centres takes the samples at the pixels' centres, unless it is empty
     */
    record Target(int top, int width, List<Colorizer> colorizers, List<int[]> pictures, Samples centres) {
        int indexOf(int x, int y) {
            return (y - top) * width + x;
        }
    }

    private final int sampleCount;
    private final Kernel kernel;
    private final PixelBatch batch;
    private final int[] rgb = new int[PixelBatch.CAPACITY];
    private final List<LightAverage> averages = new ArrayList<>();

    TileRenderer(Scene scene, Kernel kernel) {
        this.kernel = kernel;
        sampleCount = scene.samples();
        batch = new PixelBatch(PixelBatch.CAPACITY, scene.measures());
    }

    void render(Region tile, Target target, CancelToken cancel) {
        int width = tile.width();
        for (int sample = 0; sample < sampleCount; sample++) {
            batch.clear();
            for (int y = tile.top(); y < tile.bottom(); y++) {
                batch.addRun(tile.left() + Jitter.x(sample), y + Jitter.y(sample), width);
            }
            kernel.compute(batch, cancel);
            for (int y = tile.top(); y < tile.bottom() && sample == 0 && target.centres.counts.length > 0; y++) {
                target.centres.setRange(
                        target.indexOf(tile.left(), y), batch.samples(), (y - tile.top()) * width, width);
            }
            for (int picture = 0; picture < target.pictures.size(); picture++) {
                target.colorizers.get(picture).colorize(batch.samples(), 0, batch.count(), rgb, 0);
                if (sampleCount > 1) {
                    average(picture, sample == sampleCount - 1);
                }
                for (int y = tile.top(); y < tile.bottom() && sample == sampleCount - 1; y++) {
                    System.arraycopy(
                            rgb,
                            (y - tile.top()) * width,
                            target.pictures.get(picture),
                            target.indexOf(tile.left(), y),
                            width);
                }
            }
        }
    }

    /** Adds the colours in hand, and after the last sample replaces them with the average. */
    private void average(int picture, boolean last) {
        if (picture == averages.size()) {
            averages.add(new LightAverage(PixelBatch.CAPACITY));
        }
        LightAverage average = averages.get(picture);
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            average.add(pixel, rgb[pixel]);
            if (last) {
                rgb[pixel] = average.take(pixel);
            }
        }
    }
}
