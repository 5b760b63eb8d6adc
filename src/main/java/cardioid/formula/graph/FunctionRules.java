package cardioid.formula.graph;

import java.util.function.UnaryOperator;

/**
 * The rules of {@link Perturbation} for functions. Where a sum formula would cancel for a large change, the function is
 * taken of A + a itself. The argument is chosen first, so either way costs one evaluation.
 */
final class FunctionRules {
    private static final Node TURN = Functions.PI.times(2);

    private final UnaryOperator<Node> reference;
    private final UnaryOperator<Node> change;
    private final UnaryOperator<Node> value;

    FunctionRules(UnaryOperator<Node> reference, UnaryOperator<Node> change, UnaryOperator<Node> value) {
        this.reference = reference;
        this.change = change;
        this.value = value;
    }

    Node changeOf(Node node) {
        Node a = node.operand(0);
        return switch (node.op()) {
            case NORM -> normChange(a);
            case MODULUS ->
                quotientOrZero(normChange(a), value.apply(a).apply(Op.MODULUS).plus(reference.apply(node)));
            case ARG -> logChange(a).im();
            case LOG -> logChange(a);
            case SQRT -> sqrtChange(node, a);
            case POWER -> powerChange(node, a, node.operand(1));
            case EXP -> expChange(node, a);
            case SIN -> waveChange(node, a, a.apply(Op.COS));
            case COS -> waveChange(node, a, a.apply(Op.SIN).apply(Op.NEGATE));
            case TANH -> tanhChange(node, a);
            case FLOOR -> floorChange(a);
            default -> throw new IllegalArgumentException(node.op() + " has no rule for perturbation");
        };
    }

    private Node normChange(Node a) {
        Node sum = reference.apply(a).plus(value.apply(a));
        return change.apply(a).re().times(sum.re()).plus(change.apply(a).im().times(sum.im()));
    }

    private static Node quotientOrZero(Node dividend, Node realDivisor) {
        return Node.select(realDivisor, dividend.over(realDivisor), Node.ZERO);
    }

    /** √(A + a) − √A = a/(√(A + a) + √A), unless the cut lies between them. */
    private Node sqrtChange(Node node, Node a) {
        Node root = value.apply(a).apply(Op.SQRT);
        Node old = reference.apply(node);
        Node sameSide =
                Node.ZERO.apply(Op.LESS, root.times(old.apply(Op.CONJUGATE)).re());
        return Node.select(sameSide, change.apply(a).over(root.plus(old)), root.minus(old));
    }

    /** A, or 1 where that is 0 and has no logarithm. */
    private static Node oneIfZero(Node a) {
        return Node.select(a.apply(Op.NORM), a, Node.ONE);
    }

    /** log(1 + a/A), with the whole turns that bring the angle to the side of the cut that A + a is on. */
    private Node logChange(Node a) {
        Node unwrapped = unwrappedLogChange(a);
        return unwrapped.plus(jumpAtCut(a, unwrapped));
    }

    private Node unwrappedLogChange(Node a) {
        Node base = oneIfZero(a);
        Node reciprocal = reference.apply(Node.ONE.over(base));
        Node share = change.apply(a).times(reciprocal).plus(reference.apply(a.minus(base)));
        Node ratio = value.apply(a).times(reciprocal);
        return share.apply(Op.LOG1P, Node.pair(ratio.re(), share.im()));
    }

    /** 2πi times the turns. */
    private Node jumpAtCut(Node a, Node unwrapped) {
        // The true angle lies within a quarter turn of this, which is in turns.
        Node side =
                Node.select(value.apply(a).im().apply(Op.LESS, Node.ZERO), Node.constant(-0.25), Node.constant(0.25));
        Node turns = Functions.round(side.minus(
                reference.apply(oneIfZero(a).apply(Op.ARG)).plus(unwrapped.im()).times(Node.ONE.over(TURN))));
        return Node.pair(Node.ZERO, turns.times(TURN));
    }

    /**
     * A^B·(exp(x) − 1), where x is the change of b·log a. Where A is 0, x is measured from log 1 instead, and the new
     * power is taken whole.
     */
    private Node powerChange(Node node, Node a, Node b) {
        Node log = oneIfZero(a).apply(Op.LOG);
        Node x = changeThroughBase(a, b).plus(change.apply(b).times(reference.apply(log)));
        Node small = Functions.both(reference.apply(a.apply(Op.NORM)), sizeOf(x).apply(Op.AT_MOST, Node.ONE));
        Node argument = Node.select(small, x, x.plus(reference.apply(b.times(log))));
        Node old = reference.apply(node);
        Node nonzero = Node.select(
                small,
                old.times(argument.apply(Op.EXPM1)),
                argument.apply(Op.EXP).minus(old));
        return Node.select(sizeOf(value.apply(a)), nonzero, Node.ZERO.minus(old));
    }

    /**
     * (B + b) times the change of log a, less whole turns. Those make no difference to the power, but their rounding
     * would drown a small change across the cut where B is whole, as in c^z at −1.
     */
    private Node changeThroughBase(Node a, Node b) {
        if (change.apply(a).isZero()) {
            return Node.ZERO;
        }
        Node unwrapped = unwrappedLogChange(a);
        Node fraction = reference.apply(b.minus(Functions.round(b.re()))).plus(change.apply(b));
        return value.apply(b).times(unwrapped).plus(fraction.times(jumpAtCut(a, unwrapped)));
    }

    /** |re| + |im|, which needs no square and so cannot underflow. */
    private static Node sizeOf(Node z) {
        return z.re().apply(Op.FOLD).plus(z.im().apply(Op.FOLD));
    }

    private Node isLarge(Node a) {
        return Node.ONE.apply(Op.LESS, sizeOf(change.apply(a)));
    }

    private Node expChange(Node node, Node a) {
        Node x = Node.select(isLarge(a), value.apply(a), change.apply(a));
        Node old = reference.apply(node);
        return Node.select(isLarge(a), x.apply(Op.EXP).minus(old), old.times(x.apply(Op.EXPM1)));
    }

    /** For the sine and the cosine alike, f(A + a) − f(A) = 2 sin(a/2)·(f′(A) cos(a/2) − f(A) sin(a/2)). */
    private Node waveChange(Node node, Node a, Node slope) {
        Node x = Node.select(isLarge(a), value.apply(a), change.apply(a).times(0.5));
        Node sin = x.apply(Op.SIN);
        Node old = reference.apply(node);
        Node small =
                sin.times(2).times(reference.apply(slope).times(x.apply(Op.COS)).minus(old.times(sin)));
        return Node.select(isLarge(a), x.apply(node.op()).minus(old), small);
    }

    /** tanh a·(1 − tanh²A)/(1 + tanh A·tanh a). */
    private Node tanhChange(Node node, Node a) {
        Node tanh = Node.select(isLarge(a), value.apply(a), change.apply(a)).apply(Op.TANH);
        Node old = reference.apply(node);
        Node small = tanh.times(reference.apply(Node.ONE.minus(node.toThe(2)))).over(Node.ONE.plus(old.times(tanh)));
        return Node.select(isLarge(a), tanh.minus(old), small);
    }

    /** Counted from the nearest whole number, so that a reference next to one keeps its distance from it. */
    private Node floorChange(Node a) {
        Node rest = a.minus(Functions.round(a));
        return reference.apply(rest).plus(change.apply(a)).apply(Op.FLOOR).minus(reference.apply(rest.apply(Op.FLOOR)));
    }
}
