package cardioid.formula.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** A place in a row that is being rewritten: what is done lies behind it, and the rest ahead. */
final class Cursor {
    /** What is seen past either end. */
    private static final Piece NOTHING = new Piece(Piece.Kind.SIGN, "", List.of(), 0, 0, true);

    private final Deque<Piece> ahead;
    private final List<Piece> done = new ArrayList<>();

    private Cursor(List<Piece> row) {
        ahead = new ArrayDeque<>(row);
    }

    /** Runs the step until nothing is left ahead. It must take at least one piece each time. */
    static List<Piece> rewrite(List<Piece> row, Consumer<Cursor> step) {
        Cursor cursor = new Cursor(row);
        while (!cursor.atEnd()) {
            step.accept(cursor);
        }
        return cursor.done;
    }

    static List<Piece> rewriteEachLevel(List<Piece> row, Consumer<Cursor> step) {
        return Pieces.atEachLevel(row, level -> rewrite(level, step));
    }

    boolean atEnd() {
        return ahead.isEmpty();
    }

    Piece peek() {
        return peek(0);
    }

    Piece peek(int skipped) {
        Iterator<Piece> pieces = ahead.iterator();
        for (int i = 0; i < skipped && pieces.hasNext(); i++) {
            pieces.next();
        }
        return pieces.hasNext() ? pieces.next() : NOTHING;
    }

    Piece take() {
        return ahead.remove();
    }

    void drop(int count) {
        for (int i = 0; i < count; i++) {
            ahead.remove();
        }
    }

    /** Makes these the next pieces. */
    void giveBack(List<Piece> pieces) {
        for (int i = pieces.size() - 1; i >= 0; i--) {
            ahead.push(pieces.get(i));
        }
    }

    /** Takes the first character of a number or a word, as LaTeX does where there are no braces. */
    Piece takeOneCharacter() {
        Piece piece = take();
        if ((piece.isNumber() || piece.isWord()) && piece.text.length() > 1) {
            Piece rest = piece.letters(1, piece.text.length());
            ahead.push(rest.as(Character.isDigit(rest.text.charAt(0)) ? Piece.Kind.NUMBER : piece.kind, rest.text));
            return piece.letters(0, 1);
        }
        return piece;
    }

    void put(Piece piece) {
        done.add(piece);
    }

    void put(List<Piece> pieces) {
        done.addAll(pieces);
    }

    /** @param back 1 for the piece that was put last */
    Piece behind(int back) {
        return back <= done.size() ? done.get(done.size() - back) : NOTHING;
    }

    /** Takes back the pieces that were put last. */
    List<Piece> retract(int count) {
        List<Piece> tail = Pieces.from(done, done.size() - count);
        List<Piece> taken = List.copyOf(tail);
        tail.clear();
        return taken;
    }
}
