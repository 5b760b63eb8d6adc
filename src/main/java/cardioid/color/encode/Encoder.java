package cardioid.color.encode;

/**
 * Rounds colours to whole levels. Every picture is rounded here, and only once. A pixel with one sample comes straight
 * from its shading, and an average by way of {@link LightRow#encode}.
 *
 * @param hasAlpha whether pixels are 0xAARRGGBB, with a straight alpha, or 0xRRGGBB
 * @param dithers whether 8-bit levels get the {@link Dither}
 */
public record Encoder(boolean hasAlpha, boolean dithers) {
    /** Opaque pixels, each rounded to the nearest level. */
    public static final Encoder PLAIN = new Encoder(false, false);

    /** Adding 1.5·2²³ leaves the nearest whole number in a float's low bits, which is faster than a cast. */
    private static final float ROUNDER = 0x1.8p23f;

    /** Full scale in 256ths of an 8-bit level. */
    static final int FINE_TOP = 0xFF00;

    private static final long EACH_PART = 0x0001_0001_0001_0001L;
    private static final int HALF_A_LEVEL = 128;

    /**
     * The half of the rounding to 8 bits that does not depend on the position, so that a palette can table it. It packs
     * opacity, green, red and blue in 16 bits each, as 256ths of a level. Values beyond 0 and 1 count as those.
     */
    public static long levels(float red, float green, float blue, float opacity) {
        return packed(
                nearest(red, FINE_TOP), nearest(green, FINE_TOP), nearest(blue, FINE_TOP), nearest(opacity, FINE_TOP));
    }

    static long packed(long red, long green, long blue, long opacity) {
        return opacity << 48 | green << 32 | red << 16 | blue;
    }

    /** Four parts from 0 to 1 as 0xAAAARRRRGGGGBBBB. */
    static long deep(float red, float green, float blue, float alpha) {
        return nearest(alpha, 0xFFFF) << 48
                | nearest(red, 0xFFFF) << 32
                | nearest(green, 0xFFFF) << 16
                | nearest(blue, 0xFFFF);
    }

    /** The pixel for those {@link #levels} at a position in the picture. */
    public int round(long levels, int x, int y) {
        long sums = levels + (dithers ? Dither.at(x, y) : HALF_A_LEVEL) * EACH_PART;
        int argb = ((int) (sums >>> 32) & 0xFF00FF00) | ((int) sums >>> 8 & 0xFF00FF);
        // A pixel that shows nothing is stored as 0, which deflates best.
        return !hasAlpha ? argb & 0xFFFFFF : argb >>> 24 == 0 ? 0 : argb;
    }

    /** Rounds a run of one of the picture's rows to 8 bits. Its first pixel is at (x, y) in the picture. */
    public void round(ColorRow colors, int from, int length, int x, int y, int[] pixels, int at) {
        for (int i = from; i < from + length; i++) {
            long levels = levels(colors.red[i], colors.green[i], colors.blue[i], hasAlpha ? colors.opacity[i] : 0);
            pixels[at + i - from] = round(levels, x + i - from, y);
        }
    }

    /** Rounds a run to 16 bits, as 0xAAAARRRRGGGGBBBB. These are too fine to band, and need no dither. */
    public void round(ColorRow colors, int from, int length, long[] pixels, int at) {
        for (int i = from; i < from + length; i++) {
            long pixel = deep(colors.red[i], colors.green[i], colors.blue[i], hasAlpha ? colors.opacity[i] : 1);
            pixels[at + i - from] = pixel >>> 48 == 0 ? 0 : pixel;
        }
    }

    /** Rounds a whole row of {@link PackedLight} to 8 bits. */
    public void round(PackedLight light, int y, int[] pixels, int at) {
        for (int x = 0; x < light.length(); x++) {
            pixels[at + x] = round(light.levels(x), x, y);
        }
    }

    static long nearest(float value, int top) {
        int level = Float.floatToRawIntBits(value * top + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
        return level >= 0 && level <= top ? level : value > 0 ? top : 0;
    }
}
