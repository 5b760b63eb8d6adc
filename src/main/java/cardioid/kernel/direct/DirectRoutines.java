package cardioid.kernel.direct;

import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Routine;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the routines of {@link DirectCode} together. */
final class DirectRoutines {
    final LaneProgram lanes;
    final Value steps;

    private final KernelView view;
    private final Code code;
    private final List<Exit> exits;
    private final boolean isPowerMap;
    private final Map<Integer, Value> start;
    private final Map<Integer, Value> untested;
    private final Map<Integer, Value> tested = new TreeMap<>();
    private final Map<Integer, Value> last = new TreeMap<>();

    /** Each exit's measure after the step before. */
    private final List<Value> measuresBefore = new ArrayList<>();

    /** The rows of values that depend on the pixel but not on the step. The start computes them once. */
    private final Map<Value, Integer> hoisted = new HashMap<>();

    DirectRoutines(KernelView view) {
        this.view = view;
        lanes = new LaneProgram(view);
        code = lanes.layout.code;
        exits = lanes.program.exits();
        isPowerMap = view.formula().dynamics().powerMap() != null;
        steps = lanes.layout.addInput(LaneLayout.Life.CARRIED, Value.Rate.STEP);
        start = firstValues();
        // The point at which an orbit stops is never observed. A power map takes that step, so it observes before each.
        Complex observed = isPowerMap ? lanes.z() : lanes.valueOf(lanes.program.nextZ());
        List<Value> tallies =
                view.tracking().statistic().observe(lanes.tallies, OrbitStatistic.Sighting.of(observed, lanes.pixel));
        untested = lanes.assigning(lanes.program.step());
        lanes.assignTallies(tallies, untested);
    }

    private Map<Integer, Value> firstValues() {
        Map<String, Node> starts = new LinkedHashMap<>();
        for (Program.Variable variable : lanes.program.variables()) {
            starts.put(variable.name(), variable.start());
        }
        List<Node> first = view.firstIteration() == 0
                ? List.copyOf(starts.values())
                : List.of(new Substitution(starts).of(lanes.program.nextZ()));
        Map<Integer, Value> results = lanes.assigning(first);
        lanes.assignTallies(view.tracking().statistic().initialTallies(code), results);
        return results;
    }

    /** Adds the last rows, so it must come before any routine is asked for. */
    void finish(@Nullable Ending ending) {
        if (ending != null && isPowerMap) {
            endAtRadius(ending);
        } else if (ending != null) {
            addTests();
            last.putAll(ending.results(termsOfFirstExit(), lanes.valueOf(lanes.program.nextZ())));
        }
        List<Value> results = new ArrayList<>(untested.values());
        results.addAll(tested.values());
        results.addAll(last.values());
        for (Value value : code.hoistedFrom(results)) {
            int row = lanes.layout.add(LaneLayout.Life.CARRIED);
            hoisted.put(value, row);
            start.put(row, value);
        }
    }

    /** A lane steps only while it is within the radius, and its ending is read from the point at which it stays. */
    private void endAtRadius(Ending ending) {
        Node size = Node.input(Program.Z).apply(Op.NORM);
        Value norm = lanes.valueOf(size).re();
        Value bound = code.uniform(view.endNorm());
        Value zero = code.constant(0);
        Value tried = view.firstIteration() == 0 ? steps.select(norm, zero) : norm;
        Map<Integer, Value> next = new TreeMap<>(untested);
        next.put(lanes.layout.rowOf(steps), steps.plus(1));
        for (Map.Entry<Integer, Value> row : next.entrySet()) {
            tested.put(row.getKey(), tried.ifLess(bound, row.getValue(), lanes.layout.inputAt(row.getKey())));
        }
        // |z − c| is the size of the point before, to the power of the degree.
        int degree =
                Objects.requireNonNull(view.formula().dynamics().powerMap()).degree();
        Value raised = lanes.z().minus(lanes.valueOf(Node.input(Inputs.C))).norm();
        Value before = degree == 2
                ? raised.sqrt()
                : Elementary.exp(Elementary.log(raised).times(1.0 / degree));
        List<Value> terms = new ArrayList<>(List.of(zero, before, bound, norm));
        terms.addAll(lanes.gradientOf(size));
        last.putAll(ending.results(terms, lanes.z()));
        last.put(lanes.layout.rowOf(steps), steps.plus(-1));
    }

    private void addTests() {
        Map<Integer, Value> next = new TreeMap<>(untested);
        Value nextNorm = lanes.valueOf(lanes.program.nextZ()).norm();
        for (Exit exit : exits) {
            Value measure = lanes.valueOf(exit.measure()).re();
            if (measure == nextNorm || exit.kind() == Exit.Kind.OTHER) {
                measuresBefore.add(lanes.z().norm());
            } else {
                Value before = lanes.layout.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP);
                measuresBefore.add(before);
                next.put(lanes.layout.rowOf(before), measure);
                start.put(
                        lanes.layout.rowOf(before),
                        code.constant(exit.kind() == Exit.Kind.ESCAPE ? 0 : Double.MAX_VALUE));
            }
        }
        next.put(lanes.layout.rowOf(steps), steps.plus(1));
        start.put(lanes.layout.rowOf(steps), code.constant(0));
        Value goesOn = code.constant(1);
        for (Exit exit : exits) {
            goesOn = lanes.valueOf(exit.goesOn()).re().select(goesOn, code.constant(0));
        }
        for (Map.Entry<Integer, Value> row : next.entrySet()) {
            tested.put(row.getKey(), goesOn.select(row.getValue(), lanes.layout.inputAt(row.getKey())));
        }
    }

    /**
     * The terms of the first exit that stops the lane. Picking them here lets the ending take its logarithms once, and
     * not once for each exit.
     */
    private List<Value> termsOfFirstExit() {
        List<Value> picked = List.of();
        for (int i = exits.size() - 1; i >= 0; i--) {
            List<Value> own = termsOf(exits.get(i), measuresBefore.get(i));
            Value goesOn = lanes.valueOf(exits.get(i).goesOn()).re();
            List<Value> later = picked;
            picked = later.isEmpty()
                    ? own
                    : IntStream.range(0, own.size())
                            .mapToObj(term -> goesOn.select(later.get(term), own.get(term)))
                            .toList();
        }
        return picked;
    }

    /** Whether it converges, its measure before, its threshold, its measure, and the gradient of that. */
    private List<Value> termsOf(Exit exit, Value before) {
        // With no measure of its own the count stays whole, and relief goes by the size of z.
        boolean measured = exit.kind() != Exit.Kind.OTHER;
        Node measure = measured ? exit.measure() : lanes.program.nextZ().apply(Op.NORM);
        Value after = lanes.valueOf(measure).re();
        List<Value> terms = new ArrayList<>(List.of(
                code.constant(exit.kind() == Exit.Kind.CONVERGENCE ? 1 : 0),
                before,
                measured ? lanes.valueOf(exit.threshold()).re() : after,
                after));
        terms.addAll(lanes.gradientOf(measure));
        return terms;
    }

    Routine start() {
        return lanes.layout.routine(start, Map.of());
    }

    Routine ofPixel() {
        Map<Integer, Value> results = new TreeMap<>();
        for (Map.Entry<Value, Integer> row : hoisted.entrySet()) {
            results.put(row.getValue(), row.getKey());
        }
        return lanes.layout.routine(results, Map.of());
    }

    Routine untested() {
        return lanes.layout.routine(untested, hoisted);
    }

    Routine tested() {
        return lanes.layout.routine(tested, hoisted);
    }

    Routine last() {
        return lanes.layout.routine(last, hoisted);
    }
}
