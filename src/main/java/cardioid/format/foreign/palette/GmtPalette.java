package cardioid.format.foreign.palette;

import cardioid.color.Srgb;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a .cpt colour table of the Generic Mapping Tools. Each line is a slice: a value and a colour at either end. */
public final class GmtPalette {
    private static final String VALUE = "[-+]?[.\\d][-+.\\de]*+";
    private static final String END = VALUE + "\\h++(?:" + VALUE + "(?:[\\h/]++" + VALUE + "){2}|#\\p{XDigit}{6})";

    /** A slice that cannot be taken for a line of any other table of colours. */
    private static final Pattern PLAIN_SLICE =
            Pattern.compile("(?imd)^\\h*+" + END + "\\h++" + END + "(?:\\h++[ALUB])?\\h*+(?:;.*)?$");

    private static final Pattern COLOR_MODEL = Pattern.compile("(?im)^\\h*+#\\h*+COLOR_MODEL\\h*+=");
    private static final Pattern IN_HSV = Pattern.compile("(?i)COLOR_MODEL\\h*+=\\h*+\\+?HSV");
    private static final Pattern STARTS_WITH_VALUE = Pattern.compile("(?is)" + VALUE + "(?:\\h.*)?");

    /** Our palettes blend in Oklab, so a slice is followed by stops, about this many over the whole table. */
    private static final int SAMPLES = 256;

    /** With two stops for each, and the samples, they fit in a palette. */
    private static final int MAX_SLICES = 3900;

    /** The names that its own tables use most. */
    private static final Map<String, Integer> NAMES = Map.of(
            "black", 0x000000,
            "white", 0xffffff,
            "red", 0xff0000,
            "green", 0x00ff00,
            "blue", 0x0000ff,
            "cyan", 0x00ffff,
            "magenta", 0xff00ff,
            "yellow", 0xffff00,
            "orange", 0xffa500);

    /** Its colours are three parts from 0 to 1: red, green and blue, or in a table in HSV those. */
    private record Slice(double from, List<Double> fromColor, double to, List<Double> toColor) {}

    private final boolean inHsv;
    private final List<Slice> slices = new ArrayList<>();

    private GmtPalette(SourceText source) {
        inHsv = source.contains(IN_HSV);
    }

    /** A Fractint map may have anything after its colours, so that name rules this format out. */
    public static boolean recognises(SourceText source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".cpt")
                || source.contains(COLOR_MODEL)
                || (!name.endsWith(".map") && source.contains(PLAIN_SLICE));
    }

    /** Other lines are remarks, or the colours for values outside the table. */
    public static Palette read(SourceText source) {
        GmtPalette table = new GmtPalette(source);
        for (SourceText.Line line : source.lines()) {
            if (STARTS_WITH_VALUE.matcher(line.text()).matches()) {
                table.slices.add(source.at(line.offset(), () -> table.slice(line.text())));
            }
        }
        return source.at(0, () -> new Palette(source.title(), table.stops()));
    }

    private Slice slice(String line) {
        // A label may follow a semicolon, and a letter says which end to annotate.
        List<String> words = List.of(line.replaceFirst("(?s)\\h*+;.*", "")
                .replaceFirst("(?i)\\h[ALUB]$", "")
                .strip()
                .split("\\h+", 9));
        if (words.size() != 4 && words.size() != 8) {
            throw new InvalidInputException("a slice must be a value, a colour in RGB or HSV, a value and a colour");
        }
        int half = words.size() / 2;
        Slice slice = new Slice(
                Numbers.real(words.get(0)),
                color(String.join("/", words.subList(1, half))),
                Numbers.real(words.get(half)),
                color(String.join("/", words.subList(half + 1, words.size()))));
        if (slice.to < slice.from || (!slices.isEmpty() && slice.from < slices.get(slices.size() - 1).from)) {
            throw new InvalidInputException("the values of the slices must rise");
        }
        if (slices.size() == MAX_SLICES) {
            throw new InvalidInputException("there are more than " + MAX_SLICES + " slices");
        }
        return slice;
    }

    private List<Double> color(String given) {
        // An opacity may follow an @.
        String text = given.replaceFirst("@.*", "").toLowerCase(Locale.ROOT);
        if (text.startsWith("#") || NAMES.containsKey(text)) {
            return partsOf(NAMES.containsKey(text) ? NAMES.getOrDefault(text, 0) : Numbers.color(text));
        }
        if (!text.matches("[.\\d]++(?:[-/][.\\d]++[-/][.\\d]++)?")) {
            throw new InvalidInputException(
                    InvalidInputException.quote(given) + " is not a colour that Cardioid knows; write it as r/g/b");
        }
        double[] parts =
                Arrays.stream(text.split("[-/]")).mapToDouble(Numbers::real).toArray();
        if (parts.length == 3 && (inHsv || text.contains("-"))) {
            List<Double> hsv = List.of(share(parts[0], 360), share(parts[1], 1), share(parts[2], 1));
            return inHsv ? hsv : partsOf(Srgb.fromHsv(hsv.get(0), hsv.get(1), hsv.get(2)));
        }
        // One number is a grey.
        return partsOf(Srgb.pack(
                share(parts[0], 255), share(parts[parts.length / 2], 255), share(parts[parts.length - 1], 255)));
    }

    private static double share(double part, int most) {
        if (part > most) {
            throw new InvalidInputException("a part of a colour is above " + most);
        }
        return part / most;
    }

    private List<Double> partsOf(int rgb) {
        if (inHsv) {
            return Arrays.stream(Srgb.toHsv(rgb)).boxed().toList();
        }
        return List.of((rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
    }

    private List<Palette.Stop> stops() {
        double first = slices.isEmpty() ? 0 : slices.get(0).from;
        double span = slices.isEmpty() ? 0 : slices.get(slices.size() - 1).to - first;
        if (!(span > 0 && Double.isFinite(span))) {
            throw new InvalidInputException("the table has no slice between two values");
        }
        List<Palette.Stop> stops = new ArrayList<>();
        double reached = 0;
        for (Slice slice : slices) {
            // Rounding in the file may let a slice overlap the next.
            double from = Math.max(reached, (slice.from - first) / span);
            double to = Math.min(1, Math.max(from, (slice.to - first) / span));
            int steps = (int) Math.max(1, Math.ceil(SAMPLES * (to - from)));
            for (int step = 0; step <= steps; step++) {
                double share = (double) step / steps;
                stops.add(new Palette.Stop(step == steps ? to : from + (to - from) * share, blend(slice, share)));
            }
            reached = to;
        }
        return stops;
    }

    private int blend(Slice slice, double share) {
        double[] parts = new double[3];
        Arrays.setAll(parts, i -> slice.fromColor.get(i) + (slice.toColor.get(i) - slice.fromColor.get(i)) * share);
        return inHsv ? Srgb.fromHsv(parts[0], parts[1], parts[2]) : Srgb.pack(parts[0], parts[1], parts[2]);
    }
}
