package cardioid.formula.text;

import cardioid.formula.code.Point;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a typed colouring: lines that name values, among them "outside", "inside" and "radius". */
public final class ColoringParser implements Meaning {
    private static final String OUTSIDE = "outside";
    private static final String INSIDE = "inside";
    private static final String RADIUS = "radius";
    private static final String PREVIOUS = "previous";
    private static final String ESCAPED = "escaped";

    /** A round bound, which leaves room in a double: a step of degree 8 from here reaches 1e120, whose square fits. */
    private static final double MAX_RADIUS = 1e15;

    private static final Map<String, Node> WORDS = Map.of(
            ColorRule.STEPS,
            Node.input(ColorRule.STEPS).re(),
            ColorRule.COUNT,
            Node.input(ColorRule.COUNT).re(),
            ColorRule.DISTANCE,
            Node.input(ColorRule.DISTANCE).re(),
            Program.Z,
            Node.input(Program.Z),
            PREVIOUS,
            Node.input(PREVIOUS),
            ESCAPED,
            Node.input(ESCAPED).re(),
            "c",
            Node.input(Inputs.C),
            "z0",
            Node.input(Inputs.FIRST_Z),
            "limit",
            Node.input(Inputs.LIMIT).re(),
            "none",
            Node.ZERO.over(Node.ZERO));

    /** The inputs that are known while an orbit is under way. */
    private static final Set<String> AT_EACH_POINT = Set.of(ColorRule.STEPS, Program.Z, PREVIOUS, Inputs.LIMIT);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Tallies tallies = new Tallies();
    private final Map<String, Node> values = new HashMap<>(WORDS);
    private double radius;

    private ColoringParser(String text) {
        tokens = new Tokens(
                text,
                Stream.concat(WORDS.keySet().stream(), Tallies.FUNCTIONS.stream())
                        .toList());
        expressions = new ExpressionParser(tokens, Tallies.FUNCTIONS);
    }

    /** @throws FormulaException at the first fault */
    public static ColorRule parse(String text) {
        Limits.checkLength(text);
        return new ColoringParser(text).rule();
    }

    private ColorRule rule() {
        while (tokens.peek().kind() != Token.Kind.END) {
            if (!tokens.peek().endsStatement()) {
                statement();
            }
            Token end = tokens.take();
            if (!end.endsStatement()) {
                throw end.outOfPlace();
            }
        }
        Limits.checkOperations(List.copyOf(values.values()));
        Node outside = new Substitution(Map.of(ESCAPED, Node.ONE, PREVIOUS, Tallies.LATEST))
                .of(values.getOrDefault(OUTSIDE, Node.input(ColorRule.COUNT)));
        Node inside = values.get(INSIDE);
        return new ColorRule(tallies.partFor(outside, false), inside == null ? null : insidePart(inside), radius);
    }

    /** An orbit that never stops has taken the limit's steps, and its last two points are read from the tallies. */
    private ColorRule.Part insidePart(Node value) {
        Node limit = Node.input(Inputs.LIMIT);
        Substitution atLimit = new Substitution(Map.of(
                ESCAPED,
                Node.ZERO,
                ColorRule.DISTANCE,
                Node.ZERO,
                ColorRule.STEPS,
                limit,
                ColorRule.COUNT,
                limit,
                Program.Z,
                Tallies.LATEST,
                PREVIOUS,
                Tallies.BEFORE_LATEST));
        return tallies.partFor(atLimit.of(value), true);
    }

    /** A value with no name is the outside's. */
    private void statement() {
        Token first = tokens.peek();
        boolean named = first.kind() == Token.Kind.WORD && tokens.peek(1).is("=");
        String name = named ? tokens.take().text() : OUTSIDE;
        if (WORDS.containsKey(name) || Tallies.FUNCTIONS.contains(name)) {
            throw first.nameIsTaken();
        }
        if (named) {
            tokens.take();
        }
        Node value = of(expressions.expression());
        values.put(name, value);
        if (name.equals(RADIUS)) {
            radius = Graphs.inputsOf(List.of(value)).isEmpty() ? Point.of(value).re() : 0;
            if (!(radius > 0 && radius <= MAX_RADIUS)) {
                throw first.fault("the radius must be a plain number above 0, up to 1e15");
            }
        }
    }

    @Override
    public Node ofName(Token name) {
        Node value = values.get(name.text());
        if (value == null) {
            throw name.fault("'" + name.text() + "' has no value here; a colouring knows count, n, z, c and distance");
        }
        return value;
    }

    @Override
    public Node ofCall(Token function, Node term) {
        if (!Tallies.FUNCTIONS.contains(function.text())) {
            return Meaning.super.ofCall(function, term);
        }
        if (!AT_EACH_POINT.containsAll(Graphs.inputsOf(List.of(term)))) {
            throw function.fault("within " + function.text() + "() only z, previous, n and limit are known");
        }
        Limits.checkOperations(List.of(term));
        Substitution atPoint =
                new Substitution(Map.of(ColorRule.STEPS, Tallies.POINTS.plus(Node.ONE), PREVIOUS, Tallies.LATEST));
        return tallies.gather(function.text(), atPoint.of(term), repeatsWithOrbit(term));
    }

    /** Whether the term repeats once the orbit does. It may read n only as n > 1, which holds from then on. */
    private static boolean repeatsWithOrbit(Node term) {
        Node steps = Objects.requireNonNull(WORDS.get(ColorRule.STEPS));
        return !term.equals(steps)
                && Graphs.inOrder(List.of(term)).stream()
                        .filter(node -> node.operands().contains(steps))
                        .allMatch(
                                node -> node.op() == Op.LESS && node.operand(0).knownReal() <= 1);
    }
}
