package cardioid.formula.graph;

import cardioid.work.CancelToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Derives f(Z + δ) − f(Z) from f, with a rule for each node that has no cancellation. For a product that is
 * (A + a)(B + b) − AB = a(B + b) + Ab. Here and in the rules, a capital is a value on the reference orbit, and the
 * small letter is its change. A pixel may take another branch than the reference.
 */
public final class Perturbation {
    private final Map<String, Node> changes;
    private final UnaryOperator<Node> reference;
    private final UnaryOperator<Node> farReference;
    private final Node unit;
    private final boolean comparesClosely;
    private final FunctionRules functions;
    private final Map<Node, Node> derived = new HashMap<>();
    private final Map<Node, Node> values = new HashMap<>();

    private Perturbation(
            Map<String, Node> changes,
            UnaryOperator<Node> reference,
            UnaryOperator<Node> farReference,
            Node unit,
            boolean comparesClosely) {
        this.changes = changes;
        this.reference = reference;
        this.farReference = farReference;
        this.unit = unit;
        this.comparesClosely = comparesClosely;
        functions = new FunctionRules(reference, this::changeOf, this::valueOf);
    }

    /**
     * @param changes δ for each input that differs from the reference
     * @param reference gives the node that holds any node's value on the reference orbit, rounded from full precision
     * @param comparesClosely whether a comparison goes by how far the reference is from a tie, which tells pixels apart
     *     that doubles do not. That is right only where the reference is near one.
     */
    public Perturbation(Map<String, Node> changes, UnaryOperator<Node> reference, boolean comparesClosely) {
        this(changes, reference, reference, Node.ONE, comparesClosely);
    }

    /**
     * For a polynomial with any folds, whose δ is given in a unit of its own. The result comes in that unit, so neither
     * has to fit a double.
     *
     * @param inUnits the reference in the unit, as far as a double can hold it, which tells a fold how far off it is
     */
    public static Perturbation scaled(
            Map<String, Node> changes, Substitution reference, Substitution inUnits, Node unit) {
        return new Perturbation(changes, reference::of, inUnits::of, unit, false);
    }

    /** f(Z + δ) − f(Z). */
    public Node of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), derived.keySet())) {
            CancelToken.poll();
            boolean still = node.operands().stream()
                    .allMatch(operand -> changeOf(operand).isZero());
            Node change = node.op() == Op.INPUT
                    ? changes.getOrDefault(node.name(), Node.ZERO)
                    : still ? Node.ZERO : rule(node);
            derived.put(node, node.isReal() ? change.re() : change);
            values.put(
                    node,
                    change.isZero() || !isBestRecomputed(node.op())
                            ? reference.apply(node).plus(changeOf(node))
                            : recomputed(node));
        }
        return changeOf(root);
    }

    /** f(Z + δ) itself. */
    public Node valueAt(Node root) {
        of(root);
        return valueOf(root);
    }

    /** Whether the node has been met, so that its value costs no more than a sum. */
    public boolean knows(Node node) {
        return derived.containsKey(node);
    }

    private Node changeOf(Node node) {
        return Objects.requireNonNull(derived.get(node));
    }

    private Node valueOf(Node node) {
        return Objects.requireNonNull(values.get(node));
    }

    /**
     * Whether a pixel's value is better computed from its operands' values than as A + a. These operations lose nothing
     * that way, while A + a cancels where the reference's value is far larger than the pixel's.
     */
    private static boolean isBestRecomputed(Op op) {
        return switch (op) {
            case NEGATE, CONJUGATE, RE, IM, PAIR, FOLD, NORM, MODULUS, SQRT, LESS, AT_MOST, EQUAL, SELECT -> true;
            default -> false;
        };
    }

    private Node recomputed(Node node) {
        if (comparesClosely && node.op().isComparison()) {
            return Node.ZERO.apply(node.op(), marginOf(node));
        }
        return node.with(node.operands().stream().map(this::valueOf).toList());
    }

    /** How far a comparison that has been met is from a tie. */
    public Node marginOf(Node comparison) {
        Node a = comparison.operand(0);
        Node b = comparison.operand(1);
        return comparesClosely
                ? reference
                        .apply(b.minus(a).re())
                        .plus(changeOf(b).minus(changeOf(a)).re())
                : valueOf(b).minus(valueOf(a)).re();
    }

    /** Not 0 where the pixel is across a tie or a cut from the reference, anywhere in these nodes. */
    public Node crossingsIn(List<Node> roots) {
        roots.forEach(this::of);
        Node sum = Node.ZERO;
        for (Node node : Graphs.inOrder(roots)) {
            sum = sum.plus(
                    switch (node.op()) {
                        case LESS, AT_MOST, EQUAL, FLOOR -> changeOf(node).apply(Op.NORM);
                        case LOG, ARG, SQRT, POWER -> crossingOfCut(node.operand(0));
                        default -> Node.ZERO;
                    });
        }
        return sum;
    }

    private Node crossingOfCut(Node a) {
        if (a.isReal() || changeOf(a).isZero()) {
            return Node.ZERO;
        }
        Node below = valueOf(a).im().apply(Op.LESS, Node.ZERO);
        Node wasBelow = reference.apply(a).im().apply(Op.LESS, Node.ZERO);
        return Node.select(
                valueOf(a).apply(Op.LESS, Node.ZERO), below.minus(wasBelow).apply(Op.NORM), Node.ZERO);
    }

    private Node rule(Node node) {
        Node a = node.operand(0);
        Node b = node.operand(node.operands().size() - 1);
        return switch (node.op()) {
            case ADD, SUBTRACT, PAIR -> changeOf(a).apply(node.op(), changeOf(b));
            case NEGATE, CONJUGATE, RE, IM -> changeOf(a).apply(node.op());
            case SIDE_OF_CUT -> changeOf(a);
            case MULTIPLY -> product(reference.apply(a), changeOf(a), reference.apply(b), changeOf(b));
            case WHOLE_POWER -> power(reference.apply(a), changeOf(a), node.exponent());
            // (A + a)/(B + b) − A/B = (a − b·A/B)/(B + b).
            case DIVIDE ->
                changeOf(a).minus(changeOf(b).times(reference.apply(node))).over(valueOf(b));
            case FOLD -> farReference.apply(a).apply(Op.FOLD_CHANGE, changeOf(a));
            case LESS, AT_MOST, EQUAL -> recomputed(node).minus(reference.apply(node));
            case SELECT -> Node.select(valueOf(a), branch(node, node.operand(1)), branch(node, b));
            default -> functions.changeOf(node);
        };
    }

    /**
     * A select's change where the pixel takes the given branch: the change within that branch, plus the jump to it from
     * the reference's branch. The jump is exactly 0 if the reference takes it too.
     */
    private Node branch(Node select, Node taken) {
        boolean allTakeIt = changeOf(select.operand(0)).isZero();
        return allTakeIt
                ? changeOf(taken)
                : reference.apply(taken.minus(select)).plus(changeOf(taken));
    }

    private Node product(Node a, Node aChange, Node b, Node bChange) {
        return aChange.times(b.plus(bChange.times(unit))).plus(a.times(bChange));
    }

    /** By squaring, with (A + a)² − A² = a(2A + a). */
    private Node power(Node base, Node change, int exponent) {
        Node result = change;
        int done = 1;
        for (int bit = Integer.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
            result = result.times(base.toThe(done).times(2).plus(result.times(unit)));
            done *= 2;
            if ((exponent & bit) != 0) {
                result = product(base.toThe(done), result, base, change);
                done++;
            }
        }
        return result;
    }
}
