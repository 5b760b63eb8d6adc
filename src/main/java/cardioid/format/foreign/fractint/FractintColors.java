package cardioid.format.foreign.fractint;

import cardioid.format.text.Numbers;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fractint's table of 256 colours. Counts cycle through all but entry 0.
 *
 * @param damage the text from where it could not be read, or nothing
 */
record FractintColors(List<Integer> entries, String damage) {
    static final int COUNT = 256;

    /** The grey, out of 63, that Fractint gives to entries for which a file has no colour. */
    private static final int UNFILLED = 40;
    /** The digits 0 to 63 of colors=. Three of them make a colour. */
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
    /** A colour, in those digits or as #rrggbb. A {@code <n>} before it puts n blended colours in between. */
    private static final Pattern ITEM = Pattern.compile("(?:<(\\d{1,3})>)?(#\\p{XDigit}{6}|[0-9A-Z_`a-z]{3})");

    /** The sixteen levels of grey of a VGA card, out of 63. */
    private static final int[] GREYS = {0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63};

    /** Its nine rings of 24 hues, each by the five levels that a channel takes. */
    private static final int[][] RINGS = {
        {0, 16, 31, 47, 63}, {31, 39, 47, 55, 63}, {45, 49, 54, 58, 63},
        {0, 7, 14, 21, 28}, {14, 17, 21, 24, 28}, {20, 22, 24, 26, 28},
        {0, 4, 8, 12, 16}, {8, 10, 12, 14, 16}, {11, 12, 13, 15, 16}
    };

    /** The colours that a VGA card starts with. An entry has them unless it names others. */
    static FractintColors usual() {
        List<Integer> entries = new ArrayList<>();
        // The sixteen EGA colours: bits 0 to 2 turn on blue, green and red, and bit 3 brightens all three.
        for (int i = 0; i < 16; i++) {
            int bright = 21 * (i / 8);
            // Dark yellow is made brown.
            int green = i == 6 ? 21 : 42 * (i >> 1 & 1);
            entries.add(pack(new int[] {bright + 42 * (i >> 2 & 1), bright + green, bright + 42 * (i & 1)}, false));
        }
        Arrays.stream(GREYS).forEach(grey -> entries.add(pack(new int[] {grey, grey, grey}, false)));
        for (int[] levels : RINGS) {
            // A ring starts at blue. Red peaks at hue 8, green at 16 and blue at 0, each falling off 4 to 8 hues away.
            for (int hue = 0; hue < 24; hue++) {
                int fromBlue = hue;
                entries.add(pack(
                        IntStream.of(8, 16, 0)
                                .map(peak -> 8 - Math.abs(Math.floorMod(fromBlue - peak + 12, 24) - 12))
                                .map(level -> levels[Math.max(0, Math.min(4, level))])
                                .toArray(),
                        false));
            }
        }
        entries.addAll(Collections.nCopies(COUNT - entries.size(), 0));
        return new FractintColors(entries, "");
    }

    /** Stands in for a palette file that was not found. Only the inside colour is taken from it. */
    static FractintColors black() {
        return new FractintColors(Collections.nCopies(COUNT, 0), "");
    }

    static FractintColors of(Palette map) {
        return filled(map.stops().stream().map(Palette.Stop::rgb), "");
    }

    private static FractintColors filled(Stream<Integer> given, String damage) {
        Stream<Integer> rest = Stream.generate(() -> pack(new int[] {UNFILLED, UNFILLED, UNFILLED}, false));
        return new FractintColors(Stream.concat(given, rest).limit(COUNT).toList(), damage);
    }

    Palette cycle(String name) {
        return Palette.cycle(
                name, entries.stream().skip(1).mapToInt(Integer::intValue).toArray());
    }

    /** Reads the value of colors=. */
    static FractintColors decode(String text) {
        List<int[]> colors = new ArrayList<>();
        boolean eightBit = text.startsWith("#");
        Matcher item = ITEM.matcher(text);
        for (int at = 0; at < text.length() && colors.size() < COUNT; at = item.end()) {
            if (!item.region(at, text.length()).lookingAt()
                    || (at == 0 && item.group(1) != null)
                    || item.group(2).startsWith("#") != eightBit) {
                return filled(colors.stream().map(color -> pack(color, eightBit)), text.substring(at));
            }
            int[] color = parts(item.group(2));
            if (item.group(1) != null) {
                fillBetween(colors, Integer.parseInt(item.group(1)), color);
            }
            colors.add(color);
        }
        return filled(colors.stream().map(color -> pack(color, eightBit)), "");
    }

    private static int[] parts(String color) {
        return color.startsWith("#")
                ? IntStream.of(16, 8, 0)
                        .map(shift -> Numbers.color(color) >> shift & 0xFF)
                        .toArray()
                : color.chars().map(DIGITS::indexOf).toArray();
    }

    private static void fillBetween(List<int[]> colors, int count, int[] to) {
        int[] from = colors.get(colors.size() - 1);
        for (int k = 1; k <= count; k++) {
            int[] between = new int[3];
            for (int part = 0; part < 3; part++) {
                between[part] = (k * to[part] + (count + 1 - k) * from[part] + (count + 1) / 2) / (count + 1);
            }
            colors.add(between);
        }
    }

    /** Parts of 6 bits are widened by repeating their top bits, so that 63 becomes 255. */
    private static int pack(int[] parts, boolean eightBit) {
        return Arrays.stream(parts)
                .map(part -> eightBit ? part : 4 * part + (part >> 4))
                .reduce(0, (rgb, part) -> rgb << 8 | part);
    }
}
