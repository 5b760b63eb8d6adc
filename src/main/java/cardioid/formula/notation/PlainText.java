package cardioid.formula.notation;

import cardioid.formula.graph.FormulaException;
import java.util.ArrayList;
import java.util.List;

/** A text that was made from the user's, and knows which of the user's characters each of its own stands for. */
final class PlainText {
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> starts = new ArrayList<>();
    private final List<Integer> ends = new ArrayList<>();

    /** One row to a line. */
    static PlainText of(List<List<Piece>> rows) {
        PlainText plain = new PlainText();
        for (List<Piece> row : rows) {
            plain.append(plain.text.isEmpty() ? "" : "\n", row.get(0).start, row.get(0).end);
            plain.append(row);
        }
        return plain;
    }

    String text() {
        return text.toString();
    }

    void append(String characters, int start, int end) {
        text.append(characters);
        for (int i = 0; i < characters.length(); i++) {
            starts.add(start);
            ends.add(end);
        }
    }

    private void append(List<Piece> row) {
        boolean needsSpace = false;
        for (int i = 0; i < row.size(); i++) {
            Piece piece = row.get(i);
            if (i > 0 && (piece.followsSpace || (needsSpace && piece.kind != Piece.Kind.SIGN))) {
                append(" ", piece.start, piece.end);
            } else if (i > 0 && wouldRunTogether(row.get(i - 1), piece)) {
                append(" ", piece.start, piece.end);
            }
            // z^{2} needs no brackets, but then a space must show where the exponent ends.
            needsSpace = isSimpleExponent(row, i);
            append(needsSpace ? piece.inner.get(0) : piece);
        }
    }

    private void append(Piece piece) {
        if (piece.isGroup()) {
            append("(", piece.start, Math.min(piece.end, piece.start + 1));
            append(piece.inner);
            append(")", Math.max(piece.start, piece.end - 1), piece.end);
        } else {
            append(piece.text, piece.start, piece.end);
        }
    }

    private static boolean isSimpleExponent(List<Piece> row, int index) {
        List<Piece> inner = row.get(index).inner;
        return index > 0
                && row.get(index - 1).is("^")
                && inner.size() == 1
                && (inner.get(0).isNumber() || inner.get(0).isLetter())
                && (index + 1 == row.size() || !row.get(index + 1).isNumber());
    }

    /** As two words would, or a number and an e. */
    private static boolean wouldRunTogether(Piece left, Piece right) {
        return left.isWord()
                ? right.isWord() || right.isNumber()
                : left.isNumber() && (right.isNumber() || right.name.matches("e\\d*"));
    }

    /** Where in the user's text the character at this offset starts. */
    int startOf(int offset) {
        return starts.isEmpty() ? 0 : starts.get(Math.min(offset, starts.size() - 1));
    }

    /** Where in the user's text the character before this offset ends. */
    int endOf(int offset) {
        return ends.isEmpty() ? 0 : ends.get(Math.max(0, Math.min(offset, ends.size()) - 1));
    }

    /** The same fault, marked in the user's text. */
    FormulaException traced(FormulaException fault) {
        int start = startOf(fault.start());
        int end = endOf(fault.end());
        // Statements may have changed places.
        for (int i = fault.start(); i < Math.min(fault.end(), text.length()); i++) {
            start = Math.min(start, starts.get(i));
            end = Math.max(end, ends.get(i));
        }
        return new FormulaException(String.valueOf(fault.getMessage()), start, Math.max(start, end));
    }
}
