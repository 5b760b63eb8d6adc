package cardioid.formula.graph;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;

import cardioid.math.ComplexRegister;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A polynomial in z and c, with any folds, as a list of operations on registers. It never changes. */
public final class Polynomial {
    private static final int Z = 0;
    private static final int C = 1;

    /** Registers 0 and 1 hold z and c, and operation k writes register k + 2. It reads the registers a and b. */
    private record Operation(Op op, int a, int b, Node node) {}

    private final List<Operation> operations = new ArrayList<>();

    /**
     * The graph may read {@link Program#Z} and {@link Inputs#C}, with operations that {@link #supports} allows. It must
     * be more than an input.
     */
    public Polynomial(Node next) {
        Map<Node, Integer> registers = new HashMap<>();
        for (Node node : Graphs.inOrder(List.of(next))) {
            List<Node> operands = node.operands();
            int a = operands.isEmpty() ? Z : registers.getOrDefault(operands.get(0), Z);
            int b = operands.isEmpty() ? Z : registers.getOrDefault(operands.get(operands.size() - 1), Z);
            int register = switch (node.op()) {
                case INPUT -> node.isInput(Program.Z) ? Z : C;
                case WHOLE_POWER -> power(a, node.exponent(), node);
                default -> append(node.op(), a, b, node);
            };
            registers.put(node, register);
        }
    }

    public static boolean supports(Op op) {
        return switch (op) {
            case CONSTANT, INPUT, ADD, SUBTRACT, NEGATE, MULTIPLY, WHOLE_POWER, CONJUGATE, RE, IM, PAIR, FOLD -> true;
            default -> false;
        };
    }

    private int append(Op op, int a, int b, Node node) {
        operations.add(new Operation(op, a, b, node));
        return C + operations.size();
    }

    private int power(int base, int exponent, Node node) {
        if (exponent <= 1) {
            return base;
        }
        int half = power(base, exponent / 2, node);
        int square = append(Op.MULTIPLY, half, half, node);
        return exponent % 2 == 0 ? square : append(Op.MULTIPLY, square, base, node);
    }

    /** A bound on every constant and every factor of a product, while |z| and |c| are at most the radius. */
    public double largestFactor(double radius) {
        double[] sizes = new double[C + 1 + operations.size()];
        Arrays.fill(sizes, radius);
        double largest = radius;
        int register = C;
        for (Operation operation : operations) {
            double a = sizes[operation.a];
            double b = sizes[operation.b];
            sizes[++register] = switch (operation.op) {
                case CONSTANT ->
                    Math.hypot(
                            operation.node.constantRe().doubleValue(),
                            operation.node.constantIm().doubleValue());
                case MULTIPLY -> a * b;
                case ADD, SUBTRACT, PAIR -> a + b;
                default -> a;
            };
            if (operation.op == Op.MULTIPLY || operation.op == Op.CONSTANT) {
                largest = Math.max(largest, Math.max(a, operation.op == Op.MULTIPLY ? b : sizes[register]));
            }
        }
        return largest;
    }

    /** The registers in which one orbit is followed. One thread uses it at a time. */
    public final class Orbit<R extends ComplexRegister<R>> {
        private final List<R> registers = new ArrayList<>();

        /**
         * @param bits to which constants are read
         * @param newRegister makes one that holds a value
         */
        public Orbit(BigComplex z, BigComplex c, int bits, Function<BigComplex, R> newRegister) {
            registers.add(newRegister.apply(z));
            registers.add(newRegister.apply(c));
            for (Operation operation : operations) {
                Node node = operation.node;
                registers.add(newRegister.apply(
                        operation.op == Op.CONSTANT
                                ? BigComplex.of(node.constantRe(), node.constantIm(), bits)
                                : BigComplex.ZERO));
            }
        }

        /** The register that holds z now, which the caller may overwrite. Ask again after each step, which swaps it. */
        public R z() {
            return registers.get(Z);
        }

        public void step() {
            for (int i = 0; i < operations.size(); i++) {
                Operation operation = operations.get(i);
                run(operation.op, registers.get(C + 1 + i), registers.get(operation.a), registers.get(operation.b));
            }
            Collections.swap(registers, Z, registers.size() - 1);
        }

        private void run(Op op, R result, R a, R b) {
            switch (op) {
                case MULTIPLY -> result.setProduct(a, b);
                case ADD, SUBTRACT -> result.setSum(a, op == Op.ADD ? 1 : -1, b);
                case CONSTANT -> {}
                default -> pickParts(op, result, a, b);
            }
        }

        private void pickParts(Op op, R result, R a, R b) {
            int signOfRe = op == Op.FOLD ? a.signOf(RE) : op == Op.NEGATE ? -1 : 1;
            int signOfIm = switch (op) {
                case FOLD -> a.signOf(IM);
                case NEGATE, CONJUGATE -> -1;
                case PAIR -> 1;
                default -> 0;
            };
            result.setPart(RE, signOfRe, a, op == Op.IM ? IM : RE);
            result.setPart(IM, signOfIm, b, op == Op.PAIR ? RE : IM);
        }
    }
}
