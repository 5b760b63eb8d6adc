package cardioid.render.flight;

import cardioid.color.Srgb;

/**
 * Blends two rows of 0xRRGGBB pixels, as long as the first is. The result may go into either of them. There are no
 * offsets, because the JIT vectorises such a loop only if all its arrays share one index.
 */
public final class RowBlend {
    private RowBlend() {}

    /** @param share of the second row, in 256ths */
    public static void mix(int[] first, int[] second, int share, int[] into) {
        for (int i = 0; i < first.length; i++) {
            into[i] = Srgb.mix256(first[i], second[i], share);
        }
    }

    /** @param shares of the second row in each pixel, in 256ths */
    public static void mix(int[] first, int[] second, int[] shares, int[] into) {
        for (int i = 0; i < first.length; i++) {
            into[i] = Srgb.mix256(first[i], second[i], shares[i]);
        }
    }
}
