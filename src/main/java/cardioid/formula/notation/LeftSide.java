package cardioid.formula.notation;

import cardioid.formula.text.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a statement defines. */
sealed interface LeftSide {
    /** An index such as n+1, in compact form. */
    Pattern INDEX = Pattern.compile("([a-z])([+-]\\d{1,3})?");

    /** A word without its subscript. */
    Piece name();

    record Name(Piece name) implements LeftSide {}

    /** f(z, c), or the z before an arrow. */
    record Function(Piece name, List<Piece> arguments) implements LeftSide {}

    /**
     * z_{n+1}, in any spelling.
     *
     * @param index the letter n; empty for z'
     * @param loose whether nothing marks where an index ends, as in zn+1
     */
    record Term(Piece name, String index, int offset, boolean loose) implements LeftSide {}

    /** z_0, or z_{-1}. */
    record Numbered(Piece name, int number) implements LeftSide {}

    /** Null if these pieces, which stand before an equals sign, are a value and define nothing. */
    static @Nullable LeftSide of(List<Piece> left, List<Piece> right) {
        if (left.isEmpty() || !left.get(0).isWord() || Vocabulary.isKeyword(left.get(0).name)) {
            return null;
        }
        Piece first = left.get(0);
        Piece name = first.asWord(first.text);
        if (left.size() == 2 && left.get(1).isGroup()) {
            return Vocabulary.isFunction(name.name) ? null : call(name, Pieces.unbracketed(left.get(1).inner), right);
        }
        if (left.size() == 2 && left.get(1).is("'")) {
            return new Term(name, "", 1, false);
        }
        LeftSide indexed = left.size() == 1 ? indexed(name, Pieces.compact(first.inner), right) : null;
        if (indexed != null) {
            return indexed;
        }
        LeftSide loose = loose(left, right);
        return loose != null || left.size() > 1 ? loose : new Name(first);
    }

    private static @Nullable LeftSide call(Piece name, List<Piece> inner, List<Piece> right) {
        LeftSide indexed = indexed(name, Pieces.compact(inner), right);
        List<Piece> arguments = argumentsOf(inner);
        return indexed != null || arguments.isEmpty() || name.is("z") || name.text.equals("c")
                ? indexed
                : new Function(name, arguments);
    }

    /** Empty unless the row is a list of names. Python's types, as in "z: complex", are passed over. */
    static List<Piece> argumentsOf(List<Piece> row) {
        List<List<Piece>> items = Pieces.split(Pieces.unbracketed(row), ",", ";");
        boolean allNames = items.stream()
                .allMatch(item -> !item.isEmpty()
                        && item.get(0).isWord()
                        && !Vocabulary.isReserved(item.get(0).name)
                        && (item.size() == 1 || (item.size() == 3 && item.get(1).is(":"))));
        return allNames ? items.stream().map(item -> item.get(0)).toList() : List.of();
    }

    private static @Nullable LeftSide indexed(Piece name, String index, List<Piece> right) {
        if (index.matches("-?\\d{1,3}")) {
            return new Numbered(name, Integer.parseInt(index));
        }
        Matcher term = INDEX.matcher(index);
        if (!term.matches()) {
            return null;
        }
        if (term.group(2) != null) {
            return new Term(name, term.group(1), Integer.parseInt(term.group(2)), false);
        }
        // Without an offset it could be f(z), or a name such as z_r.
        boolean recurs =
                Pieces.compact(right).matches("(?s).*" + Pattern.quote(name.name) + "_?\\(+" + index + "\\)?-.*");
        boolean isTerm = recurs || (index.matches("[nk]") && name.is("z", "w", "x", "y"));
        return isTerm ? new Term(name, index, 0, true) : null;
    }

    /** zn+1 and z_n+1, or zn where the right side has zn-1. */
    private static @Nullable LeftSide loose(List<Piece> left, List<Piece> right) {
        String compact = Pieces.compact(left);
        Matcher term = Pattern.compile("\\p{L}(?:_\\()?([nk])\\)?(\\+\\d)?").matcher(compact);
        if (!term.matches() || (term.group(2) == null && !Pieces.compact(right).contains(compact + "-1"))) {
            return null;
        }
        int offset = term.group(2) == null ? 0 : Integer.parseInt(term.group(2));
        return new Term(left.get(0).letters(0, 1), term.group(1), offset, true);
    }
}
