package cardioid.formula.graph;

import cardioid.math.FixedComplex;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A polynomial in z and c, with any folds, in full precision. Any thread may use it. */
public final class FixedPointStep {
    private final List<Node> order;

    /** For each node, the places of its first and last operands in the order. */
    private final int[] firsts;

    private final int[] lasts;

    /** The graph may read {@link Program#Z} and {@link Inputs#C}, with operations that {@link #supports} allows. */
    public FixedPointStep(Node next) {
        order = Graphs.inOrder(List.of(next));
        firsts = new int[order.size()];
        lasts = new int[order.size()];
        Map<Node, Integer> places = new HashMap<>();
        for (Node node : order) {
            List<Node> operands = node.operands();
            if (!operands.isEmpty()) {
                firsts[places.size()] = places.getOrDefault(operands.get(0), 0);
                lasts[places.size()] = places.getOrDefault(operands.get(operands.size() - 1), 0);
            }
            places.put(node, places.size());
        }
    }

    public static boolean supports(Op op) {
        return switch (op) {
            case CONSTANT, INPUT, ADD, SUBTRACT, NEGATE, MULTIPLY, WHOLE_POWER, CONJUGATE, RE, IM, PAIR, FOLD -> true;
            default -> false;
        };
    }

    public FixedComplex next(FixedComplex z, FixedComplex c) {
        int bits = z.bits();
        FixedComplex[] values = new FixedComplex[order.size()];
        for (int i = 0; i < values.length; i++) {
            Node node = order.get(i);
            FixedComplex a = values[firsts[i]];
            FixedComplex b = values[lasts[i]];
            values[i] = switch (node.op()) {
                case CONSTANT -> FixedComplex.of(node.constantRe(), node.constantIm(), bits);
                case INPUT -> node.isInput(Program.Z) ? z : c;
                case ADD -> a.plus(b);
                case SUBTRACT -> a.minus(b);
                case NEGATE -> new FixedComplex(a.re().negate(), a.im().negate(), bits);
                case MULTIPLY -> a.times(b);
                case WHOLE_POWER -> a.toThe(node.exponent());
                case CONJUGATE -> new FixedComplex(a.re(), a.im().negate(), bits);
                case RE -> new FixedComplex(a.re(), BigInteger.ZERO, bits);
                case IM -> new FixedComplex(a.im(), BigInteger.ZERO, bits);
                case PAIR -> new FixedComplex(a.re(), b.re(), bits);
                case FOLD -> new FixedComplex(a.re().abs(), a.im().abs(), bits);
                default -> throw new IllegalArgumentException(node.op() + " has no rule in fixed point");
            };
        }
        return values[values.length - 1];
    }
}
