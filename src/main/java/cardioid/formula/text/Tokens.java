package cardioid.formula.text;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The tokens of a text, with words such as "2cz" or "csin" taken apart into their factors, and a place among them. */
final class Tokens {
    /** Longer than any name in practice. It bounds the search for the pieces of a word, and what a message quotes. */
    private static final int MAX_NAME_LENGTH = 40;

    /** The names that stand to the left of an equals sign. */
    final Set<String> defined = new HashSet<>();

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    Tokens(String text) {
        this(Lexer.tokensOf(text), List.of(), false);
    }

    /**
     * @param given names that the text need not define
     * @param borrows whether an unknown word may be a name from another text, and so is kept whole
     */
    Tokens(List<Token> words, List<String> given, boolean borrows) {
        defined.addAll(given);
        for (int i = 0; i + 1 < words.size(); i++) {
            if (words.get(i).kind() == Token.Kind.WORD
                    && words.get(i + 1).is("=")
                    && (i == 0 || opensStatement(words.get(i - 1)))) {
                define(words.get(i));
            }
        }
        for (int i = 0; i < words.size(); i++) {
            Token token = words.get(i);
            if (token.kind() != Token.Kind.WORD
                    || isKnown(token.text())
                    || (i > 0 && words.get(i - 1).is("smoothing"))
                    || (borrows && mayBeName(token.text()) && !opensList(words, i + 1))) {
                tokens.add(token);
            } else {
                split(token, words.get(i + 1).is("("));
            }
        }
    }

    private static boolean opensStatement(Token token) {
        return token.kind() == Token.Kind.BREAK
                || List.of(",", "param", "start", "then", "else", "next").contains(token.text());
    }

    private void define(Token name) {
        if (Vocabulary.isReserved(name.text())) {
            throw name.nameIsTaken();
        }
        if (name.text().length() > MAX_NAME_LENGTH) {
            throw name.fault("a name may have 40 letters at most");
        }
        defined.add(name.text());
        Limits.checkNames(defined.size(), name.start());
    }

    private boolean isKnown(String word) {
        return word.length() == 1 || defined.contains(word) || Vocabulary.isReserved(word);
    }

    /** Where the longest known piece that starts there ends. */
    private int endOfPiece(String text, int at) {
        int end = Math.min(text.length(), at + MAX_NAME_LENGTH);
        while (!isKnown(text.substring(at, end)) || Vocabulary.KEYWORDS.contains(text.substring(at, end))) {
            end--;
        }
        return end;
    }

    private boolean isNew(String piece) {
        return !"zc".contains(piece) && !defined.contains(piece) && !Vocabulary.isReserved(piece);
    }

    /** False for a product of known names, and for a short one with a new letter, such as "az". */
    private boolean mayBeName(String word) {
        int newPieces = 0;
        for (int at = 0; at < word.length(); at = endOfPiece(word, at)) {
            newPieces += isNew(word.substring(at, endOfPiece(word, at))) ? 1 : 0;
        }
        boolean isShort = word.length() == 2 && Character.isLetter(word.charAt(1));
        return newPieces > (isShort ? 1 : 0) && word.length() <= MAX_NAME_LENGTH;
    }

    /** Whether brackets with a comma in them open there, as only a function's can. */
    private static boolean opensList(List<Token> words, int from) {
        int depth = words.get(from).is("(") ? 1 : 0;
        for (int i = from + 1; depth > 0 && i < words.size(); i++) {
            if (depth == 1 && words.get(i).is(",")) {
                return true;
            }
            depth += words.get(i).is("(") ? 1 : words.get(i).is(")") ? -1 : 0;
        }
        return false;
    }

    /**
     * Takes an unknown word apart into known names and single letters, the longest first. It refuses a word that looks
     * misspelt, or else a mistyped function would become a product of parameters.
     */
    private void split(Token word, boolean beforeBracket) {
        String text = word.text();
        int newLetters = 0;
        int firstFunction = -1;
        for (int at = 0; at < text.length(); ) {
            int end = endOfPiece(text, at);
            String piece = text.substring(at, end);
            if (!Character.isLetter(piece.charAt(0))) {
                throw word.fault("'" + shown(text) + "' is not defined; " + adviceAfter(text.substring(0, at)));
            }
            boolean isFunction = Vocabulary.functionNamed(piece) != null;
            firstFunction = isFunction && firstFunction < 0 ? end : firstFunction;
            newLetters += isNew(piece) ? 1 : 0;
            tokens.add(new Token(Token.Kind.WORD, piece, word.start() + at, word.start() + end));
            at = end;
        }
        refuseIfMisspelt(word, beforeBracket, newLetters, firstFunction);
    }

    /**
     * A word is refused if it brings more than one new parameter, if it looks like a call of an unknown function, or if
     * it has a new parameter and goes on after a function's name.
     *
     * @param newLetters how many of its pieces would be new parameters
     * @param firstFunction where the first function's name within the word ends, or −1
     */
    private void refuseIfMisspelt(Token word, boolean beforeBracket, int newLetters, int firstFunction) {
        String text = word.text();
        boolean endsInFunction = firstFunction == text.length();
        boolean looksLikeCall =
                beforeBracket && !endsInFunction && (firstFunction >= 0 || (text.length() > 2 && newLetters > 0));
        if (newLetters > 1 || looksLikeCall || (newLetters > 0 && firstFunction >= 0 && !endsInFunction)) {
            throw word.fault(unknown(shown(text), beforeBracket && text.length() > 2));
        }
    }

    /** A slip of the finger seldom changes the first letter, and a guess without it would make "sin" of "min". */
    private String unknown(String word, boolean isCall) {
        List<String> near = Stream.of(
                        Vocabulary.FUNCTIONS, isCall ? List.<String>of() : Vocabulary.KEYWORDS, new TreeSet<>(defined))
                .flatMap(Collection::stream)
                .filter(name -> name.length() > 1 && name.charAt(0) == word.charAt(0))
                .toList();
        String advice = isCall
                ? ""
                : "; give it a value, as in " + word + " = 0.5"
                        + (word.length() > 4 ? "" : ", or put spaces between letters to multiply them");
        return "'" + word + "' is not a known " + (isCall ? "function" : "name")
                + Vocabulary.nearest(word, near)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse(advice);
    }

    /** What to do about a word in which a digit or an underscore follows these letters. */
    private static String adviceAfter(String letters) {
        if (Vocabulary.isFunction(letters)) {
            return "write " + letters + "(2z), or " + letters + "(z)^2 for a power";
        }
        return letters.matches(".*[zx]")
                ? "write a power as z^2 and a product as 2z"
                : "write ^ before an exponent, or give the name a value on a line of its own";
    }

    private static String shown(String word) {
        return word.substring(0, Math.min(word.length(), MAX_NAME_LENGTH));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(tokens.size() - 1, position + ahead)));
    }

    Token take() {
        Token token = peek();
        position++;
        return token;
    }

    /** Takes the token if it is the wanted one. */
    boolean skip(String wanted) {
        boolean there = peek().is(wanted);
        position += there ? 1 : 0;
        return there;
    }

    void expect(String wanted) {
        if (!skip(wanted)) {
            throw missing("'" + wanted + "'");
        }
    }

    /** Marks the token before which something is missing. At the end of a line it marks the last token instead. */
    FormulaException missing(String what) {
        return peek().endsStatement()
                ? peek(-1).fault(what + " is missing after '" + peek(-1).text() + "'")
                : peek().fault(what + " is missing before '" + shown(peek().text()) + "'");
    }
}
