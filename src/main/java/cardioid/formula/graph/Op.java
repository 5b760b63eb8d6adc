package cardioid.formula.graph;

/** What a {@link Node} does with its operands, all of which are complex. A real result has an imaginary part of 0. */
public enum Op {
    CONSTANT,
    INPUT,
    ADD,
    SUBTRACT,
    /** Unlike 0 − a, this gives a zero the other sign. */
    NEGATE,
    MULTIPLY,
    DIVIDE,
    /** The operand to the power {@link Node#exponent}, which is 2 or more. */
    WHOLE_POWER,
    /** exp(b log a), and 0 where a is 0. */
    POWER,
    CONJUGATE,
    RE,
    IM,
    /** re a + i re b. */
    PAIR,
    /** |re a| + i |im a|. */
    FOLD,
    /** fold(a + b) − fold(a), without cancellation. The field calls it diffabs. */
    FOLD_CHANGE,
    /** |a|². */
    NORM,
    MODULUS,
    /** In (−π, π]. Like the square root and the logarithm, it takes the negative axis from above. */
    ARG,
    /** The operand, but below the negative axis if its imaginary part is −0, as IEEE arithmetic has it. */
    SIDE_OF_CUT,
    SQRT,
    EXP,
    LOG,
    /** exp(a) − 1, without cancellation. Like the next, only perturbation makes it. */
    EXPM1,
    /**
     * log(1 + a), where the second operand b is 1 + a. It reads a where b is near 1, and b where b is near 0, since the
     * other has lost its digits there.
     */
    LOG1P,
    SIN,
    COS,
    TANH,
    /** Of each part. */
    FLOOR,
    /** 1 or 0. The comparisons read real parts only, and give 0 where either is not a number. */
    LESS,
    AT_MOST,
    EQUAL,
    /** c where re a is 0, and otherwise b. */
    SELECT;

    /** Whether it has a complex derivative by its operands. */
    public boolean isHolomorphic() {
        return switch (this) {
            case CONSTANT,
                    INPUT,
                    ADD,
                    SUBTRACT,
                    NEGATE,
                    MULTIPLY,
                    DIVIDE,
                    WHOLE_POWER,
                    POWER,
                    SIDE_OF_CUT,
                    SQRT,
                    EXP,
                    LOG,
                    SIN,
                    COS,
                    TANH -> true;
            default -> false;
        };
    }

    /** Whether it can grow faster than any power. */
    public boolean isExponential() {
        return this == EXP || this == SIN || this == COS || this == TANH;
    }

    public boolean isComparison() {
        return this == LESS || this == AT_MOST || this == EQUAL;
    }

    /** Whether its result in doubles may be inexact although its operands are exact. */
    boolean rounds() {
        return switch (this) {
            case INPUT, NEGATE, CONJUGATE, RE, IM, PAIR, FOLD, SIDE_OF_CUT, FLOOR, LESS, AT_MOST, EQUAL, SELECT ->
                false;
            default -> true;
        };
    }

    boolean isAlwaysReal() {
        return switch (this) {
            case RE, IM, NORM, MODULUS, ARG, LESS, AT_MOST, EQUAL -> true;
            default -> false;
        };
    }

    boolean keepsRealsReal() {
        return !isAlwaysReal() && this != PAIR && this != POWER && this != SQRT && this != LOG && this != LOG1P;
    }
}
