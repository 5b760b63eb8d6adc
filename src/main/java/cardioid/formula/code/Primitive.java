package cardioid.formula.code;

import cardioid.math.Fma;

/** An operation on doubles, with operands a, b, c and d. Each is exact or correctly rounded, on every processor. */
public enum Primitive {
    COPY(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    /** c + a·b, rounded once. */
    ADD_PRODUCT(3),
    /** c − a·b, rounded once. */
    SUBTRACT_PRODUCT(3),
    NEGATE(1),
    ABS(1),
    SQRT(1),
    MIN(2),
    MAX(2),
    /**
     * a, brought into the range from b to c. Those must be numbers other than 0, which allows a faster way than MIN and
     * MAX.
     */
    CLAMP(3),
    /** As CLAMP, where the bounds only keep an exponential within a double. Wide numbers go far beyond them. */
    SATURATE(3),
    /** a &lt; b ? c : d. */
    IF_LESS(4),
    IF_AT_MOST(4),
    IF_EQUAL(4),
    /** 2^a, for a whole a from −1022 to 1023. It is 0 for −1023. */
    TWO_TO_THE(1),
    /** The whole part of log₂|a|, as the bits of a have it. */
    EXPONENT(1),
    /** The entry for the key a in a {@link Lookup}. Only lanes of doubles can read one. */
    LOOKUP(1);

    /** Adding this to a small whole number n leaves n + 1023 in the low bits, which is the exponent field of 2^n. */
    public static final double BIASED = 0x1p52 + Double.MAX_EXPONENT;

    public static final int MANTISSA_BITS = 52;

    private final int arity;

    Primitive(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** The definition, with which every faster way must agree. */
    public double apply(double a, double b, double c, double d) {
        return switch (this) {
            case COPY -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case ADD_PRODUCT -> Fma.fma(a, b, c);
            case SUBTRACT_PRODUCT -> Fma.fma(-a, b, c);
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case CLAMP, SATURATE -> Math.min(Math.max(a, b), c);
            case IF_LESS -> a < b ? c : d;
            case IF_AT_MOST -> a <= b ? c : d;
            case IF_EQUAL -> a == b ? c : d;
            case TWO_TO_THE -> twoToThe(a);
            case EXPONENT -> Math.getExponent(a);
            case LOOKUP -> throw new IllegalArgumentException("a lookup is defined by its table");
        };
    }

    static double twoToThe(double whole) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(whole + BIASED) << MANTISSA_BITS);
    }
}
