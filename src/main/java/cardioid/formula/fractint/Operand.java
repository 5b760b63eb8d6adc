package cardioid.formula.fractint;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;

/**
 * A value, with the sign that each of its parts has in Fractint when it is zero. That sign picks the side of a branch
 * cut. Our own arithmetic drops zero terms, and in full precision has no −0, so the signs are worked out beside the
 * value by the rules of IEEE arithmetic. They cost nothing unless a cut reads them.
 *
 * @param reZero 1 or −1, as is imZero
 */
record Operand(Node value, Node reZero, Node imZero) {
    private static final Node MINUS = Node.constant(-1);

    /** Both zeros are positive. */
    static Operand of(Node value) {
        return new Operand(value, Node.ONE, Node.ONE);
    }

    private static Node sign(Node part, Node ofZero) {
        return Node.select(part, Node.select(part.apply(Op.LESS, Node.ZERO), MINUS, Node.ONE), ofZero);
    }

    private Node reSign() {
        return sign(value.re(), reZero);
    }

    private Node imSign() {
        return sign(value.im(), imZero);
    }

    private static Node product(Node sign, Node other) {
        Node product = sign.times(other);
        return Double.isNaN(product.knownReal()) ? product : product.knownReal() < 0 ? MINUS : Node.ONE;
    }

    private static Node opposite(Node sign) {
        return product(sign, MINUS);
    }

    /** A sum of zero is −0 only if both its terms are. */
    private static Node sum(Node sign, Node other) {
        return other.knownReal() > 0 ? other : Node.select(sign.apply(Op.LESS, Node.ZERO), other, Node.ONE);
    }

    /** The first operand's signs where the condition holds, and otherwise the second's. Their values are the same. */
    static Operand either(Node condition, Operand then, Operand otherwise) {
        return new Operand(
                then.value,
                Node.select(condition, then.reZero, otherwise.reZero),
                Node.select(condition, then.imZero, otherwise.imZero));
    }

    Operand withValue(Node other) {
        return new Operand(other, reZero, imZero);
    }

    Operand negated() {
        return new Operand(value.apply(Op.NEGATE), opposite(reZero), opposite(imZero));
    }

    Operand conjugate() {
        return new Operand(value.apply(Op.CONJUGATE), reZero, opposite(imZero));
    }

    // Each of the next methods is given the result's value, and adds its signs.

    Operand plus(Operand other, Node result) {
        return new Operand(result, sum(reSign(), other.reSign()), sum(imSign(), other.imSign()));
    }

    /** Only the real parts are added. */
    Operand plusReal(Operand other, Node result) {
        return new Operand(result, sum(reSign(), other.reSign()), imZero);
    }

    Operand times(Operand other, Node result) {
        Node re = reSign();
        Node im = imSign();
        Node otherRe = other.reSign();
        Node otherIm = other.imSign();
        return new Operand(
                result,
                sum(product(re, otherRe), opposite(product(im, otherIm))),
                sum(product(re, otherIm), product(im, otherRe)));
    }

    /** Each part is multiplied by the other's real part. */
    Operand timesReal(Operand other, Node result) {
        Node factor = other.reSign();
        return new Operand(result, product(reSign(), factor), product(imSign(), factor));
    }

    /** The result is exp(exponent · log this). */
    Operand toThe(Operand exponent, Node result) {
        Operand log = new Operand(value.apply(Op.LOG), Node.ONE, imZero);
        return new Operand(result, Node.ONE, log.times(exponent, result).imZero);
    }

    /**
     * The power, unless this is negative and the exponent is ±1. The x87's π is a little too large, so the half turn
     * that Fractint then takes ends just across the axis.
     */
    Operand pastHalfTurn(Node exponent, Operand power) {
        Node isUnit = exponent.apply(Op.FOLD).apply(Op.EQUAL, Node.ONE);
        Node isReal = Functions.not(Functions.either(value.im(), exponent.im()));
        Node crosses = Functions.both(Functions.both(isReal, isUnit), value.apply(Op.LESS, Node.ZERO));
        return new Operand(
                Node.select(crosses, power.value.re(), power.value),
                power.reZero,
                Node.select(crosses, product(opposite(imZero), exponent.re()), power.imZero));
    }

    /** Of a function, by its name. Fractint's sinh of either zero is +0, so a sine forgets its operand's signs. */
    Operand through(String function, Node result) {
        return switch (function) {
            case "ident", "floor", "ceil", "trunc" -> withValue(result);
            case "conj", "recip", "cotanh" -> conjugate().withValue(result);
            case "flip" -> new Operand(result, imZero, reZero);
            case "real" -> new Operand(result, reZero, Node.ONE);
            case "imag" -> new Operand(result, imZero, Node.ONE);
            case "sqr", "fn2" -> times(this, result);
            case "exp", "log", "sqrt", "sinh", "fn3", "tanh" -> new Operand(result, Node.ONE, imZero);
            case "cosh", "fn4" -> scaledBy(Functions.sinh(value.re()), imZero, result);
            case "sin", "fn1" -> scaledBy(value.re().apply(Op.COS), Node.ONE, result);
            case "cos" -> scaledBy(value.re().apply(Op.SIN), MINUS, result);
            case "cosxx" -> scaledBy(value.re().apply(Op.SIN), Node.ONE, result);
            case "cotan" -> new Operand(result, Node.ONE, MINUS);
            default -> of(result);
        };
    }

    private static Operand scaledBy(Node factor, Node zero, Node result) {
        return new Operand(result, Node.ONE, product(sign(factor.re(), Node.ONE), zero));
    }

    /** Whether its imaginary part is never −0. */
    boolean isAboveCut() {
        return imZero.knownReal() > 0;
    }

    /** The value, which on the negative real axis lies on the side that Fractint's zero gives it, in any precision. */
    Node onItsSide() {
        Node re = value.re();
        Node size = re.apply(Op.FOLD);
        Node sided = Node.select(
                imZero.apply(Op.LESS, Node.ZERO), size.apply(Op.NEGATE).apply(Op.SIDE_OF_CUT), Node.ZERO.minus(size));
        return Node.select(value.im(), value, Node.select(re.apply(Op.LESS, Node.ZERO), sided, value));
    }
}
