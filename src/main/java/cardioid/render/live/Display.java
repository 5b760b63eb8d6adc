package cardioid.render.live;

import cardioid.color.Colorizer;
import cardioid.color.LightAverage;
import cardioid.model.sample.Samples;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import cardioid.render.Workers;
import cardioid.render.flight.KeyPainter;
import cardioid.render.flight.KeyViews;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The image on screen and the view that it shows. The painter thread writes, and any thread may read. A new view is
 * painted in a second image and swapped in, so a reader never gets one view's pixels with another's grid.
 */
public final class Display {
    private static final int BAND_ROWS = 32;

    /** An image and where it lies in the plane. */
    public record Picture(BufferedImage image, PixelGrid grid) {}

    private @Nullable Picture front;
    private @Nullable BufferedImage back;

    /** Lends the picture, and gives whether there is one yet. The reader must not keep the image. */
    public synchronized boolean read(Consumer<Picture> reader) {
        if (front != null) {
            reader.accept(front);
        }
        return front != null;
    }

    public static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Paints all of the frame and shows it. */
    void show(SampleFrame frame, Colorizer colorizer) {
        BufferedImage image = spare(frame.size);
        int[] pixels = pixelsOf(image);
        Region.of(frame.size).tiles(frame.size.width(), BAND_ROWS).parallelStream()
                .forEach(band -> paint(frame, colorizer, band, pixels));
        swap(image, frame.grid());
    }

    /** Shows a view as the keys over it have it. There must be one. */
    void compose(PixelGrid grid, List<KeyViews.Placed> keys, Colorizer colorizer) {
        ImageSize size = grid.size();
        BufferedImage image = spare(size);
        int[] pixels = pixelsOf(image);
        // With one or two cores the frame is a single band. A helper thread would share a core with the workers, and
        // the painter would only wait for it.
        int rows = KeyPainter.BAND_ROWS * (Workers.defaultThreads() > 2 ? 1 : size.height());
        Region.of(size).tiles(size.width(), rows).parallelStream()
                .forEach(band -> new KeyPainter(keys, colorizer, pixels, size.width()).paint(band));
        swap(image, grid);
    }

    /** Shows the frame that was on show, after it has shifted. Only what came into view is painted. */
    void showShifted(SampleFrame frame, Colorizer colorizer, Shift shift) {
        BufferedImage image = spare(frame.size);
        int[] source = frontPixels();
        int[] target = pixelsOf(image);
        shift.apply(
                (from, to, length) -> System.arraycopy(source, from, target, to, length),
                (from, to) -> colorizer.colorize(frame.centres, from, to - from, target, from));
        swap(image, frame.grid());
    }

    /** Paints part of the frame that is on show again. */
    void update(SampleFrame frame, Colorizer colorizer, Region region) {
        paint(frame, colorizer, region, frontPixels());
    }

    private int[] frontPixels() {
        return pixelsOf(Objects.requireNonNull(front).image);
    }

    private BufferedImage spare(ImageSize size) {
        BufferedImage image = back;
        back = null;
        return image != null && image.getWidth() == size.width() && image.getHeight() == size.height()
                ? image
                : new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    }

    private synchronized void swap(BufferedImage image, PixelGrid grid) {
        back = front == null ? null : front.image;
        front = new Picture(image, grid);
    }

    private static void paint(SampleFrame frame, Colorizer colorizer, Region region, int[] pixels) {
        if (!frame.jittered.isEmpty()) {
            paintAveraged(frame, colorizer, region, pixels);
            return;
        }
        for (int y = region.top(); y < region.bottom(); y++) {
            int first = y * frame.size.width() + region.left();
            colorizer.colorize(frame.centres, first, region.width(), pixels, first);
        }
        Softener.soften(frame, colorizer, region, pixels);
    }

    private static void paintAveraged(SampleFrame frame, Colorizer colorizer, Region region, int[] pixels) {
        int[] row = new int[region.width()];
        LightAverage average = new LightAverage(row.length);
        for (int y = region.top(); y < region.bottom(); y++) {
            int first = y * frame.size.width() + region.left();
            for (int sample = 0; sample <= frame.jittered.size(); sample++) {
                Samples samples = sample == 0 ? frame.centres : frame.jittered.get(sample - 1);
                colorizer.colorize(samples, first, row.length, row, 0);
                for (int x = 0; x < row.length; x++) {
                    if (sample == 0 || !Double.isNaN(samples.counts[first + x])) {
                        average.add(x, row[x]);
                    }
                }
            }
            for (int x = 0; x < row.length; x++) {
                pixels[first + x] = average.take(x);
            }
        }
    }
}
