package cardioid.formula.graph;

/** A formula's text cannot be used. The message is one line, written for its author. */
public final class FormulaException extends RuntimeException {
    private final int start;
    private final int end;

    /** The fault lies in the characters from start up to end. */
    public FormulaException(String message, int start, int end) {
        super(message);
        this.start = start;
        this.end = end;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }
}
