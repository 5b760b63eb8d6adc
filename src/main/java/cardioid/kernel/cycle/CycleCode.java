package cardioid.kernel.cycle;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Lowering;
import cardioid.formula.code.Point;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.Runner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The routines that look for the cycles of a program's orbits, in doubles. All workers share it. */
final class CycleCode {
    /** The one input of the program that differs between lanes. */
    static final String POINT = Inputs.hidden("point");

    /** An orbit has closed if it is within this many times its rounding error's unit, 2⁻⁵³, of where it began. */
    private static final double CLOSING = 0x1p9 * 0x1p-53;

    /** A later return must be nearer by this factor in its square. Among equal ones the shortest then wins. */
    private static final double NEARER = 0.5;

    final LaneLayout layout = new LaneLayout();

    /** The lane's place in its batch. */
    final int index = layout.add(LaneLayout.Life.CARRIED);

    final List<Value> point = rows(2);

    /** The variables, each as re and im. */
    final List<Value> state;

    /** The state to which the orbit should return. */
    final List<Value> anchor;

    /** By columns: how the state moves with the anchor. */
    final List<List<Value>> jacobian;

    /** One more tangent. It is the state's rounding error in {@link #follow}, and its move with the point otherwise. */
    final List<Value> tangent;

    /** The steps since the anchor. */
    final Value steps = row();

    final Value period = row();

    /** A squared distance from the anchor: the least so far in {@link #search}, and the latest in {@link #follow}. */
    final Value gap = row();

    /** 1 once {@link #follow} has come back to the anchor. */
    final Value closed = row();

    /** The sum of the tangent's squared lengths. */
    final Value spread = row();

    /** Sets the state and its tangent to the program's start. */
    final Runner.Shared start;

    /** A step, which notes as the period when the orbit came nearest to the anchor. */
    final Runner.Shared search;

    /** A step with the Jacobian, unless the period is over. Closing early cuts the period short. */
    final Runner.Shared follow;

    /** A step with the tangent, which adds to the spread. */
    final Runner.Shared stretch;

    private final Map<String, Complex> inputs = new HashMap<>();
    private final Lowering lowering = new Lowering(layout.code, inputs);
    private final List<Program.Variable> variables;

    /** @param numbers the values of all inputs but the variables and {@link #POINT} */
    CycleCode(List<Program.Variable> variables, Map<String, Point> numbers, LaneMathSelector selector) {
        this.variables = variables;
        int size = 2 * variables.size();
        state = rows(size);
        anchor = rows(size);
        tangent = rows(size);
        jacobian = IntStream.range(0, size).mapToObj(column -> rows(size)).toList();
        new TreeMap<>(numbers).forEach((name, number) -> inputs.put(name, layout.code.uniform(number)));
        inputs.put(POINT, new Complex(point.get(0), point.get(1)));
        for (int variable = 0; variable < variables.size(); variable++) {
            inputs.put(
                    variables.get(variable).name(), new Complex(state.get(2 * variable), state.get(2 * variable + 1)));
        }
        List<Node> step = variables.stream().map(Program.Variable::next).toList();
        List<Value> next = partsOf(step);
        List<Value> nextTangent = moved(step, tangent);
        start = routine(starting(), selector);
        search = routine(searching(next), selector);
        follow = routine(following(step, next, nextTangent), selector);
        Map<Value, Value> stretching = assigning(state, next);
        stretching.putAll(assigning(tangent, nextTangent));
        stretching.put(spread, spread.plus(normOf(tangent)));
        stretch = routine(stretching, selector);
    }

    private Map<Value, Value> starting() {
        List<Node> starts = variables.stream().map(Program.Variable::start).toList();
        Map<Value, Value> results = assigning(state, partsOf(starts));
        Derivative byPoint = new Derivative(Map.of(POINT, Node.ONE));
        results.putAll(
                assigning(tangent, partsOf(starts.stream().map(byPoint::of).toList())));
        results.put(spread, layout.code.constant(0));
        return results;
    }

    private Map<Value, Value> searching(List<Value> next) {
        Map<Value, Value> results = assigning(state, next);
        Value distance = fromAnchor(next);
        results.put(steps, steps.plus(1));
        results.put(period, distance.ifLess(gap.times(NEARER), steps.plus(1), period));
        results.put(gap, distance.ifLess(gap.times(NEARER), distance, gap));
        return results;
    }

    private Map<Value, Value> following(List<Node> step, List<Value> next, List<Value> grownError) {
        Map<Value, Value> results = assigning(state, next);
        for (List<Value> column : jacobian) {
            results.putAll(assigning(column, moved(step, column)));
        }
        for (int part = 0; part < next.size(); part++) {
            results.put(
                    tangent.get(part),
                    grownError.get(part).plus(next.get(part).abs().plus(1)));
        }
        Value distance = fromAnchor(next);
        Value allowed = normOf(grownError).plus(normOf(next)).plus(1).times(CLOSING * CLOSING);
        results.put(steps, steps.plus(1));
        results.put(gap, distance);
        results.put(period, distance.ifLess(allowed, steps.plus(1), period));
        results.put(closed, distance.ifLess(allowed, layout.code.constant(1), layout.code.constant(0)));
        results.replaceAll((row, value) -> steps.ifLess(period, value, row));
        return results;
    }

    /** The image of a tangent under the step. */
    private List<Value> moved(List<Node> step, List<Value> column) {
        Map<String, Node> directions = new HashMap<>();
        for (int variable = 0; variable < variables.size(); variable++) {
            String name = Inputs.hidden("row " + layout.rowOf(column.get(2 * variable)));
            inputs.put(name, new Complex(column.get(2 * variable), column.get(2 * variable + 1)));
            directions.put(variables.get(variable).name(), Node.input(name));
        }
        return partsOf(step.stream().map(new Derivative(directions)::of).toList());
    }

    private List<Value> partsOf(List<Node> nodes) {
        return nodes.stream()
                .map(lowering::of)
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .toList();
    }

    private Value fromAnchor(List<Value> parts) {
        return normOf(IntStream.range(0, parts.size())
                .mapToObj(part -> parts.get(part).minus(anchor.get(part)))
                .toList());
    }

    private static Value normOf(List<Value> parts) {
        return parts.stream().map(part -> part.times(part)).reduce(Value::plus).orElseThrow();
    }

    private static Map<Value, Value> assigning(List<Value> rows, List<Value> values) {
        Map<Value, Value> results = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            results.put(rows.get(i), values.get(i));
        }
        return results;
    }

    private Runner.Shared routine(Map<Value, Value> results, LaneMathSelector selector) {
        Map<Integer, Value> byRow = new TreeMap<>();
        results.forEach((row, value) -> byRow.put(layout.rowOf(row), value));
        return new Runner.Shared(layout.routine(byRow, Map.of()), selector);
    }

    private Value row() {
        return layout.addInput(LaneLayout.Life.CARRIED, Value.Rate.STEP);
    }

    private List<Value> rows(int count) {
        return Stream.generate(this::row).limit(count).toList();
    }
}
