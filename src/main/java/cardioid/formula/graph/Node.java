package cardioid.formula.graph;

import java.math.BigDecimal;
import java.util.List;

/**
 * A complex value that is computed from others. Nodes never change and are compared by identity. Making one drops terms
 * that are literally 0 and factors that are literally 1, but does no arithmetic, so constants keep every digit.
 */
public final class Node {
    public static final Node ZERO = constant(0);
    public static final Node ONE = constant(1);
    public static final Node I = constant(BigDecimal.ZERO, BigDecimal.ONE);

    /** Larger whole exponents are left to exp and log. Such a power overflows or vanishes unless |z| is close to 1. */
    private static final int MAX_WHOLE_EXPONENT = 1 << 16;

    private final Op op;
    private final List<Node> operands;
    private final String name;
    private final BigDecimal re;
    private final BigDecimal im;
    private final int exponent;
    private final boolean real;

    /** The value if it is real and follows from constants by plain arithmetic, and otherwise NaN. */
    private final double known;

    private Node(Op op, List<Node> operands, String name, BigDecimal re, BigDecimal im, int exponent) {
        this.op = op;
        this.operands = operands;
        this.name = name;
        this.re = re;
        this.im = im;
        this.exponent = exponent;
        boolean realOperands = true;
        for (Node operand : operands) {
            realOperands &= operand.real;
        }
        real = op == Op.CONSTANT
                ? im.signum() == 0
                : op.isAlwaysReal() || (op != Op.INPUT && op.keepsRealsReal() && realOperands);
        known = real ? knownValue() : Double.NaN;
    }

    private double knownValue() {
        double a = operands.isEmpty() ? Double.NaN : operands.get(0).known;
        double b = operands.size() < 2 ? Double.NaN : operands.get(1).known;
        return switch (op) {
            case CONSTANT -> re.doubleValue();
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case NEGATE -> -a;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case WHOLE_POWER -> StrictMath.pow(a, exponent);
            case LESS -> Double.isNaN(a + b) ? Double.NaN : a < b ? 1 : 0;
            default -> Double.NaN;
        };
    }

    public static Node constant(BigDecimal re, BigDecimal im) {
        return new Node(Op.CONSTANT, List.of(), "", re, im, 0);
    }

    public static Node constant(double value) {
        return constant(BigDecimal.valueOf(value), BigDecimal.ZERO);
    }

    /** Inputs of the same name are the same value. */
    public static Node input(String name) {
        return new Node(Op.INPUT, List.of(), name, BigDecimal.ZERO, BigDecimal.ZERO, 0);
    }

    private static Node make(Op op, Node... operands) {
        return new Node(op, List.of(operands), "", BigDecimal.ZERO, BigDecimal.ZERO, 0);
    }

    public Op op() {
        return op;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node operand(int index) {
        return operands.get(index);
    }

    /** An input's name. */
    public String name() {
        return name;
    }

    /** A constant's real part. */
    public BigDecimal constantRe() {
        return re;
    }

    public BigDecimal constantIm() {
        return im;
    }

    /** That of a {@link Op#WHOLE_POWER}. */
    public int exponent() {
        return exponent;
    }

    /** The value if it is a real number that needs no input and no function, and otherwise NaN. */
    public double knownReal() {
        return known;
    }

    public boolean isReal() {
        return real;
    }

    public boolean isZero() {
        return op == Op.CONSTANT && known == 0 && re.signum() == 0;
    }

    private boolean isOne() {
        return op == Op.CONSTANT && real && re.compareTo(BigDecimal.ONE) == 0;
    }

    public boolean isInput(String inputName) {
        return op == Op.INPUT && name.equals(inputName);
    }

    public Node plus(Node other) {
        return isZero() ? other : other.isZero() ? this : make(Op.ADD, this, other);
    }

    public Node minus(Node other) {
        return other.isZero() ? this : make(Op.SUBTRACT, this, other);
    }

    public Node times(Node other) {
        if (isZero() || other.isOne()) {
            return this;
        }
        if (other.isZero() || isOne()) {
            return other;
        }
        return this == other ? toThe(2) : make(Op.MULTIPLY, this, other);
    }

    public Node times(double factor) {
        return times(constant(factor));
    }

    public Node over(Node divisor) {
        return divisor.isOne() ? this : make(Op.DIVIDE, this, divisor);
    }

    public Node toThe(int power) {
        if (power < 2) {
            return power == 1 ? this : power == 0 ? ONE : ONE.over(toThe(-power));
        }
        return isZero() ? this : new Node(Op.WHOLE_POWER, List.of(this), "", BigDecimal.ZERO, BigDecimal.ZERO, power);
    }

    /** A whole exponent is multiplied out. */
    public Node toThe(Node power) {
        if (power.isWholeNumber()) {
            return (op == Op.SIDE_OF_CUT ? operand(0) : this).toThe((int) power.known);
        }
        return make(Op.POWER, this, power);
    }

    /** Whether it is known to be a whole number, and small enough to be multiplied out as an exponent. */
    public boolean isWholeNumber() {
        return known % 1 == 0 && Math.abs(known) <= MAX_WHOLE_EXPONENT;
    }

    public Node re() {
        if (real) {
            return this;
        }
        return op == Op.CONSTANT
                ? constant(re, BigDecimal.ZERO)
                : op == Op.PAIR ? operand(0).re() : make(Op.RE, this);
    }

    public Node im() {
        if (real) {
            return ZERO;
        }
        return op == Op.CONSTANT
                ? constant(im, BigDecimal.ZERO)
                : op == Op.PAIR ? operand(1).re() : make(Op.IM, this);
    }

    public static Node pair(Node re, Node im) {
        return im.isZero() ? re.re() : make(Op.PAIR, re, im);
    }

    public static Node select(Node condition, Node then, Node otherwise) {
        if (then == otherwise || (then.isZero() && otherwise.isZero())) {
            return then;
        }
        return Double.isNaN(condition.known)
                ? make(Op.SELECT, condition, then, otherwise)
                : condition.known != 0 ? then : otherwise;
    }

    /** An operation that has this as its only operand. */
    public Node apply(Op function) {
        return switch (function) {
            case RE -> re();
            case IM -> im();
            case MODULUS -> real ? apply(Op.FOLD) : make(function, this);
            case FOLD, NORM -> isZero() ? this : make(function, this);
            default -> make(function, this);
        };
    }

    /** An operation that has this as the first of two operands. */
    public Node apply(Op function, Node other) {
        return switch (function) {
            case ADD -> plus(other);
            case SUBTRACT -> minus(other);
            case MULTIPLY -> times(other);
            case DIVIDE -> over(other);
            case POWER -> toThe(other);
            case PAIR -> pair(this, other);
            default -> make(function, this, other);
        };
    }

    /** The same operation on other operands. */
    public Node with(List<Node> others) {
        if (others.equals(operands)) {
            return this;
        }
        return switch (others.size()) {
            case 1 ->
                op == Op.WHOLE_POWER
                        ? others.get(0).toThe(exponent)
                        : others.get(0).apply(op);
            case 2 -> others.get(0).apply(op, others.get(1));
            default -> select(others.get(0), others.get(1), others.get(2));
        };
    }
}
