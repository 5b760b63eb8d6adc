package cardioid.format.png;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;

/**
 * Turns rows of pixels into the bytes that a PNG deflates: a filter type, and then each byte less the same byte of a
 * neighbour. That is the pixel above or the one to the left. A strip's first row always takes the left one, since the
 * row above belongs to another strip.
 */
abstract class RowFilter {
    private static final byte SUB = 1;
    private static final byte UP = 2;

    /** The row that was filtered last. */
    final byte[] bytes;

    private final int from;
    private final int width;
    private final boolean leansLeft;

    private RowFilter(PixelFormat format, int from, int width, boolean leansLeft) {
        this.leansLeft = leansLeft;
        this.from = from;
        this.width = width;
        bytes = new byte[1 + format.bytesPerPixel() * width];
    }

    final void filter(int row) {
        int start = from + row * width;
        boolean left = leansLeft || row == 0;
        bytes[0] = left ? SUB : UP;
        subtract(start, width, left ? 1 : width, left);
    }

    /**
     * @param back how far before each pixel its neighbour is
     * @param firstHasNone whether the row's first pixel has no neighbour
     */
    abstract void subtract(int start, int length, int back, boolean firstHasNone);

    /** For 0xAARRGGBB. */
    static final class Shallow extends RowFilter {
        private static final int MAX_PROBES = 1000;

        private final int[] pixels;
        private final boolean hasAlpha;

        Shallow(int[] pixels, boolean hasAlpha, int from, int width, int rows) {
            super(
                    new PixelFormat(Depth.EIGHT, hasAlpha),
                    from,
                    width,
                    rows > 1 && repeatsAlongRows(pixels, from + rows / 2 * width, width));
            this.pixels = pixels;
            this.hasAlpha = hasAlpha;
        }

        /** Whether more of a row's pixels match the next but one than the one above, as those of a dither do. */
        private static boolean repeatsAlongRows(int[] pixels, int start, int width) {
            int lead = 0;
            for (int i = start + 2; i < start + width; i += 1 + width / MAX_PROBES) {
                lead += (pixels[i] == pixels[i - 2] ? 1 : 0) - (pixels[i] == pixels[i - width] ? 1 : 0);
            }
            return lead > 0;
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
            super(new PixelFormat(Depth.SIXTEEN, hasAlpha), from, width, false);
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
