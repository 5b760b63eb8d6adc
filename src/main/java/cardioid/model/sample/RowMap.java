package cardioid.model.sample;

import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the samples of some layers hold all that other layers need: after a reorder, a duplicate, a deletion, or a
 * change that needs fewer channels. Such a change iterates nothing.
 */
public final class RowMap {
    private final Measures wanted;

    /** For each of the wanted rows, the row that holds it. Null if the two sets of layers measure just the same. */
    private final int @Nullable [] rows;

    private RowMap(Measures wanted, int @Nullable [] rows) {
        this.wanted = wanted;
        this.rows = rows;
    }

    /** Null if some wanted channel is not among those held. */
    public static @Nullable RowMap between(List<Layer> held, List<Layer> wanted) {
        Measures measures = Measures.of(wanted);
        Measures heldMeasures = Measures.of(held);
        boolean isSame = measures.equals(heldMeasures);
        for (int layer = 0; isSame && layer < wanted.size(); layer++) {
            isSame = fractalOf(held, layer).equals(fractalOf(wanted, layer));
        }
        if (isSame) {
            return new RowMap(measures, null);
        }
        // With the wanted layers stacked on the held ones, the rule by which layers share rows gives the answer.
        List<Layer> stacked = new ArrayList<>(held);
        for (int layer = 0; layer < wanted.size(); layer++) {
            stacked.add(wanted.get(layer).withFractal(fractalOf(wanted, layer)));
        }
        Measures both = Measures.of(stacked);
        int[] rows = new int[measures.rowCount()];
        for (int layer = 0; layer < wanted.size(); layer++) {
            for (Channel channel : Channel.values()) {
                if (measures.has(layer, channel)) {
                    int source = both.firstToShare(held.size() + layer, channel);
                    if (source >= held.size()) {
                        return null;
                    }
                    rows[measures.rowOf(layer, channel)] = heldMeasures.rowOf(source, channel);
                }
            }
        }
        return new RowMap(measures, rows);
    }

    private static Fractal fractalOf(List<Layer> layers, int layer) {
        return Objects.requireNonNullElse(
                layers.get(layer).fractal(), layers.get(0).fractal());
    }

    /** Whether both sets of layers measure the same, layer for layer. */
    public boolean changesNothing() {
        return rows == null;
    }

    /** The held layers' samples as those of the wanted ones. Nothing is copied: both have the same arrays. */
    public Samples view(Samples held) {
        return rows == null ? held : held.select(wanted, rows);
    }
}
