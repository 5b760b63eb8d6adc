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
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and the options that together say what to show. Options override the file. */
final class SceneOptions {
    private static final ImageSize DEFAULT_SIZE = new ImageSize(1920, 1080);

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A scene, a PNG that holds one, or another program's location.")
    private @Nullable Path file;

    @Option(
            names = {"--entry"},
            paramLabel = "NAME",
            description = "Which location to take from a file that holds several. Default: the first.")
    private @Nullable String entry;

    @Option(
            names = {"-x"},
            paramLabel = "RE",
            description = "The centre's real part, with any number of digits. Default: -0.65.")
    private @Nullable String re;

    @Option(
            names = {"-y"},
            paramLabel = "IM",
            description = "The centre's imaginary part. Default: 0.")
    private @Nullable String im;

    @Option(
            names = {"-w"},
            paramLabel = "WIDTH",
            description = "The width in the plane, from 1e-100000 to 1000. Default: 4.4.")
    private @Nullable String width;

    @Option(
            names = {"-i"},
            paramLabel = "LIMIT",
            description = "The iteration limit, up to 2000000000, or auto (default).")
    private @Nullable String limit;

    @Option(
            names = {"-W"},
            paramLabel = "PIXELS",
            description = "The width of the picture. Default: 1920.")
    private @Nullable String pixelsAcross;

    @Option(
            names = {"-H"},
            paramLabel = "PIXELS",
            description = "The height of the picture. Default: 1080.")
    private @Nullable String pixelsDown;

    @Option(
            names = {"--rotation"},
            paramLabel = "DEGREES",
            description = "Turns the picture clockwise. Default: 0.")
    private @Nullable String rotation;

    @Option(
            names = {"--mirror"},
            negatable = true,
            description = "Flip the picture top to bottom.")
    private @Nullable Boolean mirror;

    @Option(
            names = {"--samples"},
            paramLabel = "N",
            description = "Points averaged for each pixel, from 1 (default) to 256.")
    private @Nullable String samples;

    @Option(
            names = {"--threads"},
            paramLabel = "N",
            description = "Default: one for each core.")
    private @Nullable String threads;

    @Mixin
    private FractalOptions fractalOptions = new FractalOptions();

    @Mixin
    private ColorOptions colorOptions = new ColorOptions();

    private @Nullable Document document;

    @Nullable
    Document document() {
        if (document == null && file != null) {
            document = Document.read(file);
        }
        return document;
    }

    /** Whether the file holds several entries and none was named. */
    boolean leavesChoice() {
        Document opened = document();
        return opened != null && opened.entries().size() > 1 && entry == null;
    }

    boolean hasSize() {
        return pixelsAcross != null || pixelsDown != null;
    }

    /** A PNG of ours comes back at its own size. */
    ImageSize size() {
        Document opened = document();
        ImageSize base = opened == null ? DEFAULT_SIZE : opened.imageSize().orElse(DEFAULT_SIZE);
        return new ImageSize(
                new Given<>(base.width())
                        .then("-W", pixelsAcross, (it, text) -> side(text))
                        .value(),
                new Given<>(base.height())
                        .then("-H", pixelsDown, (it, text) -> side(text))
                        .value());
    }

    private static int side(String text) {
        return new ImageSize(Numbers.whole(text), 1).width();
    }

    int threads() {
        return new Given<>(Workers.defaultThreads())
                .then("--threads", threads, (it, text) -> Workers.checkedThreads(Numbers.whole(text)))
                .value();
    }

    Entry.Opened open(Scene defaults, ImageSize size, StateFolder state) {
        Document opened = document();
        if (opened == null && entry != null && !colorOptions.hasPalette()) {
            throw new InvalidInputException("--entry needs a FILE to pick from");
        }
        Entry.Opened base = opened == null
                ? new Entry.Opened(defaults, List.of())
                : opened.entry(entry).open(defaults, size);
        Scene scene = base.scene();
        Fractal fractal = fractalOptions.applyTo(scene.fractal());
        // A home view is mirrored only as a whole. Coordinates that are given have the imaginary axis pointing up.
        Viewport view = opened != null
                ? scene.viewport()
                : re == null && im == null && width == null
                        ? fractal.home()
                        : fractal.home().withMirrored(false);
        scene = scene.withFractal(fractal)
                .withViewport(viewport(view))
                .withColors(colorOptions.applyTo(scene.colors(), opened == null ? entry : null, state));
        scene = new Given<>(scene)
                .then(
                        "-i",
                        limit,
                        (it, text) -> it.withIterations(
                                text.equalsIgnoreCase("auto")
                                        ? Iterations.AUTO
                                        : Iterations.fixed(Numbers.whole(text))))
                .then("--samples", samples, (it, text) -> it.withSamples(Numbers.whole(text)))
                .value();
        return new Entry.Opened(scene, base.passedOver());
    }

    private Viewport viewport(Viewport base) {
        PlanePoint centre = new Given<>(base.centre())
                .then("-x", re, (it, text) -> new PlanePoint(Numbers.decimal(text), it.im()))
                .then("-y", im, (it, text) -> new PlanePoint(it.re(), Numbers.decimal(text)))
                .value();
        return new Given<>(base.withCentre(centre))
                .then("-w", width, (it, text) -> it.withWidth(Numbers.decimal(text)))
                .then("--rotation", rotation, (it, text) -> it.withRotation(Numbers.real(text)))
                .then("--mirror", mirror, Viewport::withMirrored)
                .value();
    }
}
