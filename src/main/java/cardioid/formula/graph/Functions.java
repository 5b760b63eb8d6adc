package cardioid.formula.graph;

import java.math.BigDecimal;

/** The functions that are put together from the operations, with the principal values of school mathematics. */
public final class Functions {
    /** π and e are operations and not decimals, so that they have all their digits in any precision. */
    public static final Node PI = Node.constant(-1).apply(Op.ARG);

    public static final Node E = Node.ONE.apply(Op.EXP);

    /** A squared radius just beyond ±i, through which no round point passes. */
    private static final double PAST_BRANCH_POINTS = 1.1;

    private Functions() {}

    public static Node sinh(Node z) {
        return z.times(Node.I).apply(Op.SIN).times(minusI());
    }

    public static Node cosh(Node z) {
        return z.times(Node.I).apply(Op.COS);
    }

    public static Node tan(Node z) {
        return z.times(Node.I).apply(Op.TANH).times(minusI());
    }

    public static Node asinh(Node z) {
        // z + √(z² + 1) cancels far out on the left. The function is odd, so it is taken of −z there. The two ways must
        // not meet on the axis between the branch points, where critical points lie: deep pixels lose digits at a seam.
        Node left =
                both(Node.constant(PAST_BRANCH_POINTS).apply(Op.LESS, z.apply(Op.NORM)), z.apply(Op.LESS, Node.ZERO));
        Node right = Node.select(left, Node.ZERO.minus(z), z);
        Node value = right.plus(z.toThe(2).plus(Node.ONE).apply(Op.SQRT)).apply(Op.LOG);
        return Node.select(left, Node.ZERO.minus(value), value);
    }

    public static Node acosh(Node z) {
        return z.plus(z.plus(Node.ONE).apply(Op.SQRT).times(z.minus(Node.ONE).apply(Op.SQRT)))
                .apply(Op.LOG);
    }

    public static Node atanh(Node z) {
        return Node.ONE
                .plus(z)
                .apply(Op.LOG)
                .minus(Node.ONE.minus(z).apply(Op.LOG))
                .times(0.5);
    }

    public static Node asin(Node z) {
        return asinh(z.times(Node.I)).times(minusI());
    }

    public static Node acos(Node z) {
        return PI.times(0.5).minus(asin(z));
    }

    public static Node atan(Node z) {
        return atanh(z.times(Node.I)).times(minusI());
    }

    public static Node ceiling(Node z) {
        return Node.ZERO.minus(Node.ZERO.minus(z).apply(Op.FLOOR));
    }

    /** Halves go up. */
    public static Node round(Node z) {
        Node half = Node.constant(0.5);
        return z.plus(z.isReal() ? half : Node.pair(half, half)).apply(Op.FLOOR);
    }

    /** Each part is rounded toward 0. */
    public static Node truncated(Node z) {
        return z.isReal()
                ? Node.select(z.apply(Op.LESS, Node.ZERO), ceiling(z), z.apply(Op.FLOOR))
                : Node.pair(truncated(z.re()), truncated(z.im()));
    }

    /** The remainder of floored division, so for real numbers it has the sign of the divisor. */
    public static Node remainder(Node value, Node divisor) {
        return value.minus(value.over(divisor).apply(Op.FLOOR).times(divisor));
    }

    /** Of the real parts. If either is not a number, it is the first. */
    public static Node lesser(Node first, Node second) {
        return Node.select(second.apply(Op.LESS, first), second.re(), first.re());
    }

    public static Node greater(Node first, Node second) {
        return Node.select(first.apply(Op.LESS, second), second.re(), first.re());
    }

    /** The real part, held between 0 and 1. */
    public static Node share(Node value) {
        return lesser(greater(value, Node.ZERO), Node.ONE);
    }

    /** 1 where the real part is 0, and otherwise 0. */
    public static Node not(Node condition) {
        return Node.select(condition, Node.ZERO, Node.ONE);
    }

    public static Node both(Node condition, Node other) {
        return Node.select(condition, truth(other), Node.ZERO);
    }

    public static Node either(Node condition, Node other) {
        return Node.select(condition, Node.ONE, truth(other));
    }

    private static Node truth(Node condition) {
        return condition.op().isComparison() ? condition : Node.select(condition, Node.ONE, Node.ZERO);
    }

    public static Node minusI() {
        return Node.constant(BigDecimal.ZERO, BigDecimal.ONE.negate());
    }
}
