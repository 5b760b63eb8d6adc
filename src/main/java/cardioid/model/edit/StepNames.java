package cardioid.model.edit;

import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.view.Viewport;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names a step after what it changed. A setting is called by the title in its declaration. */
public final class StepNames {
    private StepNames() {}

    /** With a capital at the start of each word, as in a menu. */
    public static String of(Setting<?> setting) {
        return Pattern.compile("(?<!\\S)\\p{Ll}")
                .matcher(setting.title())
                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
    }

    static String of(Scene before, Scene after) {
        return ofLook(before, after).orElseGet(() -> ofMove(before, after));
    }

    /** Empty if the scenes differ only in their view and in what is tuned to it. */
    static Optional<String> ofLook(Scene before, Scene after) {
        if (before.layers().size() != after.layers().size()) {
            return Optional.of("Layers");
        }
        return IntStream.range(0, after.layers().size())
                .mapToObj(index -> ofLayer(new Selection(before, index), new Selection(after, index)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> firstChanged(Scene.ALL_SETTINGS, before, after));
    }

    private static Optional<String> ofLayer(Selection before, Selection after) {
        if (!Objects.equals(before.layer().fractal(), after.layer().fractal())) {
            return Optional.of(ofFractal(before.fractal(), after.fractal()));
        }
        if (!before.colors().palette().equals(after.colors().palette())) {
            return Optional.of("Palette");
        }
        if (!Objects.equals(before.colors().coloring(), after.colors().coloring())) {
            return Optional.of(
                    ofColoring(before.colors().adjustable(), after.colors().adjustable()));
        }
        return firstChanged(ColorSettings.TABLE, before.colors(), after.colors())
                .or(() ->
                        firstChanged(Layer.TABLE, before.layer(), after.layer()).map(name -> "Layer " + name));
    }

    private static String ofColoring(@Nullable Coloring before, @Nullable Coloring after) {
        if (before == null || after == null || !before.text().equals(after.text())) {
            return of(Paint.SOURCE);
        }
        return after.parameters().stream()
                .filter(parameter -> !before.parameters().contains(parameter))
                .findFirst()
                .map(parameter -> "Parameter " + parameter.name())
                .orElse(of(Paint.SOURCE));
    }

    private static String ofFractal(Fractal before, Fractal after) {
        if (!before.kind().equals(after.kind()) || before.equals(after)) {
            return "Formula";
        }
        if (before instanceof Formula was && after instanceof Formula now) {
            return ofFormula(was, now);
        }
        return firstChanged(Figure.TABLE, (Figure) before, (Figure) after).orElseThrow();
    }

    private static String ofFormula(Formula before, Formula after) {
        if (!Objects.equals(before.julia(), after.julia())) {
            return !before.isJulia() ? "Enter Julia Set" : after.isJulia() ? "Julia Constant" : "Leave Julia Set";
        }
        if (!Objects.equals(before.start(), after.start())) {
            return "Start Value";
        }
        if (!Objects.equals(before.plane(), after.plane())) {
            return "Plane";
        }
        if (before.classicPower() != after.classicPower()) {
            return "Power";
        }
        return after.allParameters().keySet().stream()
                .filter(name -> !before.parameter(name).equals(after.parameter(name)))
                .findFirst()
                .map(name -> "Parameter " + name)
                .orElse("Formula");
    }

    private static String ofMove(Scene before, Scene after) {
        Viewport from = before.viewport();
        Viewport to = after.viewport();
        if (from.width().compareTo(to.width()) != 0) {
            return "Zoom";
        }
        if (!from.centre().equals(to.centre())) {
            return "Move";
        }
        return firstChanged(Viewport.TABLE, from, to)
                .orElse(before.iterations().equals(after.iterations()) ? "Move" : "Iteration Limit");
    }

    private static Optional<String> firstChanged(Table table, Adjustable<?> before, Adjustable<?> after) {
        return table.changed(before, after).stream().findFirst().map(StepNames::of);
    }
}
