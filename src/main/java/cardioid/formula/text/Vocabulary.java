package cardioid.formula.text;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words of the language. */
public final class Vocabulary {
    static final List<String> FUNCTIONS = List.of(
            "re", "im", "abs", "conj", "arg", "sqrt", "exp", "log", "ln", "sin", "cos", "tan", "cot", "sec", "csc",
            "sinh", "cosh", "tanh", "coth", "sech", "csch", "asin", "acos", "atan", "acot", "asec", "acsc", "asinh",
            "acosh", "atanh", "acoth", "asech", "acsch", "fold", "floor", "ceil", "round", "trunc");

    static final List<String> CONSTANTS = List.of("i", "e", "pi");

    static final List<String> KEYWORDS = List.of(
            "if",
            "then",
            "else",
            "end",
            "and",
            "or",
            "not",
            "mod",
            "param",
            "start",
            "next",
            "stop",
            "when",
            "escaping",
            "converging",
            "view",
            "smoothing",
            "mirrored");

    private Vocabulary() {}

    /** The word as {@link #FUNCTIONS} spells it, or null. Inverses may also start with "arc". */
    static @Nullable String functionNamed(String word) {
        // The length keeps "arcbs" and "arcrg" from being read as abs and arg.
        String name = word.startsWith("arc") && word.length() > 5 ? "a" + word.substring(3) : word;
        return FUNCTIONS.contains(name) ? name : null;
    }

    public static boolean isFunction(String word) {
        return functionNamed(word) != null;
    }

    public static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    public static boolean isReserved(String word) {
        return isFunction(word) || CONSTANTS.contains(word) || isKeyword(word);
    }

    static Node apply(String word, Node z) {
        String function = Objects.requireNonNull(functionNamed(word));
        return switch (function) {
            case "re", "im", "arg", "sqrt", "exp", "log", "sin", "cos", "tanh", "fold", "floor" ->
                z.apply(Op.valueOf(function.toUpperCase(Locale.ROOT)));
            case "abs" -> z.apply(Op.MODULUS);
            case "conj" -> z.apply(Op.CONJUGATE);
            case "ln" -> z.apply(Op.LOG);
            case "tan" -> Functions.tan(z);
            case "sinh" -> Functions.sinh(z);
            case "cosh" -> Functions.cosh(z);
            case "asin" -> Functions.asin(z);
            case "acos" -> Functions.acos(z);
            case "atan" -> Functions.atan(z);
            case "asinh" -> Functions.asinh(z);
            case "acosh" -> Functions.acosh(z);
            case "atanh" -> Functions.atanh(z);
            case "ceil" -> Functions.ceiling(z);
            case "round" -> Functions.round(z);
            case "trunc" -> Functions.truncated(z);
            default -> {
                // cot z is 1/tan z, and acot z is atan(1/z). The same goes for sec, csc and the hyperbolic ones.
                String reciprocal =
                        function.replace("cot", "tan").replace("sec", "cos").replace("csc", "sin");
                yield function.startsWith("a")
                        ? apply(reciprocal, Node.ONE.over(z))
                        : Node.ONE.over(apply(reciprocal, z));
            }
        };
    }

    /** The choice that the fewest edits make of the word, if it is near enough to be what was meant. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        return choices.stream()
                .filter(choice ->
                        choice.startsWith(word) || edits(word, choice) <= Math.max(1, (choice.length() + 1) / 3))
                .min(Comparator.comparingInt(choice -> edits(word, choice)));
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replacing = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replacing, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[to.length()];
    }
}
