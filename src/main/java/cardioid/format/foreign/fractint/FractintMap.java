package cardioid.format.foreign.fractint;

import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a .map palette: red, green and blue from 0 to 255 on each line, with anything after them ignored. */
public final class FractintMap {
    private static final Pattern COLOR =
            Pattern.compile("(?m)^\\h*+(\\d{1,9})[\\h,;]++(\\d{1,9})[\\h,;]++(\\d{1,9})(?![\\d.])");
    private static final int MAX_COLORS = 256;

    private FractintMap() {}

    public static boolean recognises(SourceText source) {
        return COLOR.matcher(source.text()).results().limit(2).count() == 2;
    }

    /** Lines that do not start with a digit are titles or remarks. Values wrap at 256, as they do in Fractint. */
    public static Palette read(SourceText source) {
        List<Integer> colors = new ArrayList<>();
        for (SourceText.Line line : source.lines()) {
            Matcher color = COLOR.matcher(line.text());
            if (colors.size() == MAX_COLORS) {
                break;
            }
            if (color.lookingAt()) {
                colors.add(IntStream.rangeClosed(1, 3)
                        .map(part -> Integer.parseInt(color.group(part)) & 0xFF)
                        .reduce(0, (rgb, part) -> rgb << 8 | part));
            } else if (!colors.isEmpty() && line.text().matches("(?s)-?\\d.*")) {
                throw source.fault(
                        line.offset(), InvalidInputException.quote(line.text()) + " is not three whole numbers");
            }
        }
        return source.at(
                0,
                () -> Palette.cycle(
                        source.title(),
                        colors.stream().mapToInt(Integer::intValue).toArray()));
    }
}
