package cardioid.color.encode;

import java.util.Arrays;

/**
 * A run of pixels in linear light, premultiplied by their alpha. In this form an average, a scaling or a fade is a
 * plain weighted sum, and a transparent pixel adds no colour to it. One thread uses it at a time.
 */
public final class LightRow {
    /** Below this alpha, which no depth can store, a pixel's colour is only rounding error. */
    private static final float FAINTEST = 1e-12f;

    /** Red, green and blue, and then alpha if the row has it. */
    public final float[][] planes;

    private final float[] work;

    /** @param hasAlpha false if all colours are opaque, which saves the work on a plane */
    public LightRow(int capacity, boolean hasAlpha) {
        planes = new float[hasAlpha ? 4 : 3][capacity];
        work = new float[capacity];
    }

    public boolean hasAlpha() {
        return planes.length == 4;
    }

    public void clear(int length) {
        for (float[] plane : planes) {
            Arrays.fill(plane, 0, length, 0);
        }
    }

    public void set(ColorRow colors, int length) {
        for (int plane = 0; plane < planes.length; plane++) {
            decode(colors, plane, planes[plane], length);
        }
    }

    public void add(ColorRow colors, int length) {
        for (int plane = 0; plane < planes.length; plane++) {
            decode(colors, plane, work, length);
            add(work, planes[plane], length);
        }
    }

    /** The other row must have all of this one's planes. */
    public void add(LightRow other, int length) {
        for (int plane = 0; plane < planes.length; plane++) {
            add(other.planes[plane], planes[plane], length);
        }
    }

    /** Adds each colour with a weight of its own. The colours must be numbers even where the weight is 0. */
    public void add(ColorRow colors, float[] weights, int length) {
        for (int plane = 0; plane < planes.length; plane++) {
            decode(colors, plane, work, length);
            multiply(work, weights, length);
            add(work, planes[plane], length);
        }
    }

    public void scale(float[] factors, int length) {
        for (float[] plane : planes) {
            multiply(plane, factors, length);
        }
    }

    /** Writes the pixels as encoded colours with a straight opacity. */
    public void encode(ColorRow colors, int length) {
        for (int plane = 0; plane < 3; plane++) {
            Transfer.encode(hasAlpha() ? straight(planes[plane], length) : planes[plane], part(colors, plane), length);
        }
        if (hasAlpha()) {
            System.arraycopy(planes[3], 0, colors.opacity, 0, length);
        }
    }

    private float[] straight(float[] plane, int length) {
        float[] alpha = planes[3];
        for (int i = 0; i < length; i++) {
            work[i] = plane[i] / Math.max(alpha[i], FAINTEST);
        }
        return work;
    }

    private void decode(ColorRow colors, int plane, float[] light, int length) {
        if (plane == 3) {
            System.arraycopy(colors.opacity, 0, light, 0, length);
            return;
        }
        Transfer.decode(part(colors, plane), light, length);
        if (hasAlpha()) {
            multiply(light, colors.opacity, length);
        }
    }

    private static float[] part(ColorRow colors, int plane) {
        return plane == 0 ? colors.red : plane == 1 ? colors.green : colors.blue;
    }

    private static void add(float[] terms, float[] sums, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += terms[i];
        }
    }

    private static void multiply(float[] products, float[] factors, int length) {
        for (int i = 0; i < length; i++) {
            products[i] *= factors[i];
        }
    }
}
