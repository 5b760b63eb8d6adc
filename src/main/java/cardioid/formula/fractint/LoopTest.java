package cardioid.formula.fractint;

import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the value of a loop's last statement into exits. */
final class LoopTest {
    /** Beyond this a double is about to overflow. */
    private static final Node LARGEST = Node.constant(1e300);

    /** The operands of each "&amp;&amp;", since each of those in the loop's test is an exit of its own. */
    private final Map<Node, List<Node>> conjunctions = new HashMap<>();

    Node both(Node first, Node second) {
        Node both = Functions.both(first, second);
        if (both != first && both != second && both.op() == Op.SELECT) {
            conjunctions.put(both, List.of(first, second));
        }
        return both;
    }

    /** One exit for each operand of a chain of "&amp;&amp;", so that each can have a measure for smoothing. */
    List<Exit> exitsOf(Node test) {
        List<Exit> exits = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(test));
        Set<Node> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Node next = pending.remove();
            if (seen.add(next) && !pending.addAll(conjunctions.getOrDefault(next, List.of()))) {
                exits.add(Exit.goingOnWhile(next));
            }
        }
        if (!test.isReal() || test.op() == Op.NORM) {
            // The loop has no comparison. It ends when its value overflows, since Fractint takes NaN for 0.
            exits.add(Exit.goingOnWhile(test.apply(Op.NORM).apply(Op.LESS, LARGEST)));
        }
        return exits;
    }
}
