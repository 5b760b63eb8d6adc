package cardioid.color.encode;

/**
 * A pixel of a {@link LightRow} in one long, as 0xAAAARRRRGGGGBBBB, for pictures that are kept to be scaled and faded.
 * It takes half the memory of floats, and is fine enough that an opaque 8-bit colour comes back as it was.
 */
public final class PackedLight {
    private static final int TOP = 0xFFFF;
    private static final long EVEN_PARTS = 0x0000_FFFF_0000_FFFFL;
    private static final long HALVES = 0x0000_0080_0000_0080L;

    /** For each amount of light, the encoded value in 256ths of a level. */
    private static final char[] FINE_LEVELS = new char[TOP + 1];

    static {
        for (int light = 0; light <= TOP; light++) {
            FINE_LEVELS[light] = (char) Encoder.nearest(Transfer.encode((float) light / TOP), Encoder.FINE_TOP);
        }
    }

    private PackedLight() {}

    public static void pack(LightRow row, int from, int length, long[] pixels, int at) {
        float[] red = row.planes[0];
        float[] green = row.planes[1];
        float[] blue = row.planes[2];
        for (int i = from; i < from + length; i++) {
            pixels[at + i - from] = Encoder.deep(red[i], green[i], blue[i], row.hasAlpha() ? row.planes[3][i] : 1);
        }
    }

    /**
     * A weighted mean. Parts that are not neighbours are far enough apart to share one multiplication.
     *
     * @param share that of the second pixel, in 256ths
     */
    public static long mix(long first, long second, long share) {
        long even = first & EVEN_PARTS;
        long odd = first >>> 16 & EVEN_PARTS;
        even = (even << 8) + ((second & EVEN_PARTS) - even) * share + HALVES;
        odd = (odd << 8) + ((second >>> 16 & EVEN_PARTS) - odd) * share + HALVES;
        return (even >>> 8 & EVEN_PARTS) | (odd << 8 & ~EVEN_PARTS);
    }

    /** The pixel as {@link Encoder#levels}. */
    public static long levels(long pixel) {
        int alpha = (int) (pixel >>> 48);
        int red = (int) (pixel >>> 32) & TOP;
        int green = (int) pixel >>> 16;
        int blue = (int) pixel & TOP;
        if (alpha == TOP) {
            return Encoder.packed(FINE_LEVELS[red], FINE_LEVELS[green], FINE_LEVELS[blue], Encoder.FINE_TOP);
        }
        float gain = (float) TOP / Math.max(1, alpha);
        return Encoder.packed(
                straight(red, gain),
                straight(green, gain),
                straight(blue, gain),
                Encoder.nearest((float) alpha / TOP, Encoder.FINE_TOP));
    }

    private static long straight(int light, float gain) {
        return FINE_LEVELS[Math.min(TOP, (int) (light * gain + 0.5f))];
    }
}
