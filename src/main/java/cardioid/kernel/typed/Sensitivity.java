package cardioid.kernel.typed;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Code that tells how terms change, to the first order, when some of their inputs move by a small distance d. */
final class Sensitivity {
    /** An operand may move by this share of its distance from a jump or a pole. z and previous may both move. */
    private static final double CLEARANCE = 1.0 / 4;

    private static final double NEXT_TO_ZERO = 0x1p-24;

    /** The value moves by at most gain·d, as long as risk·d ≤ 1. Beyond that it may jump. */
    record Bound(Value gain, Value risk) {}

    private final Code code;
    private final Lowering lowering;
    private final Value seamless;
    private final Bound still;
    private final Map<Node, Bound> bounds = new HashMap<>();

    /** @param seamless not 0 where the terms are known to be the same on both sides of a cut that a point lies on */
    Sensitivity(Lowering lowering, Set<String> moving, List<Node> terms, Value seamless) {
        code = seamless.code();
        this.seamless = seamless;
        this.lowering = lowering;
        still = new Bound(code.constant(0), code.constant(0));
        for (Node node : Graphs.dependingOn(moving, terms)) {
            bounds.put(node, node.op() == Op.INPUT ? new Bound(code.constant(1), code.constant(0)) : find(node));
        }
    }

    Bound of(Node node) {
        return bounds.getOrDefault(node, still);
    }

    private Bound find(Node node) {
        if (node.op() == Op.SELECT) {
            return ofChoice(node);
        }
        Node first = node.operand(0);
        if (node.op() == Op.FOLD && first.op() == Op.ARG) {
            // The size of an angle has no cut.
            Node point = first.operand(0);
            return new Bound(of(first).gain, greater(of(point).risk, risk(of(point).gain, size(point))));
        }
        Bound a = of(first);
        Bound b = node.operands().size() > 1 ? of(node.operand(1)) : still;
        Bound own = new Bound(gainOf(node, a.gain, b.gain), ownRisk(node, a.gain, b.gain));
        own = node.op() == Op.POWER || node.op() == Op.SQRT ? orAtZero(own, node, a.gain) : own;
        return new Bound(own.gain, greater(greater(a.risk, b.risk), own.risk));
    }

    /** A positive power of 0 has no slope, but stays next to 0 while its base does. */
    private Bound orAtZero(Bound usual, Node power, Value gain) {
        Value exponent = power.op() == Op.SQRT
                ? code.constant(0.5)
                : lowering.of(power.operand(1)).re();
        Value farthest =
                Elementary.exp(code.constant(StrictMath.log(NEXT_TO_ZERO)).over(exponent));
        Value risk = quotient(gain, still.gain.ifLess(exponent, farthest, still.gain));
        Value base = size(power.operand(0));
        return new Bound(base.select(usual.gain, risk.times(NEXT_TO_ZERO)), base.select(usual.risk, risk));
    }

    private Value gainOf(Node node, Value a, Value b) {
        Node first = node.operand(0);
        Node second = node.operand(node.operands().size() - 1);
        return switch (node.op()) {
            case MULTIPLY -> product(a, size(second)).plus(product(b, size(first)));
            case DIVIDE -> quotient(a.plus(product(b, size(node))), size(second));
            case WHOLE_POWER ->
                product(a, size(first.toThe(node.exponent() - 1))).times(node.exponent());
            case NORM -> product(a, size(first)).times(2);
            case POWER ->
                product(quotient(product(a, size(second)), size(first)), size(node))
                        .plus(
                                b.is(0)
                                        ? b
                                        : product(b, size(first.apply(Op.LOG))).times(size(node)));
            case ARG, LOG -> quotient(a, size(first));
            case SQRT -> quotient(a, size(node).times(2));
            case EXP -> product(a, size(node));
            // |cos| ≤ 1 + |sin|, and the other way round.
            case SIN, COS -> node.isReal() ? a : product(a, size(node).plus(1));
            case TANH -> product(a, lowering.of(node).norm().plus(1));
            case FLOOR, LESS, AT_MOST, EQUAL -> still.gain;
            default -> a.plus(b);
        };
    }

    /** Of the operation's own jumps and poles. */
    private Value ownRisk(Node node, Value a, Value b) {
        Complex first = lowering.of(node.operand(0));
        return switch (node.op()) {
            case DIVIDE -> risk(b, size(node.operand(1)));
            case ARG, LOG, SQRT, POWER ->
                risk(a, node.operand(0).isReal() ? first.re().abs() : fromCut(first));
            case TANH -> product(a, size(node).plus(1));
            case FLOOR ->
                greater(risk(a, fromWhole(first.re())), node.isReal() ? still.risk : risk(a, fromWhole(first.im())));
            case LESS, AT_MOST, EQUAL ->
                risk(
                        a.plus(b),
                        first.re().minus(lowering.of(node.operand(1)).re()).abs());
            default -> still.risk;
        };
    }

    /** Only the branch that is taken counts. The lesser or the greater of two values does not jump where they cross. */
    private Bound ofChoice(Node choice) {
        Node test = choice.operand(0);
        Bound then = of(choice.operand(1));
        Bound otherwise = of(choice.operand(2));
        if (picksAnOperand(choice)) {
            return new Bound(greater(then.gain, otherwise.gain), greater(then.risk, otherwise.risk));
        }
        Value condition = lowering.of(test).re();
        Value ofTest = greater(of(test).risk, risk(of(test).gain, condition.abs()));
        return new Bound(
                condition.select(then.gain, otherwise.gain),
                greater(ofTest, condition.select(then.risk, otherwise.risk)));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean picksAnOperand(Node choice) {
        Node test = choice.operand(0);
        if (test.op() != Op.LESS || !choice.isReal()) {
            return false;
        }
        Value a = lowering.of(test.operand(0)).re();
        Value b = lowering.of(test.operand(1)).re();
        Value then = lowering.of(choice.operand(1)).re();
        Value otherwise = lowering.of(choice.operand(2)).re();
        return (then == a && otherwise == b) || (then == b && otherwise == a);
    }

    private Value size(Node node) {
        Complex value = lowering.of(node);
        return value.im().is(0) ? value.re().abs() : value.norm().sqrt();
    }

    /** At most the distance from the negative axis. */
    private Value fromCut(Complex point) {
        Value distance = point.im().abs().max(point.re());
        return point.im().select(distance, seamless.select(point.re().abs(), distance));
    }

    private static Value fromWhole(Value value) {
        Value part = value.minus(Elementary.floor(value));
        return part.min(part.negated().plus(1));
    }

    private Value risk(Value gain, Value distance) {
        return quotient(gain, distance.times(CLEARANCE));
    }

    /** What does not move has no gain, however large or undefined the other factor is. */
    private Value product(Value gain, Value factor) {
        return gain.select(gain.times(factor), still.gain);
    }

    Value quotient(Value gain, Value divisor) {
        return gain.select(gain.over(divisor), still.gain);
    }

    /** NaN if either is. */
    static Value greater(Value one, Value other) {
        return one.is(0) ? other : other.is(0) ? one : one.max(other);
    }
}
