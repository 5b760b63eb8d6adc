package cardioid.formula.fractint;

import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;

/**
 * A part of an expression, with what Fractint's optimiser sees in it. That adds or multiplies by a real number which it
 * loads straight from memory without touching any imaginary 0, and so gives zeros other signs than the full operation.
 *
 * @param isRealLoad a condition, since a parameter counts as a real number if its imaginary part is 0
 */
record Term(Operand operand, Form form, Node isRealLoad) {
    /** How it was written. */
    enum Form {
        /** A number or a parameter that is never assigned. */
        CONSTANT,
        VARIABLE,
        /** real() of one of those. */
        REAL_PART,
        OTHER
    }

    static Term of(Operand operand) {
        return new Term(operand, Form.OTHER, Node.ZERO);
    }

    static Term of(Node value) {
        return of(Operand.of(value));
    }

    static Term constant(Node value) {
        return new Term(Operand.of(value), Form.CONSTANT, Node.select(value.im(), Node.ZERO, Node.ONE));
    }

    static Term variable(Operand operand) {
        return new Term(operand, Form.VARIABLE, Node.ZERO);
    }

    Node value() {
        return operand.value();
    }

    private Node isComplexLoad() {
        return form == Form.CONSTANT || form == Form.VARIABLE
                ? Node.select(isRealLoad, Node.ZERO, Node.ONE)
                : Node.ZERO;
    }

    Term plus(Term other) {
        return sum(other, other.operand, value().plus(other.value()));
    }

    Term minus(Term other) {
        return sum(other, other.operand.negated(), value().minus(other.value()));
    }

    private Term sum(Term other, Operand added, Node result) {
        return of(Operand.either(other.isRealLoad, operand.plusReal(added, result), operand.plus(added, result)));
    }

    Term times(Term other) {
        Node result = value().times(other.value());
        Node swaps = form == Form.OTHER ? Node.ZERO : Node.select(isRealLoad, other.isComplexLoad(), Node.ZERO);
        return of(Operand.either(
                other.isRealLoad,
                operand.timesReal(other.operand, result),
                Operand.either(swaps, other.operand.timesReal(operand, result), operand.times(other.operand, result))));
    }

    Term over(Term divisor, Node result) {
        return of(Operand.either(
                divisor.form == Form.CONSTANT ? divisor.isRealLoad : Node.ZERO,
                operand.timesReal(divisor.operand, result),
                operand.times(divisor.operand.conjugate(), result)));
    }

    /** The constant exponents −1, 1 and 2 are multiplied out. */
    Term toThe(Term exponent, Node result) {
        Operand power = operand.toThe(exponent.operand, result);
        if (exponent.form != Form.CONSTANT) {
            return of(power);
        }
        Operand small = Operand.either(
                exponent.is(2),
                operand.through("sqr", result),
                Operand.either(
                        exponent.is(1),
                        operand.withValue(result),
                        Operand.either(exponent.is(-1), operand.through("recip", result), power)));
        return of(Operand.either(exponent.isRealLoad, small, power));
    }

    private Node is(double number) {
        return Node.select(value().re().minus(Node.constant(number)), Node.ZERO, Node.ONE);
    }

    Term through(String function, Node result) {
        Operand signed = operand.through(function, result);
        return switch (function) {
            case "ident" -> this;
            case "real" -> new Term(signed, Form.REAL_PART, isComplexLoad());
            case "imag" -> new Term(signed, Form.OTHER, isComplexLoad());
            default -> of(signed);
        };
    }

    Term compared(Op comparison, Term other) {
        return of(value().apply(comparison, other.value()));
    }
}
