package cardioid.kernel.program;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.code.Point;
import cardioid.formula.exact.RealAxis;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.lanes.KernelView;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PlanePoint;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A view's program with all its settings put in, as steps that take turns. Variables that only count the turns are
 * gone, so each phase of a hybrid is a plain step of z. The graphs read the variables and {@link #PIXEL}.
 *
 * @param moving the inputs that can differ between pixels, which a counter does not
 * @param phases the first is the start, which reads no variable and has no exit
 * @param loopStart the phase that follows the last
 */
public record PhasedProgram(List<String> variables, Set<String> moving, List<Phase> phases, int loopStart) {
    public static final String PIXEL = "#pixel";

    /** Counters that take longer to repeat stay ordinary variables, since each phase needs routines of its own. */
    private static final int MAX_PHASES = 16;

    /**
     * The reference's bits grow with the squeezing power, so it is capped. Higher powers leave nothing of a
     * neighbourhood that a picture could show.
     */
    private static final int MAX_SQUEEZING_POWER = 16;

    /**
     * A Jacobian takes room by the square of the variables' number, and joining two BLAs takes time by its cube. With
     * more than this, that costs more than the steps which they would skip.
     */
    private static final int MAX_VARIABLES_FOR_JACOBIAN = 16;

    /** The inputs that tell about the picture, and are the same exact numbers for all its pixels. */
    private static final Set<String> EXACT_INPUTS = Set.of(Inputs.SIZE, Inputs.LIMIT, Inputs.ROTATION);

    /** The variables' next values, and the tests after the step. */
    public record Phase(List<Node> next, List<Exit> exits) {}

    /** Whether a pixel's orbit follows from its point of the plane. Otherwise no reference can stand in for it. */
    public static boolean isPossible(Formula formula) {
        return pictureInputs(formula).allMatch(EXACT_INPUTS::contains);
    }

    public static boolean readsPicture(Formula formula) {
        return pictureInputs(formula).findAny().isPresent();
    }

    private static Stream<String> pictureInputs(Formula formula) {
        return Graphs.inputsOf(formula.dynamics().program().roots()).stream().filter(Inputs::isOfPicture);
    }

    /** The numbers that the formula reads about the picture. */
    public static Map<String, Point> pictureOf(KernelView view) {
        Map<String, Point> all = view.pictureInputs();
        return pictureInputs(view.formula()).collect(Collectors.toMap(name -> name, all::get));
    }

    /** @param bits to which a start that was found is made exact */
    public static PhasedProgram of(Formula formula, Map<String, Point> picture, int bits) {
        Program program = withSettings(formula, picture, bits);
        Set<String> moving = new HashSet<>(Set.of(PIXEL, Program.Z));
        for (int known = 0; known < moving.size(); ) {
            CancelToken.poll();
            known = moving.size();
            program.variables().stream()
                    .filter(variable ->
                            !Collections.disjoint(moving, Graphs.inputsOf(List.of(variable.start(), variable.next()))))
                    .forEach(variable -> moving.add(variable.name()));
        }
        PhasedProgram phased = unrolled(
                program,
                moving,
                program.variables().stream()
                        .filter(variable -> !moving.contains(variable.name()))
                        .toList());
        return phased != null ? phased : Objects.requireNonNull(unrolled(program, moving, List.of()));
    }

    private static Program withSettings(Formula formula, Map<String, Point> picture, int bits) {
        Dynamics dynamics = formula.dynamics();
        Map<String, Node> settings = new HashMap<>(dynamics.parameters());
        picture.forEach((name, number) -> settings.put(name, number.toConstant()));
        PlanePoint julia = formula.julia();
        PlanePoint start = formula.start();
        settings.put(Inputs.C, julia != null ? julia.toConstant() : Node.input(PIXEL));
        settings.put(
                Inputs.FIRST_Z,
                julia != null
                        ? Node.input(PIXEL)
                        : start != null
                                ? start.toConstant()
                                : new Substitution(settings).of(dynamics.exactFirstZ(bits)));
        return dynamics.program().with(new Substitution(settings));
    }

    /** Null unless the counters soon repeat, with values that are exact in doubles. */
    private static @Nullable PhasedProgram unrolled(
            Program program, Set<String> moving, List<Program.Variable> counters) {
        List<Program.Variable> others = program.variables().stream()
                .filter(variable -> !counters.contains(variable))
                .toList();
        List<Phase> phases = new ArrayList<>();
        phases.add(new Phase(others.stream().map(Program.Variable::start).toList(), List.of()));
        List<List<Point>> seen = new ArrayList<>();
        List<Point> values =
                counters.stream().map(counter -> Point.of(counter.start())).toList();
        while (!seen.contains(values)) {
            if (seen.size() == MAX_PHASES || !values.stream().allMatch(PhasedProgram::isSmallAndWhole)) {
                return null;
            }
            seen.add(values);
            Map<String, Node> constants = new HashMap<>();
            for (int i = 0; i < counters.size(); i++) {
                constants.put(counters.get(i).name(), values.get(i).toConstant());
            }
            Substitution inPhase = new Substitution(constants);
            Program step = new Program(others, null, program.exits()).with(inPhase);
            phases.add(new Phase(step.step(), step.exits()));
            values = counters.stream()
                    .map(counter -> Point.of(inPhase.of(counter.next())))
                    .toList();
        }
        return new PhasedProgram(
                others.stream().map(Program.Variable::name).toList(),
                Set.copyOf(moving),
                phases,
                1 + seen.indexOf(values));
    }

    private static boolean isSmallAndWhole(Point value) {
        return value.abs() < 1e6 && value.re() % 1 == 0 && value.im() % 1 == 0;
    }

    public int after(int phase) {
        return phase + 1 < phases.size() ? phase + 1 : loopStart;
    }

    /** The variables and then the pixel. */
    public List<String> inputs() {
        return Stream.concat(variables.stream(), Stream.of(PIXEL)).toList();
    }

    private List<Node> steps() {
        return phases.stream().skip(1).flatMap(phase -> phase.next.stream()).toList();
    }

    /**
     * A pass by a critical point raises the distance between pixels to about this power. It is 1 if the pixel enters
     * the steps, since that restores the distance.
     */
    public int squeezingPower() {
        return Graphs.inputsOf(steps()).contains(PIXEL)
                ? 1
                : Math.max(2, Math.min(MAX_SQUEEZING_POWER, highestPower()));
    }

    /** The highest power of the variables' size that a step meets in doubles, with the squares that it takes. */
    public double highestDegree() {
        Map<Node, Double> degrees = new HashMap<>();
        double highest = 1;
        for (Node node : Graphs.dependingOn(Set.copyOf(variables), steps())) {
            double a = node.operands().isEmpty() ? 1 : degrees.getOrDefault(node.operand(0), 0.0);
            double b = node.operands().isEmpty()
                    ? 1
                    : degrees.getOrDefault(node.operand(node.operands().size() - 1), 0.0);
            double degree = switch (node.op()) {
                case MULTIPLY, NORM -> a + b;
                case WHOLE_POWER -> a * node.exponent();
                case DIVIDE -> Math.abs(a - b);
                default -> Math.max(a, b);
            };
            degrees.put(node, degree);
            highest = Math.max(highest, node.op() == Op.DIVIDE ? Math.max(a, b) + b : 2 * degree);
        }
        return highest;
    }

    private int highestPower() {
        return Graphs.inOrder(steps()).stream().mapToInt(Node::exponent).max().orElse(0);
    }

    /**
     * Whether the phase needs the square of something that changes, to divide by it or to take its root or logarithm.
     */
    public boolean divides(int phase) {
        Set<Node> changing = Graphs.dependingOn(Set.copyOf(variables), phases.get(phase).next);
        return changing.stream().anyMatch(node -> switch (node.op()) {
            case DIVIDE -> changing.contains(node.operand(1));
            case LOG, POWER, SQRT, MODULUS, ARG -> true;
            default -> false;
        });
    }

    /** Whether its steps' Jacobians are worked out. Without them no step is skipped by a BLA. */
    public boolean hasJacobian() {
        return variables.size() <= MAX_VARIABLES_FOR_JACOBIAN;
    }

    /** Null unless z is the only variable, and stays real for a real pixel. */
    public @Nullable RealAxis realAxis() {
        RealAxis axis = new RealAxis(inputs());
        return variables.size() == 1 && steps().stream().allMatch(next -> axis.vanishesOnIt(next, 1)) ? axis : null;
    }

    public boolean hasFolds() {
        return Graphs.inOrder(steps()).stream().anyMatch(node -> node.op() == Op.FOLD);
    }

    public boolean isHolomorphic() {
        List<Node> roots = new ArrayList<>(steps());
        roots.addAll(phases.get(0).next);
        return Graphs.dependingOn(Set.copyOf(inputs()), roots).stream()
                .allMatch(node -> node.op().isHolomorphic());
    }

    /**
     * How each variable's next value moves, for each of the inputs in turn: along the real axis, and then along the
     * imaginary one.
     */
    public List<List<Node>> jacobian(int phase) {
        boolean holomorphic = isHolomorphic();
        List<List<Node>> columns = new ArrayList<>();
        for (String input : inputs()) {
            List<Node> next = phases.get(phase).next;
            List<Node> alongRe = next.stream()
                    .map(new Derivative(Map.of(input, Node.ONE))::of)
                    .toList();
            columns.add(alongRe);
            columns.add(
                    holomorphic
                            ? alongRe.stream()
                                    .map(move -> Node.pair(Node.ZERO.minus(move.im()), move.re()))
                                    .toList()
                            : next.stream()
                                    .map(new Derivative(Map.of(input, Node.I))::of)
                                    .toList());
        }
        return columns;
    }
}
