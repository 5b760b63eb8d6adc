package cardioid.formula.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The values of variables while a parser reads statements. Running them in this way turns branches into selects. */
public final class Scope {
    private final Function<String, Node> unassigned;
    private final Map<String, Node> given = new LinkedHashMap<>();
    private Map<String, Node> values = new LinkedHashMap<>();

    /** @param unassigned gives the value that a variable has before any assignment */
    public Scope(Function<String, Node> unassigned) {
        this.unassigned = name -> given.computeIfAbsent(name, unassigned);
    }

    public Node get(String name) {
        return valueIn(values, name);
    }

    private Node valueIn(Map<String, Node> some, String name) {
        Node value = some.get(name);
        return value != null ? value : unassigned.apply(name);
    }

    public void set(String name, Node value) {
        values.put(name, value);
    }

    /** The variables that have been read or assigned. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(given.keySet());
        names.addAll(values.keySet());
        return names;
    }

    /** Gives what has been assigned so far, and forgets it. */
    public Map<String, Node> takeAssignments() {
        Map<String, Node> taken = values;
        values = new LinkedHashMap<>();
        return taken;
    }

    /** Runs both branches from the present values, and goes on with each variable chosen by the condition. */
    public void branch(Node condition, Runnable then, Runnable otherwise) {
        Map<String, Node> before = new LinkedHashMap<>(values);
        then.run();
        Map<String, Node> taken = values;
        values = before;
        otherwise.run();
        Set<String> names = new LinkedHashSet<>(values.keySet());
        names.addAll(taken.keySet());
        for (String name : names) {
            set(name, Node.select(condition, valueIn(taken, name), get(name)));
        }
    }

    /** Every variable of this scope, which has run a step, with its start from the other. z starts at its input. */
    public List<Program.Variable> variablesStartingFrom(Scope start) {
        List<Program.Variable> variables = new ArrayList<>();
        variables.add(new Program.Variable(Program.Z, Node.input(Inputs.FIRST_Z), get(Program.Z)));
        for (String name : names()) {
            if (!name.equals(Program.Z)) {
                variables.add(new Program.Variable(name, start.get(name), get(name)));
            }
        }
        return variables;
    }
}
