package cardioid.render.survey;

import cardioid.model.layer.Layer;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Counts what a scene's samples show, to tell whether its picture is {@link Blank}. That takes every layer that has a
 * part in it to be blank, masks included. Any thread may use it.
 */
public final class BlankWatch {
    private final List<LayerWatch> watches = new ArrayList<>();
    private final boolean drawsSome;

    /** @param samples how many are to be counted in all */
    public BlankWatch(Scene scene, long samples) {
        boolean drawn = false;
        for (int index : layersInPlay(scene)) {
            watches.add(new LayerWatch(scene, index, samples));
            drawn |= !scene.layers().get(index).get(Layer.MASK);
        }
        drawsSome = drawn;
    }

    private static List<Integer> layersInPlay(Scene scene) {
        List<Integer> indices = new ArrayList<>();
        for (int index = 0; index < scene.layers().size(); index++) {
            Layer layer = scene.layers().get(index);
            if (!layer.get(Layer.HIDDEN) && layer.get(Layer.OPACITY) > 0) {
                indices.add(index);
            }
        }
        return indices;
    }

    /** Counts the first so many samples. */
    public void note(Samples samples, int length) {
        for (LayerWatch watch : watches) {
            watch.note(samples, length);
        }
    }

    /** Where nothing has stopped, this follows a sample of the formula's orbits, which takes some milliseconds. */
    public Optional<Blank> verdict() {
        if (!drawsSome) {
            return Optional.of(Blank.NO_LAYER_SHOWS);
        }
        Blank blank = Blank.NO_ORBIT_STOPS;
        for (LayerWatch watch : watches) {
            Optional<Blank> ofLayer = watch.verdict();
            if (ofLayer.isEmpty()) {
                return ofLayer;
            }
            // That no orbit stops must be true of all the layers, and one colouring with no value is worth mending.
            blank = ofLayer.get() == Blank.NO_VALUE ? Blank.NO_VALUE : blank;
        }
        return Optional.of(blank);
    }
}
