package cardioid.formula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is done for each pixel: the variables start, and then take steps until one of the exits says stop.
 *
 * @param variables z first, then all others that a step carries to the next
 * @param firstZ the value of {@link Inputs#FIRST_Z} unless something overrides it; null while that is yet to be found
 * @param exits empty while they are yet to be found
 */
public record Program(List<Variable> variables, @Nullable Node firstZ, List<Exit> exits) {
    public static final String Z = "z";

    /** Its start reads no variable. Its next value reads each, as it was before the step, as an input of its name. */
    public record Variable(String name, Node start, Node next) {}

    /**
     * Leaves out the variables that have no effect, and puts those that never change into the others' steps. It finds
     * the exits' measures, and drops exits that can never stop an orbit unless no other is left.
     */
    public static Program of(List<Variable> all, @Nullable Node firstZ, List<Exit> exits) {
        Map<String, Node> fixed = new HashMap<>();
        Map<String, Variable> changing = new LinkedHashMap<>();
        for (Variable variable : all) {
            if (variable.next.isInput(variable.name) && !variable.name.equals(Z)) {
                fixed.put(variable.name, variable.start);
            } else {
                changing.put(variable.name, variable);
            }
        }
        Program whole = new Program(List.copyOf(changing.values()), firstZ, exits).with(new Substitution(fixed));
        List<Variable> live = whole.liveVariables();
        Set<String> names = new Program(live, null, List.of()).variableNames();
        List<Exit> measured = new ArrayList<>();
        for (Exit exit : whole.exits) {
            if (Double.isNaN(exit.goesOn().knownReal()) || exit.goesOn().knownReal() == 0 || whole.exits.size() == 1) {
                measured.add(exit.kind() == Exit.Kind.OTHER ? exit.measured(names) : exit);
            }
        }
        return new Program(live, firstZ, measured.isEmpty() ? whole.exits : measured);
    }

    private List<Variable> liveVariables() {
        Map<String, Variable> unseen = new HashMap<>();
        for (Variable variable : variables) {
            unseen.put(variable.name, variable);
        }
        Deque<Node> pending = new ArrayDeque<>(List.of(Node.input(Z)));
        for (Exit exit : exits) {
            pending.add(exit.goesOn());
        }
        Set<Node> seen = new HashSet<>();
        List<Variable> live = new ArrayList<>();
        while (!pending.isEmpty()) {
            for (Node node : Graphs.inOrder(List.of(pending.remove()), seen)) {
                seen.add(node);
                Variable read = node.op() == Op.INPUT ? unseen.remove(node.name()) : null;
                if (read != null) {
                    live.add(read);
                    pending.add(read.next);
                }
            }
        }
        return List.copyOf(live);
    }

    public Program with(Substitution substitution) {
        List<Variable> newVariables = new ArrayList<>();
        for (Variable variable : variables) {
            newVariables.add(
                    new Variable(variable.name, substitution.of(variable.start), substitution.of(variable.next)));
        }
        List<Exit> newExits = new ArrayList<>();
        for (Exit exit : exits) {
            newExits.add(exit.with(substitution));
        }
        return new Program(newVariables, firstZ == null ? null : substitution.of(firstZ), newExits);
    }

    public Node nextZ() {
        return variables.get(0).next;
    }

    public Set<String> variableNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Variable variable : variables) {
            names.add(variable.name);
        }
        return names;
    }

    /** The variables' next values. */
    public List<Node> step() {
        List<Node> nodes = new ArrayList<>();
        for (Variable variable : variables) {
            nodes.add(variable.next);
        }
        return nodes;
    }

    /** The roots of all its graphs. */
    public List<Node> roots() {
        List<Node> nodes = step();
        for (Variable variable : variables) {
            nodes.add(variable.start);
        }
        for (Exit exit : exits) {
            nodes.add(exit.goesOn());
        }
        if (firstZ != null) {
            nodes.add(firstZ);
        }
        return nodes;
    }

    /** The operations of a step that act on something that changes. */
    public Set<Op> stepOperations() {
        Set<Op> ops = EnumSet.noneOf(Op.class);
        for (Node node : Graphs.dependingOn(variableNames(), step())) {
            ops.add(node.op());
        }
        return ops;
    }

    /** The inputs that an exponent is made from. */
    public Set<String> inputsOfExponents() {
        return Graphs.inputsOfExponents(roots());
    }

    /** Whether c reaches the step other than by way of z₀. If not, the only plane is that of z₀. */
    public boolean usesC() {
        return Graphs.inputsOf(step()).contains(Inputs.C);
    }
}
