package cardioid.render.live;

import cardioid.color.Colorizer;
import cardioid.render.Region;

/** Blends the stand-ins of a frame that is not finished. A box filter as wide as its blocks turns them into slopes. */
final class Softener {
    /** A box of this radius has 64² pixels. Its sum of 8-bit levels is below 2²⁰, so it fits a channel's bits. */
    private static final int MAX_RADIUS = 32;

    /** Three channels share one long. */
    private static final int CHANNEL_BITS = 21;

    private static final long CHANNEL = (1L << CHANNEL_BITS) - 1;

    private Softener() {}

    /** Paints over those pixels of the region that are magnified stand-ins. */
    static void soften(SampleFrame frame, Colorizer colorizer, Region region, int[] pixels) {
        int margin = Math.min(MAX_RADIUS, frame.widestStandIn(region) / 2);
        if (margin == 0) {
            return;
        }
        Region around = region.grownWithin(margin, frame.size);
        long[] sums = summedArea(frame, colorizer, around);
        int stride = around.width() + 1;
        for (int y = region.top(); y < region.bottom(); y++) {
            for (int x = region.left(); x < region.right(); x++) {
                int index = y * frame.size.width() + x;
                int radius = Math.min(margin, frame.standInWidth(index) / 2);
                if (radius > 0) {
                    int left = Math.max(x - radius, around.left()) - around.left();
                    int right = Math.min(x + radius, around.right()) - around.left();
                    int top = Math.max(y - radius, around.top()) - around.top();
                    int bottom = Math.min(y + radius, around.bottom()) - around.top();
                    long sum = sums[bottom * stride + right]
                            - sums[bottom * stride + left]
                            - sums[top * stride + right]
                            + sums[top * stride + left];
                    pixels[index] = average(sum, 1f / ((right - left) * (bottom - top)));
                }
            }
        }
    }

    /**
     * A summed-area table of the region's colours. Its channels overflow into each other, but the overflows cancel when
     * a box's sum is worked out from its four corners.
     */
    private static long[] summedArea(SampleFrame frame, Colorizer colorizer, Region region) {
        int stride = region.width() + 1;
        long[] sums = new long[stride * (region.bottom() - region.top() + 1)];
        int[] row = new int[region.width()];
        for (int y = region.top(); y < region.bottom(); y++) {
            colorizer.colorize(frame.centres, y * frame.size.width() + region.left(), row.length, row, 0);
            int first = (y - region.top() + 1) * stride + 1;
            long run = 0;
            for (int x = 0; x < row.length; x++) {
                long rgb = row[x];
                run += (rgb >> 16 & 0xFF) << (2 * CHANNEL_BITS) | (rgb >> 8 & 0xFF) << CHANNEL_BITS | (rgb & 0xFF);
                sums[first + x] = sums[first + x - stride] + run;
            }
        }
        return sums;
    }

    private static int average(long sum, float perPixel) {
        int red = (int) ((int) (sum >> (2 * CHANNEL_BITS) & CHANNEL) * perPixel + 0.5f);
        int green = (int) ((int) (sum >> CHANNEL_BITS & CHANNEL) * perPixel + 0.5f);
        int blue = (int) ((int) (sum & CHANNEL) * perPixel + 0.5f);
        return red << 16 | green << 8 | blue;
    }
}
