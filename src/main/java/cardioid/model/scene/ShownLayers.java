package cardioid.model.scene;

import cardioid.model.layer.Layer;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the layers that a saved picture has to compute. The window computes all, so that hiding one costs nothing. */
public final class ShownLayers {
    private ShownLayers() {}

    /** The same picture without its hidden layers and their masks. If nothing shows, the bottom layer stays. */
    public static Scene of(Scene scene) {
        List<Layer> shown = new ArrayList<>();
        for (int index : indicesIn(scene)) {
            // The bottom layer, whose fractal it may share, may be about to go.
            shown.add(scene.layers().get(index).withFractal(scene.fractalOf(index)));
        }
        return shown.size() == scene.layers().size() ? scene : scene.withLayers(shown);
    }

    /**
     * Puts a tuned scene's other layers, as they are, back among those that show, which have moved or been refitted.
     */
    public static Scene restore(Scene shown, Scene whole) {
        List<Optional<ValueProfile>> profiles = new ArrayList<>(whole.profiles().ofLayers());
        List<Integer> indices = indicesIn(whole);
        for (int layer = 0; layer < indices.size(); layer++) {
            profiles.set(indices.get(layer), shown.profiles().ofLayers().get(layer));
        }
        return whole.withViewport(shown.viewport())
                .withIterations(shown.iterations())
                .tunedTo(shown.iterations().limit(), new Profiles(profiles));
    }

    public static boolean includeBottom(Scene scene) {
        return indicesIn(scene).get(0) == 0;
    }

    /** From the bottom up, and never none. */
    public static List<Integer> indicesIn(Scene scene) {
        List<Integer> indices = new ArrayList<>();
        boolean masksCount = false;
        for (int index = 0; index < scene.layers().size(); index++) {
            Layer layer = scene.layers().get(index);
            if (!layer.get(Layer.MASK)) {
                masksCount = !layer.get(Layer.HIDDEN);
            }
            if (masksCount && !layer.get(Layer.HIDDEN)) {
                indices.add(index);
            }
        }
        return indices.isEmpty() ? List.of(0) : indices;
    }
}
