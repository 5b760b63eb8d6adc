package cardioid.format.png;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;

/**
 * Turns rows of pixels into the bytes that a PNG deflates: a filter type, and then each byte less the same byte of a
 * neighbour. That is the pixel above, but in a strip's first row the one to the left, since the row above belongs to
 * another strip.
 */
abstract class RowFilter {
    private static final byte SUB = 1;
    private static final byte UP = 2;

    /** The row that was filtered last. */
    final byte[] bytes;

    private final int from;
    private final int width;

    private RowFilter(PixelFormat format, int from, int width) {
        this.from = from;
        this.width = width;
        bytes = new byte[1 + format.bytesPerPixel() * width];
    }

    final void filter(int row) {
        int start = from + row * width;
        bytes[0] = row == 0 ? SUB : UP;
        subtract(start, width, row == 0 ? 1 : width, row == 0);
    }

    /**
     * @param back how far before each pixel its neighbour is
     * @param firstHasNone whether the row's first pixel has no neighbour
     */
    abstract void subtract(int start, int length, int back, boolean firstHasNone);

    /** For 0xAARRGGBB. */
    static final class Shallow extends RowFilter {
        private final int[] pixels;
        private final boolean hasAlpha;

        Shallow(int[] pixels, boolean hasAlpha, int from, int width) {
            super(new PixelFormat(Depth.EIGHT, hasAlpha), from, width);
            this.pixels = pixels;
            this.hasAlpha = hasAlpha;
        }

        @Override
        void subtract(int start, int length, int back, boolean firstHasNone) {
            int stride = hasAlpha ? 4 : 3;
            for (int x = 0, at = 1; x < length; x++, at += stride) {
                int pixel = pixels[start + x];
                int before = firstHasNone && x == 0 ? 0 : pixels[start + x - back];
                bytes[at] = (byte) ((pixel >> 16) - (before >> 16));
                bytes[at + 1] = (byte) ((pixel >> 8) - (before >> 8));
                bytes[at + 2] = (byte) (pixel - before);
                if (hasAlpha) {
                    bytes[at + 3] = (byte) ((pixel >> 24) - (before >> 24));
                }
            }
        }
    }

    /** For 0xAAAARRRRGGGGBBBB. */
    static final class Deep extends RowFilter {
        private final long[] pixels;
        private final int stride;

        Deep(long[] pixels, boolean hasAlpha, int from, int width) {
            super(new PixelFormat(Depth.SIXTEEN, hasAlpha), from, width);
            this.pixels = pixels;
            stride = hasAlpha ? 8 : 6;
        }

        @Override
        void subtract(int start, int length, int back, boolean firstHasNone) {
            for (int x = 0; x < length; x++) {
                // A PNG has alpha last, and the high byte first.
                long pixel = Long.rotateLeft(pixels[start + x], 16);
                long before = firstHasNone && x == 0 ? 0 : Long.rotateLeft(pixels[start + x - back], 16);
                for (int i = 0, shift = 56; i < stride; i++, shift -= 8) {
                    bytes[1 + stride * x + i] = (byte) ((pixel >> shift) - (before >> shift));
                }
            }
        }
    }
}
