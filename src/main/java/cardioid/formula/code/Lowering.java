package cardioid.formula.code;

import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns nodes into code on doubles. */
public final class Lowering {
    private final Code code;
    private final Map<String, Complex> inputs;
    private final Map<Node, Complex> lowered = new HashMap<>();

    /** The map must hold an input by the time that a node reads it. */
    public Lowering(Code code, Map<String, Complex> inputs) {
        this.code = code;
        this.inputs = inputs;
    }

    public Complex of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), lowered.keySet())) {
            Code.pollAt(lowered.size());
            lowered.put(node, node.operands().isEmpty() ? leaf(node) : lower(node));
        }
        return Objects.requireNonNull(lowered.get(root));
    }

    private Complex leaf(Node node) {
        if (node.op() == Op.INPUT) {
            return Objects.requireNonNull(inputs.get(node.name()), node.name());
        }
        return new Complex(
                code.constant(node.constantRe().doubleValue()),
                code.constant(node.constantIm().doubleValue()));
    }

    private Complex operand(Node node, int index) {
        return Objects.requireNonNull(
                lowered.get(node.operand(Math.min(index, node.operands().size() - 1))));
    }

    private Complex lower(Node node) {
        Complex a = operand(node, 0);
        Complex b = operand(node, 1);
        Complex c = operand(node, 2);
        Value one = code.constant(1);
        Value zero = code.constant(0);
        return switch (node.op()) {
            case CONSTANT, INPUT -> leaf(node);
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case NEGATE -> new Complex(a.re().negated(), a.im().negated());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case WHOLE_POWER -> a.toThe(node.exponent());
            case POWER -> a.toThe(b);
            case CONJUGATE -> a.conjugate();
            case RE -> Complex.of(a.re());
            case IM -> Complex.of(a.im());
            case PAIR -> new Complex(a.re(), b.re());
            case FOLD -> new Complex(a.re().abs(), a.im().abs());
            case FOLD_CHANGE -> new Complex(foldChange(a.re(), b.re()), foldChange(a.im(), b.im()));
            case NORM -> Complex.of(a.norm());
            case MODULUS -> Complex.of(a.norm().sqrt());
            case ARG -> Complex.of(Elementary.atan2(a.im(), a.re()));
            case SIDE_OF_CUT -> a.onSideOfCut();
            case SQRT -> a.sqrt();
            case EXP -> a.exp();
            case LOG -> a.log();
            case EXPM1 -> a.expm1();
            case LOG1P -> a.log1p(b);
            case SIN -> a.sin();
            case COS -> a.cos();
            case TANH -> a.tanh();
            case FLOOR -> new Complex(Elementary.floor(a.re()), Elementary.floor(a.im()));
            case LESS -> Complex.of(a.re().ifLess(b.re(), one, zero));
            case AT_MOST -> Complex.of(a.re().ifAtMost(b.re(), one, zero));
            case EQUAL -> Complex.of(a.re().ifEqual(b.re(), one, zero));
            case SELECT -> new Complex(a.re().select(b.re(), c.re()), a.re().select(b.im(), c.im()));
        };
    }

    /** |base + change| − |base|: the change away from 0, or what is left of it after crossing 0. */
    private Value foldChange(Value base, Value change) {
        Value outward = change.times(base.ifLess(code.constant(0), code.constant(-1), code.constant(1)));
        return outward.max(code.apply(Primitive.SUBTRACT, base.abs().times(-2), outward));
    }
}
