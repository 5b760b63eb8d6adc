package cardioid.render.live;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.shade.Shader;
import cardioid.render.Region;

/**
 * Blends the stand-ins of a frame that is not finished, in linear light. A box filter as wide as its blocks turns them
 * into slopes.
 */
final class Softener {
    /** A box of this radius has 2¹² pixels. */
    private static final int MAX_RADIUS = 32;

    /** Light is summed as whole numbers up to this, so that a box's sum fits an int. */
    private static final float WHITE = 1 << 18;

    private Softener() {}

    /** Paints over those pixels of the region that are magnified stand-ins. */
    static void soften(SampleFrame frame, Shader shader, Encoder encoder, Region region, int[] pixels) {
        int margin = Math.min(MAX_RADIUS, frame.widestStandIn(region) / 2);
        if (margin == 0) {
            return;
        }
        Region around = region.grownWithin(margin, frame.size);
        ColorRow colors = new ColorRow(around.width());
        LightRow light = new LightRow(around.width(), encoder.hasAlpha());
        int[][] sums = summedAreas(frame, shader, around, colors, light);
        int stride = around.width() + 1;
        int[] softened = new int[region.width()];
        int[] rounded = new int[region.width()];
        for (int y = region.top(); y < region.bottom(); y++) {
            int count = 0;
            for (int x = region.left(); x < region.right(); x++) {
                int index = y * frame.size.width() + x;
                int radius = Math.min(margin, frame.standInWidth(index) / 2);
                if (radius > 0) {
                    int left = Math.max(x - radius, around.left()) - around.left();
                    int right = Math.min(x + radius, around.right()) - around.left();
                    int top = Math.max(y - radius, around.top()) - around.top();
                    int bottom = Math.min(y + radius, around.bottom()) - around.top();
                    float perSum = 1 / (WHITE * (right - left) * (bottom - top));
                    for (int plane = 0; plane < sums.length; plane++) {
                        int[] table = sums[plane];
                        int sum = table[bottom * stride + right]
                                - table[bottom * stride + left]
                                - table[top * stride + right]
                                + table[top * stride + left];
                        light.planes[plane][count] = sum * perSum;
                    }
                    softened[count++] = index;
                }
            }
            light.encode(colors, count);
            encoder.round(colors, 0, count, region.left(), y, rounded, 0);
            for (int i = 0; i < count; i++) {
                pixels[softened[i]] = rounded[i];
            }
        }
    }

    /**
     * A summed-area table of the region's light, for each plane. The sums overflow, but that cancels when a box's sum
     * is worked out from its four corners.
     */
    private static int[][] summedAreas(
            SampleFrame frame, Shader shader, Region region, ColorRow colors, LightRow light) {
        int stride = region.width() + 1;
        int[][] sums = new int[light.planes.length][stride * (region.bottom() - region.top() + 1)];
        for (int y = region.top(); y < region.bottom(); y++) {
            shader.shade(frame.centres, y * frame.size.width() + region.left(), region.width(), colors);
            light.set(colors, region.width());
            for (int plane = 0; plane < sums.length; plane++) {
                addRow(light.planes[plane], sums[plane], (y - region.top() + 1) * stride + 1, stride);
            }
        }
        return sums;
    }

    private static void addRow(float[] light, int[] sums, int first, int stride) {
        int run = 0;
        for (int x = 0; x < light.length; x++) {
            run += (int) (light[x] * WHITE + 0.5f);
            sums[first + x] = sums[first + x - stride] + run;
        }
    }
}
