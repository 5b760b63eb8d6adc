package cardioid.format;

import cardioid.color.Palettes;
import cardioid.format.text.SheerColor;
import cardioid.format.text.TomlFields;
import cardioid.formula.graph.FormulaException;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Plane;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.setting.Setting;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one layer's tables: those of a scene itself, which is the bottom layer, or those of a layer above it. */
final class LayerReader {
    private final TomlFields file;
    private final String paletteName;

    /** @param paletteName for a palette that has none */
    LayerReader(TomlFields file, String paletteName) {
        this.file = file;
        this.paletteName = paletteName;
    }

    Layer bottom() {
        return layerOf(fractal(file.table("fractal")));
    }

    Layer above() {
        return layerOf(file.has("fractal") ? fractal(file.table("fractal")) : null);
    }

    private Layer layerOf(@Nullable Fractal fractal) {
        return SettingText.read(Layer.of(fractal, colors(file.table("color"))), Layer.TABLE, file);
    }

    private Fractal fractal(TomlFields table) {
        boolean typed = table.read("type", "", TomlFields::text).equalsIgnoreCase(LayerWriter.TYPED);
        Fractal fractal = typed
                ? Formula.of(formulaText(table))
                : table.read("type", Formula.MANDELBROT, value -> Fractal.named(TomlFields.text(value)));
        if (fractal instanceof Figure figure) {
            return SettingText.read(figure, Figure.TABLE, table);
        }
        Formula read = table.change("power", (Formula) fractal, (it, value) -> it.withPower(TomlFields.whole(value)));
        TomlFields parameters = file.table("parameters");
        for (String name : read.allParameters().keySet()) {
            read = parameters.change(name, read, (it, value) -> it.withParameter(name, point(value)));
        }
        read = table.change("plane", read, (it, value) -> it.withPlane(Plane.read(TomlFields.text(value))));
        read = table.change("julia", read, (it, value) -> it.withJulia(point(value)));
        return table.change("start", read, (it, value) -> it.withStart(point(value)));
    }

    private static FormulaText formulaText(TomlFields table) {
        String name = table.read("name", "", TomlFields::text);
        FormulaText.Language language = table.read(
                "language",
                FormulaText.Language.CARDIOID,
                value -> Named.find(FormulaText.Language.values(), TomlFields.text(value), "language"));
        return table.<Optional<FormulaText>>read("text", Optional.empty(), value -> {
                    try {
                        return Optional.of(FormulaText.read(language, name, TomlFields.text(value)));
                    } catch (FormulaException fault) {
                        throw FormulaText.describe(fault, TomlFields.text(value));
                    }
                })
                .map(text -> text.writtenAs(table.read("written", text.written(), TomlFields::text)))
                .orElseThrow(() -> table.fault("type", "a fractal of this type needs a text"));
    }

    /** A real number may stand alone. */
    static PlanePoint point(Object value) {
        if (value instanceof Number || value instanceof String) {
            return new PlanePoint(TomlFields.decimal(value), BigDecimal.ZERO);
        }
        List<Object> parts = TomlFields.list(value);
        if (parts.size() != 2) {
            throw new InvalidInputException("a list of two values is expected");
        }
        return new PlanePoint(TomlFields.decimal(parts.get(0)), TomlFields.decimal(parts.get(1)));
    }

    private ColorSettings colors(TomlFields table) {
        ColorSettings colors = ColorSettings.of(palette().orElse(Palettes.DEFAULT));
        Named source = table.has("source")
                ? table.read("source", ColorSource.COUNT, value -> source(TomlFields.text(value)))
                : null;
        for (Setting<?> setting : ColorSettings.TABLE) {
            // A spacing would fix the mapping, so it is passed over where the file names another.
            boolean isIdle =
                    setting.equals(Paint.SPACING) && colors.get(Paint.MAPPING) != Mapping.FIXED && table.has("mapping");
            if (setting.equals(Paint.INSIDE)) {
                colors = table.change(
                        setting.key(),
                        colors,
                        (it, value) -> SheerColor.read(TomlFields.text(value)).asInsideOf(it));
            } else if (setting.equals(Paint.SOURCE)) {
                colors = source == null ? colors : colors.withChoice(source);
            } else if (!isIdle) {
                colors = SettingText.read(colors, setting, table);
            }
        }
        if (source == null || source == ColorSource.TYPED) {
            colors = table.change("text", colors, (it, value) -> it.withChoice(Coloring.read(TomlFields.text(value))));
        }
        return table.change(
                "profile",
                table.has("parameters") ? withParameters(colors, table.table("parameters")) : colors,
                (it, value) -> it.withProfile(new ValueProfile(
                        TomlFields.list(value).stream().map(TomlFields::real).toList())));
    }

    /** A named colouring will do too, although we write its text. */
    private static Named source(String key) {
        Optional<Named> known = ColorSettings.choiceNamed(key);
        return known.isPresent()
                ? known.get()
                : Named.find(ColorSettings.choices().toArray(new Named[0]), key, "source");
    }

    private static ColorSettings withParameters(ColorSettings colors, TomlFields table) {
        Coloring coloring = colors.adjustable();
        ColorSettings read = colors;
        for (Coloring.Parameter parameter : coloring == null ? List.<Coloring.Parameter>of() : coloring.parameters()) {
            read = table.change(
                    parameter.name(), read, (it, value) -> it.withParameter(parameter.name(), point(value)));
        }
        return read;
    }

    Optional<Palette> palette() {
        TomlFields table = file.table("palette");
        String name = table.read("name", paletteName, TomlFields::text);
        if (table.has("name")
                && !table.has("stops")
                && Palettes.find(Palettes.ALL, name).isEmpty()) {
            throw table.fault(
                    "name", InvalidInputException.quote(name) + " is not a built-in palette, so it needs stops");
        }
        return table.read(
                "stops",
                Palettes.find(Palettes.ALL, name),
                value -> Optional.of(new Palette(
                        name,
                        TomlFields.list(value).stream().map(LayerReader::stop).toList())));
    }

    private static Palette.Stop stop(Object value) {
        List<Object> parts = TomlFields.list(value);
        if (parts.size() != 2 && parts.size() != 3) {
            throw new InvalidInputException("a stop is a list of a position, a colour and perhaps an opacity");
        }
        SheerColor color = SheerColor.read(TomlFields.text(parts.get(1)));
        double opacity = parts.size() == 3 ? TomlFields.real(parts.get(2)) : 1;
        return new Palette.Stop(TomlFields.real(parts.get(0)), color.rgb(), color.opacity() * opacity);
    }
}
