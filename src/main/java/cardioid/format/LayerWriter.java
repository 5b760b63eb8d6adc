package cardioid.format;

import cardioid.format.text.Numbers;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Palette;
import cardioid.model.view.PlanePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes one layer's tables. */
final class LayerWriter {
    /** The type of a fractal whose text follows. */
    static final String TYPED = "formula";

    private final TomlWriter out;

    LayerWriter(TomlWriter out) {
        this.out = out;
    }

    /** The earliest format that can say all of the layer. */
    static int formatFor(Layer layer) {
        int format = Math.max(Layer.TABLE.formatFor(layer), ColorSettings.TABLE.formatFor(layer.colors()));
        format = Math.max(format, formatFor(layer.colors().palette()));
        Coloring coloring = layer.colors().coloring();
        if (coloring != null && !coloring.fitsFormat2()) {
            return 3;
        }
        return layer.fractal() instanceof Formula formula ? Math.max(format, formatFor(formula)) : format;
    }

    static int formatFor(Palette palette) {
        return palette.isOpaque() ? 1 : 3;
    }

    private static int formatFor(Formula formula) {
        return isRewritten(formula) ? 3 : formula.classicPower() == 0 ? 2 : 1;
    }

    private static boolean isRewritten(Formula formula) {
        return !formula.text().written().equals(formula.text().text());
    }

    /** All of a layer that is not the bottom one. */
    void above(Layer layer) {
        out.settings(Layer.TABLE, layer);
        if (layer.fractal() != null) {
            fractal(layer.fractal());
        }
        color(layer.colors());
        colorParameters(layer.colors());
        palette(layer.colors().palette());
    }

    void fractal(Fractal fractal) {
        out.table("fractal");
        if (fractal instanceof Formula formula) {
            formula(formula);
        } else if (fractal instanceof Figure figure) {
            out.text("type", figure.shape().key());
            out.settings(Figure.TABLE, figure);
        }
    }

    private void formula(Formula formula) {
        boolean classic = formula.classicPower() > 0;
        if (classic) {
            out.text("type", formula.text().key());
            out.field("power", formula.classicPower());
        } else {
            out.text("type", TYPED);
            out.text("name", formula.text().name());
            out.text("language", formula.text().language().key());
            out.text("text", formula.text().text());
            if (isRewritten(formula)) {
                out.text("written", formula.text().written());
            }
        }
        if (formula.plane() != null) {
            out.text("plane", formula.plane().text());
        }
        if (formula.julia() != null) {
            out.point("julia", formula.julia());
        }
        if (classic || formula.start() != null) {
            out.point("start", Objects.requireNonNullElse(formula.start(), PlanePoint.ORIGIN));
        }
        if (!classic && !formula.allParameters().isEmpty()) {
            out.table("parameters");
            formula.allParameters().forEach((name, value) -> out.point(name, value));
        }
    }

    /** Leaves the table open for the scene's own keys. */
    void color(ColorSettings colors) {
        out.table("color");
        out.settings(ColorSettings.TABLE, colors);
        if (colors.coloring() != null) {
            out.text("text", colors.coloring().text());
        }
        if (colors.profile() != null) {
            out.list(
                    "profile",
                    colors.profile().quantiles().stream().map(String::valueOf).toList());
        }
    }

    void colorParameters(ColorSettings colors) {
        Coloring coloring = colors.coloring();
        if (coloring != null && !coloring.parameters().isEmpty()) {
            out.table("color.parameters");
            for (Coloring.Parameter parameter : coloring.parameters()) {
                out.point(parameter.name(), parameter.value());
            }
        }
    }

    void palette(Palette palette) {
        out.table("palette");
        out.text("name", palette.name());
        List<String> stops = new ArrayList<>();
        for (Palette.Stop stop : palette.stops()) {
            String opacity = stop.opacity() < 1 ? ", " + stop.opacity() : "";
            stops.add("[" + stop.position() + ", \"" + Numbers.colorText(stop.rgb()) + "\"" + opacity + "]");
        }
        out.list("stops", stops);
    }
}
