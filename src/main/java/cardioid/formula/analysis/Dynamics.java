package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A formula with values for its parameters: its whole program, and the properties by which it is rendered. */
public final class Dynamics {
    /** Arbitrary but ordinary values for the inputs that tell about the picture, since analysis has no picture. */
    private static final Map<String, Point> SOME_PICTURE = Map.of(
            Inputs.POSITION,
            Point.ZERO,
            Inputs.SIZE,
            new Point(640, 480),
            Inputs.LIMIT,
            new Point(1000, 0),
            Inputs.CENTRE,
            Point.ZERO,
            Inputs.EXTENT,
            new Point(4, 3),
            Inputs.ROTATION,
            Point.ZERO);

    /** Every power map of any degree lies within this view, and so do its connected Julia sets. */
    private static final Definition.Frame AROUND_POWER_MAP =
            new Definition.Frame(BigDecimal.ZERO, BigDecimal.ZERO, new BigDecimal("4.8"));

    private final Program program;
    private final Map<String, Point> inputs = new TreeMap<>(SOME_PICTURE);
    private final Definition.Smoothing smoothing;
    private final @Nullable PowerMap powerMap;
    private final boolean escapeIsFinal;
    private final boolean sharesRoots;
    private final @Nullable RootSet oddRoots;

    /** Whether the pixels are the plane of z, in which the roots lie. */
    private final boolean showsRoots;

    private final IntFunction<Node> exactFirstZ;
    private final Map<String, Node> parameters = new HashMap<>();

    /** @param values a constant for each parameter */
    public Dynamics(Definition definition, Map<String, Node> values) {
        for (Map.Entry<String, Node> value : values.entrySet()) {
            inputs.put(Inputs.parameter(value.getKey()), Point.of(value.getValue()));
            parameters.put(Inputs.parameter(value.getKey()), value.getValue());
        }
        smoothing = definition.smoothing();
        Program open = withWholeExponents(definition.program(), values);
        powerMap = open.exits().isEmpty() && smoothing == Definition.Smoothing.AUTOMATIC ? PowerMap.of(open) : null;
        Node firstZ = open.firstZ();
        if (firstZ == null) {
            firstZ =
                    powerMap != null ? Node.ZERO : open.usesC() ? CriticalPoint.of(open, inputs) : Node.input(Inputs.C);
        }
        List<Exit> exits = powerMap != null ? List.of(Exit.escaping(open.nextZ(), Exit.ESCAPE_NORM)) : open.exits();
        Fates.Verdict fates = exits.isEmpty()
                ? Fates.of(new Program(open.variables(), firstZ, exits), inputs)
                : new Fates.Verdict(exits, powerMap != null, true);
        sharesRoots = fates.sharesRoots();
        oddRoots = fates.oddRoots();
        showsRoots = open.firstZ() == null && !open.usesC();
        escapeIsFinal = fates.escapeIsFinal();
        program = new Program(open.variables(), firstZ, fates.exits());
        exactFirstZ = open.firstZ() == null ? bits -> CriticalPoint.exact(program, firstZ(), bits) : bits -> firstZ();
    }

    private Dynamics(Dynamics plain, Map<String, Node> pixel) {
        inputs.putAll(plain.inputs);
        parameters.putAll(plain.parameters);
        smoothing = plain.smoothing;
        // A power map's own kernel relies on pixels that lie evenly in the plane.
        powerMap = null;
        sharesRoots = plain.sharesRoots;
        oddRoots = plain.oddRoots;
        showsRoots = false;
        escapeIsFinal = plain.escapeIsFinal;
        program = plain.program.with(new Substitution(pixel));
        exactFirstZ = bits -> new Substitution(pixel).of(plain.exactFirstZ(bits));
    }

    /** The same orbits, with the input that stands for the pixel put through a map. */
    public Dynamics mapping(String input, UnaryOperator<Node> map) {
        return new Dynamics(this, Map.of(input, map.apply(Node.input(input))));
    }

    /** Parameters are data, so that dragging one compiles nothing. But a whole exponent is worth multiplying out. */
    private static Program withWholeExponents(Program program, Map<String, Node> values) {
        Set<String> exponents = program.inputsOfExponents();
        Map<String, Node> whole = new HashMap<>();
        for (Map.Entry<String, Node> value : values.entrySet()) {
            if (exponents.contains(Inputs.parameter(value.getKey()))
                    && value.getValue().isWholeNumber()) {
                whole.put(Inputs.parameter(value.getKey()), value.getValue());
            }
        }
        return whole.isEmpty() ? program : program.with(new Substitution(whole));
    }

    /**
     * Whether the formula has an exit by convergence, or may be found to need one with its default parameters. This
     * takes no sampling.
     */
    public static boolean mayConverge(Definition definition) {
        for (Exit exit : definition.program().exits()) {
            if (exit.kind() == Exit.Kind.CONVERGENCE) {
                return true;
            }
        }
        return definition.program().exits().isEmpty()
                && Fates.mayConverge(withWholeExponents(definition.program(), definition.parameters()));
    }

    /** It has its z₀ and at least one exit. */
    public Program program() {
        return program;
    }

    public Node firstZ() {
        return Objects.requireNonNull(program.firstZ());
    }

    /** A critical point is found in doubles, and a deep minibrot needs it to so many bits. */
    public Node exactFirstZ(int bits) {
        return exactFirstZ.apply(bits);
    }

    /** With all their digits, by the names of their inputs. */
    public Map<String, Node> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** The parameters' values by the names of their inputs, and stand-ins for those that tell about the picture. */
    public Map<String, Point> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    public Definition.Smoothing smoothing() {
        return smoothing;
    }

    public @Nullable PowerMap powerMap() {
        return powerMap;
    }

    /** Whether the only exit is one from which no orbit comes back, so that steps can be taken without testing it. */
    public boolean escapeIsFinal() {
        return escapeIsFinal;
    }

    /** Whether the pixels of the plane of c that converge share their limits, so that those are worth telling apart. */
    public boolean sharesRoots() {
        return sharesRoots;
    }

    /** Null unless there are several roots, which lie far out or close together. */
    public @Nullable RootSet oddRoots() {
        return oddRoots != null && oddRoots.spread() > 0 ? oddRoots : null;
    }

    /** Whether every variable is a holomorphic function of the pixel, so that one derivative is the whole Jacobian. */
    public boolean isHolomorphic() {
        List<Node> roots = new Program(program.variables(), program.firstZ(), List.of()).roots();
        Set<String> moving = program.variableNames();
        Collections.addAll(moving, Inputs.C, Inputs.FIRST_Z);
        for (Node node : Graphs.dependingOn(moving, roots)) {
            if (!node.op().isHolomorphic()) {
                return false;
            }
        }
        return true;
    }

    public PointOrbit newOrbit() {
        return new PointOrbit(program, inputs);
    }

    /** @param picture what the formula may read about the picture, by the names of the inputs */
    public PointOrbit newOrbit(Map<String, Point> picture) {
        Map<String, Point> all = new HashMap<>(inputs);
        all.putAll(picture);
        return new PointOrbit(program, all);
    }

    /** Whether any orbit is found to stop, in the plane of c or in the Julia set of the one that is given. */
    public boolean stopsAnywhere(@Nullable Point julia) {
        PointOrbit orbit = newOrbit();
        return escapeIsFinal || Stopping.happensAnywhere(orbit, starterOf(orbit, julia));
    }

    private static Consumer<Point> starterOf(PointOrbit orbit, @Nullable Point julia) {
        return pixel -> orbit.begin(julia != null ? julia : pixel, julia != null ? pixel : null);
    }

    /** A view of the whole set of all c, or of the Julia set of the one that is given. */
    public Definition.Frame frame(@Nullable Point julia) {
        if (powerMap != null && (julia != null || powerMap.degree() > 2)) {
            return AROUND_POWER_MAP;
        }
        RootSet roots = oddRoots();
        if (roots != null && showsRoots) {
            return Framing.around(roots);
        }
        PointOrbit orbit = newOrbit();
        return Framing.of(
                orbit,
                starterOf(orbit, julia),
                program.stepOperations().stream().anyMatch(Op::isExponential));
    }
}
