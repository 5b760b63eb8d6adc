package cardioid.formula.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The runs of characters that are read before any token: comments, a page's tags, and Wolfram's slots. */
final class Markup {
    /** What the characters up to the end are read as. */
    record Run(String meaning, int end) {}

    private record Rule(Pattern pattern, String meaning) {
        Rule(String pattern, String meaning) {
            this(Pattern.compile(pattern), meaning);
        }
    }

    /** The first that matches holds. */
    private static final List<Rule> RULES = List.of(
            // Slots, as in #^2 + c &, and Ultra Fractal's #pixel.
            new Rule("#2(?=.*&)", " c "),
            new Rule("#1?+(?! *+\\p{L}{2})(?=.*&)|#z\\b", " z "),
            new Rule("#(?=pixel\\b)", ""),
            // After // must come words, since Python divides with it and Wolfram applies a function.
            new Rule("#.*|// ?(?:\\p{Ll}{3}|\\p{L}++ \\p{L}).*", ""),
            new Rule("(?s)/\\*.*?\\*/|\\(\\* .*?\\*\\)|\"\"\".*?\"\"\"", " "),
            new Rule("</?math(?: [^<>]*+)?>|\\[/?(?:tex|latex|math)]", " "),
            new Rule("<sub>", "_{"),
            new Rule("<sup>", "^{"),
            new Rule("</su[bp]>", "}"));

    private Markup() {}

    /** Null if none starts there. */
    static @Nullable Run at(String text, int offset) {
        if ("#/(\"<[".indexOf(text.charAt(offset)) >= 0) {
            for (Rule rule : RULES) {
                Matcher matcher = rule.pattern.matcher(text).region(offset, text.length());
                if (matcher.lookingAt()) {
                    return new Run(rule.meaning, matcher.end());
                }
            }
        }
        return null;
    }
}
