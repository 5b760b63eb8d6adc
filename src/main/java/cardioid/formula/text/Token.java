package cardioid.formula.text;

import cardioid.formula.graph.FormulaException;
import java.util.List;

/** A piece of a formula, which stands in its text from start up to end. */
public record Token(Kind kind, String text, int start, int end) {
    public enum Kind {
        NUMBER,
        /** A run of letters and digits, in lower case. */
        WORD,
        SYMBOL,
        /** The end of a line or a semicolon. */
        BREAK,
        END
    }

    public boolean is(String... wanted) {
        return kind != Kind.NUMBER && List.of(wanted).contains(text);
    }

    boolean endsStatement() {
        return kind == Kind.BREAK || kind == Kind.END;
    }

    FormulaException fault(String message) {
        return new FormulaException(message, start, end);
    }

    FormulaException outOfPlace() {
        return fault("'" + text + "' has no place here");
    }

    FormulaException nameIsTaken() {
        return fault("'" + text + "' already has a meaning; choose another name");
    }
}
