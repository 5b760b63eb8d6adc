package cardioid.format.foreign;

import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decodes the colors= value of a .par entry. */
final class FractintColors {
    private static final int COUNT = 256;
    private static final int UNFILLED = 40;
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
    private static final Pattern ITEM = Pattern.compile("(?:<(\\d{1,3})>)?(#\\p{XDigit}{6}|[0-9A-Z_`a-z]{3})");

    private FractintColors() {}

    /** The 255 colours that counts cycle through. Entry 0 is not among them. */
    static int[] decode(String text) {
        List<int[]> colors = new ArrayList<>();
        boolean eightBit = text.startsWith("#");
        Matcher item = ITEM.matcher(text);
        for (int at = 0; at < text.length() && colors.size() < COUNT; at = item.end()) {
            if (!item.region(at, text.length()).lookingAt()
                    || (at == 0 && item.group(1) != null)
                    || item.group(2).startsWith("#") != eightBit) {
                throw new InvalidInputException(InvalidInputException.quote(text.substring(at)) + " is not a colour");
            }
            int[] color = parts(item.group(2));
            if (item.group(1) != null) {
                fillBetween(colors, Integer.parseInt(item.group(1)), color);
            }
            colors.add(color);
        }
        return IntStream.range(1, COUNT)
                .map(i -> i < colors.size()
                        ? pack(colors.get(i), eightBit)
                        : pack(new int[] {UNFILLED, UNFILLED, UNFILLED}, false))
                .toArray();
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

    private static int pack(int[] parts, boolean eightBit) {
        return Arrays.stream(parts)
                .map(part -> eightBit ? part : 4 * part + (part >> 4))
                .reduce(0, (rgb, part) -> rgb << 8 | part);
    }
}
