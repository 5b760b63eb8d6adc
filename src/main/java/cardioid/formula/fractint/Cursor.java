package cardioid.formula.fractint;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A formula's text as Fractint sees it, and a place in it: in lower case, without comments, joined at backslashes, and
 * without spaces even inside a name.
 */
final class Cursor {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<![a-z0-9_])([a-z_][a-z0-9_]*+)=(?!=)");

    private final StringBuilder text = new StringBuilder();

    /** Where each character stood in the original, and then its length. */
    private final int[] origins;

    int at;

    Cursor(String original) {
        origins = new int[original.length() + 1];
        boolean comment = false;
        boolean joining = false;
        for (int i = 0; i < original.length(); i++) {
            char c = original.charAt(i);
            comment = c == ';' || (comment && c != '\n');
            if (c == '\n' ? !joining : !comment && c != '\\' && c > ' ' && c != '\u00A0') {
                origins[text.length()] = i;
                text.append(Character.toLowerCase(c));
            }
            joining = c != '\n' && (joining || (c == '\\' && !comment));
        }
        origins[text.length()] = original.length();
    }

    /** 0 at the end. */
    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    boolean contains(char wanted) {
        return text.indexOf(String.valueOf(wanted)) >= 0;
    }

    /** The names that are assigned anywhere, or only those in the loop. */
    Set<String> assignedNames(boolean inLoop) {
        return ASSIGNMENT
                .matcher(text)
                .region(inLoop ? text.indexOf(":") + 1 : 0, text.length())
                .results()
                .map(assignment -> assignment.group(1))
                .collect(Collectors.toSet());
    }

    /** What stands between an earlier place and this one. */
    String since(int from) {
        return text.substring(from, at);
    }

    boolean skip(String wanted) {
        for (int i = 0; i < wanted.length(); i++) {
            if (peek(i) != wanted.charAt(i)) {
                return false;
            }
        }
        at += wanted.length();
        return true;
    }

    /** The name that starts here, or an empty string. It is not taken. */
    String peekName() {
        int length = 0;
        for (char c = peek(); (c >= 'a' && c <= 'z') || c == '_' || (length > 0 && isDigit(c)); c = peek(length)) {
            length++;
        }
        return text.substring(at, at + length);
    }

    /** Takes a number with no sign, if one starts here. */
    @Nullable
    BigDecimal number() {
        int from = at;
        while (isDigit(peek()) || peek() == '.') {
            at++;
        }
        if (at == from) {
            return null;
        }
        int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if (peek() == 'e' && isDigit(peek(1 + sign))) {
            at += 1 + sign;
            while (isDigit(peek())) {
                at++;
            }
        }
        return Limits.number(text.substring(from, at), origins[from], origins[at - 1] + 1);
    }

    @Nullable
    BigDecimal signedNumber() {
        boolean negative = !skip("+") && skip("-");
        BigDecimal number = number();
        return number != null && negative ? number.negate() : number;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The place in the original text. */
    int offset() {
        return origins[at];
    }

    FormulaException fault(String message) {
        return new FormulaException(
                message, offset(), offset() + Math.max(1, peekName().length()));
    }
}
