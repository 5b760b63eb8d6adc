package cardioid.formula.fractint;

import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A formula's variables with the signs of their zeros, while it is read: first in its start, and then in its step. */
final class Variables {
    /** Before a variable's name, these name the signs of its zeros. */
    private static final String RE_ZERO = Inputs.hidden("zero re ");

    private static final String IM_ZERO = Inputs.hidden("zero im ");

    final Scope start = new Scope(this::beforeStart);
    final Scope step = new Scope(this::beforeStep);

    private final boolean followsZeros;
    private final Set<String> assigned;
    private final Set<String> changing;
    private final @Nullable Variables earlier;

    /** The formula's own variables that only its start sets, and has not set so far. */
    private final Set<String> leftovers;

    /** The variables that have been set so far, if only in one branch. */
    private final Set<String> written = new HashSet<>();

    /** Whether a node is the same for every pixel and step. */
    private final Map<Node, Boolean> steady = new HashMap<>();

    private Scope scope = start;
    private boolean stepHasCut;
    private boolean readsLeftover;

    /**
     * @param followsZeros if not, zeros have the signs that doubles happen to give them
     * @param earlier the variables of the pixel before, or null for the first pixel
     */
    Variables(Cursor text, boolean followsZeros, @Nullable Variables earlier) {
        this.followsZeros = followsZeros;
        this.earlier = earlier;
        assigned = text.assignedNames(false);
        changing = new HashSet<>(text.assignedNames(true));
        changing.addAll(Builtins.SET_IN_EACH_STEP);
        leftovers = new HashSet<>(assigned);
        leftovers.removeIf(
                name -> changing.contains(name) || !Builtins.initialValue(name).isZero());
    }

    private Node beforeStart(String name) {
        String variable = isSign(name) ? name.substring(RE_ZERO.length()) : name;
        // A written one is asked for by a branch that leaves it alone, as after a set-up that runs for one pixel only.
        if (earlier != null && (leftovers.contains(variable) || written.contains(variable))) {
            return earlier.start.get(name);
        }
        return isSign(name) ? Node.ONE : Builtins.initialValue(name);
    }

    /** Whether the start has read a variable that it sets only later. Fractint keeps that from the pixel before. */
    boolean readsLeftover() {
        return readsLeftover;
    }

    private static boolean isSign(String name) {
        return name.startsWith(RE_ZERO) || name.startsWith(IM_ZERO);
    }

    /** What the loop never changes is read from the start, where more is known about it. */
    private Node beforeStep(String name) {
        if (isSign(name)) {
            return changing.contains(name.substring(RE_ZERO.length())) ? Node.ONE : start.get(name);
        }
        return changing.contains(name) ? Node.input(name) : start.get(name);
    }

    void beginStep() {
        scope = step;
    }

    Scope scope() {
        return scope;
    }

    Term get(String name) {
        readsLeftover |= leftovers.contains(name);
        return Builtins.PARAMETERS.contains(name) && !assigned.contains(name)
                ? Term.constant(scope.get(name))
                : Term.variable(operand(scope, name));
    }

    private static Operand operand(Scope scope, String name) {
        return new Operand(scope.get(name), scope.get(RE_ZERO + name), scope.get(IM_ZERO + name));
    }

    void set(String name, Operand operand) {
        leftovers.remove(name);
        written.add(name);
        scope.set(name, operand.value());
        scope.set(RE_ZERO + name, operand.reZero());
        scope.set(IM_ZERO + name, operand.imZero());
    }

    /** The value as a logarithm, a root or a power must take it. */
    Node forCut(Operand operand) {
        Node value = operand.value();
        stepHasCut |= scope == step && !isSteady(value);
        if (!mayStayOnAxis(value)) {
            return value.apply(Op.SIDE_OF_CUT);
        }
        return operand.isAboveCut() ? value : operand.onItsSide();
    }

    Term power(Term base, Term exponent) {
        Term power = base.toThe(exponent, Builtins.power(base.value(), () -> forCut(base.operand()), exponent));
        boolean isFixed = followsZeros && isSteady(base.value()) && isSteady(exponent.value());
        return isFixed && exponent.form() != Term.Form.CONSTANT
                ? Term.of(base.operand().pastHalfTurn(exponent.value(), power.operand()))
                : power;
    }

    /** Any other value is on the axis only for the odd pixel. */
    private boolean mayStayOnAxis(Node value) {
        return followsZeros && (value.isReal() || isSteady(value));
    }

    private boolean isSteady(Node root) {
        for (Node node : Graphs.inOrder(List.of(root), steady.keySet())) {
            steady.put(
                    node,
                    node.op() == Op.INPUT
                            ? node.name().startsWith(Inputs.parameter(""))
                            : node.operands().stream().allMatch(steady::get));
        }
        return steady.getOrDefault(root, false);
    }

    /** A variable's value before the first step, which may take it to a cut. */
    Node firstValue(String name) {
        Operand first = operand(start, name);
        Node value = first.value();
        boolean isPlain = value.op() == Op.INPUT || value.op() == Op.CONSTANT;
        return stepHasCut && mayStayOnAxis(value) && !(isPlain && first.isAboveCut()) ? first.onItsSide() : value;
    }

    /** Those that the step changes, z first. */
    List<Program.Variable> ofProgram() {
        return step.variablesStartingFrom(start).stream()
                .filter(variable -> changing.contains(variable.name()))
                .map(variable -> variable.name().equals(Program.Z)
                        ? variable
                        : new Program.Variable(variable.name(), firstValue(variable.name()), variable.next()))
                .toList();
    }
}
