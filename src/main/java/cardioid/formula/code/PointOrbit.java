package cardioid.formula.code;

import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A program's orbit for one point at a time, in doubles. One thread uses it at a time. */
public final class PointOrbit {
    private final PointFunction firstZ;
    private final PointFunction start;
    private final PointFunction step;
    private final List<Exit> exits;

    /** The variables, then c and z₀. */
    private final Point[] state;

    /** @param inputs the parameters, and whatever the program reads about the picture */
    public PointOrbit(Program program, Map<String, Point> inputs) {
        exits = program.exits();
        List<String> names = new ArrayList<>(program.variableNames());
        Collections.addAll(names, Inputs.C, Inputs.FIRST_Z);
        List<Node> results = program.step();
        exits.forEach(exit -> results.add(exit.goesOn()));
        firstZ = new PointFunction(
                List.of(Inputs.C), inputs, List.of(Objects.requireNonNullElse(program.firstZ(), Node.ZERO)));
        start = new PointFunction(
                List.of(Inputs.C, Inputs.FIRST_Z),
                inputs,
                program.variables().stream().map(Program.Variable::start).toList());
        step = new PointFunction(names, inputs, results);
        state = new Point[names.size()];
    }

    /** Starts afresh, from the program's own z₀ if none is given. */
    public void begin(Point c, @Nullable Point z) {
        int variables = state.length - 2;
        state[variables] = c;
        state[variables + 1] = z != null ? z : firstZ.at(c);
        start.at(c, state[variables + 1]);
        for (int i = 0; i < variables; i++) {
            state[i] = start.result(i);
        }
    }

    /** Takes a step, and gives the exit that then says stop, if one does. */
    public @Nullable Exit step() {
        step.at(state);
        int variables = state.length - 2;
        for (int i = 0; i < variables; i++) {
            state[i] = step.result(i);
        }
        for (int i = 0; i < exits.size(); i++) {
            if (step.result(variables + i).re() == 0) {
                return exits.get(i);
            }
        }
        return null;
    }

    public Point z() {
        return state[0];
    }

    /** All the variables, z first. */
    public List<Point> variables() {
        return List.of(Arrays.copyOf(state, state.length - 2));
    }

    /** The operations in one step. */
    public int cost() {
        return step.cost();
    }
}
