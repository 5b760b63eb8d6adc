package cardioid.render.live;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightAverage;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.model.sample.Samples;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import cardioid.render.Workers;
import cardioid.render.flight.KeyPainter;
import cardioid.render.flight.KeyViews;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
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

    /** An image and where it lies in the plane. It has alpha only if the scene can be transparent. */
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
    void show(SampleFrame frame, Shader shader) {
        BufferedImage image = spare(frame.size, shader);
        int[] pixels = pixelsOf(image);
        Region.of(frame.size).tiles(frame.size.width(), BAND_ROWS).parallelStream()
                .forEach(band -> paint(frame, shader, band, pixels));
        swap(image, frame.grid());
    }

    /** Shows a view as the keys over it have it. There must be one. */
    void compose(PixelGrid grid, List<KeyViews.Placed> keys, Shader shader) {
        ImageSize size = grid.size();
        BufferedImage image = spare(size, shader);
        int[] pixels = pixelsOf(image);
        // With one or two cores the frame is a single band. A helper thread would share a core with the workers, and
        // the painter would only wait for it.
        int rows = KeyPainter.BAND_ROWS * (Workers.defaultThreads() > 2 ? 1 : size.height());
        Region.of(size).tiles(size.width(), rows).parallelStream()
                .forEach(band -> new KeyPainter(keys, shader, pixels, size.width()).paint(band));
        swap(image, grid);
    }

    /** Shows the frame that was on show, after it has shifted. Only what came into view is painted. */
    void showShifted(SampleFrame frame, Shader shader, Shift shift) {
        if (encoderOf(shader, frame.size).dithers()) {
            // The dither belongs to the screen's pixels, and must not move with the picture.
            show(frame, shader);
            return;
        }
        BufferedImage image = spare(frame.size, shader);
        int[] source = frontPixels();
        int[] target = pixelsOf(image);
        Raster raster = new Raster(encoderOf(shader, frame.size), target, frame.size.width(), 0);
        shift.apply(
                (from, to, length) -> System.arraycopy(source, from, target, to, length),
                (from, to) -> shader.paint(frame.centres, from, raster, from, 0, to - from, 1));
        swap(image, frame.grid());
    }

    /** Paints parts of a frame over the picture on show, which must be of the same view. */
    void update(SampleFrame frame, Shader shader, List<Region> regions) {
        if (Objects.requireNonNull(front).image.getType() != imageTypeFor(shader)) {
            retype(front.grid, shader);
        }
        int[] pixels = frontPixels();
        regions.parallelStream().forEach(region -> paint(frame, shader, region, pixels));
    }

    /** Gives the picture alpha, or takes that away. Its pixels stay, since the frame may not have them all yet. */
    private void retype(PixelGrid grid, Shader shader) {
        BufferedImage image = spare(grid.size(), shader);
        int[] source = frontPixels();
        int alpha = shader.hasAlpha() ? 0xFF00_0000 : 0;
        Arrays.setAll(pixelsOf(image), index -> alpha | (source[index] & 0xFF_FFFF));
        swap(image, grid);
    }

    private int[] frontPixels() {
        return pixelsOf(Objects.requireNonNull(front).image);
    }

    private static int imageTypeFor(Shader shader) {
        return shader.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    }

    private BufferedImage spare(ImageSize size, Shader shader) {
        BufferedImage image = back;
        back = null;
        int type = imageTypeFor(shader);
        return image != null
                        && image.getWidth() == size.width()
                        && image.getHeight() == size.height()
                        && image.getType() == type
                ? image
                : new BufferedImage(size.width(), size.height(), type);
    }

    private synchronized void swap(BufferedImage image, PixelGrid grid) {
        back = front == null ? null : front.image;
        front = new Picture(image, grid);
    }

    private static Encoder encoderOf(Shader shader, ImageSize size) {
        return new Encoder(shader.hasAlpha(), shader.dithers(size));
    }

    private static void paint(SampleFrame frame, Shader shader, Region region, int[] pixels) {
        Encoder encoder = encoderOf(shader, frame.size);
        if (!frame.jittered.isEmpty()) {
            paintAveraged(frame, shader, encoder, region, pixels);
            return;
        }
        Raster raster = new Raster(encoder, pixels, frame.size.width(), 0);
        for (int y = region.top(); y < region.bottom(); y++) {
            shader.paint(frame.centres, raster.indexOf(region.left(), y), raster, region.left(), y, region.width(), 1);
        }
        Softener.soften(frame, shader, encoder, region, pixels);
    }

    private static void paintAveraged(SampleFrame frame, Shader shader, Encoder encoder, Region region, int[] pixels) {
        int length = region.width();
        ColorRow colors = new ColorRow(length);
        LightAverage average = new LightAverage(length, encoder.hasAlpha());
        for (int y = region.top(); y < region.bottom(); y++) {
            int first = y * frame.size.width() + region.left();
            shader.shade(frame.centres, first, length, colors);
            average.add(colors, length);
            for (Samples samples : frame.jittered) {
                shader.shade(samples, first, length, colors);
                average.addKnown(colors, samples.counts, first, length);
            }
            average.take(colors, length);
            encoder.round(colors, 0, length, region.left(), y, pixels, first);
        }
    }
}
