package cardioid.format;

import cardioid.format.text.Numbers;
import cardioid.format.text.TomlFields;
import cardioid.math.Decimals;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Adjustable;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;
import cardioid.model.tour.Tour;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.util.List;
import java.util.Objects;

/** Writes a scene, a tour or a palette in our TOML format, with every digit. See docs/formats.md. */
public final class SceneWriter {
    static final String PROGRAM = "cardioid";

    /** The latest format that is read. A file is written in the earliest one that can say what it holds. */
    static final int FORMAT = 3;

    private static final int FIRST_FORMAT_WITH_TOURS = 2;

    /** The type of a fractal whose text follows. */
    static final String TYPED = "formula";

    /** The list of tables that makes a file a tour. */
    static final String STOP = "stop";

    private final int format;
    private final StringBuilder out = new StringBuilder();

    /** The prefix of each table's name: "stop." in a tour, and otherwise empty. */
    private String within = "";

    private SceneWriter(int format) {
        this.format = format;
        text("program", PROGRAM);
        field("format", format);
    }

    public static String write(Scene scene) {
        SceneWriter writer = new SceneWriter(formatFor(scene));
        writer.scene(scene);
        return writer.out.toString();
    }

    private static int formatFor(Scene scene) {
        int format =
                Math.max(ColorSettings.TABLE.formatFor(scene.colors()), Viewport.TABLE.formatFor(scene.viewport()));
        return scene.fractal() instanceof Formula formula ? Math.max(format, formatFor(formula)) : format;
    }

    private static int formatFor(Formula formula) {
        return isRewritten(formula) ? 3 : formula.classicPower() == 0 ? 2 : 1;
    }

    private static boolean isRewritten(Formula formula) {
        return !formula.text().written().equals(formula.text().text());
    }

    /** Refuses a tour that would be too long to read back. */
    public static String write(Tour tour) {
        SceneWriter writer = new SceneWriter(tour.stops().stream()
                .mapToInt(stop -> formatFor(stop.scene()))
                .reduce(FIRST_FORMAT_WITH_TOURS, Math::max));
        writer.within = STOP + ".";
        for (Tour.Stop stop : tour.stops()) {
            writer.out.append("\n[[" + STOP + "]]\n");
            writer.field("travel", stop.travel());
            writer.field("hold", stop.hold());
            writer.text("caption", stop.caption());
            writer.scene(stop.scene());
        }
        return TourPieces.requireReadable(writer.out.toString());
    }

    private void scene(Scene scene) {
        fractal(scene.fractal());
        view(scene.viewport());
        table("iterations");
        field("limit", scene.iterations().limit());
        field("auto", scene.iterations().auto());
        color(scene);
        palette(scene.colors().palette());
    }

    public static String write(Palette palette) {
        SceneWriter writer = new SceneWriter(1);
        writer.palette(palette);
        return writer.out.toString();
    }

    private void fractal(Fractal fractal) {
        table("fractal");
        if (fractal instanceof Formula formula) {
            formula(formula);
        } else if (fractal instanceof Figure figure) {
            text("type", figure.shape().key());
            settings(Figure.TABLE, figure);
        }
    }

    private void formula(Formula formula) {
        boolean classic = formula.classicPower() > 0;
        if (classic) {
            text("type", formula.text().key());
            field("power", formula.classicPower());
        } else {
            text("type", TYPED);
            text("name", formula.text().name());
            text("language", formula.text().language().key());
            text("text", formula.text().text());
            if (isRewritten(formula)) {
                text("written", formula.text().written());
            }
        }
        if (formula.plane() != null) {
            text("plane", formula.plane().text());
        }
        if (formula.julia() != null) {
            point("julia", formula.julia());
        }
        if (classic || formula.start() != null) {
            point("start", Objects.requireNonNullElse(formula.start(), PlanePoint.ORIGIN));
        }
        if (!classic && !formula.allParameters().isEmpty()) {
            table("parameters");
            formula.allParameters()
                    .forEach((name, value) -> point(name.matches("\\w+") ? name : TomlFields.quoted(name), value));
        }
    }

    private void view(Viewport view) {
        table("view");
        text("re", Decimals.text(view.centre().re()));
        text("im", Decimals.text(view.centre().im()));
        text("width", Decimals.text(view.width()));
        settings(Viewport.TABLE, view);
    }

    private void color(Scene scene) {
        ColorSettings colors = scene.colors();
        table("color");
        settings(ColorSettings.TABLE, colors);
        if (colors.coloring() != null) {
            text("text", colors.coloring().text());
        }
        settings(Scene.TABLE, scene);
        field("tuned", scene.tuned());
        if (colors.profile() != null) {
            list(
                    "profile",
                    colors.profile().quantiles().stream().map(String::valueOf).toList());
        }
    }

    private void palette(Palette palette) {
        table("palette");
        text("name", palette.name());
        list(
                "stops",
                palette.stops().stream()
                        .map(stop -> "[" + stop.position() + ", \"" + Numbers.colorText(stop.rgb()) + "\"]")
                        .toList());
    }

    private void settings(Table table, Adjustable<?> thing) {
        for (Setting<?> setting : table) {
            setting(setting, thing);
        }
    }

    /** A setting of a later format than the first is left out where it is as usual, and unknown or idle. */
    private <T> void setting(Setting<T> setting, Adjustable<?> thing) {
        T value = thing.get(setting);
        if (setting.firstFormat() == 1
                || !value.equals(setting.usual())
                || (setting.firstFormat() <= format && setting.appliesIn(thing))) {
            field(setting.key(), SettingText.toToml(setting, value));
        }
    }

    private void table(String name) {
        out.append("\n[").append(within).append(name).append("]\n");
    }

    private void field(String key, Object value) {
        out.append(key).append(" = ").append(value).append('\n');
    }

    private void text(String key, String value) {
        field(key, TomlFields.quoted(value));
    }

    private void point(String key, PlanePoint point) {
        field(key, "[\"" + Decimals.text(point.re()) + "\", \"" + Decimals.text(point.im()) + "\"]");
    }

    private void list(String key, List<String> items) {
        out.append(key).append(" = [");
        for (int i = 0; i < items.size(); i++) {
            out.append(i % 4 == 0 ? "\n  " : " ").append(items.get(i)).append(',');
        }
        out.append("\n]\n");
    }
}
