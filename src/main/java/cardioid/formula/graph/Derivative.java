package cardioid.formula.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Forward differentiation: how each node moves when the inputs move in given directions. A direction is a complex
 * number and every rule is linear over the reals, so folds and conjugates are covered, and two directions give a
 * Jacobian.
 */
public final class Derivative {
    private final Map<String, Node> directions;
    private final Map<Node, Node> moves = new HashMap<>();

    /** An input that is not named stands still. */
    public Derivative(Map<String, Node> directions) {
        this.directions = directions;
    }

    public Node of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), moves.keySet())) {
            boolean still = true;
            for (Node operand : node.operands()) {
                still &= moveOf(operand).isZero();
            }
            moves.put(
                    node,
                    node.op() == Op.INPUT
                            ? directions.getOrDefault(node.name(), Node.ZERO)
                            : still ? Node.ZERO : rule(node));
        }
        return moveOf(root);
    }

    private Node moveOf(Node node) {
        return Objects.requireNonNull(moves.get(node));
    }

    private Node rule(Node node) {
        Node a = node.operand(0);
        Node da = moveOf(a);
        Node b = node.operand(Math.min(1, node.operands().size() - 1));
        Node db = moveOf(b);
        return switch (node.op()) {
            case ADD, SUBTRACT, PAIR -> da.apply(node.op(), db);
            case NEGATE, CONJUGATE, RE, IM -> da.apply(node.op());
            case MULTIPLY -> da.times(b).plus(a.times(db));
            case DIVIDE -> da.minus(node.times(db)).over(b);
            case WHOLE_POWER ->
                a.toThe(node.exponent() - 1).times(node.exponent()).times(da);
            // b·a^(b − 1), and not b·a^b / a, which is not a number at 0.
            case POWER ->
                b.times(a.toThe(b.minus(Node.ONE)))
                        .times(da)
                        .plus(node.times(a.apply(Op.LOG)).times(db));
            case FOLD -> folded(a, da);
            case FOLD_CHANGE -> folded(a.plus(b), da.plus(db)).minus(folded(a, da));
            case NORM -> dot(a, da).times(2);
            case MODULUS -> dot(a, da).over(node);
            case ARG -> da.over(a).im();
            case SIDE_OF_CUT -> da;
            case SQRT -> da.over(node.times(2));
            case EXP -> node.times(da);
            case LOG -> da.over(a);
            case EXPM1 -> node.plus(Node.ONE).times(da);
            case LOG1P -> da.over(b);
            case SIN -> a.apply(Op.COS).times(da);
            case COS -> Node.ZERO.minus(a.apply(Op.SIN)).times(da);
            case TANH -> Node.ONE.minus(node.toThe(2)).times(da);
            case SELECT -> Node.select(a, db, moveOf(node.operand(2)));
            case CONSTANT, INPUT, FLOOR, LESS, AT_MOST, EQUAL -> Node.ZERO;
        };
    }

    /** Each part of the direction turns round where that part of the point is negative. */
    private static Node folded(Node point, Node direction) {
        return Node.pair(turnedIfNegative(point.re(), direction.re()), turnedIfNegative(point.im(), direction.im()));
    }

    private static Node turnedIfNegative(Node part, Node move) {
        return Node.select(part.apply(Op.LESS, Node.ZERO), Node.ZERO.minus(move), move);
    }

    private static Node dot(Node a, Node b) {
        return a.re().times(b.re()).plus(a.im().times(b.im()));
    }
}
