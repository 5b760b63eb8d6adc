package cardioid.kernel.deep.graph;

import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Perturbation;
import cardioid.formula.graph.Polynomial;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.kernel.program.PhasedProgram;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One phase's step for a pixel near the reference, as graphs of the pixel's differences and of values that the
 * reference stores. It never changes.
 */
final class PerturbedPhase {
    /** 1 in a lane whose differences are within the reach of the step's series, and otherwise 0. */
    static final String GENTLE = "#gentle";

    /** Gauss's two points on the way from 0 to 1, which integrate a cubic exactly. */
    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};

    /** Nodes. A longer step is not integrated, since that adds several copies of its Jacobian to the code. */
    private static final int MAX_INTEGRATED = 300;

    /**
     * What a lane computes.
     *
     * @param tangents for each direction of the pixel that is followed, how the variables move
     * @param margins how far each branch within the step is from a tie
     * @param clearance the product of those and of the exits' margins, which is steady where no tie is near
     * @param crossings not 0 where the lane is across a tie or a cut from the reference
     */
    record Variant(
            Node z,
            Node nextZ,
            List<Node> deltas,
            List<List<Node>> tangents,
            List<Test> tests,
            List<Node> margins,
            Node clearance,
            Node crossings) {
        private Variant withoutSlopes() {
            List<Test> bare = tests.stream()
                    .map(test -> new Test(test.goesOn, test.measure, test.threshold, List.of()))
                    .toList();
            return new Variant(z, nextZ, deltas, tangents.subList(0, 1), bare, margins, clearance, crossings);
        }

        private Stream<Node> roots() {
            return Stream.of(
                            Stream.of(z, nextZ, clearance, crossings),
                            deltas.stream(),
                            tangents.stream().flatMap(List::stream),
                            tests.stream().flatMap(Test::roots),
                            margins.stream())
                    .flatMap(nodes -> nodes);
        }
    }

    /** An exit. The gradient is its measure's along each axis of the plane, or empty where slopes are not wanted. */
    record Test(Node goesOn, Node measure, Node threshold, List<Node> gradient) {
        private Stream<Node> roots() {
            return Stream.concat(Stream.of(goesOn, measure, threshold), gradient.stream());
        }
    }

    private final Variant ordinary;

    /** For where the reference is near a tie or a critical point. */
    private final Variant careful;

    /** With no reference but the pixel's: δ is the whole state. */
    private final Variant direct;

    /** Whether the careful variant keeps its digits where the step's terms cancel. */
    final boolean integrates;

    /** Whether it may have a pole or a branch point. */
    final boolean hasSingularities;

    /** Whether it has a function that repeats, which reads all the digits of even a huge operand. */
    final boolean isPeriodic;

    /** The inputs that hold values of the reference, each with the node that it is the value of. */
    final Map<String, Node> stored = new LinkedHashMap<>();

    private final PhasedProgram program;
    private final PhasedProgram.Phase phase;
    private final int columns;

    private final Set<String> tangentNames = new HashSet<>();
    private final Map<Node, Node> references = new HashMap<>();
    private final Set<Node> varying = new HashSet<>();

    PerturbedPhase(PhasedProgram program, int index) {
        this.program = program;

        phase = program.phases().get(index);
        columns = columnsFor(program, true);
        IntStream.range(0, columns)
                .forEach(column -> program.inputs().forEach(name -> tangentNames.add(tangentOf(name, column))));
        integrates = index > 0
                && program.variables().size() == 1
                && Graphs.inOrder(phase.next()).size() <= MAX_INTEGRATED;
        hasSingularities = !Graphs.inOrder(phase.next()).stream().allMatch(node -> Polynomial.supports(node.op()));
        isPeriodic =
                Graphs.inOrder(phase.next()).stream().anyMatch(node -> node.op().isExponential());
        ordinary = variant(false);
        careful = integrates ? integrated(variant(true), program.jacobian(index)) : variant(true);
        direct = direct();
        stored.keySet()
                .retainAll(Graphs.inputsOf(Stream.of(ordinary, careful, direct)
                        .flatMap(Variant::roots)
                        .toList()));
    }

    /** One direction tells how much a lane's errors matter. A slope needs both, unless one tells the other. */
    static int columnsFor(PhasedProgram program, boolean slopes) {
        return slopes && !program.isHolomorphic() ? 2 : 1;
    }

    /** The reference stores what slopes need in any case, so that turning them on keeps its orbit. */
    Variant variant(OrbitStep.Kind kind, boolean slopes) {
        Variant whole = switch (kind) {
            case ORDINARY -> ordinary;
            case CAREFUL -> careful;
            case DIRECT -> direct;
        };
        return slopes ? whole : whole.withoutSlopes();
    }

    static String deltaOf(String input) {
        return "δ" + input;
    }

    static String tangentOf(String input, int column) {
        return input + "'" + column;
    }

    /** A node that reads nothing needs no storing, and nor does one that only rearranges another. */
    private Node reference(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), references.keySet())) {
            if (node.op() == Op.INPUT || !Collections.disjoint(varying, node.operands())) {
                varying.add(node);
            }
            references.put(
                    node,
                    !varying.contains(node)
                            ? node
                            : switch (node.op()) {
                                case NEGATE, CONJUGATE, RE, IM, PAIR, FOLD ->
                                    node.with(node.operands().stream()
                                            .map(references::get)
                                            .toList());
                                default -> store(node);
                            });
        }
        return Objects.requireNonNull(references.get(root));
    }

    private Node store(Node node) {
        String name = "R" + (node.op() == Op.INPUT ? node.name() : stored.size());
        stored.put(name, node);
        return node.isReal() ? Node.input(name).re() : Node.input(name);
    }

    /** For a pixel that is the given share of the way from the reference to the lane. */
    private Perturbation perturbation(double share, boolean comparesClosely) {
        return new Perturbation(
                program.inputs().stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> Node.input(deltaOf(name)).times(share))),
                this::reference,
                comparesClosely);
    }

    private Derivative derivative(int column) {
        Node turn = column < columns ? Node.ONE : Node.I;
        return new Derivative(program.moving().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Node.input(tangentOf(name, Math.min(column, columns - 1)))
                                .times(turn))));
    }

    private Variant variant(boolean comparesClosely) {
        Perturbation perturbation = perturbation(1, comparesClosely);
        List<Node> deltas = phase.next().stream().map(perturbation::of).toList();
        Map<Node, Node> known = new HashMap<>();
        UnaryOperator<Node> inLane = node -> inLane(node, perturbation, known);
        return variant(
                deltas,
                inLane,
                comparesClosely ? perturbation::valueAt : inLane,
                perturbation::marginOf,
                perturbation.crossingsIn(phase.next()));
    }

    private Variant direct() {
        Map<String, Node> values = new HashMap<>();
        program.variables().forEach(name -> values.put(name, Node.input(deltaOf(name))));
        values.put(
                PhasedProgram.PIXEL,
                reference(Node.input(PhasedProgram.PIXEL)).plus(Node.input(deltaOf(PhasedProgram.PIXEL))));
        UnaryOperator<Node> inLane = new Substitution(values)::of;
        return variant(
                phase.next().stream().map(inLane).toList(),
                inLane,
                inLane,
                comparison -> marginOf(comparison, inLane),
                Node.ZERO);
    }

    private static Node marginOf(Node comparison, UnaryOperator<Node> inLane) {
        return inLane.apply(comparison.operand(1))
                .minus(inLane.apply(comparison.operand(0)))
                .re();
    }

    /** The three functions give a lane's value of any node, of an exit's test, and of a branch's margin. */
    private Variant variant(
            List<Node> deltas,
            UnaryOperator<Node> inLane,
            UnaryOperator<Node> outcome,
            UnaryOperator<Node> margin,
            Node crossings) {
        List<Derivative> derivatives = List.of(derivative(0), derivative(1));
        List<Node> step = Graphs.inOrder(phase.next());
        List<Node> margins = step.stream()
                .filter(node -> isContinuousComparison(node, derivatives.get(0)))
                .map(margin)
                .toList();
        Stream<Node> exitMargins =
                Graphs.inOrder(phase.exits().stream().map(Exit::goesOn).toList(), Set.copyOf(step)).stream()
                        .filter(node -> isContinuousComparison(node, derivatives.get(0)))
                        .map(node -> marginOf(node, inLane));
        Node clearance = Stream.concat(margins.stream(), exitMargins).reduce(Node.ONE, Node::times);
        List<Test> tests = new ArrayList<>();
        for (Exit exit : phase.exits()) {
            Node measure = measureOf(exit, phase);
            tests.add(new Test(
                    outcome.apply(exit.goesOn()),
                    inLane.apply(measure),
                    inLane.apply(exit.kind() == Exit.Kind.OTHER ? measure : exit.threshold()),
                    derivatives.stream()
                            .map(derivative -> inLane.apply(derivative.of(measure)))
                            .toList()));
        }
        List<List<Node>> tangents = derivatives.stream()
                .limit(columns)
                .map(derivative ->
                        phase.next().stream().map(derivative::of).map(inLane).toList())
                .toList();
        return new Variant(
                inLane.apply(Node.input(Program.Z)),
                inLane.apply(phase.next().get(0)),
                deltas,
                tangents,
                tests,
                margins,
                clearance,
                crossings);
    }

    private static boolean isContinuousComparison(Node node, Derivative derivative) {
        return node.op().isComparison()
                && !derivative.of(node.operand(0).minus(node.operand(1))).isZero();
    }

    /** With no measure of its own an exit leaves the count whole, and relief goes by the size of z. */
    static Node measureOf(Exit exit, PhasedProgram.Phase phase) {
        return exit.kind() == Exit.Kind.OTHER ? phase.next().get(0).apply(Op.NORM) : exit.measure();
    }

    /**
     * A node's value in a lane. Most nodes are plain arithmetic on their operands' values. Inputs and differences,
     * which would cancel, are the reference's value plus the change. So are functions whose change is computed anyway.
     */
    private Node inLane(Node root, Perturbation perturbation, Map<Node, Node> known) {
        Set<Node> ofTangents = Graphs.dependingOn(tangentNames, List.of(root));
        for (Node node : Graphs.inOrder(List.of(root), known.keySet())) {
            CancelToken.poll();
            boolean perturbed = switch (node.op()) {
                case INPUT, SUBTRACT, SIN, COS, POWER -> !ofTangents.contains(node);
                default -> perturbation.knows(node);
            };
            known.put(
                    node,
                    perturbed
                            ? perturbation.valueAt(node)
                            : node.with(node.operands().stream().map(known::get).toList()));
        }
        return Objects.requireNonNull(known.get(root));
    }

    /**
     * Next to a critical point the first-order terms of a step cancel, as in z(1 − z) at ½. The reference has its
     * Jacobian without that loss, so a small δ is taken through the integral of the Jacobian along its way.
     */
    private Variant integrated(Variant plain, List<List<Node>> jacobian) {
        Node gentle = Node.input(GENTLE);
        Node sum = Node.ZERO;
        for (double share : GAUSS_POINTS) {
            sum = sum.plus(applied(jacobian, perturbation(share, true), PerturbedPhase::deltaOf));
        }
        Perturbation whole = perturbation(1, true);
        List<List<Node>> tangents = IntStream.range(0, columns)
                .mapToObj(column -> List.of(Node.select(
                        gentle,
                        applied(jacobian, whole, name -> tangentOf(name, column)),
                        plain.tangents.get(column).get(0))))
                .toList();
        Node delta = Node.select(gentle, sum.times(0.5), plain.deltas.get(0));
        return new Variant(
                plain.z,
                plain.nextZ,
                List.of(delta),
                tangents,
                plain.tests,
                plain.margins,
                plain.clearance,
                plain.crossings);
    }

    private Node applied(List<List<Node>> jacobian, Perturbation at, UnaryOperator<String> moveOf) {
        Node sum = Node.ZERO;
        for (int column = 0; column < jacobian.size(); column++) {
            Node move = Node.input(moveOf.apply(program.inputs().get(column / 2)));
            sum = sum.plus(at.valueAt(jacobian.get(column).get(0)).times(column % 2 == 0 ? move.re() : move.im()));
        }
        return sum;
    }
}
