package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Numbers;
import cardioid.model.ColorSettings;
import cardioid.model.ColorSource;
import cardioid.model.InvalidInputException;
import cardioid.model.Mapping;
import cardioid.model.Named;
import cardioid.model.Palette;
import cardioid.model.Shading;
import cardioid.state.StateFolder;
import cardioid.state.UserPalettes;
import java.io.File;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the colours. */
final class ColorOptions {
    @Option(
            names = {"--palette"},
            paramLabel = "NAME|FILE",
            description = "A name from the window, such as dusk (default) or grey, or a palette file.")
    private @Nullable String palette;

    @Option(
            names = {"--palette-entry"},
            paramLabel = "NAME",
            description = "Which palette to take from a file that holds several.")
    private @Nullable String paletteEntry;

    @Option(
            names = {"--mapping"},
            paramLabel = "NAME",
            description = "logarithmic (default), linear, histogram, bands or limit.")
    private @Nullable String mapping;

    @Option(
            names = {"--density"},
            paramLabel = "D",
            description = "How fast the palette repeats, from 0.01 to 100. Default: 1.")
    private @Nullable String density;

    @Option(
            names = {"--offset"},
            paramLabel = "F",
            description = "Turns the palette, from 0 (default) to 1.")
    private @Nullable String offset;

    @Option(
            names = {"--color-by"},
            paramLabel = "NAME",
            description = "count (default), stripes, trap-point, trap-cross, trap-circle or magnitude.")
    private @Nullable String source;

    @Option(
            names = {"--magnitude-steps"},
            paramLabel = "N",
            description = "From 1 to 32. Default: 6.")
    private @Nullable String magnitudeSteps;

    @Option(
            names = {"--relief"},
            paramLabel = "F",
            description = "Strength of the lighting, from 0 (default) to 1.")
    private @Nullable String relief;

    @Option(
            names = {"--light-angle"},
            paramLabel = "DEGREES",
            description = "Where the light comes from. Default: 135, the top left.")
    private @Nullable String lightAngle;

    @Option(
            names = {"--filaments"},
            negatable = true,
            description = "Draw thin filaments crisply, by distance estimate.")
    private @Nullable Boolean filaments;

    @Option(
            names = {"--inside"},
            paramLabel = "RRGGBB|period",
            description = "The colour of the set itself. Default: 000000.")
    private @Nullable String inside;

    /** The fallback entry is --entry, where no FILE needs it. */
    ColorSettings applyTo(ColorSettings base, @Nullable String fallbackEntry, StateFolder state) {
        String entry = paletteEntry != null ? paletteEntry : fallbackEntry;
        return new Given<>(base.withShading(shading(base.shading())))
                .then("--palette", palette, (it, text) -> Palettes.choose(it, find(text, entry, state)))
                .then("--mapping", mapping, (it, text) -> it.withMapping(Named.find(Mapping.values(), text, "mapping")))
                .then("--density", density, (it, text) -> it.withDensity(Numbers.real(text)))
                .then("--offset", offset, (it, text) -> it.withOffset(Numbers.real(text)))
                .value();
    }

    boolean hasPalette() {
        return palette != null;
    }

    private Shading shading(Shading base) {
        return new Given<>(base)
                .then(
                        "--color-by",
                        source,
                        (it, text) -> it.withSource(Named.find(ColorSource.values(), text, "source")))
                .then("--magnitude-steps", magnitudeSteps, (it, text) -> it.withMagnitudeSteps(Numbers.whole(text)))
                .then("--relief", relief, (it, text) -> it.withRelief(Numbers.real(text)))
                .then("--light-angle", lightAngle, (it, text) -> it.withLightAngle(Numbers.real(text)))
                .then("--filaments", filaments, Shading::withFilaments)
                .then(
                        "--inside",
                        inside,
                        (it, text) -> text.equalsIgnoreCase("period")
                                ? it.withInsideByPeriod(true)
                                : it.withInsideByPeriod(false).withInsideRgb(Numbers.color(text)))
                .value();
    }

    private static Palette find(String name, @Nullable String entry, StateFolder state) {
        return Palettes.find(Palettes.ALL, name)
                .or(() -> fromFile(name, entry))
                .or(() -> Palettes.find(new UserPalettes(state).list(), name))
                .orElseThrow(() -> {
                    String known = Palettes.ALL.stream()
                            .map(each -> Palettes.key(each.name()))
                            .collect(Collectors.joining(", "));
                    return new InvalidInputException(
                            InvalidInputException.quote(name) + " is neither a file nor one of " + known);
                });
    }

    private static Optional<Palette> fromFile(String name, @Nullable String entry) {
        File file = new File(name);
        if (!file.exists()) {
            return Optional.empty();
        }
        Document document = Document.read(file.toPath());
        return Optional.of(document.entry(entry)
                .palette()
                .orElseThrow(() -> new InvalidInputException("it holds no palette").at(document.name())));
    }
}
