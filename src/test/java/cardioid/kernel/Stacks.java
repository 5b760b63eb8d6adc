package cardioid.kernel;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import java.util.Arrays;

/** Scenes of several layers, each described in a few words. */
final class Stacks {
    private Stacks() {}

    /**
     * @param layers apart by "&". Each is a built-in source's key or a colouring's text, perhaps followed by "+relief",
     *     "+reach", "+period" or "+rise".
     */
    static Scene of(Scene place, String layers) {
        return place.withLayers(Arrays.stream(layers.split(" & ", -1))
                .map(words -> Layer.of(place.fractal(), colorsOf(place.colors(), words)))
                .toList());
    }

    static ColorSettings colorsOf(ColorSettings base, String words) {
        String choice = words.replaceAll(" [+](relief|reach|period|rise)", "");
        ColorSettings colors = Arrays.stream(ColorSource.values())
                .filter(source -> source.key().equals(choice))
                .findFirst()
                .map(source -> base.with(Paint.SOURCE, source))
                .orElseGet(() -> base.withChoice(Coloring.typed(choice)));
        return colors.with(Light.RELIEF, words.matches(".*[+](relief|reach|rise).*") ? 0.5 : 0)
                .with(Light.REACH, words.contains("+reach") ? 0.1 : 0)
                .with(Light.FOLLOWS_VALUE, words.contains("+rise"))
                .with(Paint.INSIDE_BY_PERIOD, words.contains("+period"));
    }

    /** Between them they take each of the kernels. */
    static Scene place(String name) {
        return switch (name) {
            case "home" -> Scenes.mandelbrot("-0.6", "0.1", "5", 300);
            case "valley" -> Scenes.mandelbrot("-0.76", "0.16", "0.1", 60);
            case "julia" ->
                Scenes.of(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.12", "0.75")), "0", "0.1", "5", 200);
            case "cubic" -> Scenes.of(Formula.MANDELBROT.withPower(3), "0", "0.1", "3", 200);
            case "newton" -> Scenes.of(Fractal.named("newton"), "0.01", "0.02", "3", 100);
            case "mixed" -> Scenes.of(typed("z^3 + z^2/2 + c"), "0", "0.1", "3", 200);
            case "phoenix" -> Scenes.of(Fractal.named("phoenix"), "0", "0.1", "3", 200);
            case "costly" ->
                Scenes.of(
                        typed("z^9 + z^7 + z^6 + z^5 + z^4 + 2z^3 + z^2 + c(z^2 + 1)^3; start z = 0"),
                        "0",
                        "0.1",
                        "2",
                        40);
            case "deep" -> Scenes.mandelbrot("0", "1", "1e-60", 600);
            case "deep cut" -> Scenes.mandelbrot("0", "1", "1e-60", 165);
            case "deep julia" ->
                Scenes.of(Formula.MANDELBROT.withJulia(PlanePoint.of("0", "1")), "0", "-1", "1e-30", 400);
            case "deep mixed" -> Scenes.of(typed("z^2 + c + z(z^2 + 1)(z^2 + 2z + 2)/100"), "0", "1", "1e-40", 600);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Formula typed(String text) {
        return Formula.of(FormulaText.typed(text));
    }
}
