package cardioid.formula.fractint;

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
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what stands between the braces of a formula: "start : loop". */
public final class FractintParser {
    private static final List<String> ENDS_OF_BRANCH = List.of("elseif", "else", "endif");

    /** A message cuts a longer name short, so that it stays one line. */
    private static final int MAX_SHOWN_LETTERS = 40;

    private final Cursor text;
    private final Variables variables;

    private final LoopTest loopTest = new LoopTest();

    private final Set<String> names = new HashSet<>();

    /** The numbers so far that took in no minus sign, as they were written. */
    private final Set<String> unsignedNumbers = new HashSet<>();

    private int depth;
    private boolean inModulus;

    private FractintParser(String body, boolean followsZeros, @Nullable Variables earlier) {
        text = new Cursor(body);
        variables = new Variables(text, followsZeros, earlier);
    }

    /** @throws FormulaException at the first fault */
    public static Definition parse(String body) {
        Limits.checkLength(body);
        FractintParser first = new FractintParser(body, true, null);
        Program program = first.program();
        if (first.variables.readsLeftover()) {
            // The pixel before is a close neighbour, so this pixel's own start stands in for that one's.
            program = new FractintParser(body, true, first.variables).program();
        }
        if (Graphs.inOrder(program.roots()).size() > Limits.MAX_OPERATIONS) {
            // Signs and leftovers take operations too, but are no reason to refuse a formula.
            program = Limits.checked(new FractintParser(body, false, null).program());
        }
        Set<String> inputs = Graphs.inputsOf(program.roots());
        Map<String, Node> parameters = new LinkedHashMap<>();
        Builtins.PARAMETERS.stream()
                .filter(name -> inputs.contains(Inputs.parameter(name)))
                .forEach(name -> parameters.put(name, Node.ZERO));
        return new Definition(program, parameters, Definition.Smoothing.AUTOMATIC, null, false);
    }

    public static boolean isFunction(String name) {
        Node z = Node.input(Program.Z);
        return Builtins.call(name, z, () -> z, new Scope(Builtins::initialValue)) != null;
    }

    private Program program() {
        Builtins.drawRandom(variables.start);
        if (text.contains(':')) {
            statements();
            if (!text.skip(":")) {
                throw unexpected();
            }
        }
        variables.beginStep();
        Scope step = variables.step;
        Builtins.drawRandom(step);
        step.set(Builtins.LAST, Node.ZERO);
        // A division by zero in the start must stop the first step, so the step reads that flag. One in a step ends the
        // orbit at once, so the flag is put back below and need not be carried as a variable.
        Node soundStart = step.get(Builtins.DIVISIONS_ARE_SOUND);
        statements();
        if (text.peek() != 0) {
            throw unexpected();
        }
        List<Exit> exits = loopTest.exitsOf(step.get(Builtins.LAST));
        exits.add(Exit.goingOnWhile(step.get(Builtins.DIVISIONS_ARE_SOUND)));
        step.set(Builtins.DIVISIONS_ARE_SOUND, soundStart);
        return Program.of(variables.ofProgram(), variables.firstValue(Program.Z), exits);
    }

    private FormulaException unexpected() {
        String name = text.peekName();
        char next = text.peek();
        if (next == 0 || next == '\n') {
            return text.fault("the line ends too soon");
        }
        return text.fault("'" + (name.isEmpty() ? next : shown(name)) + "' has no place here");
    }

    private static String shown(String name) {
        return name.substring(0, Math.min(name.length(), MAX_SHOWN_LETTERS));
    }

    private boolean atSeparator() {
        return text.peek() == ',' || text.peek() == '\n';
    }

    private void statements() {
        while (true) {
            while (atSeparator()) {
                text.at++;
            }
            if (text.peek() == 0 || text.peek() == ':' || ENDS_OF_BRANCH.contains(text.peekName())) {
                return;
            }
            if (text.peekName().equals("if")) {
                branches("if");
            } else {
                variables.scope().set(Builtins.LAST, assignment().value());
            }
            if (!atSeparator() && text.peek() != 0 && text.peek() != ':') {
                throw unexpected();
            }
        }
    }

    private void branches(String keyword) {
        FormulaException unclosed = text.fault("this '" + keyword + "' has no 'endif'");
        text.skip(keyword);
        Node condition = assignment().value();
        variables.scope().set(Builtins.LAST, condition);
        Limits.checkNesting(++depth, text.offset());
        variables.scope().branch(condition, this::statements, () -> {
            if (text.peekName().equals("elseif")) {
                branches("elseif");
                return;
            }
            if (text.skip("else")) {
                statements();
            }
            if (!text.skip("endif")) {
                throw unclosed;
            }
        });
        depth--;
    }

    private Term assignment() {
        Limits.checkNesting(++depth, text.offset());
        String name = text.peekName();
        Term value;
        if (!name.isEmpty() && text.peek(name.length()) == '=' && text.peek(name.length() + 1) != '=') {
            take(name);
            text.skip("=");
            value = Term.of(assignment().operand());
            variables.set(name, value.operand());
        } else {
            value = logic();
        }
        depth--;
        return value;
    }

    private void take(String name) {
        names.add(name);
        Limits.checkNames(names.size(), text.offset());
        text.skip(name);
    }

    /** Both operators share a level, and both sides always run. */
    private Term logic() {
        Term value = comparison();
        while (true) {
            if (text.skip("&&")) {
                value = Term.of(loopTest.both(value.value(), comparison().value()));
            } else if (!inModulus && text.skip("||")) {
                value = Term.of(Functions.either(value.value(), comparison().value()));
            } else {
                return value;
            }
        }
    }

    private Term comparison() {
        Term value = sum();
        while (true) {
            if (text.skip("<")) {
                value = value.compared(text.skip("=") ? Op.AT_MOST : Op.LESS, sum());
            } else if (text.skip(">")) {
                Op op = text.skip("=") ? Op.AT_MOST : Op.LESS;
                value = sum().compared(op, value);
            } else if (text.skip("==")) {
                value = value.compared(Op.EQUAL, sum());
            } else if (text.skip("!=")) {
                value = Term.of(Functions.not(value.compared(Op.EQUAL, sum()).value()));
            } else {
                return value;
            }
        }
    }

    private Term sum() {
        Term value = product();
        while (true) {
            if (text.skip("+")) {
                value = value.plus(product());
            } else if (text.skip("-")) {
                value = value.minus(product());
            } else {
                return value;
            }
        }
    }

    private Term product() {
        Term value = power();
        while (true) {
            if (text.skip("*")) {
                value = value.times(power());
            } else if (text.skip("/")) {
                Term divisor = power();
                value = value.over(divisor, Builtins.divide(value.value(), divisor.value(), variables.scope()));
            } else {
                return value;
            }
        }
    }

    /** The minus sign and the power share a level and go left to right, so −a^2 is (−a)². */
    private Term power() {
        Term value = signed();
        while (text.skip("^")) {
            value = variables.power(value, signed());
        }
        return value;
    }

    private Term signed() {
        boolean negative = false;
        for (; text.peek() == '-' || text.peek() == '+' || text.peek() == '\n'; text.at++) {
            negative ^= text.peek() == '-';
        }
        int from = text.at;
        BigDecimal number = text.number();
        // A minus sign becomes part of a number that Fractint has not stored yet, and so spares its imaginary zero.
        // Real files rely on it: the Fractal of the Day for 14 October 2010 starts at (-1.75)^(0.5), and needs +i.
        if (number != null && negative && !unsignedNumbers.contains(text.since(from))) {
            return Term.constant(Node.constant(number.negate(), BigDecimal.ZERO));
        }
        if (number != null) {
            unsignedNumbers.add(text.since(from));
        }
        Term value = number != null ? Term.constant(Node.constant(number, BigDecimal.ZERO)) : primary();
        return negative ? Term.of(value.operand().negated()) : value;
    }

    private Term primary() {
        if (text.peek() == '(') {
            return bracketed();
        }
        if (text.peek() == '|') {
            return Term.of(enclosed("|").value().apply(Op.NORM));
        }
        String name = text.peekName();
        if (name.isEmpty()) {
            throw unexpected();
        }
        if (text.peek(name.length()) != '(') {
            take(name);
            return variables.get(name);
        }
        int from = text.at;
        text.skip(name);
        Term argument = bracketed();
        Node value =
                Builtins.call(name, argument.value(), () -> variables.forCut(argument.operand()), variables.scope());
        if (value == null) {
            text.at = from;
            throw text.fault("Fractint has no function named '" + shown(name) + "'");
        }
        return argument.through(name, value);
    }

    /** A constant such as "(1, -2)", or an expression in brackets. */
    private Term bracketed() {
        int from = text.at++;
        BigDecimal re = text.signedNumber();
        BigDecimal im = re != null && text.skip(",") ? text.signedNumber() : null;
        if (re != null && im != null && text.skip(")")) {
            return Term.constant(Node.constant(re, im));
        }
        text.at = from;
        return enclosed(")");
    }

    private Term enclosed(String closer) {
        text.at++;
        boolean wasInModulus = inModulus;
        inModulus = closer.equals("|");
        Term value = assignment();
        inModulus = wasInModulus;
        if (!text.skip(closer)) {
            throw text.fault("a '" + closer + "' is missing here");
        }
        return value;
    }
}
