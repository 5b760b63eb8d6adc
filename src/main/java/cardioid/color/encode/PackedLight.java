package cardioid.color.encode;

/**
 * Pixels of premultiplied linear light with 16 bits for each part, for pictures that are kept to be scaled and faded.
 * They take half the memory of a {@link LightRow}'s, and are fine enough that an opaque 8-bit colour comes back as it
 * was. A pixel is two ints, because the JIT does not vectorise the same mixing of longs.
 */
public final class PackedLight {
    private static final int TOP = 0xFFFF;

    /** For each amount of light, the encoded value in 256ths of a level. */
    private static final char[] FINE_LEVELS = new char[TOP + 1];

    static {
        for (int light = 0; light <= TOP; light++) {
            FINE_LEVELS[light] = (char) Encoder.nearest(Transfer.encode((float) light / TOP), Encoder.FINE_TOP);
        }
    }

    private final int[] alphaRed;
    private final int[] greenBlue;

    public PackedLight(int length) {
        alphaRed = new int[length];
        greenBlue = new int[length];
    }

    public int length() {
        return alphaRed.length;
    }

    public void set(int at, LightRow row, int from, int length) {
        float[] red = row.planes[0];
        float[] green = row.planes[1];
        float[] blue = row.planes[2];
        for (int i = from; i < from + length; i++) {
            long pixel = Encoder.deep(red[i], green[i], blue[i], row.hasAlpha() ? row.planes[3][i] : 1);
            alphaRed[at + i - from] = (int) (pixel >>> 32);
            greenBlue[at + i - from] = (int) pixel;
        }
    }

    public void set(int at, PackedLight source, int from, int length) {
        System.arraycopy(source.alphaRed, from, alphaRed, at, length);
        System.arraycopy(source.greenBlue, from, greenBlue, at, length);
    }

    public void set(int at, PackedLight source, int from) {
        alphaRed[at] = source.alphaRed[from];
        greenBlue[at] = source.greenBlue[from];
    }

    /** Takes the source's pixels at the offset plus each of the first so many indices. */
    public void gather(PackedLight source, int offset, int[] indices, int length) {
        for (int i = 0; i < length; i++) {
            set(i, source, offset + indices[i]);
        }
    }

    /** Moves each pixel toward the other's, by a share in 256ths. */
    public void mix(PackedLight other, int share) {
        mix(alphaRed, other.alphaRed, share);
        mix(greenBlue, other.greenBlue, share);
    }

    /** The same with a share for each pixel. */
    public void mix(PackedLight other, int[] shares) {
        mix(alphaRed, other.alphaRed, shares);
        mix(greenBlue, other.greenBlue, shares);
    }

    private static void mix(int[] pairs, int[] others, int share) {
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = mixed(pairs[i], others[i], share);
        }
    }

    private static void mix(int[] pairs, int[] others, int[] shares) {
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = mixed(pairs[i], others[i], shares[i]);
        }
    }

    private static int mixed(int pair, int other, int share) {
        int high = (((other >>> 16) - (pair >>> 16)) * share + 128) >> 8;
        int low = (((other & TOP) - (pair & TOP)) * share + 128) >> 8;
        return pair + (high << 16) + low;
    }

    /** A pixel as {@link Encoder#levels}. */
    long levels(int index) {
        int alpha = alphaRed[index] >>> 16;
        int red = alphaRed[index] & TOP;
        int green = greenBlue[index] >>> 16;
        int blue = greenBlue[index] & TOP;
        if (alpha == TOP) {
            return Encoder.packed(FINE_LEVELS[red], FINE_LEVELS[green], FINE_LEVELS[blue], Encoder.FINE_TOP);
        }
        float gain = (float) TOP / Math.max(1, alpha);
        long opacity = Encoder.nearest((float) alpha / TOP, Encoder.FINE_TOP);
        return Encoder.packed(straight(red, gain), straight(green, gain), straight(blue, gain), opacity);
    }

    private static long straight(int light, float gain) {
        return FINE_LEVELS[Math.min(TOP, (int) (light * gain + 0.5f))];
    }
}
