package cardioid.format.foreign.palette;

import cardioid.format.foreign.fractint.FractintMap;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import cardioid.model.layer.Palette;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text with a colour on each line. A .map is read as Fractint reads it, by the first three numbers of the first 256
 * lines. Other programs' tables look much the same, but may be longer, have more columns, or run from 0 to 1.
 */
public final class ColorTable {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d{1,3}+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\h,;\"]++");
    /** Where semicolons part the numbers, a comma within one is a decimal comma. */
    private static final Pattern SEMICOLONS = Pattern.compile("\\d;\\h*+[\\d,]++;");

    /** A spreadsheet's errors start with a # too. */
    private static final Pattern REMARK = Pattern.compile("(?s)#(?!n/a|[a-z/0]++[!?]).*|;[^;]*");

    private static final List<String> PARTS = List.of("r|red", "g|green", "b|blue");
    private static final int MAX_COLUMNS = 9;
    private static final int MAP_LENGTH = 256;

    private final SourceText source;

    /** The numbers with which each line starts, where those are at least three. */
    private final List<double[]> rows = new ArrayList<>();

    /** The columns of red, green and blue, if a heading names them. */
    private List<Integer> named = List.of();

    /** The first line that was meant as a colour, and is none. */
    private SourceText.@Nullable Line damaged;

    private ColorTable(SourceText source) {
        this.source = source;
        for (SourceText.Line line : source.lines()) {
            if (rows.size() > Palette.MAX_STOPS) {
                break;
            }
            add(line);
        }
    }

    /** None if the text is no such table. */
    public static List<Entry> read(SourceText source) {
        ColorTable table = new ColorTable(source);
        if (source.name().matches("(?is).*\\.map(?:\\.txt)?") && FractintMap.recognises(source)) {
            List<String> passedOver =
                    table.rows.size() > MAP_LENGTH ? List.of("the colours after the 256th, as in Fractint") : List.of();
            return List.of(new Entry.Colors(source.title(), () -> FractintMap.read(source), passedOver));
        }
        // Rows of numbers between braces are the maps of an iterated function system.
        if (table.rows.size() < 2 || source.text().contains("{")) {
            return List.of();
        }
        List<String> passedOver = table.parts().anyMatch(part -> part > 255)
                ? List.of("values above 255, which wrap round as in Fractint")
                : List.of();
        return List.of(new Entry.Colors(source.title(), table::palette, passedOver));
    }

    private void add(SourceText.Line line) {
        String text = Normalizer.normalize(line.text(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (REMARK.matcher(text).matches()) {
            return;
        }
        List<String> cells = SEPARATOR
                .splitAsStream(SEMICOLONS.matcher(text).find() ? text.replace(',', '.') : text)
                .filter(cell -> !cell.isEmpty())
                .limit(MAX_COLUMNS)
                .toList();
        double[] numbers = cells.stream()
                .takeWhile(NUMBER.asMatchPredicate())
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (numbers.length >= 3 && named.stream().allMatch(column -> column < numbers.length)) {
            rows.add(numbers);
        } else if (rows.isEmpty() && !columnsNamedBy(cells).isEmpty()) {
            named = columnsNamedBy(cells);
        } else if (damaged == null && isMeantAsColor(text, cells)) {
            damaged = line;
        }
    }

    private boolean isMeantAsColor(String text, List<String> cells) {
        boolean hasBegun = !rows.isEmpty() || !named.isEmpty();
        long numbers = cells.stream().filter(NUMBER.asMatchPredicate()).count();
        return (hasBegun && text.matches("(?s)-?\\d.*")) || (numbers >= 2 && cells.size() - numbers <= 1);
    }

    /** None unless the cells are a heading, with at most two columns besides the colour's. */
    private static List<Integer> columnsNamedBy(List<String> cells) {
        List<Integer> columns = PARTS.stream()
                .flatMap(part -> IntStream.range(0, cells.size())
                        .filter(column -> cells.get(column).matches(part))
                        .limit(1)
                        .boxed())
                .toList();
        // A title such as "Name: red green blue" is no heading.
        return columns.size() == 3 && cells.size() <= 5 && !cells.get(0).endsWith(":") ? columns : List.of();
    }

    /** The columns of red, green and blue, or none if that is not clear. */
    private List<Integer> columns() {
        if (!named.isEmpty()) {
            return named;
        }
        int count = rows.stream().mapToInt(row -> row.length).min().orElse(0);
        if (count == 3 || (count == 4 && (numbersTheLines(3) || isOpaque(3)))) {
            return List.of(0, 1, 2);
        }
        return count == 4 && numbersTheLines(0) ? List.of(1, 2, 3) : List.of();
    }

    private boolean numbersTheLines(int column) {
        double first = rows.get(0)[column];
        return first <= 1 && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i)[column] == first + i);
    }

    private boolean isOpaque(int column) {
        return Stream.of(1, 255).anyMatch(full -> rows.stream().allMatch(row -> row[column] == full));
    }

    /** Red, green and blue of each line in turn. */
    private DoubleStream parts() {
        List<Integer> columns = columns();
        return rows.stream().flatMapToDouble(row -> columns.stream().mapToDouble(column -> row[column]));
    }

    private Palette palette() {
        if (damaged != null) {
            throw source.fault(
                    damaged.offset(), InvalidInputException.quote(damaged.text()) + " is not three whole numbers");
        }
        double[] parts = parts().toArray();
        if (parts.length == 0) {
            throw source.fault("it is not clear which columns are red, green and blue; name them in a heading");
        }
        boolean areFractions = Arrays.stream(parts).allMatch(part -> part <= 1);
        if (!areFractions && Arrays.stream(parts).anyMatch(part -> part != Math.rint(part))) {
            throw source.fault("colours must be whole numbers from 0 to 255, or fractions from 0 to 1");
        }
        int[] colors = new int[rows.size()];
        for (int i = 0; i < parts.length; i++) {
            colors[i / 3] = colors[i / 3] << 8 | ((int) Math.round(parts[i] * (areFractions ? 255 : 1)) & 0xFF);
        }
        return source.at(0, () -> Palette.cycle(source.title(), colors));
    }
}
