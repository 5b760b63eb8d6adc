package cardioid.support.oracle;

import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The first z of a text that gives none. Which critical point to follow is the product's choice, so the oracle takes
 * its graph for that, and works it out in its own numbers.
 */
final class ChosenStart {
    private final Map<String, Node> inputs;
    private final int bits;
    private final Map<Node, Complex> known = new HashMap<>();
    private final Complex c;

    /** @param inputs a graph for each input but c */
    ChosenStart(Map<String, Node> inputs, Complex c) {
        this.inputs = inputs;
        this.c = c;
        bits = c.re().bits();
    }

    Complex valueOf(Node node) {
        Complex value = known.get(node);
        if (value == null) {
            value = switch (node.op()) {
                case CONSTANT -> Complex.of(node.constantRe(), node.constantIm(), bits);
                case INPUT -> node.name().equals(Inputs.C) ? c : valueOf(inputs.get(node.name()));
                case SELECT ->
                    valueOf(node.operand(valueOf(node.operand(0)).re().signum() == 0 ? 2 : 1));
                case LESS, AT_MOST, EQUAL -> c.number(holds(node) ? 1 : 0);
                default ->
                    node.operands().size() == 1
                            ? unary(node, valueOf(node.operand(0)))
                            : binary(node, valueOf(node.operand(0)), valueOf(node.operand(1)));
            };
            known.put(node, value);
        }
        return value;
    }

    private boolean holds(Node comparison) {
        try {
            int sign = valueOf(comparison.operand(0))
                    .minus(valueOf(comparison.operand(1)))
                    .re()
                    .signum();
            return sign == 0 ? comparison.op() != Op.LESS : sign < 0 && comparison.op() != Op.EQUAL;
        } catch (Undefined noNumber) {
            return false;
        }
    }

    private static Complex unary(Node node, Complex a) {
        return switch (node.op()) {
            case NEGATE -> a.negate();
            case WHOLE_POWER -> a.toThe(node.exponent());
            case CONJUGATE -> a.conjugate();
            case NORM -> Complex.of(a.norm());
            case MODULUS -> Complex.of(a.norm().sqrt());
            default ->
                Functions.ALL.get(node.op().name().toLowerCase(Locale.ROOT)).apply(a);
        };
    }

    private static Complex binary(Node node, Complex a, Complex b) {
        return switch (node.op()) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> a.toThe(b);
            case PAIR -> new Complex(a.re(), b.re());
            default -> throw new IllegalArgumentException("no start has " + node.op());
        };
    }
}
