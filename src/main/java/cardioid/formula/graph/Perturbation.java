package cardioid.formula.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Derives f(Z + δ) − f(Z) from f, with a rule for each node that has no cancellation. For a product that is
 * (A + a)(B + b) − AB = a(B + b) + Ab.
 *
 * <p>δ is given in a unit of its own, and the result comes in that unit, so neither has to fit a double.
 */
public final class Perturbation {
    private final Map<String, Node> changes;
    private final Substitution reference;
    private final Substitution farReference;
    private final Node unit;
    private final Map<Node, Node> derived = new HashMap<>();

    /**
     * @param references Z for each input that differs from the reference
     * @param changes δ for each of those, in the unit
     * @param inUnits Z in the unit, as far as a double can hold it, which tells a fold how far off it is
     */
    public Perturbation(Map<String, Node> references, Map<String, Node> changes, Map<String, Node> inUnits, Node unit) {
        this.changes = changes;
        this.unit = unit;
        reference = new Substitution(references);
        farReference = new Substitution(inUnits);
    }

    /** @throws IllegalArgumentException if an operation has no rule */
    public Node of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), derived.keySet())) {
            derived.put(
                    node,
                    node.op() == Op.INPUT
                            ? changes.getOrDefault(node.name(), Node.ZERO)
                            : node.op() == Op.CONSTANT ? Node.ZERO : rule(node));
        }
        return changeOf(root);
    }

    private Node changeOf(Node node) {
        return Objects.requireNonNull(derived.get(node));
    }

    private Node rule(Node node) {
        Node a = node.operand(0);
        Node b = node.operand(node.operands().size() - 1);
        return switch (node.op()) {
            case ADD, SUBTRACT, PAIR -> changeOf(a).apply(node.op(), changeOf(b));
            case NEGATE, CONJUGATE, RE, IM -> changeOf(a).apply(node.op());
            case MULTIPLY -> product(reference.of(a), changeOf(a), reference.of(b), changeOf(b));
            case WHOLE_POWER -> power(reference.of(a), changeOf(a), node.exponent());
            case FOLD -> farReference.of(a).apply(Op.FOLD_CHANGE, changeOf(a));
            default -> throw new IllegalArgumentException(node.op() + " has no rule for perturbation");
        };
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
