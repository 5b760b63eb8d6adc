package cardioid.model.sample;

import cardioid.formula.graph.ColorRule;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a kernel found out about some pixels. A channel that was not asked for is empty. */
public final class Samples {
    /**
     * A bound on how far a smooth count lies below the whole count that the limit applies to. For z² + c it is about
     * log₂ log₂ 256 = 3, by the definition in docs/numerics.md. The rest is a margin.
     */
    private static final int MAX_COUNT_LAG = 6;

    /** Smooth counts, or one of the values in {@link SmoothCount}. */
    public final double[] counts;

    /**
     * For a pixel that has stopped, the orbit statistic; or where {@link Measures#roots} are wanted, a number that
     * tells its root from others, and NaN if it escaped. For any other pixel, its period, or 0 where that is not known.
     * A typed colouring puts its numbers here, with NaN for the inside colour.
     */
    public final double[] values;

    /** With {@link #slopeUp}, a vector that points away from the set. Its length is 1 / (distance in pixels). */
    public final double[] slopeRight;

    public final double[] slopeUp;

    /** 1 / (distance in widths of the view). Unlike the slope, it does not change with the picture's size. */
    public final double[] nearness;

    /**
     * What a typed colouring reads of each orbit: its steps, its last z as re and im, and its tallies. Only the
     * batches that its kernel keeps to itself have these, and they are never copied.
     */
    public final double[][] readings;

    private final Measures measures;
    private final double[][] channels;

    public Samples(int length, Measures measures) {
        this(length, measures, 0);
    }

    public Samples(int length, Measures measures, int readingCount) {
        readings = new double[readingCount][length];
        this.measures = measures;
        counts = new double[length];
        values = new double[measures.needsValues() ? length : 0];
        slopeRight = new double[measures.slope() ? length : 0];
        slopeUp = new double[slopeRight.length];
        nearness = new double[measures.nearness() ? length : 0];
        List<double[]> used = new ArrayList<>();
        for (double[] channel : new double[][] {counts, values, slopeRight, slopeUp, nearness}) {
            if (channel.length == length) {
                used.add(channel);
            }
        }
        channels = used.toArray(new double[0][]);
    }

    public Measures measures() {
        return measures;
    }

    /** The channel that drives the palette. */
    public double[] colorValues() {
        return measures.source() == ColorSource.COUNT ? counts : values;
    }

    /** Whether a sample that was computed under one limit also stands under another. */
    public boolean survives(int index, int oldLimit, int newLimit) {
        double count = counts[index];
        Coloring coloring = measures.coloring();
        if (coloring != null && newLimit != oldLimit && dependsOnLimit(coloring.rule(), count)) {
            return false;
        }
        if (count == SmoothCount.UNESCAPED) {
            return newLimit <= oldLimit;
        }
        if (count == SmoothCount.INSIDE) {
            // A period shows only if it is found within the limit.
            return !measures.period() || newLimit == oldLimit || (newLimit > oldLimit && values[index] > 0);
        }
        return newLimit >= oldLimit || count < newLimit - MAX_COUNT_LAG;
    }

    private static boolean dependsOnLimit(ColorRule rule, double count) {
        return SmoothCount.escaped(count) ? rule.outside().readsLimit() : rule.inside() != null;
    }

    public void forgetAll() {
        Arrays.fill(counts, SmoothCount.UNKNOWN);
    }

    /** The source must have the same measures, here and in the other copying methods. */
    public void set(int index, Samples source, int sourceIndex) {
        counts[index] = source.counts[sourceIndex];
        for (int channel = 1; channel < channels.length; channel++) {
            channels[channel][index] = source.channels[channel][sourceIndex];
        }
    }

    /** Takes the source's samples at the offset plus each of the indices, into the first places. */
    public void gather(Samples source, int offset, int[] indices, int length) {
        for (int channel = 0; channel < channels.length; channel++) {
            double[] from = source.channels[channel];
            double[] to = channels[channel];
            for (int i = 0; i < length; i++) {
                to[i] = from[offset + indices[i]];
            }
        }
    }

    public void setRange(int index, Samples source, int sourceIndex, int length) {
        for (int channel = 0; channel < channels.length; channel++) {
            System.arraycopy(source.channels[channel], sourceIndex, channels[channel], index, length);
        }
    }
}
