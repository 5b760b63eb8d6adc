package cardioid.kernel.direct;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.Scaling;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A view's program as values in lanes: its variables, with the Jacobian and the orbit statistic as more of them. */
final class LaneProgram {
    private static final String SPACING = "#spacing";

    final LaneLayout layout = new LaneLayout();
    final Complex pixel = layout.addComplex(LaneLayout.Life.CARRIED, Value.Rate.PIXEL);

    /** The pixel's column and row, if the program reads them. */
    final @Nullable Complex position;

    /** Each as re and im, with z first. */
    final List<Value> variables = new ArrayList<>();

    /** For each column, the derivatives of the variables in their order. */
    final List<Value> jacobian = new ArrayList<>();

    final List<Value> tallies = new ArrayList<>();
    final Program program;

    private final KernelView view;
    private final Map<String, Complex> inputs = new HashMap<>();
    private final Lowering lowering = new Lowering(layout.code, inputs);

    /** By the pixel's real part and by its imaginary part, within a step. */
    private final List<Derivative> derivatives = new ArrayList<>();

    LaneProgram(KernelView view) {
        this.view = view;
        Formula formula = view.formula();
        Dynamics dynamics = formula.dynamics();
        boolean findsOwnStart = !formula.isJulia() && formula.start() == null;
        program = findsOwnStart
                ? dynamics.program().with(new Substitution(Map.of(Inputs.FIRST_Z, dynamics.firstZ())))
                : dynamics.program();
        position = Graphs.inputsOf(program.roots()).contains(Inputs.POSITION)
                ? layout.addComplex(LaneLayout.Life.CARRIED, Value.Rate.PIXEL)
                : null;
        bindInputs(formula, dynamics);
        for (String name : program.variableNames()) {
            addVariable(name, variables);
        }
        for (int column = 0; column < view.jacobianColumns(); column++) {
            for (String name : program.variableNames()) {
                addVariable(derivativeOf(name, column), jacobian);
            }
        }
        for (int column = 0; column < 2 && view.tracking().slope(); column++) {
            derivatives.add(derivative(column));
        }
        for (int tally = 0; tally < view.tracking().statistic().tallyCount(); tally++) {
            tallies.add(layout.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP));
        }
    }

    private void bindInputs(Formula formula, Dynamics dynamics) {
        double spacing = view.grid().spacing().toDouble();
        Map<String, Point> numbers = new TreeMap<>(dynamics.inputs());
        numbers.putAll(view.pictureInputs());
        numbers.forEach((name, number) -> inputs.put(name, layout.code.uniform(number)));
        inputs.put(SPACING, Complex.of(layout.code.uniform(Scaling.usable(spacing))));
        PlanePoint fixed = formula.isJulia() ? formula.julia() : formula.start();
        Complex constant = layout.code.uniform(fixed == null ? Point.ZERO : fixed.rough());
        inputs.put(Inputs.C, formula.isJulia() ? constant : pixel);
        inputs.put(Inputs.FIRST_Z, formula.isJulia() ? pixel : constant);
        if (position != null) {
            inputs.put(Inputs.POSITION, position);
        }
    }

    private void addVariable(String name, List<Value> parts) {
        Complex variable = layout.addComplex(LaneLayout.Life.STEPPED, Value.Rate.STEP);
        inputs.put(name, variable);
        Collections.addAll(parts, variable.re(), variable.im());
    }

    private static String derivativeOf(String variable, int column) {
        return variable + "'" + column;
    }

    /** A holomorphic program's second column is i times its first. */
    private Derivative derivative(int column) {
        Node turn = column == 0 ? Node.ONE : Node.I;
        Map<String, Node> directions = new HashMap<>();
        directions.put(
                view.formula().isJulia() ? Inputs.FIRST_Z : Inputs.C,
                Node.input(SPACING).times(turn));
        for (String name : program.variableNames()) {
            directions.put(
                    name,
                    column < view.jacobianColumns()
                            ? Node.input(derivativeOf(name, column))
                            : Node.input(derivativeOf(name, 0)).times(turn));
        }
        return new Derivative(directions);
    }

    Complex z() {
        return new Complex(variables.get(0), variables.get(1));
    }

    Complex valueOf(Node node) {
        return lowering.of(node);
    }

    /**
     * How a real value of a step changes over one pixel along each axis of the plane. Only where slopes are tracked.
     */
    List<Value> gradientOf(Node node) {
        return derivatives.stream()
                .map(derivative -> valueOf(derivative.of(node)).re())
                .toList();
    }

    /** The new value of each row of the variables and their Jacobian, given a graph for each variable. */
    Map<Integer, Value> assigning(List<Node> nodes) {
        // Whatever reads a variable comes before its new value, which can then be written in its place with no copy.
        Map<Integer, Value> results = new TreeMap<>();
        for (int column = 0; column < view.jacobianColumns(); column++) {
            for (int i = 0; i < nodes.size(); i++) {
                assign(
                        jacobian,
                        column * nodes.size() + i,
                        derivatives.get(column).of(nodes.get(i)),
                        results);
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            assign(variables, i, nodes.get(i), results);
        }
        return results;
    }

    private void assign(List<Value> parts, int index, Node node, Map<Integer, Value> results) {
        results.put(layout.rowOf(parts.get(2 * index)), valueOf(node).re());
        results.put(layout.rowOf(parts.get(2 * index + 1)), valueOf(node).im());
    }

    /** Adds the tallies' rows to the results. */
    void assignTallies(List<Value> values, Map<Integer, Value> results) {
        for (int tally = 0; tally < values.size(); tally++) {
            results.put(layout.rowOf(tallies.get(tally)), values.get(tally));
        }
    }
}
