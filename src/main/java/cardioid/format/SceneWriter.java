package cardioid.format;

import cardioid.math.Decimals;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Values;
import cardioid.model.tour.Tour;
import cardioid.model.view.Viewport;

/** Writes a scene, a tour or a palette in our TOML format, with every digit. See docs/formats.md. */
public final class SceneWriter {
    static final String PROGRAM = "cardioid";
    /** The latest format that is read. A file is written in the earliest one that can say what it holds. */
    static final int FORMAT = 3;

    private static final int FIRST_FORMAT_WITH_TOURS = 2;
    private static final int FIRST_FORMAT_WITH_LAYERS = 3;

    /** The list of tables that makes a file a tour. */
    static final String STOP = "stop";

    /** The list of tables for the layers above the bottom one. */
    static final String LAYER = "layer";

    static final String FINISH = "finish";

    private SceneWriter() {}

    public static String write(Scene scene) {
        TomlWriter out = new TomlWriter(formatFor(scene));
        write(scene, out);
        return out.toString();
    }

    private static int formatFor(Scene scene) {
        int format = scene.layers().size() > 1 ? FIRST_FORMAT_WITH_LAYERS : 1;
        for (Layer layer : scene.layers()) {
            format = Math.max(format, LayerWriter.formatFor(layer));
        }
        format = Math.max(format, Viewport.TABLE.formatFor(scene.viewport()));
        return Math.max(format, Scene.ALL_SETTINGS.formatFor(scene));
    }

    /** Refuses a tour that would be too long to read back. */
    public static String write(Tour tour) {
        TomlWriter file = new TomlWriter(tour.stops().stream()
                .mapToInt(stop -> formatFor(stop.scene()))
                .reduce(FIRST_FORMAT_WITH_TOURS, Math::max));
        for (Tour.Stop stop : tour.stops()) {
            TomlWriter out = file.nextIn(STOP);
            out.field("travel", stop.travel());
            out.field("hold", stop.hold());
            out.text("caption", stop.caption());
            write(stop.scene(), out);
        }
        return TourPieces.requireReadable(file.toString());
    }

    public static String write(Palette palette) {
        TomlWriter out = new TomlWriter(LayerWriter.formatFor(palette));
        new LayerWriter(out).palette(palette);
        return out.toString();
    }

    private static void write(Scene scene, TomlWriter out) {
        out.unusualSettings(Layer.TABLE, scene.layers().get(0));
        LayerWriter bottom = new LayerWriter(out);
        bottom.fractal(scene.fractal());
        write(scene.viewport(), out);
        out.table("iterations");
        out.field("limit", scene.iterations().limit());
        out.field("auto", scene.iterations().auto());
        bottom.color(scene.colors());
        out.settings(Scene.TABLE, scene);
        out.field("tuned", scene.tuned());
        bottom.colorParameters(scene.colors());
        bottom.palette(scene.colors().palette());
        if (!Finish.TABLE.changed(scene, Values.USUAL).isEmpty()) {
            out.table(FINISH);
            out.settings(Finish.TABLE, scene);
        }
        for (Layer layer : scene.layers().subList(1, scene.layers().size())) {
            new LayerWriter(out.nextIn(LAYER)).above(layer);
        }
    }

    private static void write(Viewport view, TomlWriter out) {
        out.table("view");
        out.text("re", Decimals.text(view.centre().re()));
        out.text("im", Decimals.text(view.centre().im()));
        out.text("width", Decimals.text(view.width()));
        out.settings(Viewport.TABLE, view);
    }
}
