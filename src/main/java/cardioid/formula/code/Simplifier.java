package cardioid.formula.code;

import org.jspecify.annotations.Nullable;

/**
 * Makes sums and products in their cheapest form: without zeros and ones, with signs moved into their neighbours, and
 * with products fused into sums. A uniform operand goes last, which the interpreter has loops for.
 */
final class Simplifier {
    private Simplifier() {}

    static Value sum(Value a, Value b) {
        if (a.rate == Value.Rate.CONSTANT && b.rate == Value.Rate.CONSTANT) {
            return a.code.apply(Primitive.ADD, a, b);
        }
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        if (a.op == Primitive.NEGATE && a.isPerLane()) {
            return difference(b, a.operand(0));
        }
        if (b.op == Primitive.NEGATE && b.isPerLane()) {
            return difference(a, b.operand(0));
        }
        Value fused = fused(b, a, false);
        fused = fused != null ? fused : fused(a, b, false);
        return fused != null ? fused : commuting(Primitive.ADD, a, b);
    }

    static Value difference(Value a, Value b) {
        if (b.rate == Value.Rate.CONSTANT && a.rate == Value.Rate.CONSTANT) {
            return a.code.apply(Primitive.SUBTRACT, a, b);
        }
        if (b.is(0)) {
            return a;
        }
        if (a.isPerLane() && (!b.isPerLane() || b.op == Primitive.NEGATE)) {
            return sum(a, b.negated());
        }
        // Fused, the two sides of p − p would be rounded differently.
        Value fused = a == b ? null : fused(a, b, true);
        return fused != null ? fused : a.code.apply(Primitive.SUBTRACT, a, b);
    }

    /** base ± term, if the term is one or two products that change as often as the result. */
    private static @Nullable Value fused(Value base, Value term, boolean subtracting) {
        if (term.rate.compareTo(base.rate) < 0 || base.is(0)) {
            return null;
        }
        if (term.op == Primitive.MULTIPLY) {
            return withProduct(base, term, subtracting);
        }
        if (isSumOfProducts(term) && !isSumOfProducts(base) && term.operand(2).rate == term.rate) {
            Value inner = withProduct(base, term.operand(2), subtracting);
            return withProduct(inner, term, subtracting != (term.op == Primitive.SUBTRACT_PRODUCT));
        }
        return null;
    }

    private static boolean isSumOfProducts(Value value) {
        return (value.op == Primitive.ADD_PRODUCT || value.op == Primitive.SUBTRACT_PRODUCT)
                && value.operand(2).op == Primitive.MULTIPLY;
    }

    /** base ± the product of the first two operands of the factors. */
    private static Value withProduct(Value base, Value factors, boolean subtracting) {
        Value a = factors.operand(0);
        Value b = factors.operand(1);
        if (subtracting && !b.isPerLane()) {
            return base.code.apply(Primitive.ADD_PRODUCT, a, b.negated(), base);
        }
        return base.code.apply(subtracting ? Primitive.SUBTRACT_PRODUCT : Primitive.ADD_PRODUCT, a, b, base);
    }

    static Value product(Value a, Value b) {
        if (a.rate == Value.Rate.CONSTANT) {
            return b.rate == Value.Rate.CONSTANT ? a.code.apply(Primitive.MULTIPLY, a, b) : product(b, a);
        }
        if (b.is(0)) {
            return a.code.constant(0);
        }
        if (b.is(1) || b.is(-1)) {
            return b.is(1) ? a : a.negated();
        }
        if (a.op == Primitive.NEGATE && a.isPerLane()) {
            return product(a.operand(0), b).negated();
        }
        if (b.op == Primitive.NEGATE && b.isPerLane()) {
            return product(a, b.operand(0)).negated();
        }
        return commuting(Primitive.MULTIPLY, a, b);
    }

    /** Dividing by a power of two is multiplying by its reciprocal, which is exact. */
    static Value quotient(Value a, Value b) {
        if (Math.abs(b.constant) == Math.scalb(1.0, Math.getExponent(b.constant)) && Double.isFinite(b.constant)) {
            return a.times(1 / b.constant);
        }
        return a.is(0) && b.rate != Value.Rate.CONSTANT ? a : a.code.apply(Primitive.DIVIDE, a, b);
    }

    private static Value commuting(Primitive op, Value a, Value b) {
        boolean inOrder = a.rate != b.rate ? a.rate.compareTo(b.rate) > 0 : a.id <= b.id;
        return inOrder ? a.code.apply(op, a, b) : a.code.apply(op, b, a);
    }

    static Value choice(Primitive op, Value a, Value b, Value then, Value otherwise) {
        if (then == otherwise) {
            return then;
        }
        if (a.rate == Value.Rate.CONSTANT && b.rate == Value.Rate.CONSTANT) {
            return op.apply(a.constant, b.constant, 1, 0) == 1 ? then : otherwise;
        }
        // Testing the 1 or 0 of a comparison is making that comparison.
        if (op == Primitive.IF_EQUAL
                && b.is(0)
                && a.op != null
                && a.op.arity() == 4
                && a.operand(2).rate == Value.Rate.CONSTANT
                && a.operand(3).rate == Value.Rate.CONSTANT) {
            return choice(
                    a.op,
                    a.operand(0),
                    a.operand(1),
                    a.operand(2).is(0) ? then : otherwise,
                    a.operand(3).is(0) ? then : otherwise);
        }
        return a.code.apply(op, a, b, then, otherwise);
    }
}
