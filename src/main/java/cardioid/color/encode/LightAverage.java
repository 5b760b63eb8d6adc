package cardioid.color.encode;

import java.util.Arrays;

/** Antialiasing: averages the samples of each of a run of pixels in linear light. One thread uses it at a time. */
public final class LightAverage {
    private final LightRow sums;
    private final float[] counts;
    private final float[] weights;

    public LightAverage(int capacity, boolean hasAlpha) {
        sums = new LightRow(capacity, hasAlpha);
        counts = new float[capacity];
        weights = new float[capacity];
    }

    /** Adds a sample to every pixel. */
    public void add(ColorRow colors, int length) {
        sums.add(colors, length);
        countAll(length);
    }

    /** The same, for samples that are light already. */
    public void add(LightRow light, int length) {
        sums.add(light, length);
        countAll(length);
    }

    private void countAll(int length) {
        for (int i = 0; i < length; i++) {
            counts[i]++;
        }
    }

    /** Adds a sample to each pixel whose number in {@code known}, from that index on, is not NaN. */
    public void addKnown(ColorRow colors, double[] known, int from, int length) {
        for (int i = 0; i < length; i++) {
            weights[i] = Double.isNaN(known[from + i]) ? 0 : 1;
            counts[i] += weights[i];
        }
        sums.add(colors, weights, length);
    }

    /** Writes the averages and starts afresh. Each pixel must have had a sample. */
    public void take(ColorRow averages, int length) {
        for (int i = 0; i < length; i++) {
            weights[i] = 1 / counts[i];
        }
        sums.scale(weights, length);
        sums.encode(averages, length);
        sums.clear(length);
        Arrays.fill(counts, 0, length, 0);
    }
}
