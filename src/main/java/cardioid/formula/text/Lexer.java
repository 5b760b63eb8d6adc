package cardioid.formula.text;

import cardioid.formula.graph.FormulaException;
import java.util.ArrayList;
import java.util.List;

/** Cuts a text into tokens, and gives the many ways of writing a symbol one spelling. */
final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String PLAIN_SYMBOLS = "+-*/^()|,=<>";

    /** Each spelling, followed by what it stands for. Longer ones come first. */
    private static final String[] SPELLINGS = {
        "**", "^", "<=", "<=", ">=", ">=", "==", "=", "!=", "!=", ":=", "=", "&&", "and", "−", "-", "–", "-", "×", "*",
        "·", "*", "⋅", "*", "÷", "/", "[", "(", "]", ")", "{", "(", "}", ")", "≤", "<=", "≥", ">=", "≠", "!=", "←", "=",
        "π", "pi", "√", "sqrt"
    };

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int openBrackets;

    private Lexer(String text) {
        this.text = text;
    }

    /** The last is {@link Token.Kind#END}. */
    static List<Token> tokensOf(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        lexer.add(Token.Kind.END, "", 0);
        return lexer.tokens;
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : ' ';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void add(Token.Kind kind, String spelling, int length) {
        tokens.add(new Token(kind, spelling, at, at + length));
        at += length;
        openBrackets += spelling.equals("(") ? 1 : spelling.equals(")") ? -1 : 0;
    }

    private void next() {
        char c = text.charAt(at);
        if (c == '#') {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end;
        } else if (c == ';' || (c == '\n' && !lineGoesOn())) {
            add(Token.Kind.BREAK, ";", 1);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
            at++;
        } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
            number();
        } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
            superscript();
        } else if (isLetter(c)) {
            word();
        } else {
            symbol(c);
        }
    }

    /** Whether a line break is only space: inside brackets, or after a sign that needs something to follow. */
    private boolean lineGoesOn() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return openBrackets > 0 || (last != null && last.kind() == Token.Kind.SYMBOL && !last.is(")") && !last.is("|"));
    }

    private static boolean isLetter(char c) {
        return Character.isLetter(c) && c != 'π';
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(charAt(end)) || charAt(end) == '.') {
            end++;
        }
        return end;
    }

    /** An e is an exponent only if digits follow at once, so that 2e is twice Euler's number. */
    private void number() {
        int end = afterDigits(at);
        int exponent = end + (charAt(end + 1) == '-' || charAt(end + 1) == '+' ? 2 : 1);
        if (Character.toLowerCase(charAt(end)) == 'e' && isDigit(charAt(exponent))) {
            end = afterDigits(exponent);
        }
        add(Token.Kind.NUMBER, text.substring(at, end), end - at);
    }

    private void superscript() {
        add(Token.Kind.SYMBOL, "^", 0);
        if (charAt(at) == '⁻') {
            add(Token.Kind.SYMBOL, "-", 1);
        }
        StringBuilder digits = new StringBuilder();
        for (int end = at; SUPERSCRIPTS.indexOf(charAt(end)) >= 0 && charAt(end) != '⁻'; end++) {
            digits.append(SUPERSCRIPTS.indexOf(charAt(end)));
        }
        if (!digits.isEmpty()) {
            add(Token.Kind.NUMBER, digits.toString(), digits.length());
        }
    }

    private void word() {
        StringBuilder word = new StringBuilder();
        for (int end = at; ; end++) {
            char c = charAt(end);
            if (SUBSCRIPTS.indexOf(c) >= 0) {
                word.append(SUBSCRIPTS.indexOf(c));
            } else if (isLetter(c) || isDigit(c) || c == '_') {
                word.append(Character.toLowerCase(c));
            } else {
                break;
            }
        }
        add(Token.Kind.WORD, word.toString(), word.length());
    }

    private void symbol(char c) {
        for (int i = 0; i < SPELLINGS.length; i += 2) {
            if (text.startsWith(SPELLINGS[i], at)) {
                String meaning = SPELLINGS[i + 1];
                add(
                        Character.isLetter(meaning.charAt(0)) ? Token.Kind.WORD : Token.Kind.SYMBOL,
                        meaning,
                        SPELLINGS[i].length());
                return;
            }
        }
        if (PLAIN_SYMBOLS.indexOf(c) < 0) {
            int length = Character.charCount(text.codePointAt(at));
            String shown = Character.isISOControl(c) ? "this character" : "'" + text.substring(at, at + length) + "'";
            throw new FormulaException(shown + " has no meaning in a formula", at, at + length);
        }
        add(Token.Kind.SYMBOL, String.valueOf(c), 1);
    }
}
