package cardioid.color.encode;

import java.util.Arrays;

/**
 * A run of colours that are not rounded yet: encoded sRGB and a straight opacity, each from 0 to 1. Shading and
 * blending work on these. To average them, go through a {@link LightRow}.
 */
public final class ColorRow {
    private static final float PER_LEVEL = 1 / 255f;

    public final float[] red;
    public final float[] green;
    public final float[] blue;

    /** It starts at 1, so whoever writes only opaque colours can leave it alone. */
    public final float[] opacity;

    public ColorRow(int capacity) {
        red = new float[capacity];
        green = new float[capacity];
        blue = new float[capacity];
        opacity = new float[capacity];
        Arrays.fill(opacity, 1);
    }

    /** Sets one colour from 0xRRGGBB, and leaves its opacity. */
    public void setRgb(int index, int rgb) {
        red[index] = (rgb >> 16 & 0xFF) * PER_LEVEL;
        green[index] = (rgb >> 8 & 0xFF) * PER_LEVEL;
        blue[index] = (rgb & 0xFF) * PER_LEVEL;
    }

    /** Sets one colour and its opacity from 0xAARRGGBB. */
    public void setArgb(int index, int argb) {
        setRgb(index, argb);
        opacity[index] = (argb >>> 24) / 255f;
    }

    /** Makes the first so many colours opaque, as a black layer beneath them would. */
    public void layOverBlack(int length) {
        for (int i = 0; i < length; i++) {
            red[i] *= opacity[i];
            green[i] *= opacity[i];
            blue[i] *= opacity[i];
        }
        Arrays.fill(opacity, 0, length, 1);
    }
}
