package cardioid.formula.notation;

import cardioid.formula.graph.FormulaException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Takes rows of pieces apart, and puts them together. */
final class Pieces {
    private Pieces() {}

    /** Rewrites the row within each group and subscript, the innermost first, and then the row itself. */
    static List<Piece> atEachLevel(List<Piece> row, UnaryOperator<List<Piece>> rewrite) {
        List<Piece> rewritten = new ArrayList<>();
        for (Piece piece : row) {
            rewritten.add(piece.inner.isEmpty() ? piece : piece.holding(atEachLevel(piece.inner, rewrite)));
        }
        List<Piece> result = rewrite.apply(rewritten);
        Piece.checkedSize(result);
        return result;
    }

    /** The pieces at every level, but not those of subscripts. */
    static List<Piece> all(List<Piece> row) {
        List<Piece> all = new ArrayList<>();
        for (Piece piece : row) {
            all.add(piece);
            if (piece.isGroup()) {
                all.addAll(all(piece.inner));
            }
        }
        return all;
    }

    /** −1 if there is none. */
    static int indexOf(List<Piece> row, Predicate<Piece> wanted) {
        for (int i = 0; i < row.size(); i++) {
            if (wanted.test(row.get(i))) {
                return i;
            }
        }
        return -1;
    }

    static List<Piece> from(List<Piece> row, int first) {
        return row.subList(first, row.size());
    }

    static Piece last(List<Piece> row) {
        return row.get(row.size() - 1);
    }

    static List<List<Piece>> split(List<Piece> row, String... separators) {
        List<List<Piece>> parts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= row.size(); i++) {
            if (i == row.size() || row.get(i).is(separators)) {
                parts.add(row.subList(first, i));
                first = i + 1;
            }
        }
        return parts;
    }

    static List<Piece> unbracketed(List<Piece> row) {
        return row.size() == 1 && row.get(0).isGroup() ? unbracketed(row.get(0).inner) : row;
    }

    /** The row in lower case without spaces, to match against a pattern. All brackets are round. */
    static String compact(List<Piece> row) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : row) {
            text.append(piece.isGroup() ? "" : piece.name).append(piece.isWord() && !piece.inner.isEmpty() ? "_" : "");
            if (piece.isGroup() || !piece.inner.isEmpty()) {
                text.append('(').append(compact(piece.inner)).append(')');
            }
        }
        return text.toString();
    }

    /**
     * The template, with the operands in the places of A, B and C. Each gets brackets unless it is one piece or has a
     * pair to itself.
     *
     * @param origin what a fault in the template's own pieces points at
     */
    static List<Piece> fill(String template, Piece origin, List<List<Piece>> operands) {
        List<Piece> filled = filled(Scanner.scan(template, List.of()), origin, operands, false);
        filled.set(0, filled.get(0).spaced(origin.followsSpace));
        return filled;
    }

    static List<Piece> fill(String template, Piece origin) {
        return fill(template, origin, List.of());
    }

    private static List<Piece> filled(List<Piece> row, Piece origin, List<List<Piece>> operands, boolean enclosed) {
        List<Piece> filled = new ArrayList<>();
        for (Piece piece : row) {
            int slot = piece.isLetter() ? "ABC".indexOf(piece.text) : -1;
            if (slot < 0) {
                List<Piece> inner = filled(piece.inner, origin, operands, true);
                filled.add(new Piece(piece.kind, piece.text, inner, origin.start, origin.end, piece.followsSpace));
            } else if (operands.get(slot).isEmpty()) {
                throw origin.fault("a value is missing here");
            } else if (enclosed && row.size() == 1) {
                filled.addAll(unbracketed(operands.get(slot)));
            } else {
                filled.add(asOne(operands.get(slot)).spaced(piece.followsSpace));
            }
        }
        return filled;
    }

    /** The row as one piece, in brackets if it needs them. It must not be empty. */
    static Piece asOne(List<Piece> row) {
        Piece first = row.get(0);
        return row.size() == 1 && (first.isGroup() || first.isNumber() || (first.isWord() && first.name.length() == 1))
                ? first
                : new Piece(
                        Piece.Kind.GROUP,
                        "(",
                        row,
                        first.start,
                        Math.max(first.end, last(row).end),
                        first.followsSpace);
    }

    /** Marks the whole row, which must not be empty. */
    static FormulaException fault(List<Piece> row, String message) {
        return new FormulaException(message, row.get(0).start, Math.max(row.get(0).end, last(row).end));
    }
}
