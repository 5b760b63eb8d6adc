package cardioid.model.edit;

import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The layer of a scene that the panels edit. Each change gives the whole scene. */
public record Selection(Scene scene, int index) {
    public Selection {
        Objects.checkIndex(index, scene.layers().size());
    }

    /** The layer at the same height in another scene, or its top one. */
    Selection in(Scene other) {
        return new Selection(other, Math.min(index, other.layers().size() - 1));
    }

    public Layer layer() {
        return scene.layers().get(index);
    }

    /** The one that it draws, whether its own or the bottom layer's. */
    public Fractal fractal() {
        return scene.fractalOf(index);
    }

    public ColorSettings colors() {
        return layer().colors();
    }

    /** The layer as a scene by itself. */
    public Scene alone() {
        return scene.only(index);
    }

    public Scene withLayer(Layer layer) {
        return scene.withLayer(index, layer);
    }

    public Scene withColors(ColorSettings colors) {
        return withLayer(layer().withColors(colors));
    }

    /**
     * A layer that shares the bottom one's formula goes on sharing it while only its settings change, so that dragging
     * c moves all of them. Another formula becomes its own.
     */
    public Scene withFractal(Fractal fractal) {
        return followsBottom() && fractal.kind().equals(fractal().kind())
                ? scene.withFractal(fractal)
                : withLayer(layer().withFractal(fractal));
    }

    /** With the fractal, and in a view that suits it unless other layers draw something else there. */
    public Scene at(Fractal fractal, Viewport view, Iterations iterations) {
        Scene changed = withFractal(fractal);
        if (IntStream.range(0, changed.layers().size())
                .allMatch(layer -> changed.fractalOf(layer).equals(fractal))) {
            return changed.at(fractal, view, iterations);
        }
        return changed.withLayer(index, changed.layers().get(index).withProfile(null));
    }

    public Scene atHomeOf(Fractal fractal) {
        return at(fractal, fractal.home(), Iterations.AUTO);
    }

    /** Whether it draws the bottom layer's fractal because it has none of its own, or is the bottom layer. */
    public boolean followsBottom() {
        return index == 0 || layer().fractal() == null;
    }

    /** With a new layer, which is selected. It lies above this one's masks, or they would govern it instead. */
    public Selection withAbove(Layer added) {
        List<Layer> layers = new ArrayList<>(scene.layers());
        int height = index + 1;
        while (height < layers.size() && layers.get(height).get(Layer.MASK)) {
            height++;
        }
        layers.add(height, added);
        return new Selection(scene.withLayers(layers), height);
    }

    public Selection duplicated() {
        return withAbove(followsBottom() ? layer().withFractal(null) : layer());
    }

    /** The layer below it is selected. */
    public Selection deleted() {
        List<Integer> order = order();
        order.remove(index);
        Selection below = new Selection(inOrder(order), Math.max(0, index - 1));
        // A layer that is left by itself has nothing to blend with or to mask, and no solo can hide it.
        return order.size() > 1
                ? below
                : below.in(below.withLayer(below.layer()
                        .with(Layer.BLEND, Blend.NORMAL)
                        .with(Layer.MASK, false)
                        .with(Layer.HIDDEN, false)));
    }

    public Selection movedTo(int height) {
        List<Integer> order = order();
        order.add(height, order.remove(index));
        return new Selection(inOrder(order), height);
    }

    private List<Integer> order() {
        return new ArrayList<>(IntStream.range(0, scene.layers().size()).boxed().toList());
    }

    /** Each layer goes on drawing the fractal that it drew, whichever is at the bottom now. */
    private Scene inOrder(List<Integer> order) {
        Fractal bottom = scene.fractalOf(order.get(0));
        List<Layer> layers = new ArrayList<>();
        for (int from : order) {
            Fractal drawn = scene.fractalOf(from);
            boolean wantsItsOwn = !new Selection(scene, from).followsBottom() && bottom.equals(scene.fractal());
            boolean shares = !layers.isEmpty() && drawn.equals(bottom) && !wantsItsOwn;
            layers.add(scene.layers().get(from).withFractal(shares ? null : drawn));
        }
        return scene.withLayers(layers);
    }

    /** With all other layers hidden. A mask shows nothing by itself, so the layer that it governs stays. */
    public Scene solo() {
        int governed = index;
        while (governed > 0 && scene.layers().get(governed).get(Layer.MASK)) {
            governed--;
        }
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : scene.layers()) {
            layers.add(layer.with(Layer.HIDDEN, layers.size() != index && layers.size() != governed));
        }
        return scene.withLayers(layers);
    }
}
