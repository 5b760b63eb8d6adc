package cardioid.formula.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Drops what a book writes around a formula: its number, a full stop, and which sets its letters lie in. */
final class Prose {
    private static final Pattern EQUATION_NUMBER = Pattern.compile("\\d+(\\.\\d+)*[a-d]?");

    /** "n = 0, 1, 2, …" to the end of its line. */
    private static final Pattern COUNTING = Pattern.compile("[nk]=[01],[12],[\\d,.n]*");

    /** "n ≥ 0", and the "ℂ → ℂ" of a function's heading. */
    private static final Pattern EMPTY_WORDS = Pattern.compile("(all)?[nk]>=?[01]|c->c");

    private Prose() {}

    /** A remark in brackets at its end becomes one after a comma. */
    static List<Piece> trimmedLine(List<Piece> whole, Consumer<String> remarks) {
        List<Piece> line = new ArrayList<>(whole);
        if (line.size() > 2
                && isEquationNumber(line.get(0))
                && line.get(1).isWord()
                && line.get(1).followsSpace
                && hasRelation(line)) {
            line.remove(0);
        }
        while (line.size() > 1) {
            Piece last = Pieces.last(line);
            Piece before = line.get(line.size() - 2);
            if (last.is(".", ",")) {
                line.remove(line.size() - 1);
            } else if (standsApart(last, before) && isEquationNumber(last)) {
                remarks.accept("(" + Pieces.compact(last.inner) + ") is taken for the number of the equation");
                line.remove(line.size() - 1);
            } else if (standsApart(last, before) && isRemark(last.inner)) {
                line.set(line.size() - 1, last.as(Piece.Kind.SIGN, ","));
                line.addAll(last.inner);
            } else {
                break;
            }
        }
        return withoutCounting(line);
    }

    private static List<Piece> withoutCounting(List<Piece> line) {
        for (int i = 1; i < line.size(); i++) {
            if (line.get(i).is("n", "k")
                    && COUNTING.matcher(Pieces.compact(Pieces.from(line, i))).matches()) {
                return line.subList(0, i);
            }
        }
        return line;
    }

    private static boolean standsApart(Piece last, Piece before) {
        boolean needsOperand = before.kind == Piece.Kind.SIGN
                ? !before.is(",", ".", "|")
                : before.isWord() && before.name.length() > 1;
        return last.isGroup() && (last.followsSpace || before.is(",")) && !needsOperand;
    }

    private static boolean isEquationNumber(Piece piece) {
        return piece.text.equals("(")
                && EQUATION_NUMBER.matcher(Pieces.compact(piece.inner)).matches();
    }

    private static boolean hasRelation(List<Piece> row) {
        return row.stream().anyMatch(piece -> piece.is("=", "->"));
    }

    /** One that starts with a letter and a relation. The factor in z (re z &gt; 0) does not. */
    private static boolean isRemark(List<Piece> row) {
        return row.stream().anyMatch(piece -> piece.is("∈"))
                || (row.size() > 2 && row.get(0).isWord() && row.get(1).is("=", "<", ">", "<=", ">=", "!="));
    }

    /** Empty if that is all that the clause says. */
    static List<Piece> withoutDomain(List<Piece> clause, List<Piece> line) {
        int sign = Pieces.indexOf(clause, piece -> piece.is("∈", "∀"));
        List<Piece> head = sign < 0 ? clause : clause.subList(0, sign);
        // In "z, c ∈ ℂ" each letter is a clause.
        boolean isMember = head.size() <= 2
                && !hasRelation(head)
                && (sign >= 0 || (head.size() == 1 && line.stream().anyMatch(piece -> piece.is("∈"))));
        return isMember || EMPTY_WORDS.matcher(Pieces.compact(head)).matches() ? List.of() : head;
    }
}
