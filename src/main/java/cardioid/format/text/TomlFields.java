package cardioid.format.text;

import cardioid.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The fields of a TOML table. */
public final class TomlFields implements Fields<Object> {
    /**
     * In characters. The parser needs some hundred bytes of memory for each token. The longest real scene is about a
     * fifth of this. Lists of colours that are laid out as we write them do not count, as the parser never sees them.
     */
    public static final int MAX_LENGTH = 1 << 20;

    /** Far more than any of these files needs. It keeps a damaged one from overflowing the parser's stack. */
    private static final int MAX_NESTING = 16;

    private static final Pattern FIRST_STATEMENT =
            Pattern.compile("(?m)^[ \\t]*+(?:\\[++[\\w. \\t]++\\]|[\\w.]++[ \\t]*+=)");
    private static final Pattern STRING_OR_ODD_SPACE = Pattern.compile("\"[^\"\\n]*+\"|\\u00A0");
    private static final Pattern BOOLEAN = Pattern.compile("(?im)=[ \\t]*+(true|false)[ \\t]*+$");

    /**
     * Matches either a value whose every digit matters, or a string or a comment, which is to be left as it is. The
     * former is a coordinate or any list of numbers: group 1 is its key with the equals sign, and group 2 the value.
     */
    private static final Pattern BARE_NUMBERS = Pattern.compile("(?imd)"
            + "((?:^|[{,])[ \\t]*+(?:\\w++\\.)*+(?:re|im|width|real|imag|zoom"
            + "|(?:\\w++|\"[^\"\\n]*+\")(?=[ \\t]*+=[ \\t]*+\\[))"
            + "[ \\t]*+=[ \\t]*+)(\\[[-+\\d.eE, \\t]*+\\]|[-+\\d.eE]++)(?=[ \\t]*+(?:[#,}]|$))"
            + "|'''(?s:.*?)'''|\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|#.*+");

    private final SourceText source;
    /** The source's lines that come before the text that was parsed. */
    private final long linesBefore;

    private final ColorLists colorLists;
    private final @Nullable TomlTable table;

    /** The keys that a reader has looked for, as the file spells them. */
    private final Set<String> asked = new HashSet<>();

    private final Map<String, TomlFields> innerTables = new HashMap<>();
    private final Map<String, List<TomlFields>> innerLists = new HashMap<>();

    private TomlFields(SourceText source, long linesBefore, ColorLists colorLists, @Nullable TomlTable table) {
        this.source = source;
        this.linesBefore = linesBefore;
        this.colorLists = colorLists;
        this.table = table;
    }

    /** A title above the data is passed over, and no-break spaces count as spaces. */
    public static TomlFields parse(SourceText source) {
        return parse(source, 0, source.text().length());
    }

    /** Parses the text between two offsets as a file of its own. Lines keep their numbers in the source. */
    public static TomlFields parse(SourceText source, int from, int to) {
        ColorLists colorLists = new ColorLists();
        String rest = colorLists.takeFrom(source.text().substring(from, to));
        if (rest.length() > MAX_LENGTH) {
            throw source.fault("a TOML file of more than 1 MB is not a scene");
        }
        long linesBefore = source.lineAt(from) - 1;
        String spaced = STRING_OR_ODD_SPACE
                .matcher(rest)
                .replaceAll(match -> match.group().length() == 1 ? " " : "$0");
        Matcher first = FIRST_STATEMENT.matcher(spaced);
        int start = first.find() ? first.start() : 0;
        // The title is blanked but keeps its line ends, so that errors give the right line. TOML wants true and false
        // in lower case.
        String text = spaced.substring(0, start).replaceAll("[^\\n]", "")
                + BOOLEAN.matcher(spaced.substring(start))
                        .replaceAll(match -> match.group().toLowerCase(Locale.ROOT));
        TomlParseResult result =
                Toml.parse(withDigitsKept(text), TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            String message = String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", " ");
            throw source.faultAtLine(
                    linesBefore + error.position().line(), message.substring(0, Math.min(message.length(), 160)));
        }
        return new TomlFields(source, linesBefore, colorLists, result);
    }

    /**
     * TOML reads a bare number as a double, which would move a deep view, so such numbers are put in quotes. Those
     * within a string stay as they are.
     */
    private static String withDigitsKept(String text) {
        return BARE_NUMBERS
                .matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(
                        line.group(1) == null
                                ? line.group()
                                : line.group(1) + line.group(2).replaceAll("[-+]?\\d[-+\\d.eE]*+", "\"$0\"")));
    }

    public static boolean isTooLong(String text) {
        return text.length() > MAX_LENGTH && new ColorLists().takeFrom(text).length() > MAX_LENGTH;
    }

    public static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }

    /** The key as the file spells it, in the list that the parser's look-ups take. Empty if the table lacks it. */
    private List<String> path(String key) {
        return table == null
                ? List.of()
                : table.keySet().stream().filter(key::equalsIgnoreCase).limit(1).toList();
    }

    @Override
    public Optional<Object> find(String key) {
        List<String> path = path(key);
        asked.addAll(path);
        return table == null || path.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(table.get(path)).map(colorLists::restore);
    }

    @Override
    public InvalidInputException fault(String key, String cause) {
        TomlPosition position = table == null || !has(key) ? null : table.inputPositionOf(path(key));
        return position == null ? source.fault(cause) : source.faultAtLine(linesBefore + position.line(), cause);
    }

    /** The thing with the key's value applied to it, if the key is there. */
    public <T> T change(String key, T thing, BiFunction<T, Object, T> change) {
        return read(key, thing, value -> change.apply(thing, value));
    }

    /** An absent table is empty. */
    public TomlFields table(String key) {
        return read(
                key,
                new TomlFields(source, linesBefore, colorLists, null),
                value -> innerTables.computeIfAbsent(path(key).get(0), name -> asTable(value)));
    }

    /** The keys that nobody has looked for, here or in the tables read so far, as "'view.widht' on line 6". */
    public List<String> unreadKeys() {
        return unreadKeys("").toList();
    }

    private Stream<String> unreadKeys(String prefix) {
        TomlTable fields = table;
        if (fields == null) {
            return Stream.empty();
        }
        return fields.keySet().stream().flatMap(key -> {
            TomlFields inner = innerTables.get(key);
            if (asked.contains(key)) {
                return (inner == null ? innerLists.getOrDefault(key, List.of()) : List.of(inner))
                        .stream().flatMap(each -> each.unreadKeys(prefix + key + "."));
            }
            TomlPosition position = fields.inputPositionOf(List.of(key));
            return Stream.of(InvalidInputException.quote(prefix + key)
                    + (position == null ? "" : " on line " + (linesBefore + position.line())));
        });
    }

    /** An array of tables. An absent one is empty. */
    public List<TomlFields> tables(String key) {
        return read(key, List.of(), value -> {
            if (value instanceof TomlTable) {
                throw new InvalidInputException("each " + key + " starts with [[" + key + "]], in double brackets");
            }
            return innerLists.computeIfAbsent(
                    path(key).get(0),
                    name -> list(value).stream().map(this::asTable).toList());
        });
    }

    private TomlFields asTable(Object value) {
        if (value instanceof TomlTable inner) {
            return new TomlFields(source, linesBefore, colorLists, inner);
        }
        throw new InvalidInputException("a table is expected");
    }

    /** Any single value, as text. */
    public static String text(Object value) {
        if (value instanceof TomlTable || value instanceof TomlArray || value instanceof List) {
            throw new InvalidInputException("a single value is expected");
        }
        return value.toString();
    }

    public static List<Object> list(Object value) {
        if (value instanceof TomlArray array) {
            return array.toList();
        }
        if (value instanceof List<?> items) {
            return List.copyOf(items);
        }
        throw new InvalidInputException("a list is expected");
    }

    public static BigDecimal decimal(Object value) {
        return Numbers.decimal(text(value));
    }

    public static double real(Object value) {
        return value instanceof Double number && Double.isFinite(number) ? number : Numbers.real(text(value));
    }

    public static int whole(Object value) {
        return Numbers.whole(text(value));
    }

    public static boolean flag(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw new InvalidInputException("true or false is expected");
    }
}
