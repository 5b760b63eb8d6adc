package cardioid.formula.exact;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import cardioid.math.big.BigFunctions;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Some graphs as a function of a few of their inputs, in full precision. Nodes that are alike are computed once a call,
 * and those that read no argument once in all. One thread uses it at a time.
 */
public final class ExactGraph {
    /** Gives a zero a sign, and is too small to change anything else at any depth. */
    private static final BigFloat JUST_BELOW_ZERO = BigFloat.of(-1).timesTwoToThe(-1L << 30);

    private record Operation(Node node, int place, int a, int b, int c) {}

    private final int bits;
    private final BigFunctions functions;
    private final Map<Node, Integer> places = new HashMap<>();
    private final List<Operation> changing = new ArrayList<>();
    private final Set<Node> belowCut;
    private final BigComplex[] values;

    /** @param fixed the values of all the other inputs */
    public ExactGraph(List<String> arguments, Map<String, BigComplex> fixed, List<Node> roots, int bits) {
        this.bits = bits;
        functions = new BigFunctions(bits);
        List<Node> order = Graphs.inOrder(roots);
        belowCut = belowCut(order);
        values = new BigComplex[arguments.size() + order.size()];
        Set<Node> moving = Graphs.dependingOn(Set.copyOf(arguments), roots);
        Map<List<Object>, Integer> alike = new HashMap<>();
        for (Node node : order) {
            CancelToken.poll();
            int argument = node.op() == Op.INPUT ? arguments.indexOf(node.name()) : -1;
            List<Integer> operands = node.operands().stream().map(this::placeOf).toList();
            List<Object> key = List.of(
                    node.op(),
                    operands,
                    node.name(),
                    node.exponent(),
                    node.constantRe(),
                    node.constantIm(),
                    belowCut.contains(node));
            int next = arguments.size() + alike.size();
            int place = argument >= 0 ? argument : alike.computeIfAbsent(key, unseen -> next);
            places.put(node, place);
            if (place == next && moving.contains(node)) {
                changing.add(operation(node, place, operands));
            } else if (place == next) {
                values[place] = operands.isEmpty() ? leaf(node, fixed) : compute(operation(node, place, operands));
            }
        }
    }

    private static Operation operation(Node node, int place, List<Integer> operands) {
        int last = operands.size() - 1;
        return new Operation(node, place, operands.get(0), operands.get(Math.min(1, last)), operands.get(last));
    }

    /**
     * The {@link Op#SIDE_OF_CUT} nodes whose operand always has an imaginary part of −0. Full precision has no −0, so
     * they are found by lowering them to code on doubles.
     */
    private static Set<Node> belowCut(List<Node> order) {
        List<Node> sides =
                order.stream().filter(node -> node.op() == Op.SIDE_OF_CUT).toList();
        Code code = new Code();
        Map<String, Complex> inputs = new HashMap<>();
        Graphs.inputsOf(sides).forEach(name -> inputs.put(name, code.uniform(Point.ZERO)));
        Lowering lowering = new Lowering(code, inputs);
        return sides.stream()
                .filter(node -> lowering.of(node.operand(0)).im().is(0)
                        && !lowering.of(node).im().is(0))
                .collect(Collectors.toSet());
    }

    private BigComplex leaf(Node node, Map<String, BigComplex> fixed) {
        return node.op() == Op.INPUT
                ? Objects.requireNonNull(fixed.get(node.name()), node.name())
                : BigComplex.of(node.constantRe(), node.constantIm(), bits);
    }

    private int placeOf(Node node) {
        return Objects.requireNonNull(places.get(node));
    }

    /** The values can then be asked for until the next call. */
    public void evaluate(List<BigComplex> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            values[i] = arguments.get(i);
        }
        for (Operation operation : changing) {
            CancelToken.poll();
            values[operation.place] = compute(operation);
        }
    }

    /** Of a root, or of any node that one needs. */
    public BigComplex valueOf(Node node) {
        return values[placeOf(node)];
    }

    public List<BigComplex> valuesOf(List<Node> nodes) {
        List<BigComplex> list = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            list.add(valueOf(node));
        }
        return list;
    }

    private BigComplex compute(Operation operation) {
        BigComplex a = values[operation.a];
        BigComplex b = values[operation.b];
        return switch (operation.node.op()) {
            case ADD -> a.plus(b, bits);
            case SUBTRACT -> a.minus(b, bits);
            case NEGATE -> a.negated();
            case MULTIPLY -> a.times(b, bits);
            case DIVIDE -> a.over(b, bits);
            case WHOLE_POWER -> a.toThe(operation.node.exponent(), bits);
            case POWER -> a.isZero() ? a : functions.exp(functions.log(a).times(b, bits));
            case CONJUGATE -> a.conjugate();
            case RE -> BigComplex.of(a.re());
            case IM -> BigComplex.of(a.im());
            case PAIR -> new BigComplex(a.re(), b.re());
            case FOLD -> new BigComplex(a.re().abs(), a.im().abs());
            case NORM -> BigComplex.of(a.norm(bits));
            case MODULUS -> BigComplex.of(a.norm(bits).sqrt(bits));
            case ARG -> a.isZero() ? a : BigComplex.of(functions.log(a).im());
            case SIDE_OF_CUT ->
                belowCut.contains(operation.node) && a.re().isNegative() ? new BigComplex(a.re(), JUST_BELOW_ZERO) : a;
            case SQRT -> a.sqrt(bits);
            case EXP -> functions.exp(a);
            case LOG -> functions.log(a);
            case SIN -> functions.sin(a);
            case COS -> functions.cos(a);
            case TANH -> functions.tanh(a);
            case FLOOR -> new BigComplex(a.re().floor(), a.im().floor());
            case LESS, AT_MOST, EQUAL ->
                holds(operation.node.op(), b.re().minus(a.re(), bits)) ? BigComplex.ONE : BigComplex.ZERO;
            case SELECT -> a.re().isZero() ? values[operation.c] : b;
            default -> throw new IllegalArgumentException(operation.node.op() + " is not an operation of a program");
        };
    }

    private static boolean holds(Op comparison, BigFloat margin) {
        if (margin.isNaN() || margin.isNegative()) {
            return false;
        }
        return comparison == Op.AT_MOST || margin.isZero() == (comparison == Op.EQUAL);
    }
}
