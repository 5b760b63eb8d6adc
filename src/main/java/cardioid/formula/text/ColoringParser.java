package cardioid.formula.text;

import cardioid.formula.code.Point;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a typed colouring: lines that name values, among them "outside", "inside" and "radius". A text is first read in
 * the language of scene format 2, and only if that fails in today's. So no new word changes what a saved text means.
 */
public final class ColoringParser implements Meaning {
    private static final String OUTSIDE = "outside";
    private static final String INSIDE = "inside";
    private static final String RADIUS = "radius";
    private static final String PREVIOUS = "previous";
    private static final String ESCAPED = "escaped";

    /** Before the name of a formula's parameter, for one such as n whose name has another meaning here. */
    private static final String OF_FORMULA = "formula_";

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

    /** The inputs that are known only once an orbit has ended. So are the tallies. */
    private static final Set<String> AT_THE_END = Set.of(ColorRule.COUNT, ColorRule.DISTANCE, ESCAPED);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Tallies tallies = new Tallies();
    private final Map<String, Node> values = new HashMap<>(WORDS);
    private final Map<String, ColorRule.Parameter> parameters = new LinkedHashMap<>();
    private final Set<String> borrowed = new LinkedHashSet<>();

    /** Whether the words and lines that came after format 2 are known. */
    private final boolean extended;

    /** The names of the formula's parameters, or null to allow any. */
    private final @Nullable Set<String> available;

    private double radius;

    private ColoringParser(String text, boolean extended, @Nullable Set<String> available) {
        this.extended = extended;
        this.available = available;
        List<String> given = new ArrayList<>(WORDS.keySet());
        given.addAll(Tallies.FUNCTIONS);
        List<Token> words = Lexer.tokensOf(text);
        tokens = new Tokens(extended ? Phrases.mark(words) : words, given, extended);
        expressions = new ExpressionParser(tokens, Tallies.FUNCTIONS);
    }

    /**
     * @param available the names of the formula's parameters, or null to take any unknown name for one
     * @throws FormulaException at the first fault
     */
    public static ColorRule parse(String text, @Nullable Set<String> available) {
        Limits.checkLength(text);
        try {
            return new ColoringParser(text, false, Set.of()).rule();
        } catch (FormulaException notOfFormat2) {
            return new ColoringParser(text, true, available).rule();
        }
    }

    private ColorRule rule() {
        while (tokens.peek().kind() != Token.Kind.END) {
            if (extended && tokens.skip("param")) {
                do {
                    parameter();
                } while (tokens.skip(","));
            } else if (!tokens.peek().endsStatement()) {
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
        return new ColorRule(
                tallies.partFor(outside, false),
                inside == null ? null : insidePart(inside),
                radius,
                List.copyOf(parameters.values()),
                Set.copyOf(borrowed),
                extended);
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

    private void parameter() {
        if (tokens.peek().kind() != Token.Kind.WORD) {
            throw tokens.missing("a name");
        }
        Token name = tokens.take();
        if (isFixed(name.text()) || name.is(OUTSIDE, INSIDE, RADIUS) || parameters.containsKey(name.text())) {
            throw name.nameIsTaken();
        }
        tokens.expect("=");
        ColorRule.Parameter parameter = new Declarations(tokens, expressions, this).read(name.text());
        parameters.put(name.text(), parameter);
        Node input = Node.input(ColorRule.inputOf(name.text()));
        values.put(name.text(), parameter.real() ? input.re() : input);
    }

    private static boolean isFixed(String name) {
        return WORDS.containsKey(name) || Tallies.FUNCTIONS.contains(name);
    }

    /** A value with no name is the outside's. */
    private void statement() {
        Token first = tokens.peek();
        boolean named = first.kind() == Token.Kind.WORD && tokens.peek(1).is("=");
        String name = named ? tokens.take().text() : OUTSIDE;
        if (isFixed(name)) {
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
        return value != null ? value : ofFormula(name);
    }

    private Node ofFormula(Token word) {
        String text = word.text();
        if (tokens.defined.contains(text)) {
            throw word.fault("'" + text + "' has no value here; move the line that gives it one above this");
        }
        String name = text.startsWith(OF_FORMULA) ? text.substring(OF_FORMULA.length()) : text;
        if (available != null && !available.contains(name)) {
            List<String> near = Stream.of(new TreeSet<>(tokens.defined), available, Vocabulary.FUNCTIONS)
                    .flatMap(Collection::stream)
                    .filter(known -> known.length() > 1 && name.length() > 1 && known.charAt(0) == name.charAt(0))
                    .toList();
            throw word.fault("'" + name + "' has no value here, and the formula has no parameter of that name"
                    + Vocabulary.nearest(name, near)
                            .map(meant -> "; did you mean '" + meant + "'?")
                            .orElse("; give it one, as in param " + name + " = 0.5"));
        }
        borrowed.add(name);
        return Node.input(Inputs.parameter(name));
    }

    @Override
    public Node ofCall(Token function, Node term) {
        if (!Tallies.FUNCTIONS.contains(function.text())) {
            return Meaning.super.ofCall(function, term);
        }
        for (String input : Graphs.inputsOf(List.of(term))) {
            boolean ofPixel = input.equals(Inputs.C) || input.equals(Inputs.FIRST_Z);
            if (AT_THE_END.contains(input) || tallies.has(input) || (ofPixel && !extended)) {
                throw function.fault(
                        "within " + function.text() + "() only z, previous, n, c, z0, limit and parameters are known");
            }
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
