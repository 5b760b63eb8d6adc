package cardioid.formula.analysis;

import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Polynomial;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.math.ComplexRegister;
import cardioid.math.big.BigComplex;
import cardioid.math.big.DoubleDoubleComplex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step z ← g(z) + c with |g(z)| = |z|^degree: a power, with any folds and reflections. Its only critical point is 0,
 * its orbits escape at a known rate, and g scales with z, which is what its own kernel relies on.
 *
 * @param isPure whether g is z^degree itself
 * @param foldsOnlyZ whether every fold acts on a part of z, so that a rounded z still tells how far off the fold is
 */
public record PowerMap(Node g, int degree, boolean isPure, boolean foldsOnlyZ, Polynomial step) {
    /**
     * Two steps from just inside the escape radius of 2^8 stay below 2^(8·degree²). Up to this degree the square of
     * that fits a double.
     */
    public static final int MAX_DEGREE = 8;

    /** The degree of a node that mixes several. */
    private static final int MIXED = -1;

    /**
     * Where |g(z)| is compared with |z|^degree: in each quadrant, and on either side of a diagonal. They are small
     * enough that their powers are exact in doubles, and the norms of those in longs.
     */
    private static final int[][] TEST_POINTS = {{9, 2}, {-3, 7}, {-11, -4}, {1, -5}, {4, 13}, {-10, 3}};

    /** Null if the program is anything else. */
    static @Nullable PowerMap of(Program program) {
        Node next = program.nextZ();
        if (program.variables().size() != 1) {
            return null;
        }
        Node move = Node.input("move");
        Node g = new Substitution(Map.of(Inputs.C, Node.ZERO)).of(next);
        for (Node node : Graphs.inOrder(List.of(next))) {
            boolean readsOther = node.op() == Op.INPUT && !node.isInput(Program.Z) && !node.isInput(Inputs.C);
            if (readsOther || !Polynomial.supports(node.op())) {
                return null;
            }
        }
        Map<Node, Integer> degrees = degreesIn(g);
        int degree = degrees.getOrDefault(g, MIXED);
        // c is merely added if a move of c comes out of the step as the very same node.
        if (degree < 2 || degree > MAX_DEGREE || new Derivative(Map.of(Inputs.C, move)).of(next) != move) {
            return null;
        }
        return tested(g, degree, degrees, new Polynomial(next));
    }

    private static @Nullable PowerMap tested(Node g, int degree, Map<Node, Integer> degrees, Polynomial step) {
        boolean pure = true;
        for (int[] point : TEST_POINTS) {
            Polynomial.Orbit<DoubleDoubleComplex> orbit =
                    step.new Orbit<>(BigComplex.of(point[0], point[1]), BigComplex.ZERO, 128, DoubleDoubleComplex::of);
            orbit.step();
            double re = orbit.z().high(ComplexRegister.RE);
            double im = orbit.z().high(ComplexRegister.IM);
            long powerRe = 1;
            long powerIm = 0;
            for (int factor = 0; factor < degree; factor++) {
                long nextRe = powerRe * point[0] - powerIm * point[1];
                powerIm = powerRe * point[1] + powerIm * point[0];
                powerRe = nextRe;
            }
            if (!isWhole(re) || !isWhole(im) || normOf((long) re, (long) im) != normOf(powerRe, powerIm)) {
                return null;
            }
            pure &= (long) re == powerRe && (long) im == powerIm;
        }
        boolean foldsOnlyZ = true;
        for (Node node : degrees.keySet()) {
            pure &= node.op() != Op.FOLD;
            foldsOnlyZ &= node.op() != Op.FOLD || isPartOfZ(node.operand(0));
        }
        return new PowerMap(g, degree, pure, foldsOnlyZ, step);
    }

    private static boolean isPartOfZ(Node node) {
        return (node.op() == Op.RE || node.op() == Op.IM ? node.operand(0) : node).isInput(Program.Z);
    }

    private static boolean isWhole(double part) {
        return part == (int) part;
    }

    private static long normOf(long re, long im) {
        return re * re + im * im;
    }

    /** For each node, the d for which multiplying z by any t &gt; 0 multiplies the node by t^d, or {@link #MIXED}. */
    private static Map<Node, Integer> degreesIn(Node g) {
        Map<Node, Integer> degrees = new HashMap<>();
        for (Node node : Graphs.inOrder(List.of(g))) {
            List<Node> operands = node.operands();
            long a = operands.isEmpty() ? 0 : degrees.getOrDefault(operands.get(0), MIXED);
            long b = operands.isEmpty() ? 0 : degrees.getOrDefault(operands.get(operands.size() - 1), MIXED);
            long degree = switch (node.op()) {
                case INPUT -> 1;
                case MULTIPLY -> a + b;
                case WHOLE_POWER -> a * node.exponent();
                case SUBTRACT, PAIR -> a == b || operands.get(0).isZero() ? b : MIXED;
                default -> a == b ? a : MIXED;
            };
            degrees.put(node, a == MIXED || b == MIXED || degree > MAX_DEGREE ? MIXED : (int) degree);
        }
        return degrees;
    }

    public boolean isQuadratic() {
        return isPure && degree == 2;
    }

    /** Whether folds cut its plane, so that it has no derivative along some lines. */
    public boolean hasFolds() {
        for (Node node : Graphs.inOrder(List.of(g))) {
            if (node.op() == Op.FOLD) {
                return true;
            }
        }
        return false;
    }
}
