package cardioid.model.sample;

import cardioid.formula.graph.ColorRule;
import cardioid.model.layer.Coloring;
import java.util.Arrays;

/** What a kernel found out about some pixels. A channel that was not asked for is empty. */
public final class Samples {
    /**
     * A bound on how far a smooth count lies below the whole count that the limit applies to. For z² + c it is about
     * log₂ log₂ 256 = 3, by the definition in docs/numerics.md. The rest is a margin.
     */
    private static final int MAX_COUNT_LAG = 6;

    private static final double[] ABSENT = {};
    private static final Channel[] PER_WIDTH = {Channel.NEARNESS, Channel.RISE_RIGHT, Channel.RISE_UP};
    private static final Channel[] CHANNELS = Channel.values();

    /** The bottom layer's {@link Channel#COUNT}. Where it is unknown, so is every channel of every layer. */
    public final double[] counts;

    /**
     * What a typed colouring reads of each orbit: its steps, its last z as re and im, and its tallies. Only the
     * batches that its kernel keeps to itself have these, and they are never copied.
     */
    public final double[][] readings;

    private final Measures measures;
    private final double[][] channels;

    /** By layer and channel. Kernels look rows up for single pixels, so this must be quick. */
    private final double[][][] rows;

    public Samples(int length, Measures measures) {
        this(length, measures, 0);
    }

    public Samples(int length, Measures measures, int readingCount) {
        this(measures, new double[measures.rowCount()][length], new double[readingCount][length]);
    }

    private Samples(Measures measures, double[][] channels, double[][] readings) {
        this.measures = measures;
        this.channels = channels;
        this.readings = readings;
        counts = channels[0];
        rows = new double[measures.layerCount()][CHANNELS.length][];
        for (int layer = 0; layer < rows.length; layer++) {
            for (int place = 0; place < CHANNELS.length; place++) {
                Channel channel = CHANNELS[place];
                rows[layer][place] = measures.has(layer, channel) ? channels[measures.rowOf(layer, channel)] : ABSENT;
            }
        }
    }

    /** Some of these rows, in the order that other measures give them. */
    Samples select(Measures others, int[] picked) {
        double[][] selected = new double[picked.length][];
        for (int row = 0; row < picked.length; row++) {
            selected[row] = channels[picked[row]];
        }
        return new Samples(others, selected, readings);
    }

    public Measures measures() {
        return measures;
    }

    /** A layer's numbers in one channel, or none if it lacks that. Layers that measure the same get the same array. */
    @SuppressWarnings("EnumOrdinal")
    public double[] row(int layer, Channel channel) {
        return rows[layer][channel.ordinal()];
    }

    /** The numbers that drive a layer's palette. */
    public double[] colorValues(int layer) {
        return row(layer, measures.layer(layer).colorChannel());
    }

    /** Whether a sample that was computed under one limit also stands under another, in every layer. */
    public boolean survives(int index, int oldLimit, int newLimit) {
        for (int layer = 0; layer < measures.layerCount(); layer++) {
            if (!survives(layer, index, oldLimit, newLimit)) {
                return false;
            }
        }
        return true;
    }

    private boolean survives(int layer, int index, int oldLimit, int newLimit) {
        double count = row(layer, Channel.COUNT)[index];
        LayerMeasures measured = measures.layer(layer);
        Coloring coloring = measured.coloring();
        if (coloring != null && newLimit != oldLimit && dependsOnLimit(coloring.rule(), count)) {
            return false;
        }
        if (count == SmoothCount.UNESCAPED) {
            return newLimit <= oldLimit;
        }
        if (count == SmoothCount.INSIDE) {
            // A period shows only if it is found within the limit.
            return !measured.period()
                    || newLimit == oldLimit
                    || (newLimit > oldLimit && row(layer, Channel.PERIOD)[index] > 0);
        }
        if (measured.has(Channel.RISE_RIGHT) && newLimit != oldLimit) {
            // It depends on the neighbours too, whose counts are not kept.
            return newLimit > oldLimit
                    && !Double.isNaN(row(layer, Channel.RISE_RIGHT)[index] + row(layer, Channel.RISE_UP)[index]);
        }
        return newLimit >= oldLimit || count < newLimit - MAX_COUNT_LAG;
    }

    private static boolean dependsOnLimit(ColorRule rule, double count) {
        return SmoothCount.escaped(count) ? rule.outside().readsLimit() : rule.inside() != null;
    }

    public void forgetAll() {
        forget(0, counts.length);
    }

    /** Makes a run of samples unknown. Every layer's count says so, since any layer may become the bottom one. */
    public void forget(int from, int to) {
        for (int layer = 0; layer < rows.length; layer++) {
            Arrays.fill(row(layer, Channel.COUNT), from, to, SmoothCount.UNKNOWN);
        }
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

    /** Makes the first samples serve a view that is so many times as wide, in the channels that go by its width. */
    public void widen(int length, double ratio) {
        for (int layer = 0; layer < rows.length; layer++) {
            for (Channel channel : PER_WIDTH) {
                if (measures.has(layer, channel) && measures.firstToShare(layer, channel) == layer) {
                    double[] row = row(layer, channel);
                    for (int i = 0; i < length; i++) {
                        row[i] *= ratio;
                    }
                }
            }
        }
    }

    public void setRange(int index, Samples source, int sourceIndex, int length) {
        for (int channel = 0; channel < channels.length; channel++) {
            System.arraycopy(source.channels[channel], sourceIndex, channels[channel], index, length);
        }
    }
}
