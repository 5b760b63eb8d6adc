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
    private static final String PAIR = "\\[(\\d\\.\\d++(?:E-\\d++)?+), \"(#?+\\p{XDigit}{6})\"\\],";
    private static final Pattern ONE_PAIR = Pattern.compile(PAIR);
    private static final Pattern LIST = Pattern.compile("(?m)(?<=^stops = )\\[(?:(?:\\n  | )" + PAIR + ")++\\n\\]$");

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
                    ONE_PAIR.matcher(list.group())
                            .results()
                            .map(ColorLists::pairOf)
                            .toList());
            // The line ends go inside the string, because the parser is very slow over a run of empty lines.
            return "'''" + mark + list.group().replaceAll("[^\\n]++", "") + "'''";
        });
    }

    private static List<Object> pairOf(MatchResult pair) {
        return List.of(Double.valueOf(pair.group(1)), pair.group(2));
    }

    /** The list for which a parsed value stands, or else the value itself. */
    Object restore(Object value) {
        return value instanceof String text ? lists.getOrDefault(text.strip(), value) : value;
    }
}
