package cardioid.formula.text;

import cardioid.formula.code.Point;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import java.util.List;

/** Reads the parameters that a colouring declares, as in "param sides = 5 from 3 to 12 by 1". */
final class Declarations {
    /** As for a formula's parameter. */
    private static final double LARGEST = 1e300;

    /** The positions of a slider whose text names no step. */
    private static final int USUAL_STEPS = 200;

    private static final int MOST_STEPS = 100_000;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Meaning meaning;

    Declarations(Tokens tokens, ExpressionParser expressions, Meaning meaning) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.meaning = meaning;
    }

    /** Reads what follows the name's equals sign. The parameter is complex if its value is written with an i. */
    ColorRule.Parameter read(String name) {
        Expression written = expressions.expression();
        Point usual = numberOf(written);
        boolean real = usual.im() == 0 && written.all().stream().noneMatch(part -> part.isName("i"));
        double min = usual.re() == 0 ? -1 : Math.min(0, 2 * usual.re());
        double max = usual.re() == 0 ? 1 : Math.max(0, 2 * usual.re());
        double steps = USUAL_STEPS;
        Token from = tokens.peek();
        if (tokens.skip("from")) {
            if (!real) {
                throw from.fault("only a real parameter has a range");
            }
            min = realNumber();
            tokens.expect("to");
            max = realNumber();
            if (min >= max) {
                throw faultFrom(from, "a range must run from a smaller number to a greater one");
            }
            Token by = tokens.peek();
            if (tokens.skip("by")) {
                double step = realNumber();
                steps = Math.rint((max - min) / step);
                if (!(steps >= 1 && steps <= MOST_STEPS && Math.abs((max - min) / step - steps) < 1e-6)) {
                    throw faultFrom(by, "the range must be a whole number of these steps, and 100,000 at most");
                }
            }
        }
        return new ColorRule.Parameter(name, usual.toConstant(), real, min, max, (int) steps);
    }

    private double realNumber() {
        Token first = tokens.peek();
        Point number = numberOf(expressions.expression());
        if (number.im() != 0) {
            throw faultFrom(first, "a real number is needed here");
        }
        return number.re();
    }

    private Point numberOf(Expression written) {
        Node value = meaning.of(written);
        Point number = Graphs.inputsOf(List.of(value)).isEmpty() ? Point.of(value) : null;
        // NaN fails the test too.
        if (number == null || !(Math.abs(number.re()) <= LARGEST && Math.abs(number.im()) <= LARGEST)) {
            throw new FormulaException("a plain number is needed here", written.start(), written.end());
        }
        return number;
    }

    private FormulaException faultFrom(Token first, String message) {
        return new FormulaException(message, first.start(), tokens.peek(-1).end());
    }
}
