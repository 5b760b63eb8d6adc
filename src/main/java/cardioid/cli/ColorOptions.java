package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.format.text.SheerColor;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.state.StateFolder;
import cardioid.state.UserColorings;
import cardioid.state.UserPalettes;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options that choose the colours. */
final class ColorOptions {
    private final Option palette;
    private final Option paletteEntry;
    private final Option source;
    private final Option parameters;
    private final Option inside;
    private final SettingOptions settings;

    /** The options may be applied to several scenes, such as a tour's stops, and one notice is enough. */
    private boolean hasRemarked;

    ColorOptions(Syntax syntax) {
        palette = Option.of(
                syntax,
                "--palette",
                "NAME|FILE",
                "A name from the window, such as dusk (default) or grey, or a palette file.");
        paletteEntry =
                Option.of(syntax, "--palette-entry", "NAME", "Which palette to take from a file that holds several.");
        source = Option.of(
                syntax,
                "--color-by",
                "NAME|TEXT",
                "count (default), stripes, line-art and more, one that you kept, or a text such as 'n + re z'.");
        parameters = Option.repeatable(syntax, "--color-param", "NAME=VALUE", "Set a parameter of the colouring.");
        inside = Option.of(
                syntax,
                "--inside",
                "RRGGBB|period|none",
                "The colour of the set itself. With none it is transparent. Default: 000000.");
        settings = new SettingOptions(syntax, ColorSettings.TABLE);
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
        if (!Option.anyGiven(palette, source, parameters, inside)) {
            return settings.applyTo(base);
        }
        String entry = paletteEntry.text().orElse(fallbackEntry);
        return settings.applyTo(new Given<>(base)
                .then(source, (it, text) -> it.withChoice(choice(text, state)))
                .thenEach(parameters, (it, text) -> withParameter(it, Assignment.read(text), state))
                .then(inside, ColorOptions::withInside)
                .then(palette, (it, text) -> Palettes.choose(it, find(text, entry, state, passedOver)))
                .value());
    }

    boolean hasPalette() {
        return palette.isGiven();
    }

    private static ColorSettings withParameter(ColorSettings colors, Assignment assignment, StateFolder state) {
        return colors.withParameter(assignment.name(), assignment.point("--color-param", state.notices()));
    }

    /** Refuses a colouring that reads a name which its layer's formula lacks. */
    static void check(Scene scene) {
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            Coloring coloring = scene.layers().get(layer).colors().coloring();
            if (coloring != null
                    && !scene.layers().get(layer).get(Layer.HIDDEN)
                    && scene.fractalOf(layer) instanceof Formula formula) {
                try {
                    coloring.check(formula);
                } catch (InvalidInputException invalid) {
                    throw invalid.at(
                            scene.layers().size() > 1 ? "the colouring of layer " + (layer + 1) : "the colouring");
                }
            }
        }
    }

    private static ColorSettings withInside(ColorSettings colors, String text) {
        return text.equalsIgnoreCase("period")
                ? colors.with(Paint.INSIDE_BY_PERIOD, true)
                : SheerColor.read(text).asInsideOf(colors).with(Paint.INSIDE_BY_PERIOD, false);
    }

    private Named choice(String text, StateFolder state) {
        UserColorings kept = new UserColorings(state);
        Optional<Named> named = ColorSettings.choiceNamed(Coloring.keyOf(text)).or(() -> kept.find(text));
        if (named.isPresent()) {
            return named.get();
        }
        // A misspelt name gets the list of names. One letter, such as n, is a colouring.
        if (text.strip().matches("[\\p{L}-]{2,}")) {
            List<Named> all = ColorSettings.choices();
            all.addAll(kept.list());
            return Named.find(all.toArray(new Named[0]), text, "source");
        }
        Coloring typed = Coloring.read(text);
        String remark = typed.rule().remark();
        if (remark != null && !hasRemarked) {
            hasRemarked = true;
            state.notices().accept(remark);
        }
        return typed;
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
