package cardioid.formula.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A double in some {@link Code}. Computing the same thing twice gives the same object. */
public final class Value {
    /** How often a value changes. Each is computed no more often than that. */
    public enum Rate {
        CONSTANT,
        /** The same in every lane, and set before a routine runs. */
        UNIFORM,
        PIXEL,
        STEP
    }

    final Code code;

    /** Its place in the code, after all its operands. */
    final int id;

    final Rate rate;

    /** Null for a constant or an input. */
    final @Nullable Primitive op;

    final List<Value> operands;

    /** NaN unless it is a constant. */
    final double constant;

    /** Whether the way that it is computed keeps it from being below 0. */
    final boolean isNeverNegative;

    Value(Code code, int id, Rate rate, @Nullable Primitive op, List<Value> operands, double constant) {
        this.code = code;
        this.id = id;
        this.rate = rate;
        this.op = op;
        this.operands = operands;
        this.constant = constant;
        isNeverNegative = op == null ? constant >= 0 : keepsAboveZero(op);
    }

    private boolean keepsAboveZero(Primitive made) {
        return switch (made) {
            case ABS, SQRT -> true;
            case ADD, MULTIPLY -> operand(0).isNeverNegative && operand(1).isNeverNegative;
            // A divisor that is computed may be −0.
            case DIVIDE -> operand(0).isNeverNegative && operand(1).constant > 0;
            case IF_LESS, IF_AT_MOST, IF_EQUAL ->
                operand(2).isNeverNegative && (operand(3).isNeverNegative || isFloored());
            default -> false;
        };
    }

    /** Whether it is a choice of the form a &lt; b ? c : a, where b is a constant of 0 or more. */
    private boolean isFloored() {
        return op == Primitive.IF_LESS && operand(3) == operand(0) && operand(1).constant >= 0;
    }

    public Code code() {
        return code;
    }

    public boolean is(double number) {
        return constant == number;
    }

    boolean isPerLane() {
        return rate == Rate.PIXEL || rate == Rate.STEP;
    }

    Value operand(int index) {
        return operands.get(index);
    }

    public Value plus(Value other) {
        return Simplifier.sum(this, other);
    }

    public Value plus(double number) {
        return plus(code.constant(number));
    }

    public Value minus(Value other) {
        return Simplifier.difference(this, other);
    }

    public Value times(Value other) {
        return Simplifier.product(this, other);
    }

    public Value times(double number) {
        return times(code.constant(number));
    }

    public Value over(Value divisor) {
        return Simplifier.quotient(this, divisor);
    }

    public static Value sumOfSquares(List<Value> parts) {
        Value sum = parts.get(0).code.constant(0);
        for (Value part : parts) {
            sum = sum.plus(part.times(part));
        }
        return sum;
    }

    public static Value sumOfSizes(List<Value> parts) {
        Value sum = parts.get(0).code.constant(0);
        for (Value part : parts) {
            sum = sum.plus(part.abs());
        }
        return sum;
    }

    public Value negated() {
        return op == Primitive.NEGATE ? operand(0) : code.apply(Primitive.NEGATE, this);
    }

    public Value abs() {
        return code.apply(Primitive.ABS, this);
    }

    public Value sqrt() {
        return code.apply(Primitive.SQRT, this);
    }

    /** NaN if either is. */
    public Value min(Value other) {
        return code.apply(Primitive.MIN, this, other);
    }

    public Value max(Value other) {
        return code.apply(Primitive.MAX, this, other);
    }

    /** Neither bound may be 0. */
    public Value clamped(double lowest, double highest) {
        return code.apply(Primitive.CLAMP, this, code.constant(lowest), code.constant(highest));
    }

    /** The table's entry for this key, which must not be a uniform. */
    public Value lookUp(Lookup table) {
        return code.lookUp(table, this);
    }

    public Value ifLess(Value other, Value then, Value otherwise) {
        return Simplifier.choice(Primitive.IF_LESS, this, other, then, otherwise);
    }

    public Value ifAtMost(Value other, Value then, Value otherwise) {
        return Simplifier.choice(Primitive.IF_AT_MOST, this, other, then, otherwise);
    }

    public Value ifEqual(Value other, Value then, Value otherwise) {
        return Simplifier.choice(Primitive.IF_EQUAL, this, other, then, otherwise);
    }

    /** Takes this as a condition, which is false where it is 0. */
    public Value select(Value whereTrue, Value whereZero) {
        return ifEqual(code.constant(0), whereZero, whereTrue);
    }
}
