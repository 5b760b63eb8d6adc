package cardioid.model.sample;

import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Layer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What has to be found out about each pixel, for all of a scene's layers, and the row of {@link Samples} that holds
 * each channel. Layers that measure the same share a row. A change that leaves this and the fractals equal needs no new
 * iteration.
 */
public final class Measures {
    public static final Measures COUNTS = new Measures(List.of(LayerMeasures.plain(ColorSource.COUNT, false, false)));

    public static final Measures PERIODS = new Measures(
            List.of(new LayerMeasures(0, ColorSource.COUNT, null, null, 0, Set.of(Channel.COUNT, Channel.PERIOD))));

    private final List<LayerMeasures> layers;

    /** For each layer, the rows of the channels that it has. */
    private final List<Map<Channel, Integer>> rows = new ArrayList<>();

    private final int rowCount;

    public Measures(List<LayerMeasures> layers) {
        this.layers = List.copyOf(layers);
        int next = 0;
        for (int layer = 0; layer < layers.size(); layer++) {
            rows.add(new EnumMap<>(Channel.class));
            for (Channel channel : Channel.values()) {
                if (has(layer, channel)) {
                    int first = firstToShare(layer, channel);
                    rows.get(layer).put(channel, first == layer ? next++ : rowOf(first, channel));
                }
            }
        }
        rowCount = next;
    }

    public static Measures of(List<Layer> layers) {
        List<Fractal> fractals = new ArrayList<>();
        List<LayerMeasures> measures = new ArrayList<>();
        for (Layer layer : layers) {
            Fractal fractal =
                    Objects.requireNonNullElse(layer.fractal(), layers.get(0).fractal());
            if (!fractals.contains(fractal)) {
                fractals.add(fractal);
            }
            measures.add(LayerMeasures.of(fractals.indexOf(fractal), fractal, layer.colors()));
        }
        return new Measures(measures);
    }

    /** The lowest layer whose row holds this layer's channel. */
    public int firstToShare(int layer, Channel channel) {
        for (int below = 0; below < layer; below++) {
            if (has(below, channel) && layer(below).shares(channel, layer(layer))) {
                return below;
            }
        }
        return layer;
    }

    /** Whether the layer has the channel, and no lower one shares it. A kernel writes each row for that layer alone. */
    public boolean fills(int layer, Channel channel) {
        return has(layer, channel) && firstToShare(layer, channel) == layer;
    }

    /** Whether the layer needs anything that the lower ones do not. */
    public boolean fillsAny(int layer) {
        for (Channel channel : Channel.values()) {
            if (fills(layer, channel)) {
                return true;
            }
        }
        return false;
    }

    public int layerCount() {
        return layers.size();
    }

    public LayerMeasures layer(int layer) {
        return layers.get(layer);
    }

    public boolean has(int layer, Channel channel) {
        return layers.get(layer).has(channel);
    }

    /** The layer must have the channel. The bottom layer's count is in row 0. */
    int rowOf(int layer, Channel channel) {
        return Objects.requireNonNull(rows.get(layer).get(channel));
    }

    int rowCount() {
        return rowCount;
    }

    public int bytesPerPixel() {
        return Double.BYTES * rowCount;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Measures that && layers.equals(that.layers));
    }

    @Override
    public int hashCode() {
        return layers.hashCode();
    }

    @Override
    public String toString() {
        return layers.toString();
    }
}
