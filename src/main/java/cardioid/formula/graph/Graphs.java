package cardioid.formula.graph;

import cardioid.work.CancelToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Walks over graphs. None recurses, since a long formula is a very deep graph. */
public final class Graphs {
    /** A small graph never polls. It may be a class's constant, and a cancel would leave that class unusable. */
    private static final int NODES_PER_POLL = 512;

    private Graphs() {}

    /** Every node that the roots need, once, each after its operands. */
    public static List<Node> inOrder(Collection<Node> roots) {
        return inOrder(roots, Set.of());
    }

    /** The same, without the nodes that are known already or that only those need. */
    public static List<Node> inOrder(Collection<Node> roots, Set<Node> known) {
        List<Node> order = new ArrayList<>();
        Set<Node> opened = new HashSet<>();
        Set<Node> placed = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Node node = pending.peek();
            if (known.contains(node)) {
                pending.pop();
            } else if (opened.add(node)) {
                for (int i = node.operands().size() - 1; i >= 0; i--) {
                    pending.push(node.operand(i));
                }
            } else if (placed.add(pending.pop())) {
                order.add(node);
                if (order.size() % NODES_PER_POLL == 0) {
                    CancelToken.poll();
                }
            }
        }
        return order;
    }

    /** The names of the inputs that the roots read. */
    public static Set<String> inputsOf(Collection<Node> roots) {
        Set<String> names = new LinkedHashSet<>();
        for (Node node : inOrder(roots)) {
            if (node.op() == Op.INPUT) {
                names.add(node.name());
            }
        }
        return names;
    }

    /** The names of the inputs that the exponents of their powers read. */
    public static Set<String> inputsOfExponents(Collection<Node> roots) {
        return inputsOf(exponentsOf(roots));
    }

    static List<Node> exponentsOf(Collection<Node> roots) {
        List<Node> exponents = new ArrayList<>();
        for (Node node : inOrder(roots)) {
            if (node.op() == Op.POWER) {
                exponents.add(node.operand(1));
            }
        }
        return exponents;
    }

    /** The nodes, in order, whose value changes with any of the named inputs. */
    public static Set<Node> dependingOn(Set<String> inputs, Collection<Node> roots) {
        Set<Node> dependent = new LinkedHashSet<>();
        for (Node node : inOrder(roots)) {
            if (node.op() == Op.INPUT
                    ? inputs.contains(node.name())
                    : !Collections.disjoint(dependent, node.operands())) {
                dependent.add(node);
            }
        }
        return dependent;
    }
}
