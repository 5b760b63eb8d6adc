package cardioid.format.foreign.xaos;

import cardioid.format.foreign.Import;
import cardioid.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Says one of XaoS's user formulas in Cardioid's language, from which it differs in its functions. */
final class XaosExpression {
    private static final Pattern NAME = Pattern.compile("(?<![a-z])[a-z][a-z0-9]*+(?=\\()");
    private static final Pattern CONSTANT = Pattern.compile("\\{([^{},;]*+)[,;]([^{},;]*+)}");
    /** In characters. sqr repeats its argument, so nested calls could double the text again and again. */
    private static final int MAX_LENGTH = 5000;

    /** By name and number of arguments. XaoS's sqr really is z to the power z. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("rabs/1", "abs(re(%1$s))"),
            Map.entry("inv/1", "(1/(%1$s))"),
            Map.entry("sqr/1", "((%1$s)^(%1$s))"),
            Map.entry("log2/1", "(log(%1$s)/log(2))"),
            Map.entry("log10/1", "(log(%1$s)/log(10))"),
            Map.entry("logn/2", "(log(%2$s)/log(%1$s))"),
            Map.entry("logcn/2", "(log(%2$s)/log(%1$s))"),
            Map.entry("pow/2", "((%1$s)^(%2$s))"),
            Map.entry("powi/2", "((%1$s)^(%2$s))"),
            Map.entry("powdc/2", "((%1$s)^(%2$s))"),
            Map.entry("powd/2", "((%1$s)^re(%2$s))"),
            Map.entry("rtni/3", "exp((log(%1$s) + 2 pi i (%3$s))/(%2$s))"));

    /** The Burning Ship's fold as XaoS's users spell it out. As fold(z), it can match the catalogue's formula. */
    private static final Pattern SHIP =
            Pattern.compile("\\(r?abs\\(re\\(z\\)\\)\\+(?:i\\*r?abs\\(im\\(z\\)\\)|r?abs\\(im\\(z\\)\\)\\*i)\\)");

    private XaosExpression() {}

    /** The text is in lower case. */
    static String translate(String given) {
        String text = SHIP.matcher(given.replaceAll("\\s", "")).replaceAll("fold(z)");
        text = CONSTANT.matcher(text).replaceAll("(($1)+($2)*i)");
        // From the last call to the first, so that each call's arguments are done before it.
        List<MatchResult> calls = NAME.matcher(text).results().toList();
        for (int i = calls.size() - 1; i >= 0; i--) {
            if (text.length() > MAX_LENGTH) {
                throw new InvalidInputException("the formula is too long");
            }
            text = withCall(text, calls.get(i));
        }
        if (text.matches("(?s).*[;=#].*")) {
            throw Import.unsupported("the formula " + InvalidInputException.quote(given));
        }
        return text.replaceAll("(?<=[^e(])([-+])", " $1 ");
    }

    private static String withCall(String text, MatchResult name) {
        List<String> arguments = new ArrayList<>();
        int start = name.end() + 1;
        for (int at = start, depth = 1; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && (c == ';' || c == ','))) {
                arguments.add(text.substring(start, at));
                start = at + 1;
            }
            if (depth == 0) {
                String form = FUNCTIONS.get(name.group() + "/" + arguments.size());
                return form == null
                        ? text
                        : text.substring(0, name.start()) + form.formatted(arguments.toArray()) + text.substring(start);
            }
        }
        return text;
    }
}
