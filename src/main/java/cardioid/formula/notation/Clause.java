package cardioid.formula.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One statement, or one remark beside a formula such as "where c = i".
 *
 * @param left null for a value with no name, and for a line of the kind {@link Kind#KEYWORD}
 * @param right never empty
 */
record Clause(Kind kind, @Nullable LeftSide left, List<Piece> right) {
    enum Kind {
        STEP,
        /** It follows the step in the text, but says what a name in it means. */
        ASIDE,
        START,
        PARAM,
        /** Any other line that starts with a word of the plain language, which is then in its right side. */
        KEYWORD
    }

    static Clause setting(Kind kind, Piece name, List<Piece> value) {
        return new Clause(kind, new LeftSide.Name(name), value);
    }

    /** The plain name that it sets. A value with no name is the new z. Empty if it sets none. */
    String target() {
        return left instanceof LeftSide.Name plain ? plain.name().name : left == null && kind == Kind.STEP ? "z" : "";
    }

    Clause as(Kind newKind) {
        return new Clause(newKind, left, right);
    }

    Clause withLeft(@Nullable LeftSide newLeft) {
        return new Clause(kind, newLeft, right);
    }

    Clause withRight(List<Piece> newRight) {
        return new Clause(kind, left, newRight);
    }

    static List<Clause> eachRight(List<Clause> clauses, UnaryOperator<List<Piece>> rewrite) {
        return clauses.stream()
                .map(clause -> clause.withRight(rewrite.apply(clause.right)))
                .toList();
    }

    /** As a line of the plain language, once its left side is a plain name or nothing. */
    List<Piece> row() {
        if (left == null) {
            return right;
        }
        Piece name = left.name();
        List<Piece> row = new ArrayList<>();
        if (kind == Kind.START || kind == Kind.PARAM) {
            row.add(name.asWord(kind == Kind.START ? "start" : "param"));
        }
        row.add(name);
        row.add(name.as(Piece.Kind.SIGN, "=").spaced(true));
        row.add(right.get(0).spaced(true));
        row.addAll(Pieces.from(right, 1));
        return row;
    }
}
