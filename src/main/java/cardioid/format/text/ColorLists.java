package cardioid.format.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads palettes' lists of colours past the TOML parser, which would take seconds over those of a long tour. Only a
 * list that is laid out exactly as we write it is taken. Any other goes to the parser, with the same result.
 */
final class ColorLists {
    private static final String NUMBER = "(\\d\\.\\d++(?:E-\\d++)?+)";
    private static final String STOP = "\\[" + NUMBER + ", \"(#?+\\p{XDigit}{6})\"(?:, " + NUMBER + ")?+\\],";
    private static final Pattern ONE_STOP = Pattern.compile(STOP);
    private static final Pattern LIST = Pattern.compile("(?m)(?<=^stops = )\\[(?:(?:\\n  | )" + STOP + ")++\\n\\]$");

    /** By the string that stands in the list's place. */
    private final Map<String, Object> lists = new HashMap<>();

    /** Gives the text with a string in the place of each list, and every line where it was. */
    String takeFrom(String text) {
        // Within a string of several lines, such a list would be only text.
        if (text.contains("'''") || text.contains("\"\"\"")) {
            return text;
        }
        return LIST.matcher(text).replaceAll(list -> {
            // No text of the file's own can hold the mark, since SourceText removes that character.
            String mark = "\uFEFF" + lists.size();
            lists.put(
                    mark,
                    ONE_STOP.matcher(list.group())
                            .results()
                            .map(ColorLists::stopOf)
                            .toList());
            // The line ends go inside the string, because the parser is very slow over a run of empty lines.
            return "'''" + mark + list.group().replaceAll("[^\\n]++", "") + "'''";
        });
    }

    private static List<Object> stopOf(MatchResult stop) {
        Double position = Double.valueOf(stop.group(1));
        return stop.group(3) == null
                ? List.of(position, stop.group(2))
                : List.of(position, stop.group(2), Double.valueOf(stop.group(3)));
    }

    /** The list for which a parsed value stands, or else the value itself. */
    Object restore(Object value) {
        return value instanceof String text ? lists.getOrDefault(text.strip(), value) : value;
    }
}
