package cardioid.formula.text;

import cardioid.formula.code.Point;
import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Functions;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a typed colouring: lines that declare parameters or name values, some of which are its {@link Results}. A text
 * is first read in the language of scene format 2, and only if that fails in today's. So no new word changes what a
 * saved text means.
 */
public final class ColoringParser implements Meaning {
    private static final String RADIUS = "radius";
    private static final String PREVIOUS = "previous";
    private static final String ESCAPED = "escaped";
    private static final String SMOOTH = "smooth";

    /** Before the name of a formula's parameter, for one such as n whose name has another meaning here. */
    private static final String OF_FORMULA = "formula_";

    /** A round bound, which leaves room in a double: a step of degree 7 from here reaches 1e140, whose square fits. */
    private static final double MAX_RADIUS = 1e20;

    private static final Node STEPS = Node.input(ColorRule.STEPS).re();
    private static final Node COUNT = Node.input(ColorRule.COUNT).re();
    private static final Node NONE = Node.ZERO.over(Node.ZERO);

    private static final Map<String, Node> WORDS = Map.ofEntries(
            Map.entry(ColorRule.STEPS, STEPS),
            Map.entry(ColorRule.COUNT, COUNT),
            Map.entry(ColorRule.DISTANCE, Node.input(ColorRule.DISTANCE).re()),
            Map.entry(Program.Z, Node.input(Program.Z)),
            Map.entry(PREVIOUS, Node.input(PREVIOUS)),
            Map.entry(ESCAPED, Node.input(ESCAPED).re()),
            Map.entry("c", Node.input(Inputs.C)),
            Map.entry("z0", Node.input(Inputs.FIRST_Z)),
            Map.entry("limit", Node.input(Inputs.LIMIT).re()),
            Map.entry("none", NONE));

    /** Those that came after format 2. A text may give their names, and the newer functions', a meaning of its own. */
    private static final Map<String, Node> NEWER_WORDS = Map.of(
            ColorRule.PERIOD,
            Node.input(ColorRule.PERIOD).re(),
            ColorRule.MULTIPLIER,
            Node.input(ColorRule.MULTIPLIER),
            ColorRule.INSIDE_DISTANCE,
            Node.input(ColorRule.INSIDE_DISTANCE).re(),
            "pixel",
            Node.ONE.over(Node.input(Inputs.SIZE).re()));

    /** The inputs that are known only once an orbit has ended. So are the tallies. */
    private static final Set<String> AT_THE_END = Set.of(
            ColorRule.COUNT,
            ColorRule.DISTANCE,
            ESCAPED,
            Inputs.SIZE,
            ColorRule.PERIOD,
            ColorRule.MULTIPLIER,
            ColorRule.INSIDE_DISTANCE);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Tallies tallies = new Tallies();
    private final Results results = new Results();
    private final Map<String, Node> values = new HashMap<>(WORDS);
    private final List<String> functions = new ArrayList<>(Tallies.FUNCTIONS);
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
        if (extended) {
            values.putAll(NEWER_WORDS);
            functions.addAll(Colors.FUNCTIONS);
            functions.add(SMOOTH);
        }
        List<String> given = new ArrayList<>(values.keySet());
        given.addAll(functions);
        List<Token> words = Lexer.tokensOf(text);
        tokens = new Tokens(extended ? Phrases.mark(words) : words, given, extended);
        expressions = new ExpressionParser(tokens, functions);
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
        return new ColorRule(
                outsidePart(),
                results.speaksOf(Results.INSIDE) ? insidePart() : null,
                radius,
                List.copyOf(parameters.values()),
                Set.copyOf(borrowed),
                extended,
                results.remark());
    }

    private ColorRule.Part outsidePart() {
        Substitution atExit = new Substitution(Map.ofEntries(
                Map.entry(ESCAPED, Node.ONE),
                Map.entry(PREVIOUS, Tallies.LATEST),
                Map.entry(ColorRule.PERIOD, Node.ZERO),
                Map.entry(ColorRule.MULTIPLIER, Node.ZERO),
                Map.entry(ColorRule.INSIDE_DISTANCE, Node.ZERO)));
        return tallies.partFor(results.of(Results.OUTSIDE, COUNT, atExit), false);
    }

    /** An orbit that never stops has taken the limit's steps, and its last two points are read from the tallies. */
    private ColorRule.Part insidePart() {
        Node limit = Node.input(Inputs.LIMIT);
        Substitution atLimit = new Substitution(Map.ofEntries(
                Map.entry(ESCAPED, Node.ZERO),
                Map.entry(ColorRule.DISTANCE, Node.ZERO),
                Map.entry(ColorRule.STEPS, limit),
                Map.entry(ColorRule.COUNT, limit),
                Map.entry(Program.Z, Tallies.LATEST),
                Map.entry(PREVIOUS, Tallies.BEFORE_LATEST)));
        return tallies.partFor(results.of(Results.INSIDE, NONE, atLimit), true);
    }

    private void parameter() {
        if (tokens.peek().kind() != Token.Kind.WORD) {
            throw tokens.missing("a name");
        }
        Token name = tokens.take();
        if (name.is(Results.OUTSIDE, Results.INSIDE, RADIUS) || parameters.containsKey(name.text())) {
            throw name.nameIsTaken();
        }
        checkIsFree(name);
        tokens.expect("=");
        ColorRule.Parameter parameter = new Declarations(tokens, expressions, this).read(name.text());
        parameters.put(name.text(), parameter);
        Node input = Node.input(ColorRule.inputOf(name.text()));
        define(name.text(), parameter.real() ? input.re() : input);
        results.noteName(name.text());
    }

    private static void checkIsFree(Token name) {
        if (WORDS.containsKey(name.text()) || Tallies.FUNCTIONS.contains(name.text())) {
            throw name.nameIsTaken();
        }
    }

    private void define(String name, Node value) {
        values.put(name, value);
        functions.remove(name);
    }

    /** A value with no name is the outside's. */
    private void statement() {
        Token first = tokens.peek();
        boolean named = first.kind() == Token.Kind.WORD && tokens.peek(1).is("=");
        String name = named ? first.text() : Results.OUTSIDE;
        if (named) {
            checkIsFree(tokens.take());
            tokens.take();
        }
        Node value = of(expressions.expression());
        define(name, value);
        results.note(first, name, value, extended);
        if (name.equals(RADIUS)) {
            radius = Graphs.inputsOf(List.of(value)).isEmpty() ? Point.of(value).re() : 0;
            if (!(radius > 0 && radius <= MAX_RADIUS)) {
                throw first.fault("the radius must be a plain number above 0, up to 1e20");
            }
        }
    }

    @Override
    public Node ofName(Token name) {
        results.noteUse(name.text());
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
    public Node ofCall(Token function, List<Node> arguments) {
        String name = function.text();
        if (!functions.contains(name)) {
            return Meaning.super.ofCall(function, arguments);
        }
        if (Colors.FUNCTIONS.contains(name)) {
            if (arguments.size() != 3 || arguments.stream().anyMatch(Colors::isColor)) {
                throw function.fault(name + "() takes three numbers, as in " + name + "(0.7, 0.1, 0.5)");
            }
            return Colors.apply(name, arguments);
        }
        boolean fades = extended && function.is("mean") && arguments.size() == 2;
        if (arguments.size() > 1 && !fades) {
            if (!extended || !function.is("min", "max")) {
                throw function.fault("this " + name + "() has a comma too many; write numbers as 0.5 or 1 + 2i");
            }
            return arguments.stream()
                    .reduce(function.is("min") ? Functions::lesser : Functions::greater)
                    .orElseThrow();
        }
        Limits.checkOperations(arguments);
        return name.equals(SMOOTH) ? smooth(arguments.get(0)) : gather(function, arguments);
    }

    /** @param arguments the term, and for a mean perhaps its fade */
    private Node gather(Token function, List<Node> arguments) {
        if (arguments.stream().anyMatch(Colors::isColor)) {
            return Colors.byComponents(arguments, parts -> gather(function, parts));
        }
        for (String input : Graphs.inputsOf(arguments)) {
            boolean ofPixel = input.equals(Inputs.C) || input.equals(Inputs.FIRST_Z);
            if (AT_THE_END.contains(input) || tallies.has(input) || (ofPixel && !extended)) {
                throw function.fault(
                        "within " + function.text() + "() only z, previous, n, c, z0, limit and parameters are known");
            }
        }
        Substitution atPoint =
                new Substitution(Map.of(ColorRule.STEPS, Tallies.POINTS.plus(Node.ONE), PREVIOUS, Tallies.LATEST));
        Node term = arguments.get(0);
        return arguments.size() > 1
                ? tallies.fadingMean(atPoint.of(term), atPoint.of(arguments.get(1)))
                : tallies.gather(function.text(), atPoint.of(term), repeatsWithOrbit(term));
    }

    /** Whether the term repeats once the orbit does. It may read n only as n > 1, which holds from then on. */
    private static boolean repeatsWithOrbit(Node term) {
        return !term.equals(STEPS)
                && Graphs.inOrder(List.of(term)).stream()
                        .filter(node -> node.operands().contains(STEPS))
                        .allMatch(
                                node -> node.op() == Op.LESS && node.operand(0).knownReal() <= 1);
    }

    /**
     * Blends the value with those of an orbit that is one and two steps shorter, by the share of the last step that it
     * took to stop. The weights are a quadratic B-spline's: two of them would leave a crease at each count, which
     * relief shows.
     */
    private Node smooth(Node value) {
        Node shorter = aStepEarlier(value);
        Node share = Functions.share(COUNT.minus(STEPS).plus(Node.ONE));
        Node newest = share.toThe(2).times(0.5);
        Node oldest = Node.ONE.minus(share).toThe(2).times(0.5);
        Node blend = shorter.plus(value.minus(shorter).times(newest))
                .plus(aStepEarlier(shorter).minus(shorter).times(oldest));
        return Node.select(Node.input(ESCAPED).re(), blend, value);
    }

    private Node aStepEarlier(Node value) {
        Map<String, Node> earlier = tallies.aPointEarlier(value);
        earlier.put(ColorRule.STEPS, STEPS.minus(Node.ONE));
        earlier.put(Program.Z, Node.input(PREVIOUS));
        earlier.put(PREVIOUS, Tallies.BEFORE_LATEST);
        return new Substitution(earlier).of(value);
    }
}
