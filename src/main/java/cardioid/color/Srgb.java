package cardioid.color;

import java.awt.Color;

/** Converts between 8-bit sRGB and linear light. */
public final class Srgb {
    /** Linear light is held as a whole number up to this, which tells even the darkest sRGB levels apart. */
    private static final int WHITE = (1 << 14) - 1;

    private static final double[] EXACT_LINEAR = new double[256];
    private static final byte[] ENCODED = new byte[WHITE + 1];

    static {
        int light = 0;
        for (int level = 0; level < 256; level++) {
            EXACT_LINEAR[level] = decode(level / 255.0);
            for (double upper = decode((level + 0.5) / 255) * WHITE; light <= Math.min(WHITE, upper); light++) {
                ENCODED[light] = (byte) level;
            }
        }
    }

    private Srgb() {}

    /** The sRGB transfer function of IEC 61966-2-1, from an encoded level to light. Both run from 0 to 1. */
    private static double decode(double level) {
        return level <= 0.04045 ? level / 12.92 : StrictMath.pow((level + 0.055) / 1.055, 2.4);
    }

    /** The light of the lowest 8 bits, from 0 to 1. */
    static double linear(int level) {
        return EXACT_LINEAR[level & 0xFF];
    }

    /** The level for an amount of light from 0 to {@link #WHITE}. */
    private static int level(int light) {
        return ENCODED[light] & 0xFF;
    }

    static int fromLinear(double red, double green, double blue) {
        return clampedLevel(red) << 16 | clampedLevel(green) << 8 | clampedLevel(blue);
    }

    private static int clampedLevel(double light) {
        return level(Math.max(0, Math.min(WHITE, (int) (light * WHITE + 0.5))));
    }

    /** Packs sRGB parts that run from 0 to 1. */
    public static int pack(double red, double green, double blue) {
        return toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    private static int toByte(double part) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, part)));
    }

    /** Blends the encoded levels, as other programs' palettes do. The share, from 0 to 1, is the second colour's. */
    public static int mix(int first, int second, double share) {
        int in256ths = (int) (share * 256 + 0.5);
        // Red and blue are far enough apart to share one multiplication.
        int redBlue = first & 0xFF00FF;
        int green = first & 0xFF00;
        redBlue += (((second & 0xFF00FF) - redBlue) * in256ths + 0x800080) >> 8;
        green += (((second & 0xFF00) - green) * in256ths + 0x8000) >> 8;
        return (redBlue & 0xFF00FF) | (green & 0xFF00);
    }

    /** Hue is in turns. Saturation and value run from 0 to 1. */
    public static int fromHsv(double hue, double saturation, double value) {
        return pack(
                hsvPart(5, hue, saturation, value),
                hsvPart(3, hue, saturation, value),
                hsvPart(1, hue, saturation, value));
    }

    /** The hue, the saturation and the value, as {@link #fromHsv} takes them. */
    public static double[] toHsv(int rgb) {
        float[] hsv = Color.RGBtoHSB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, null);
        return new double[] {hsv[0], hsv[1], hsv[2]};
    }

    /** One channel. The phase, in sixths of a turn, is 5 for red, 3 for green and 1 for blue. */
    private static double hsvPart(int phase, double hue, double saturation, double value) {
        double sixths = (phase + 6 * (hue - Math.floor(hue))) % 6;
        return value * (1 - saturation * Math.max(0, Math.min(1, Math.min(sixths, 4 - sixths))));
    }
}
