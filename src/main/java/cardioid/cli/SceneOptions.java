package cardioid.cli;

import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.model.Fractal;
import cardioid.model.ImageSize;
import cardioid.model.InvalidInputException;
import cardioid.model.Iterations;
import cardioid.model.PlanePoint;
import cardioid.model.Scene;
import cardioid.model.Viewport;
import cardioid.render.Workers;
import cardioid.state.StateFolder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The file and the options that together say what to show. Options override the file. */
final class SceneOptions {
    private static final ImageSize DEFAULT_SIZE = new ImageSize(1920, 1080);

    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .required(false)
            .type(String.class)
            .paramLabel("FILE")
            .description("A scene, a PNG that holds one, or another program's location.")
            .build();
    private final Option entry;
    private final Option re;
    private final Option im;
    private final Option width;
    private final Option limit;
    private final Option pixelsAcross;
    private final Option pixelsDown;
    private final Option rotation;
    private final Option mirror;
    private final Option stretch;
    private final Option skew;
    private final Option samples;
    private final Option threads;
    private final FractalOptions fractalOptions;
    private final ColorOptions colorOptions;
    private @Nullable Document document;

    SceneOptions(CommandSpec spec) {
        spec.addPositional(file);
        entry = Option.of(
                spec, "--entry", "NAME", "Which location to take from a file that holds several. Default: the first.");
        re = Option.of(spec, "-x", "RE", "The centre's real part, with any number of digits. Default: -0.65.");
        im = Option.of(spec, "-y", "IM", "The centre's imaginary part. Default: 0.");
        width = Option.of(spec, "-w", "WIDTH", "The width in the plane, from 1e-100000 to 1000. Default: 4.4.");
        limit = Option.of(spec, "-i", "LIMIT", "The iteration limit, up to 2000000000, or auto (default).");
        pixelsAcross = Option.of(spec, "-W", "PIXELS", "The width of the picture. Default: 1920.");
        pixelsDown = Option.of(spec, "-H", "PIXELS", "The height of the picture. Default: 1080.");
        rotation = Option.of(spec, "--rotation", "DEGREES", "Turns the picture clockwise. Default: 0.");
        mirror = Option.toggle(spec, "--mirror", "Flip the picture top to bottom.");
        stretch = Option.of(spec, "--stretch", "RATIO", "A pixel's height over its width in the plane. Default: 1.");
        skew = Option.of(spec, "--skew", "DEGREES", "Leans the picture's upward direction. Default: 0.");
        samples = Option.of(spec, "--samples", "N", "Points averaged for each pixel, from 1 (default) to 256.");
        threads = Option.of(spec, "--threads", "N", "Default: one for each core.");
        fractalOptions = new FractalOptions(spec);
        colorOptions = new ColorOptions(spec);
    }

    @Nullable
    Document document() {
        if (document == null && file.getValue() != null) {
            document = Document.read(Option.toPath(file.getValue()));
        }
        return document;
    }

    /** Whether the file holds several entries and none was named. */
    boolean leavesChoice() {
        Document opened = document();
        return opened != null && opened.entries().size() > 1 && !entry.isGiven();
    }

    boolean hasSize() {
        return pixelsAcross.isGiven() || pixelsDown.isGiven();
    }

    /** A PNG of ours comes back at its own size. */
    ImageSize size() {
        Document opened = document();
        ImageSize base = opened == null ? DEFAULT_SIZE : opened.imageSize().orElse(DEFAULT_SIZE);
        return new ImageSize(
                pixelsAcross.read(base.width(), SceneOptions::side),
                pixelsDown.read(base.height(), SceneOptions::side));
    }

    private static int side(String text) {
        return new ImageSize(Numbers.whole(text), 1).width();
    }

    int threads() {
        return threads.read(Workers.defaultThreads(), text -> Workers.checkedThreads(Numbers.whole(text)));
    }

    Entry.Opened open(Scene defaults, ImageSize size, StateFolder state) {
        Document opened = document();
        String named = entry.text().orElse(null);
        if (opened == null && named != null && !colorOptions.hasPalette()) {
            throw new InvalidInputException("--entry needs a FILE to pick from");
        }
        Entry.Opened base = opened == null
                ? new Entry.Opened(defaults, List.of())
                : opened.entry(named).open(defaults, size);
        Scene scene = base.scene();
        Fractal fractal = fractalOptions.applyTo(scene.fractal(), state);
        // A home view is mirrored only as a whole. Coordinates that are given have the imaginary axis pointing up.
        Viewport view = opened != null && opened.entry(named).hasView()
                ? scene.viewport()
                : re.isGiven() || im.isGiven() || width.isGiven()
                        ? fractal.home().withMirrored(false)
                        : fractal.home();
        scene = scene.withFractal(fractal)
                .withViewport(viewport(view))
                .withColors(colorOptions.applyTo(scene.colors(), opened == null ? named : null, state));
        scene = new Given<>(scene)
                .then(
                        limit,
                        (it, text) -> it.withIterations(
                                text.equalsIgnoreCase("auto")
                                        ? Iterations.AUTO
                                        : Iterations.fixed(Numbers.whole(text))))
                .then(samples, (it, text) -> it.withSamples(Numbers.whole(text)))
                .value();
        return new Entry.Opened(scene, base.passedOver());
    }

    private Viewport viewport(Viewport base) {
        PlanePoint centre = new Given<>(base.centre())
                .then(re, (it, text) -> new PlanePoint(Numbers.decimal(text), it.im()))
                .then(im, (it, text) -> new PlanePoint(it.re(), Numbers.decimal(text)))
                .value();
        return new Given<>(base.withCentre(centre))
                .then(width, (it, text) -> it.withWidth(Numbers.decimal(text)))
                .then(rotation, (it, text) -> it.withRotation(Numbers.real(text)))
                .then(stretch, (it, text) -> it.withShear(it.shear().withStretch(Numbers.real(text))))
                .then(skew, (it, text) -> it.withShear(it.shear().withSkew(Numbers.real(text))))
                .then(mirror, (it, text) -> it.withMirrored(Boolean.parseBoolean(text)))
                .value();
    }
}
