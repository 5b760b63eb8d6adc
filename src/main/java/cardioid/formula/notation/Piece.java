package cardioid.formula.notation;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import java.util.List;
import java.util.Locale;

/** A token, or a pair of brackets with what they hold. It remembers where in the user's text it came from. */
final class Piece {
    enum Kind {
        NUMBER,
        WORD,
        /** Of LaTeX, without its backslash. */
        COMMAND,
        SIGN,
        GROUP
    }

    /** The sign for the end of a line. A semicolon differs in that the statement never goes on after it. */
    static final String LINE_END = "\n";

    final Kind kind;

    /** As it was written. A group's is its opening bracket. */
    final String text;

    /** In lower case, since the language ignores case. */
    final String name;

    /** A group's content, or a word's subscript. */
    final List<Piece> inner;

    final int start;
    final int end;
    final boolean followsSpace;

    // A rewrite can double what it is given, so both are checked as each piece is made.
    private final int size;
    private final int depth;

    Piece(Kind kind, String text, List<Piece> inner, int start, int end, boolean followsSpace) {
        this.kind = kind;
        this.text = text;
        this.name = text.toLowerCase(Locale.ROOT);
        this.inner = List.copyOf(inner);
        this.start = start;
        this.end = end;
        this.followsSpace = followsSpace;
        int deepest = 0;
        for (Piece piece : inner) {
            deepest = Math.max(deepest, piece.depth + 1);
        }
        depth = deepest;
        Limits.checkNesting(depth, start);
        size = 1 + checkedSize(inner);
    }

    static int checkedSize(List<Piece> pieces) {
        int size = 0;
        for (Piece piece : pieces) {
            size += piece.size;
            if (size > Limits.MAX_LENGTH) {
                throw piece.fault("written out in full, this would be longer than a formula may be");
            }
        }
        return size;
    }

    /** Whether it is one of these signs, or one of these words without a subscript. */
    boolean is(String... names) {
        return (kind == Kind.SIGN || isBareWord()) && List.of(names).contains(name);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean isBareWord() {
        return kind == Kind.WORD && inner.isEmpty();
    }

    boolean isLetter() {
        return isBareWord() && name.length() == 1;
    }

    boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isGroup() {
        return kind == Kind.GROUP;
    }

    /** Another piece in its place. */
    Piece as(Kind newKind, String newText) {
        return new Piece(newKind, newText, List.of(), start, end, followsSpace);
    }

    Piece asWord(String word) {
        return as(Kind.WORD, word);
    }

    Piece holding(List<Piece> pieces) {
        return new Piece(kind, text, pieces, start, end, followsSpace);
    }

    Piece spaced(boolean space) {
        return new Piece(kind, text, inner, start, end, space);
    }

    /** Some of a word's letters, as a word. */
    Piece letters(int from, int to) {
        // A styled letter takes up two chars of the user's text, and then only the whole word can be pointed at.
        boolean inStep = end - start == text.length();
        return new Piece(
                kind,
                text.substring(from, to),
                List.of(),
                inStep ? start + from : start,
                inStep ? start + to : end,
                followsSpace && from == 0);
    }

    FormulaException fault(String message) {
        return new FormulaException(message, start, end);
    }
}
