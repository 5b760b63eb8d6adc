package cardioid.formula.graph;

import cardioid.math.Decimals;
import java.math.BigDecimal;
import java.util.List;

/**
 * How large a formula may be, in any language. The limits are round numbers that keep reading and compiling quick and
 * the parsers' recursion within the stack. The messages below spell them out, so change both together.
 */
public final class Limits {
    public static final int MAX_LENGTH = 50_000;
    public static final int MAX_NESTING = 100;
    public static final int MAX_OPERATIONS = 10_000;
    public static final int MAX_NAMES = 1000;
    private static final int MAX_DIGITS = 1000;

    /** The largest power of ten, either way. A double reaches to about 1e308. */
    private static final int MAX_EXPONENT = 300;

    private Limits() {}

    public static void checkLength(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new FormulaException("a formula may have 50,000 characters at most", MAX_LENGTH, text.length());
        }
    }

    public static void checkNesting(int depth, int at) {
        if (depth > MAX_NESTING) {
            throw new FormulaException("brackets, powers and branches may nest 100 deep at most", at, at + 1);
        }
    }

    /** Each phase is a branch within the one before, so they share the limit on nesting. */
    public static void checkPhases(int count, int start, int end) {
        if (count > MAX_NESTING) {
            throw new FormulaException("a hybrid may have 100 phases at most", start, end);
        }
    }

    public static void checkNames(int count, int at) {
        if (count > MAX_NAMES) {
            throw new FormulaException("a formula may have 1000 names at most", at, at + 1);
        }
    }

    public static Program checked(Program program) {
        checkOperations(program.roots());
        return program;
    }

    public static void checkOperations(List<Node> roots) {
        if (Graphs.inOrder(roots).size() > MAX_OPERATIONS) {
            throw new FormulaException("a formula may come to 10,000 operations at most", 0, 1);
        }
    }

    /** Reads digits with an optional point and exponent, which stand in the text from start up to end. */
    public static BigDecimal number(String digits, int start, int end) {
        try {
            BigDecimal value = digits.length() > MAX_DIGITS ? null : new BigDecimal(digits);
            if (value != null && Math.abs(Decimals.exponent(value)) <= MAX_EXPONENT) {
                return value;
            }
        } catch (NumberFormatException malformed) {
            throw new FormulaException("this is not a number", start, end);
        }
        throw new FormulaException(
                "a number must lie between 1e-300 and 1e300, and have 1000 digits at most", start, end);
    }
}
