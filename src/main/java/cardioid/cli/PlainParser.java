package cardioid.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual command line, as {@link FullParser} would: whole names of options, their values, and a file. That
 * spares a short render a tenth of its time, which is what picocli takes to load.
 */
final class PlainParser {
    private PlainParser() {}

    /** Fills in the options. If any word is less than plain, it fills in nothing and gives false. */
    static boolean read(Syntax syntax, List<String> words) {
        Map<Option, List<String>> found = new HashMap<>();
        for (int next = 0; next < words.size(); ) {
            String word = words.get(next++);
            int equals = word.startsWith("--") ? word.indexOf('=') : -1;
            String name = equals < 0 ? word : word.substring(0, equals);
            Option option = optionFor(syntax, name);
            if (option == null) {
                return false;
            }
            List<String> values = found.computeIfAbsent(option, first -> new ArrayList<>());
            if (option.takesValue()) {
                String value = equals >= 0 ? word.substring(equals + 1) : next < words.size() ? words.get(next++) : "";
                if (!isPlainValue(value)) {
                    return false;
                }
                values.add(value);
            } else if (equals < 0 && values.isEmpty()) {
                values.add(option.kind == Option.Kind.FILE ? word : String.valueOf(option.names.contains(name)));
            } else {
                return false;
            }
        }
        found.forEach(Option::fill);
        return true;
    }

    private static @Nullable Option optionFor(Syntax syntax, String word) {
        for (Option option : syntax.options()) {
            if (word.startsWith("-") ? option.answersTo(word) : option.kind == Option.Kind.FILE) {
                return option;
            }
        }
        return null;
    }

    /** Of the words that start with a dash, only a number cannot be an option. */
    private static boolean isPlainValue(String word) {
        return word.startsWith("-")
                ? word.length() > 1 && (Character.isDigit(word.charAt(1)) || word.charAt(1) == '.')
                : !word.isEmpty();
    }
}
