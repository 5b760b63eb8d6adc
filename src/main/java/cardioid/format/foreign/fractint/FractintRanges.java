package cardioid.format.foreign.fractint;

import cardioid.format.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fractint's ranges, which give one colour after another to the counts up to each number, in place of a logmap. */
final class FractintRanges {
    /** Each range takes at least one of the colours. */
    private static final int MAX_NUMBERS = 2 * FractintColors.COUNT;

    private FractintRanges() {}

    /**
     * The lines of a colouring that change the index k. A negative number stripes the range after it in two colours,
     * that many counts wide. The last range has no end.
     */
    static List<String> lines(String text) {
        int[] numbers = Arrays.stream(text.split("/", -1))
                .limit(MAX_NUMBERS)
                .filter(number -> !number.isEmpty())
                .mapToInt(Numbers::whole)
                .toArray();
        List<String> lines = new ArrayList<>(List.of("ranged = k", "k = 0"));
        long first = 0;
        int color = 0;
        for (int at = 0; at < numbers.length; at++) {
            long stripe = numbers[at] < 0 && at + 1 < numbers.length ? -(long) numbers[at++] : 0;
            String index = color % FractintColors.COUNT
                    + (stripe == 0 ? "" : " + floor((ranged - " + first + ") / " + stripe + ") mod 2");
            lines.add("k = if ranged >= " + first + " then " + index + " else k");
            first = Math.max(first, numbers[at] + 1L);
            color += stripe == 0 ? 1 : 2;
        }
        return lines;
    }
}
