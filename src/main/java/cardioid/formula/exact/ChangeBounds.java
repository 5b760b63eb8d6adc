package cardioid.formula.exact;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.math.FastLog;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how a step changes when its variables move by at most u and its pixel by at most v, from the values of its
 * nodes on the reference orbit. Each rule adds sizes and so ignores cancellation. One thread uses it at a time.
 */
public final class ChangeBounds {
    /** The logarithms of 0 and of no limit. They are finite, so that their sums are numbers. */
    public static final double NOTHING = -1e15;

    public static final double ENDLESS = 1e15;

    /**
     * A node is taken to be its second-order series while its operand moves by less than 2^this of its scale. Each
     * further term is then smaller by about that factor.
     */
    static final double SERIES_HOLDS = -13;

    /** A comparison whose sides agree to this many of a double's 53 bits is near a tie. */
    private static final double TIE_BITS = 20;

    /** Values beyond 2^±this leave little room in a double, which ends near 2^±1023, for products of three. */
    static final double EXTREME = 300;

    private static final Bound STILL = new Bound();

    /** An orbit counts as running along the real axis while |im z / re z| is below 2^this. */
    private static final double ALONG_AXIS = -16;

    /** log₂ 2π, by which a logarithm jumps at its cut. */
    private static final double TURN = 2.65;

    private final String pixel;

    /** For the real part and the imaginary one, the folds whose operand has that part 0 on the real axis. */
    private final List<Set<Node>> foldsOnAxis = List.of(new HashSet<>(), new HashSet<>());

    // For the step in hand, log₂ of the imaginary parts of z and c. The first is NaN unless it runs along the axis.
    private double zOffAxis;
    private double cOffAxis;

    private final List<Node> order;
    private final Map<Node, Node> helpers = new HashMap<>();
    private final Map<Node, Bound> bounds = new HashMap<>();

    /** @param axis null unless z is the only variable, and the steps keep it real for a real pixel */
    public ChangeBounds(List<String> variables, String pixel, List<Node> roots, @Nullable RealAxis axis) {
        this.pixel = pixel;
        Set<String> moving = new HashSet<>(variables);
        moving.add(pixel);
        order = List.copyOf(Graphs.dependingOn(moving, roots));
        for (Node node : order) {
            switch (node.op()) {
                case SIN, COS -> helpers.put(node, node.operand(0).apply(node.op() == Op.SIN ? Op.COS : Op.SIN));
                case TANH -> helpers.put(node, Node.ONE.minus(node.toThe(2)));
                case LESS, AT_MOST, EQUAL ->
                    helpers.put(node, node.operand(1).minus(node.operand(0)).re());
                case FLOOR -> helpers.put(node, node.operand(0).minus(Functions.round(node.operand(0))));
                case SELECT -> helpers.put(node, node.operand(1).minus(node.operand(2)));
                case FOLD ->
                    IntStream.range(0, 2)
                            .filter(part -> axis != null && axis.vanishesOnIt(node.operand(0), part))
                            .forEach(part -> foldsOnAxis.get(part).add(node));
                default -> {}
            }
        }
    }

    /** What must be evaluated besides the roots: slopes of functions, distances from ties, and jumps. */
    public List<Node> helpers() {
        return order.stream().filter(helpers::containsKey).map(helpers::get).toList();
    }

    public static boolean isZero(double logarithm) {
        return logarithm < NOTHING / 4;
    }

    /** log₂(2^a + 2^b), by a cheap fit that is at most 0.04 too low and 0.18 too high. */
    static double sum(double a, double b) {
        double gap = Math.abs(a - b);
        return Math.max(NOTHING, Math.max(a, b) + (gap < 16 ? 1 / (1 + 0.7 * gap) : 0));
    }

    public static double log2(FloatExp number) {
        double mantissa = Math.abs(number.mantissa());
        return mantissa == 0 ? NOTHING : Double.isNaN(mantissa) ? ENDLESS : number.exponent() + FastLog.log2(mantissa);
    }

    private static double log2(BigComplex value) {
        return value.isNaN() ? ENDLESS : log2(value.rounded().abs());
    }

    /** For the step that has just been evaluated, from z with the pixel c. */
    public void evaluate(ExactGraph exact, BigComplex z, BigComplex c) {
        double im = log2(z.im().rounded());
        zOffAxis = im < log2(z.re().rounded()) + ALONG_AXIS && !isZero(im) ? im : Double.NaN;
        cOffAxis = log2(c.im().rounded());
        for (Node node : order) {
            Bound bound = new Bound();
            double size = log2(exact.valueOf(node));
            if (node.op() == Op.INPUT) {
                bound.byU = node.isInput(pixel) ? NOTHING : 0;
                bound.byV = node.isInput(pixel) ? 0 : NOTHING;
            } else {
                apply(node, size, bound, exact);
            }
            bound.extreme |= size > EXTREME && size < ENDLESS;
            bounds.put(node, bound);
        }
    }

    /** Of all these together, after {@link #evaluate}. */
    public Bound of(List<Node> roots) {
        Bound all = new Bound();
        roots.forEach(root -> all.plus(boundOf(root), 0));
        return all;
    }

    private Bound boundOf(Node node) {
        return bounds.getOrDefault(node, STILL);
    }

    private Bound apply(Node node, double size, Bound bound, ExactGraph exact) {
        Node first = node.operand(0);
        Node last = node.operand(node.operands().size() - 1);
        Bound a = boundOf(first);
        Bound b = boundOf(last);
        BigComplex operand = exact.valueOf(first);
        BigComplex helper = exact.valueOf(helpers.getOrDefault(node, last));
        return switch (node.op()) {
            case ADD, SUBTRACT, PAIR -> bound.plus(a, 0).plus(b, 0);
            case NEGATE, CONJUGATE, RE, IM, SIDE_OF_CUT -> bound.plus(a, 0);
            case MULTIPLY -> product(bound, a, log2(operand), b, log2(helper));
            case NORM -> product(bound, a, log2(operand), a, log2(operand));
            case DIVIDE -> {
                double divisor = log2(helper);
                yield bound.plus(a, -divisor)
                        .plus(b, size - divisor)
                        .plusProduct(a, b, -2 * divisor)
                        .plusProduct(b, b, size - 2 * divisor)
                        .singularIn(b, divisor);
            }
            case WHOLE_POWER -> wholePower(bound, a, log2(operand), node.exponent());
            case POWER ->
                offCut(power(bound, a, log2(operand), b, log2(helper), size), a, first, operand, size + turnOf(helper));
            case MODULUS -> first.isReal() ? bound.plus(a, 0).within(a, size) : root(bound, a, size, size);
            case SQRT -> offCut(root(bound, a, log2(operand), size), a, first, operand, size + 1);
            case LOG, ARG -> offCut(root(bound, a, log2(operand), 0), a, first, operand, TURN);
            case EXP -> smooth(bound, a, size, size);
            case SIN, COS -> smooth(bound, a, log2(helper), size);
            case TANH -> smooth(bound, a, log2(helper), log2(helper) + size + 1).singularIn(a, -Math.max(0, size));
            case FOLD -> {
                offFold(
                        bound.plus(a, 0),
                        a,
                        log2(operand.re().rounded()),
                        foldsOnAxis.get(0).contains(node));
                yield first.isReal()
                        ? bound
                        : offFold(
                                bound,
                                a,
                                log2(operand.im().rounded()),
                                foldsOnAxis.get(1).contains(node));
            }
            case FLOOR -> bound.plusJump(0).limitedBy(a).within(a, nearerPart(helper, first));
            case LESS, AT_MOST, EQUAL ->
                comparison(bound, new Bound().plus(a, 0).plus(b, 0), log2(helper), log2(operand));
            case SELECT -> {
                Bound taken = operand.re().isZero() ? b : boundOf(node.operand(1));
                yield bound.plus(taken, 0)
                        .plusJump(helper.isNaN() || !bounds.containsKey(first) ? NOTHING : log2(helper))
                        .limitedBy(a)
                        .within(a, log2(operand.re().rounded()));
            }
            default -> throw new IllegalArgumentException(node.op() + " is not an operation of a program");
        };
    }

    private static Bound product(Bound bound, Bound a, double sizeOfA, Bound b, double sizeOfB) {
        bound.plus(a, sizeOfB).plus(b, sizeOfA).plusProduct(a, b, 0);
        return a.moves() && b.moves()
                ? bound.within(a, Math.max(0, sizeOfA) + SERIES_HOLDS).within(b, Math.max(0, sizeOfB) + SERIES_HOLDS)
                : bound;
    }

    private static Bound wholePower(Bound bound, Bound a, double base, int exponent) {
        double factor = FastLog.log2(exponent);
        return bound.plus(a, factor + (exponent - 1) * base)
                .plusProduct(a, a, factor + FastLog.log2(exponent - 1) - 1 + (exponent - 2) * base)
                .within(a, Math.max(0, base) + SERIES_HOLDS);
    }

    private static Bound power(Bound bound, Bound a, double base, Bound b, double exponent, double size) {
        if (isZero(base)) {
            return bound.limitedBy(a).limitedBy(b).singularIn(a, base);
        }
        // |log A| is at most |log₂ A| + π.
        Bound x = new Bound()
                .plus(a, exponent - base)
                .plus(b, FastLog.log2(Math.abs(base) + Math.PI))
                .plusProduct(a, a, exponent - 2 * base - 1)
                .plusProduct(a, b, -base);
        return smooth(bound, x, size, size).singularIn(a, base);
    }

    /**
     * A function whose first two derivatives are at most F/A and F/A² in size, where base is log₂ A and size log₂ F.
     */
    private static Bound root(Bound bound, Bound a, double base, double size) {
        return isZero(base)
                ? bound.limitedBy(a).singularIn(a, base)
                : bound.plus(a, size - base)
                        .plusProduct(a, a, size - 2 * base - 1)
                        .singularIn(a, base);
    }

    private static Bound smooth(Bound bound, Bound a, double firstDerivative, double secondDerivative) {
        return bound.plus(a, firstDerivative)
                .plusProduct(a, a, secondDerivative - 1)
                .within(a, SERIES_HOLDS);
    }

    private static Bound offCut(Bound bound, Bound a, Node operand, BigComplex value, double jump) {
        return value.re().isNegative() && !operand.isReal() && a != STILL
                ? bound.plusJump(jump).within(a, log2(value.im().rounded()))
                : bound;
    }

    /** By how much of itself a power jumps at its cut. With a whole exponent it does not. */
    private static double turnOf(BigComplex exponent) {
        double re = exponent.re().rounded().toDouble();
        return Math.min(
                1,
                TURN
                        + sum(
                                log2(FloatExp.of(re - Math.rint(re))),
                                log2(exponent.im().rounded())));
    }

    /** Beside the axis, a fold along it has an operand that is a multiple of im z, plus a little of im c. */
    private Bound offFold(Bound bound, Bound a, double distance, boolean alongAxis) {
        if (!alongAxis || Double.isNaN(zOffAxis) || isZero(distance) || distance < a.byV + cOffAxis + 2) {
            return bound.within(a, distance);
        }
        bound.clearance = Math.max(bound.clearance, a.byV + zOffAxis - distance + 2);
        return bound;
    }

    private static double nearerPart(BigComplex value, Node operand) {
        return Math.min(
                log2(value.re().rounded()),
                operand.isReal() ? ENDLESS : log2(value.im().rounded()));
    }

    private static Bound comparison(Bound bound, Bound difference, double margin, double side) {
        bound.nearTie = difference.moves() && margin < side - TIE_BITS;
        return bound.plusJump(0).limitedBy(difference).within(difference, margin);
    }
}
