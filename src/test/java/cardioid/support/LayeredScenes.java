package cardioid.support;

import cardioid.color.Palettes;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Scenes of many layers, of the kinds that take the most memory. */
public final class LayeredScenes {
    private static final List<String> COLORINGS = List.of(
            "mean(sin(5 arg(z)))",
            "min(|z - 1|)",
            "mean(cos(3 arg(z)))",
            "min(|re(z)|)",
            "arg(z)",
            "mean(1/(1 + |z|))");

    private LayeredScenes() {}

    /** All have relief. Those above the first have typed colourings, and every third has a formula of its own. */
    public static Scene stack(int count, int limit) {
        Scene base = Scenes.mandelbrot("-0.6", "0.3", "2", limit);
        List<Layer> layers = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            ColorSettings colors = ColorSettings.of(Palettes.ALL.get(index % Palettes.ALL.size()))
                    .with(Light.RELIEF, 0.5);
            if (index == 0) {
                layers.add(Layer.of(base.fractal(), colors));
            } else {
                Coloring coloring = Coloring.typed(index + " " + COLORINGS.get(index % COLORINGS.size()));
                Fractal own = index % 3 == 0 ? Formula.MANDELBROT.withPower(2 + index / 3) : null;
                layers.add(Layer.of(own, colors.withChoice(coloring))
                        .with(Layer.BLEND, index % 2 == 0 ? Blend.SOFT_LIGHT : Blend.OVERLAY)
                        .with(Layer.OPACITY, 0.6));
            }
        }
        return base.withLayers(layers);
    }

    /** The scene after a change to its list of layers, in which each layer keeps its fractal. */
    public static Scene edited(Scene scene, Consumer<List<Layer>> change) {
        List<Layer> layers = new ArrayList<>();
        for (int index = 0; index < scene.layers().size(); index++) {
            layers.add(scene.layers().get(index).withFractal(scene.fractalOf(index)));
        }
        change.accept(layers);
        return scene.withLayers(layers);
    }
}
