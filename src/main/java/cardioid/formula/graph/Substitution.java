package cardioid.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts other nodes in the place of named inputs. What the graphs share, their images share too. */
public final class Substitution {
    private final Map<String, Node> replacements;
    private final Map<Node, Node> images = new HashMap<>();

    public Substitution(Map<String, Node> replacements) {
        this.replacements = replacements;
    }

    public Node of(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), images.keySet())) {
            List<Node> operands = new ArrayList<>();
            for (Node operand : node.operands()) {
                operands.add(images.get(operand));
            }
            images.put(
                    node, node.op() == Op.INPUT ? replacements.getOrDefault(node.name(), node) : node.with(operands));
        }
        return Objects.requireNonNull(images.get(root));
    }
}
