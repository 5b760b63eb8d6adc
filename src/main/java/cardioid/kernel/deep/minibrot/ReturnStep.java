package cardioid.kernel.deep.minibrot;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.Map;

/**
 * A minibrot's period as one step of w = turn·δ/size. In the simplest case it is w ← w² + C.
 *
 * @param next a graph of {@link #W}, {@link #OFFSET} and the numbers
 * @param tangent how that moves when w moves by {@link #TANGENT}, and the offset by {@link #DIRECTION}
 * @param gain about the square of how much it stretches a small move of w
 * @param radius it holds while |w| is within this
 * @param error by how much the next w may then be off
 * @param escapeIsFinal whether a w past the radius stays there under this step
 * @param holds a graph like the next, which is 0 where the step fails for another reason
 */
record ReturnStep(
        Node next,
        Node tangent,
        Node gain,
        Map<String, Point> numbers,
        Point turn,
        double radius,
        double error,
        boolean escapeIsFinal,
        Node holds) {
    static final String W = "#w";
    static final String OFFSET = "#offset";
    static final String TANGENT = "#w'";
    static final String DIRECTION = "#offset'";

    /** Adds a number, and gives the input that stands for it. Unlike a constant, it has no effect on the code. */
    static Node input(Point number, Map<String, Point> numbers) {
        String name = "#number " + numbers.size();
        numbers.put(name, number);
        return Node.input(name);
    }

    static Node realInput(double number, Map<String, Point> numbers) {
        return input(new Point(number, 0), numbers).re();
    }

    static Node tangentOf(Node next) {
        return new Derivative(Map.of(W, Node.input(TANGENT), OFFSET, Node.input(DIRECTION))).of(next);
    }

    /** The squared stretch of a step whose size is |w|^degree. */
    static Node gainOfPower(int degree) {
        return Node.input(W).apply(Op.NORM).toThe(degree - 1).times(degree * degree);
    }
}
