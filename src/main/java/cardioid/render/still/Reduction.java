package cardioid.render.still;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.encode.PackedLight;
import cardioid.model.view.ImageSize;
import java.awt.image.BufferedImage;

/** Makes a finished picture smaller in linear light, so that fine detail keeps its brightness. */
public final class Reduction {
    private Reduction() {}

    /**
     * The picture at that width, unless it is narrower already, with its shape kept. It has an alpha channel if the
     * source has one.
     */
    public static BufferedImage toWidth(BufferedImage image, int width) {
        boolean hasAlpha = image.getColorModel().hasAlpha();
        ImageSize size = new ImageSize(image.getWidth(), image.getHeight());
        PackedLight light = lightOf(image);
        while (size.width() > width) {
            // The scaler would pass over pixels if it did more than halve.
            ImageSize next = withWidth(image, Math.max(width, (size.width() + 1) / 2));
            PackedLight smaller = new PackedLight((int) next.pixels());
            new Scaler(size, 0, 0, (double) size.width() / next.width(), next.width())
                    .scaleRows(
                            light,
                            light,
                            0,
                            0,
                            next.height(),
                            (y, row) -> smaller.set(y * row.length(), row, 0, row.length()));
            light = smaller;
            size = next;
        }
        int[] pixels = new int[light.length()];
        new Encoder(hasAlpha, false).round(light, 0, pixels, 0);
        BufferedImage reduced = new BufferedImage(
                size.width(), size.height(), hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        reduced.getRaster().setDataElements(0, 0, size.width(), size.height(), pixels);
        return reduced;
    }

    private static ImageSize withWidth(BufferedImage image, int width) {
        return new ImageSize(
                width, (int) Math.max(1, Math.round((double) width * image.getHeight() / image.getWidth())));
    }

    private static PackedLight lightOf(BufferedImage image) {
        int width = image.getWidth();
        PackedLight light = new PackedLight(width * image.getHeight());
        int[] argb = new int[width];
        ColorRow colors = new ColorRow(width);
        LightRow row = new LightRow(width, true);
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, width, 1, argb, 0, width);
            for (int x = 0; x < width; x++) {
                colors.setArgb(x, argb[x]);
            }
            row.set(colors, width);
            light.set(y * width, row, 0, width);
        }
        return light;
    }
}
