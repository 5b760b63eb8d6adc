package cardioid.model.edit;

import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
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
        return layer().fractal() == null && fractal.kind().equals(fractal().kind())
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
}
