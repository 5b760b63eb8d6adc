package cardioid.formula.text;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Scope;
import cardioid.formula.graph.Substitution;
import cardioid.formula.text.Outline.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a formula. */
public final class FormulaParser {
    private static final String C = "c";
    private static final String PHASE = Inputs.hidden("phase");

    // For parameters that the text gives no value: the first for one in an exponent, the second for any other. They
    // were chosen to make a picture in most formulas.
    private static final Node DEFAULT_EXPONENT = Node.constant(3);

    private static final Node DEFAULT_VALUE = Node.constant(0.5);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Meaning meaning = this::valueOf;
    private final List<Outline.Line> lines = new ArrayList<>();
    private final Scope start = new Scope(this::initialValue);
    private final Scope step = new Scope(Node::input);
    private final Set<String> parameterNames = new LinkedHashSet<>();
    private final Map<String, Node> defaults = new HashMap<>();
    private final List<Exit> exits = new ArrayList<>();

    /** Where the statement in hand reads and writes. */
    private Scope scope = step;

    private int phases = 1;
    private int openBranches;
    private @Nullable Node firstZ;
    private Definition.Smoothing smoothing = Definition.Smoothing.AUTOMATIC;
    private Definition.@Nullable Frame home;
    private boolean mirrored;

    private FormulaParser(String text) {
        tokens = new Tokens(text);
        expressions = new ExpressionParser(tokens, List.of());
    }

    /** @throws FormulaException at the first fault */
    public static Definition parse(String text) {
        return outline(text).definition();
    }

    /** @throws FormulaException at the first fault */
    public static Outline outline(String text) {
        Limits.checkLength(text);
        FormulaParser parser = new FormulaParser(text);
        return new Outline(parser.definition(text.length()), parser.lines, parser.tokens.defined);
    }

    /** Reads the expression that ends a line of the outline. */
    private Node line(Role role, String name, Expression value) {
        lines.add(new Outline.Line(role, name, value, openBranches));
        return meaning.of(value);
    }

    private Node initialValue(String name) {
        if (name.equals(Program.Z) || name.equals(C)) {
            return Node.input(name.equals(C) ? Inputs.C : Inputs.FIRST_Z);
        }
        return parameterNames.contains(name) ? Node.input(Inputs.parameter(name)) : Node.ZERO;
    }

    private Node valueOf(Token token) {
        String name = token.text();
        if (!tokens.defined.contains(name) && !name.equals(Program.Z) && !name.equals(C)) {
            parameterNames.add(name);
            Limits.checkNames(parameterNames.size(), token.start());
        }
        return scope.get(name);
    }

    private Definition definition(int length) {
        phase();
        if (phases > 1) {
            Node following = Node.input(PHASE).plus(Node.ONE);
            step.set(PHASE, Node.select(following.apply(Op.LESS, Node.constant(phases)), following, Node.ZERO));
        }
        while (tokens.peek().kind() != Token.Kind.END) {
            if (tokens.skip("stop")) {
                stopTests();
            } else if (!tokens.peek().endsStatement() && !setting()) {
                throw tokens.peek().fault("the step must come before 'stop'");
            }
            endLine();
        }
        Program program = Limits.checked(Program.of(step.variablesStartingFrom(start), firstZ, exits));
        if (program.nextZ().isInput(Program.Z)
                || Graphs.dependingOn(program.variableNames(), List.of(program.nextZ()))
                        .isEmpty()) {
            throw new FormulaException("a formula must make a new z from the old one, as z^2 + c does", 0, length);
        }
        Set<String> exponents = program.inputsOfExponents();
        Map<String, Node> parameters = new LinkedHashMap<>();
        Set<String> used = Graphs.inputsOf(program.roots());
        parameterNames.removeIf(name -> !used.contains(Inputs.parameter(name)));
        for (String name : parameterNames) {
            parameters.put(
                    name,
                    defaults.getOrDefault(
                            name, exponents.contains(Inputs.parameter(name)) ? DEFAULT_EXPONENT : DEFAULT_VALUE));
        }
        return new Definition(program, parameters, smoothing, home, mirrored);
    }

    /**
     * Reads one phase of a hybrid, and by recursion those after it. A hidden variable counts through the phases, and
     * each phase becomes the branch that is taken at its count.
     */
    private void phase() {
        Node isThisOne = Node.input(PHASE).apply(Op.LESS, Node.constant(phases));
        while (tokens.peek().kind() != Token.Kind.END
                && !tokens.peek().is("next")
                && !tokens.peek().is("stop")) {
            if (!tokens.peek().endsStatement() && !setting()) {
                statement();
            }
            endLine();
        }
        if (tokens.skip("next")) {
            phases++;
            Limits.checkPhases(phases, tokens.peek(-1).start(), tokens.peek(-1).end());
            lines.add(new Outline.Line(Role.NEXT, "", null, 0));
            Map<String, Node> outcome = step.takeAssignments();
            step.branch(isThisOne, () -> outcome.forEach(step::set), this::phase);
        }
    }

    private void endLine() {
        Token next = tokens.peek();
        if (next.kind() == Token.Kind.BREAK) {
            tokens.take();
        } else if (next.kind() != Token.Kind.END && !next.is("next") && !next.is("stop")) {
            throw next.is(")") ? next.fault("this ')' was never opened") : next.outOfPlace();
        }
    }

    /** Reads a line that is not part of the step, if one comes next. */
    private boolean setting() {
        if (tokens.skip("param")) {
            do {
                parameter();
            } while (tokens.skip(","));
        } else if (tokens.skip("start")) {
            scope = start;
            do {
                startValue();
            } while (tokens.skip(","));
            scope = step;
        } else if (tokens.skip("view")) {
            view();
        } else if (tokens.skip("smoothing")) {
            Token name = tokens.take();
            smoothing = Arrays.stream(Definition.Smoothing.values())
                    .filter(choice -> choice.name().equalsIgnoreCase(name.text()))
                    .findFirst()
                    .orElseThrow(() -> name.fault("the smoothing must be automatic, linear or none"));
        } else {
            return false;
        }
        return true;
    }

    private Token nameAndEquals() {
        if (tokens.peek().kind() != Token.Kind.WORD) {
            throw tokens.missing("a name");
        }
        Token name = tokens.take();
        tokens.expect("=");
        return name;
    }

    private void parameter() {
        Token name = nameAndEquals();
        if (name.is(Program.Z) || name.is(C)) {
            throw name.fault("'" + name.text() + "' cannot be a parameter");
        }
        if (start.names().contains(name.text())) {
            throw name.fault("put this parameter above the start that uses it");
        }
        parameterNames.add(name.text());
        defaults.put(name.text(), number().toConstant());
    }

    private Point number() {
        int from = tokens.peek().start();
        Node value = meaning.of(expressions.expression());
        // The limit is that of any parameter. NaN fails the test too.
        if (!Graphs.inputsOf(List.of(value)).isEmpty() || !(Point.of(value).abs() < 1e300)) {
            throw new FormulaException(
                    "a plain number is needed here", from, tokens.peek(-1).end());
        }
        return Point.of(value);
    }

    /** Later starts read z₀ as an input, so that they follow it into a Julia set. */
    private void startValue() {
        Token name = nameAndEquals();
        Node value = line(Role.START, name.text(), expressions.expression());
        if (name.is(Program.Z)) {
            firstZ = new Substitution(Map.of(Inputs.FIRST_Z, Node.ZERO)).of(value);
        } else {
            start.set(name.text(), value);
        }
    }

    private void view() {
        Token first = tokens.peek();
        Point centre = number();
        tokens.expect(",");
        Point width = number();
        // These are the limits of any view, but for the least width: a home view is placed in doubles.
        if (centre.abs() > 1e5 || width.im() != 0 || !(width.re() >= 1e-12 && width.re() <= 1e6)) {
            throw new FormulaException(
                    "a view is a centre within 100,000 of the origin and a width from 1e-12 to 1,000,000",
                    first.start(),
                    tokens.peek(-1).end());
        }
        home = new Definition.Frame(
                BigDecimal.valueOf(centre.re()), BigDecimal.valueOf(centre.im()), BigDecimal.valueOf(width.re()));
        if (tokens.skip(",")) {
            tokens.expect("mirrored");
            mirrored = true;
        }
    }

    /** A value with no name is the new z. */
    private void statement() {
        if (tokens.skip("if")) {
            expressions.nested(this::branches);
        } else {
            String name =
                    tokens.peek().kind() == Token.Kind.WORD && tokens.peek(1).is("=")
                            ? nameAndEquals().text()
                            : Program.Z;
            step.set(name, line(Role.SET, name, expressions.expression()));
        }
    }

    /** Reads what follows an "if". Gives whether it was a block of lines, which needs an "end" as one line does not. */
    private boolean branches() {
        Node condition = line(Role.IF, "", expressions.expression());
        Token then = tokens.peek();
        tokens.expect("then");
        boolean block = tokens.peek().kind() == Token.Kind.BREAK;
        // A block after "else if" takes the one "end" of the whole chain.
        boolean[] endsWithInner = {false};
        step.branch(condition, () -> body(block), () -> {
            if (tokens.peek().kind() == Token.Kind.BREAK && tokens.peek(1).is("else")) {
                tokens.take();
            }
            if (tokens.skip("else")) {
                lines.add(new Outline.Line(Role.ELSE, "", null, openBranches));
                if (tokens.skip("if")) {
                    endsWithInner[0] = expressions.nested(this::branches);
                } else {
                    body(block);
                }
            }
        });
        if (!endsWithInner[0] && !tokens.skip("end") && block) {
            throw then.fault("these branches need an 'end'");
        }
        return block;
    }

    private void body(boolean block) {
        openBranches++;
        if (!block) {
            statement();
        }
        while (block
                && tokens.peek().kind() != Token.Kind.END
                && !List.of("else", "end", "stop", "next")
                        .contains(tokens.peek().text())) {
            if (tokens.peek().kind() == Token.Kind.BREAK) {
                tokens.take();
            } else {
                statement();
            }
        }
        openBranches--;
    }

    private void stopTests() {
        tokens.expect("when");
        do {
            Token first = tokens.peek();
            if (tokens.skip("escaping") || tokens.skip("converging")) {
                Expression word =
                        new Expression(Expression.Kind.NAME, List.of(first), List.of(), first.start(), first.end());
                lines.add(new Outline.Line(Role.STOP, "", word, 0));
                Node z = step.get(Program.Z);
                exits.add(
                        first.is("escaping")
                                ? Exit.escaping(z, Exit.ESCAPE_NORM)
                                : Exit.converging(Node.input(Program.Z), z));
            } else {
                exits.add(Exit.goingOnWhile(opposite(line(Role.STOP, "", expressions.conjunction()), first)));
            }
        } while (tokens.skip("or"));
    }

    /** A comparison is turned round rather than negated, so that an orbit which has overflowed stops. */
    private Node opposite(Node condition, Token first) {
        return switch (condition.op()) {
            case LESS -> condition.operand(1).apply(Op.AT_MOST, condition.operand(0));
            case AT_MOST -> condition.operand(1).apply(Op.LESS, condition.operand(0));
            case SELECT, EQUAL, CONSTANT -> Functions.not(condition);
            default ->
                throw new FormulaException(
                        "a test is needed here, such as |z| > 100",
                        first.start(),
                        tokens.peek(-1).end());
        };
    }
}
