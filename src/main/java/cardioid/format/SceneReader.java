package cardioid.format;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.format.text.TomlFields;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        this(source, fieldsOf(source));
    }

    /** Parses one of our files, and refuses one of a format that we do not know. */
    static TomlFields fieldsOf(SourceText source) {
        refuseNewerFormat(source);
        TomlFields file = TomlFields.parse(source);
        // Read only so that it does not count as an unknown key.
        file.ifPresent("program", TomlFields::text);
        int format = file.read("format", 0, TomlFields::whole);
        if (format > SceneWriter.FORMAT) {
            throw new NewerFormatException(source.name(), String.valueOf(format));
        }
        if (format < 1) {
            throw file.fault("format", "a Cardioid file must say 'format = 1', or 2 or 3");
        }
        return file;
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
        return hasView()
                || file.has(SceneWriter.LAYER)
                || file.has(SceneWriter.FINISH)
                || (!file.has("palette") && (file.has("iterations") || file.has("color")));
    }

    @Override
    public boolean hasView() {
        return file.has("view") || file.has("fractal");
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        if (!holdsScene()) {
            Palette palette = palette().orElseThrow(() -> source.fault("the file holds neither a view nor a palette"));
            return new Entry.Colors(name(), () -> palette, unknownKeys(file.unreadKeys())).open(current, size);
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
        Layer bottom = new LayerReader(file, name()).bottom();
        TomlFields iterations = file.table("iterations");
        int limit = iterations
                .read("limit", Iterations.AUTO, value -> Iterations.fixed(TomlFields.whole(value)))
                .limit();
        List<TomlFields> above = file.tables(SceneWriter.LAYER);
        if (above.size() >= Scene.MAX_LAYERS) {
            throw file.fault(
                    SceneWriter.LAYER, "a scene may have at most " + Scene.MAX_LAYERS + " layers, with the bottom one");
        }
        List<Layer> layers = new ArrayList<>(List.of(bottom));
        TomlFields color = file.table("color");
        boolean tuned = color.read("tuned", false, TomlFields::flag);
        Values values = Values.USUAL;
        for (TomlFields table : above) {
            layers.add(new LayerReader(table, name()).above());
            // A layer's table may be a copy of a scene's, with the keys that are for the whole picture.
            tuned &= table.table("color").read("tuned", true, TomlFields::flag);
            values = SettingText.read(values, Scene.TABLE, table.table("color"));
        }
        return new Scene(
                view(
                        file.table("view"),
                        Objects.requireNonNull(bottom.fractal()).home()),
                new Iterations(limit, iterations.read("auto", !iterations.has("limit"), TomlFields::flag)),
                layers,
                SettingText.read(
                        SettingText.read(values, Scene.TABLE, color), Finish.TABLE, file.table(SceneWriter.FINISH)),
                tuned);
    }

    private static Viewport view(TomlFields table, Viewport home) {
        Viewport view = table.change(
                "re",
                home,
                (it, value) -> it.withCentre(
                        new PlanePoint(TomlFields.decimal(value), it.centre().im())));
        view = table.change(
                "im",
                view,
                (it, value) -> it.withCentre(new PlanePoint(it.centre().re(), TomlFields.decimal(value))));
        view = table.change("width", view, (it, value) -> it.withWidth(TomlFields.decimal(value)));
        return SettingText.read(view, Viewport.TABLE, table);
    }

    @Override
    public Optional<Palette> palette() {
        return new LayerReader(file, name()).palette();
    }
}
