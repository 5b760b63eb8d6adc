package cardioid.format;

import cardioid.color.Palettes;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.formula.graph.FormulaException;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.fractal.Plane;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Values;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads our TOML format. A key that is left out takes its default. See docs/formats.md. */
public final class SceneReader implements Entry {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\h*+program\\h*+=\\h*+[\"']" + SceneWriter.PROGRAM);

    private static final Pattern FORMAT_LINE = Pattern.compile("(?im)^\\h*+format\\h*+=\\h*+(\\d{1,9})\\b");
    private static final int MAX_KEYS_NAMED = 5;

    private final SourceText source;
    private final TomlFields file;

    public SceneReader(SourceText source) {
        this.source = source;
        refuseNewerFormat(source);
        file = TomlFields.parse(source);
        // Read only so that it does not count as an unknown key.
        file.ifPresent("program", TomlFields::text);
        int format = file.read("format", 0, TomlFields::whole);
        if (format > SceneWriter.FORMAT) {
            throw new NewerFormatException(source.name(), String.valueOf(format));
        }
        if (format < 1) {
            throw file.fault("format", "a Cardioid file must say 'format = 1', or 2 or 3");
        }
    }

    /** Reads the scene in one table of a file. */
    SceneReader(SourceText source, TomlFields table) {
        this.source = source;
        file = table;
    }

    /** The file's scene, palette or tour. */
    static Entry entryOf(SourceText source) {
        SceneReader reader = new SceneReader(TourPieces.first(source));
        return reader.file.has(SceneWriter.STOP) ? new TourReader(source, reader.file) : reader;
    }

    /** Before parsing, since a later format may be larger than our limits, or use syntax that we do not know. */
    private static void refuseNewerFormat(SourceText source) {
        Matcher format = FORMAT_LINE.matcher(source.text());
        if (format.find() && Integer.parseInt(format.group(1)) > SceneWriter.FORMAT) {
            long line = source.lineAt(format.start());
            throw new NewerFormatException(source.name() + ", line " + line, format.group(1));
        }
    }

    static boolean recognises(SourceText source) {
        return source.contains(SIGNATURE);
    }

    @Override
    public String name() {
        return source.title();
    }

    /** Without a view, a file with a palette is that palette, as it was for release 1. */
    private boolean holdsScene() {
        return hasView() || (!file.has("palette") && (file.has("iterations") || file.has("color")));
    }

    @Override
    public boolean hasView() {
        return file.has("view") || file.has("fractal");
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        if (!holdsScene()) {
            Palette palette = palette().orElseThrow(() -> source.fault("the file holds neither a view nor a palette"));
            return new Opened(
                    new Entry.Colors(name(), () -> palette).open(current, size).scene(),
                    unknownKeys(file.unreadKeys()));
        }
        Scene scene = scene();
        return new Opened(scene, unknownKeys(file.unreadKeys()));
    }

    /** Phrases for a notice, which name the first few keys and count the rest. */
    static List<String> unknownKeys(List<String> keys) {
        List<String> named = new ArrayList<>();
        keys.stream().limit(MAX_KEYS_NAMED).forEach(key -> named.add("the unknown key " + key));
        if (keys.size() > MAX_KEYS_NAMED) {
            named.add(keys.size() - MAX_KEYS_NAMED + " more");
        }
        return named;
    }

    public Scene scene() {
        Fractal fractal = fractal(file.table("fractal"));
        TomlFields iterations = file.table("iterations");
        int limit = iterations
                .read("limit", Iterations.AUTO, value -> Iterations.fixed(TomlFields.whole(value)))
                .limit();
        TomlFields color = file.table("color");
        Scene scene = new Scene(
                view(file.table("view"), fractal.home()),
                new Iterations(limit, iterations.read("auto", !iterations.has("limit"), TomlFields::flag)),
                List.of(Layer.of(fractal, colors(color))),
                Values.USUAL,
                color.read("tuned", false, TomlFields::flag));
        return SettingText.read(scene, Scene.TABLE, color);
    }

    /** Applies the key to the settings, if it is there. */
    private static <T> T with(T settings, TomlFields table, String key, BiFunction<T, Object, T> change) {
        return table.read(key, settings, value -> change.apply(settings, value));
    }

    private Fractal fractal(TomlFields table) {
        boolean typed = table.read("type", "", TomlFields::text).equalsIgnoreCase(SceneWriter.TYPED);
        Fractal fractal = typed
                ? Formula.of(formulaText(table))
                : table.read("type", Formula.MANDELBROT, value -> Fractal.named(TomlFields.text(value)));
        if (fractal instanceof Figure figure) {
            return SettingText.read(figure, Figure.TABLE, table);
        }
        Formula read = with((Formula) fractal, table, "power", (it, value) -> it.withPower(TomlFields.whole(value)));
        TomlFields parameters = file.table("parameters");
        for (String name : read.allParameters().keySet()) {
            read = with(read, parameters, name, (it, value) -> it.withParameter(name, point(value)));
        }
        read = with(read, table, "plane", (it, value) -> it.withPlane(Plane.read(TomlFields.text(value))));
        read = with(read, table, "julia", (it, value) -> it.withJulia(point(value)));
        return with(read, table, "start", (it, value) -> it.withStart(point(value)));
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

    private static List<Object> pair(Object value) {
        List<Object> items = TomlFields.list(value);
        if (items.size() != 2) {
            throw new InvalidInputException("a list of two values is expected");
        }
        return items;
    }

    private static PlanePoint point(Object value) {
        List<Object> parts = pair(value);
        return new PlanePoint(TomlFields.decimal(parts.get(0)), TomlFields.decimal(parts.get(1)));
    }

    private static Viewport view(TomlFields table, Viewport home) {
        Viewport view = with(
                home,
                table,
                "re",
                (it, value) -> it.withCentre(
                        new PlanePoint(TomlFields.decimal(value), it.centre().im())));
        view = with(
                view,
                table,
                "im",
                (it, value) -> it.withCentre(new PlanePoint(it.centre().re(), TomlFields.decimal(value))));
        view = with(view, table, "width", (it, value) -> it.withWidth(TomlFields.decimal(value)));
        return SettingText.read(view, Viewport.TABLE, table);
    }

    private ColorSettings colors(TomlFields table) {
        ColorSettings colors = ColorSettings.of(palette().orElse(Palettes.DEFAULT));
        for (Setting<?> setting : ColorSettings.TABLE) {
            // A spacing would fix the mapping, so it is passed over where the file names another.
            if (!setting.equals(Paint.SPACING) || colors.get(Paint.MAPPING) == Mapping.FIXED || !table.has("mapping")) {
                colors = SettingText.read(colors, setting, table);
            }
        }
        if (colors.coloring() != null || !table.has("source")) {
            colors = with(colors, table, "text", (it, value) -> it.withChoice(Coloring.read(TomlFields.text(value))));
        }
        return with(
                colors,
                table,
                "profile",
                (it, value) -> it.withProfile(new ValueProfile(
                        TomlFields.list(value).stream().map(TomlFields::real).toList())));
    }

    @Override
    public Optional<Palette> palette() {
        TomlFields table = file.table("palette");
        String name = table.read("name", name(), TomlFields::text);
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
                        TomlFields.list(value).stream().map(SceneReader::stop).toList())));
    }

    private static Palette.Stop stop(Object value) {
        List<Object> parts = pair(value);
        return new Palette.Stop(TomlFields.real(parts.get(0)), Numbers.color(TomlFields.text(parts.get(1))));
    }
}
