package cardioid.color.shade;

import cardioid.color.encode.Encoder;

/** Some whole rows of a picture's pixels, and how they are rounded. */
public final class Raster {
    public final Encoder encoder;
    public final int[] pixels;

    private final int width;
    private final int top;

    /** @param top the picture's row with which the array starts */
    public Raster(Encoder encoder, int[] pixels, int width, int top) {
        this.encoder = encoder;
        this.pixels = pixels;
        this.width = width;
        this.top = top;
    }

    public int indexOf(int x, int y) {
        return (y - top) * width + x;
    }
}
