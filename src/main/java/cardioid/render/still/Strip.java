package cardioid.render.still;

import cardioid.color.encode.Depth;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.PixelFormat;

/** Whole rows of a finished picture. */
public final class Strip {
    public final int top;
    public final int rows;
    public final int width;

    public final PixelFormat format;

    /** At 8 bits, 0xAARRGGBB or 0xRRGGBB, row by row. Otherwise it is empty. */
    public final int[] pixels;

    /** At 16 bits, 0xAAAARRRRGGGGBBBB, row by row. Otherwise it is empty. */
    public final long[] deepPixels;

    /** The lowest shown layer's smooth counts at the pixels' centres, or none if they were not asked for. */
    final double[] counts;

    Strip(int top, int rows, int width, PixelFormat format, boolean keepCounts) {
        this.top = top;
        this.rows = rows;
        this.width = width;
        this.format = format;
        pixels = new int[format.depth() == Depth.EIGHT ? rows * width : 0];
        deepPixels = new long[format.depth() == Depth.SIXTEEN ? rows * width : 0];
        counts = new double[keepCounts ? rows * width : 0];
    }

    Surface surface(Encoder encoder) {
        return format.depth() == Depth.EIGHT
                ? new Surface.Shallow(top, width, encoder, pixels)
                : new Surface.Deep(top, width, encoder, deepPixels);
    }
}
