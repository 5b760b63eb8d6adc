package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.state.StateFolder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file and the options that together say what to show. Options override the file. */
final class SceneOptions {
    private static final ImageSize DEFAULT_SIZE = new ImageSize(1920, 1080);

    final FileOptions file;

    private final StateFolder state;
    private final Option re;
    private final Option im;
    private final Option width;
    private final Option limit;
    private final Option pixelsAcross;
    private final Option pixelsDown;
    private final SettingOptions viewSettings;
    private final SettingOptions settings;
    private final SettingOptions finishSettings;
    private final Option layer;
    private final SettingOptions layerSettings;
    private final Option threads;
    private final FractalOptions fractalOptions;
    private final ColorOptions colorOptions;

    SceneOptions(Syntax syntax, StateFolder state) {
        this.state = state;
        file = new FileOptions(syntax, state);
        re = Option.of(syntax, "-x", "RE", "The centre's real part, with any number of digits. Default: -0.65.");
        im = Option.of(syntax, "-y", "IM", "The centre's imaginary part. Default: 0.");
        width = Option.of(syntax, "-w", "WIDTH", "The width in the plane, from 1e-100000 to 1,000,000. Default: 4.4.");
        limit = Option.of(syntax, "-i", "LIMIT", "The iteration limit, up to 2000000000, or auto (default).");
        pixelsAcross = Option.of(syntax, "-W", "PIXELS", "The width of the picture. Default: 1920.");
        pixelsDown = Option.of(syntax, "-H", "PIXELS", "The height of the picture. Default: 1080.");
        viewSettings = new SettingOptions(syntax, Viewport.TABLE);
        settings = new SettingOptions(syntax, Scene.TABLE);
        threads = Option.of(syntax, "--threads", "N", "Default: one for each core.");
        fractalOptions = new FractalOptions(syntax);
        colorOptions = new ColorOptions(syntax);
        layer = Option.of(
                syntax,
                "--layer",
                "N",
                "The layer for the formula and colour options, from 1 (default) at the bottom. The next adds one.");
        layerSettings = new SettingOptions(syntax, Layer.TABLE);
        finishSettings = new SettingOptions(syntax, Finish.TABLE);
    }

    boolean hasSize() {
        return pixelsAcross.isGiven() || pixelsDown.isGiven();
    }

    /** A PNG of ours comes back at its own size. */
    ImageSize size() {
        Document opened = file.document();
        ImageSize base = opened == null ? DEFAULT_SIZE : opened.imageSize().orElse(DEFAULT_SIZE);
        return new ImageSize(
                pixelsAcross.read(base.width(), SceneOptions::side),
                pixelsDown.read(base.height(), SceneOptions::side));
    }

    /** Reads one side's length, and has ImageSize check its range, so that a fault is told with the option's name. */
    private static int side(String text) {
        return new ImageSize(Numbers.whole(text), 1).width();
    }

    int threads() {
        return threads.read(Workers.defaultThreads(), text -> Workers.checkedThreads(Numbers.whole(text)));
    }

    Entry.Opened open(Scene defaults, ImageSize size) {
        if (file.document() == null && file.entry.isGiven() && !colorOptions.hasPalette()) {
            throw new InvalidInputException("--entry needs a FILE to pick from");
        }
        Entry chosen = file.chosen();
        Entry.Opened base = chosen == null ? new Entry.Opened(defaults, List.of()) : file.open(chosen, defaults, size);
        return applyTo(base, chosen);
    }

    /** Whether an option says where to look, which makes no sense for all of a tour's stops at once. */
    boolean namesPlace() {
        return re.isGiven() || im.isGiven() || width.isGiven();
    }

    /** @param chosen the entry that the scene came from, if there is one */
    Entry.Opened applyTo(Entry.Opened base, @Nullable Entry chosen) {
        List<String> passedOver = new ArrayList<>(base.passedOver());
        Scene scene = withLayerOptions(
                base.scene(), chosen == null ? file.entry.text().orElse(null) : null, passedOver);
        ColorOptions.check(scene);
        Fractal fractal = scene.fractal();
        // A home view is mirrored only as a whole. Coordinates that are given have the imaginary axis pointing up.
        Viewport view = chosen != null && chosen.hasView()
                ? scene.viewport()
                : namesPlace() ? fractal.home().withMirrored(false) : fractal.home();
        scene = new Given<>(scene.withViewport(viewport(view)))
                .then(
                        limit,
                        (it, text) -> it.withIterations(
                                text.equalsIgnoreCase("auto")
                                        ? Iterations.AUTO
                                        : Iterations.fixed(Numbers.whole(text))))
                .value();
        return new Entry.Opened(finishSettings.applyTo(settings.applyTo(scene)), passedOver);
    }

    private Scene withLayerOptions(Scene base, @Nullable String paletteEntry, List<String> passedOver) {
        if (layer.isRepeated()) {
            throw new InvalidInputException(
                            "a command changes one layer; for the next, run another on this one's output")
                    .at("--layer");
        }
        int index = layer.isGiven() ? layer.read(0, text -> layerIndex(base, Numbers.whole(text))) : 0;
        List<Layer> layers = new ArrayList<>(base.layers());
        if (index == layers.size()) {
            layers.add(Layer.of(null, ColorSettings.of(Palettes.DEFAULT)));
        }
        Scene scene = base.withLayers(layers);
        Layer chosen = layerSettings.applyTo(layers.get(index));
        Fractal fractal = fractalOptions.applyTo(scene.fractalOf(index), state);
        return scene.withLayer(
                index,
                (fractal.equals(scene.fractalOf(index)) ? chosen : chosen.withFractal(fractal))
                        .withColors(colorOptions.applyTo(chosen.colors(), paletteEntry, state, passedOver)));
    }

    private static int layerIndex(Scene scene, int number) {
        int most = Math.min(Scene.MAX_LAYERS, scene.layers().size() + 1);
        if (number < 1 || number > most) {
            throw new InvalidInputException("for this scene the layer must be from 1 to " + most);
        }
        return number - 1;
    }

    private Viewport viewport(Viewport base) {
        PlanePoint centre = new Given<>(base.centre())
                .then(re, (it, text) -> new PlanePoint(Numbers.decimal(text), it.im()))
                .then(im, (it, text) -> new PlanePoint(it.re(), Numbers.decimal(text)))
                .value();
        return viewSettings.applyTo(new Given<>(base.withCentre(centre))
                .then(width, (it, text) -> it.withWidth(Numbers.decimal(text)))
                .value());
    }
}
