package cardioid.formula.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Forward differentiation: how each node moves when the inputs move in given directions. A direction is a complex
 * number and every rule is linear over the reals, so folds and conjugates are covered, and two directions give a
 * Jacobian.
 */
public final class Derivative {
    /** {@link #ofErrors} has this many patterns of rounding errors. */
    public static final int PATTERNS = 9;

    /**
     * π(3 − √5) radians, by which each node's rounding error is turned from the one before. Its multiples spread evenly
     * round the circle, so the errors do not keep cancelling.
     */
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    private final Map<String, Node> directions;

    /** Null unless operations round. */
    private final @Nullable Node pattern;

    private final Map<Node, Node> moves = new HashMap<>();

    /** An input that is not named stands still. */
    public Derivative(Map<String, Node> directions) {
        this(directions, null);
    }

    private Derivative(Map<String, Node> directions, @Nullable Node pattern) {
        this.directions = directions;
        this.pattern = pattern;
    }

    /**
     * How errors in the inputs move each node, while every operation that rounds adds a typical error of its own. They
     * are in units of 2⁻⁵³.
     *
     * @param pattern a root of unity of order {@link #PATTERNS}, which turns each node's error further. A few large
     *     errors can cancel in one pattern, but over all of them their squares add up (Parseval).
     */
    public static Derivative ofErrors(Map<String, Node> errors, Node pattern) {
        return new Derivative(errors, pattern);
    }

    public Node of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), moves.keySet())) {
            boolean still = true;
            for (Node operand : node.operands()) {
                still &= moveOf(operand).isZero();
            }
            Node move = node.op() == Op.INPUT
                    ? directions.getOrDefault(node.name(), Node.ZERO)
                    : still ? Node.ZERO : rule(node);
            moves.put(node, pattern != null && node.op().rounds() ? move.plus(roundingOf(node, pattern)) : move);
        }
        return moveOf(root);
    }

    private Node roundingOf(Node node, Node turn) {
        double angle = GOLDEN_ANGLE * moves.size();
        Node share = Node.pair(Node.constant(StrictMath.cos(angle) / 2), Node.constant(StrictMath.sin(angle) / 2))
                .times(turn.toThe(moves.size() % PATTERNS));
        return node.times(node.isReal() ? share.re() : share);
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
            case MODULUS -> unlessAtZero(a, dot(a, da).over(node));
            case ARG -> unlessAtZero(a, da.over(a).im());
            case SIDE_OF_CUT -> da;
            case SQRT -> unlessAtZero(node, da.over(node.times(2)));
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

    /**
     * Gives no move where the point is 0. Many orbits start there, where a modulus, an angle or a root has no
     * derivative, and a NaN would stay in the derivative for the rest of the orbit.
     */
    private static Node unlessAtZero(Node point, Node move) {
        return Node.select(point.apply(Op.NORM), move, Node.ZERO);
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
