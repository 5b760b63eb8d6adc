package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Shading;
import cardioid.state.StateFolder;
import cardioid.state.UserPalettes;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that choose the colours. */
final class ColorOptions {
    private final Option palette;
    private final Option paletteEntry;
    private final Option mapping;
    private final Option spacing;
    private final Option density;
    private final Option offset;
    private final Option source;
    private final Option magnitudeSteps;
    private final Option relief;
    private final Option reliefReach;
    private final Option lightAngle;
    private final Option filaments;
    private final Option inside;

    ColorOptions(CommandSpec spec) {
        palette = Option.of(
                spec,
                "--palette",
                "NAME|FILE",
                "A name from the window, such as dusk (default) or grey, or a palette file.");
        paletteEntry =
                Option.of(spec, "--palette-entry", "NAME", "Which palette to take from a file that holds several.");
        mapping = Option.of(
                spec, "--mapping", "NAME", "logarithmic (default), linear, histogram, bands, limit or fixed.");
        spacing = Option.of(spec, "--spacing", "COUNTS", "Fix the counts in each cycle of the palette.");
        density = Option.of(spec, "--density", "D", "How fast the palette repeats, from 0.01 to 100. Default: 1.");
        offset = Option.of(spec, "--offset", "F", "Turns the palette, from 0 (default) to 1.");
        source = Option.of(
                spec,
                "--color-by",
                "NAME|TEXT",
                "count (default), stripes, trap-point, distance, stalks and more, or a text such as 'n + re z'.");
        magnitudeSteps = Option.of(spec, "--magnitude-steps", "N", "From 1 to 32. Default: 6.");
        relief = Option.of(spec, "--relief", "F", "Strength of the lighting, from 0 (default) to 1.");
        reliefReach = Option.of(
                spec, "--relief-reach", "WIDTHS", "How far from the set the relief fades to half. Default: 0, never.");
        lightAngle =
                Option.of(spec, "--light-angle", "DEGREES", "Where the light comes from. Default: 135, the top left.");
        filaments = Option.toggle(spec, "--filaments", "Draw thin filaments crisply, by distance estimate.");
        inside = Option.of(spec, "--inside", "RRGGBB|period", "The colour of the set itself. Default: 000000.");
    }

    /**
     * The settings with the given options applied.
     *
     * @param fallbackEntry the value of --entry if there is no FILE. It then stands in for --palette-entry.
     * @param passedOver collects what a palette file holds but was not used, for a notice
     */
    ColorSettings applyTo(
            ColorSettings base, @Nullable String fallbackEntry, StateFolder state, List<String> passedOver) {
        // Linking the lambdas below would cost every command some milliseconds.
        if (!Option.anyGiven(
                palette,
                mapping,
                spacing,
                density,
                offset,
                source,
                magnitudeSteps,
                relief,
                reliefReach,
                lightAngle,
                filaments,
                inside)) {
            return base;
        }
        String entry = paletteEntry.text().orElse(fallbackEntry);
        return new Given<>(base.withShading(shading(base.shading())))
                .then(palette, (it, text) -> Palettes.choose(it, find(text, entry, state, passedOver)))
                .then(mapping, (it, text) -> it.withMapping(Named.find(Mapping.values(), text, "mapping")))
                .then(spacing, (it, text) -> it.withSpacing(Numbers.real(text)))
                .then(density, (it, text) -> it.withDensity(Numbers.real(text)))
                .then(offset, (it, text) -> it.withOffset(Numbers.real(text)))
                .value();
    }

    boolean hasPalette() {
        return palette.isGiven();
    }

    private Shading shading(Shading base) {
        return new Given<>(base)
                .then(source, (it, text) -> it.withChoice(choice(text)))
                .then(magnitudeSteps, (it, text) -> it.withMagnitudeSteps(Numbers.whole(text)))
                .then(relief, (it, text) -> it.withRelief(Numbers.real(text)))
                .then(reliefReach, (it, text) -> it.withReliefReach(Numbers.real(text)))
                .then(lightAngle, (it, text) -> it.withLightAngle(Numbers.real(text)))
                .then(filaments, (it, text) -> it.withFilaments(Boolean.parseBoolean(text)))
                .then(
                        inside,
                        (it, text) -> text.equalsIgnoreCase("period")
                                ? it.withInsideByPeriod(true)
                                : it.withInsideByPeriod(false).withInsideRgb(Numbers.color(text)))
                .value();
    }

    private static Named choice(String text) {
        Named[] choices = Shading.choices().toArray(new Named[0]);
        // A word is looked up, so that a misspelt name gets the list of names. One letter, such as n, is a colouring.
        boolean isName = text.strip().matches("[\\p{L}-]{2,}");
        return isName ? Named.find(choices, text, "source") : Coloring.read(text);
    }

    private static Palette find(String name, @Nullable String entry, StateFolder state, List<String> passedOver) {
        return Palettes.find(Palettes.ALL, name)
                .or(() -> fromFile(name, entry, passedOver))
                .or(() -> Palettes.find(new UserPalettes(state).list(), name))
                .orElseThrow(() -> {
                    String known = Palettes.ALL.stream()
                            .map(each -> Palettes.key(each.name()))
                            .collect(Collectors.joining(", "));
                    return new InvalidInputException(
                            InvalidInputException.quote(name) + " is neither a file nor one of " + known);
                });
    }

    private static Optional<Palette> fromFile(String name, @Nullable String entry, List<String> passedOver) {
        if (!isFile(name)) {
            return Optional.empty();
        }
        Document document = Document.read(Path.of(name));
        if (document.entry(entry) instanceof Entry.Colors colors) {
            passedOver.addAll(colors.passedOver());
        }
        List<Entry> others = document.entries().subList(1, document.entries().size());
        if (entry == null && !others.isEmpty()) {
            passedOver.add("the palettes " + Document.names(others) + " (choose with --palette-entry)");
        }
        return Optional.of(document.entry(entry)
                .palette()
                .orElseThrow(() -> new InvalidInputException("it holds no palette").at(document.name())));
    }

    /** A palette's name need not be one that a file can have. */
    private static boolean isFile(String name) {
        try {
            return !name.isEmpty() && Files.exists(Path.of(name));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }
}
