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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what stands between the braces of a formula: "start : loop". */
public final class FractintParser {
    /** The value of the last statement that ran. The loop goes on while it is not 0. */
    private static final String LAST = Inputs.hidden("last");

    private static final List<String> ENDS_OF_BRANCH = List.of("elseif", "else", "endif");

    /** A message cuts a longer name short, so that it stays one line. */
    private static final int MAX_SHOWN_LETTERS = 40;

    private final Cursor text;
    private final Scope start = new Scope(Builtins::initialValue);
    private final Scope step = new Scope(Node::input);

    /** The operands of each "&amp;&amp;", since each of those in the loop's test is an exit of its own. */
    private final Map<Node, List<Node>> conjunctions = new HashMap<>();

    private final Set<String> names = new HashSet<>();
    private Scope scope = start;
    private int depth;
    private boolean inModulus;

    private FractintParser(String body) {
        text = new Cursor(body);
    }

    /** @throws FormulaException at the first fault */
    public static Definition parse(String body) {
        Limits.checkLength(body);
        return new FractintParser(body).definition();
    }

    public static boolean isFunction(String name) {
        return Builtins.call(name, Node.input(Program.Z), new Scope(Builtins::initialValue)) != null;
    }

    private Definition definition() {
        Builtins.drawRandom(start);
        if (text.contains(':')) {
            statements();
            if (!text.skip(":")) {
                throw unexpected();
            }
        }
        scope = step;
        Builtins.drawRandom(step);
        step.set(LAST, Node.ZERO);
        // A division by zero in the start must stop the first step, so the step reads that flag. One in a step ends the
        // orbit at once, so the flag is put back below and need not be carried as a variable.
        Node soundStart = step.get(Builtins.DIVISIONS_ARE_SOUND);
        statements();
        if (text.peek() != 0) {
            throw unexpected();
        }
        List<Exit> exits = exitsOf(step.get(LAST));
        exits.add(Exit.goingOnWhile(step.get(Builtins.DIVISIONS_ARE_SOUND)));
        step.set(Builtins.DIVISIONS_ARE_SOUND, soundStart);
        Program program = Limits.checked(Program.of(step.variablesStartingFrom(start), start.get(Program.Z), exits));
        Set<String> inputs = Graphs.inputsOf(program.roots());
        Map<String, Node> parameters = new LinkedHashMap<>();
        Builtins.PARAMETERS.stream()
                .filter(name -> inputs.contains(Inputs.parameter(name)))
                .forEach(name -> parameters.put(name, Node.ZERO));
        return new Definition(program, parameters, Definition.Smoothing.AUTOMATIC, null, false);
    }

    /** One exit for each operand of a chain of "&amp;&amp;", so that each can have a measure for smoothing. */
    private List<Exit> exitsOf(Node test) {
        List<Exit> exits = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(test));
        Set<Node> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Node next = pending.remove();
            if (seen.add(next) && !pending.addAll(conjunctions.getOrDefault(next, List.of()))) {
                exits.add(Exit.goingOnWhile(next));
            }
        }
        return exits;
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
                scope.set(LAST, assignment());
            }
            if (!atSeparator() && text.peek() != 0 && text.peek() != ':') {
                throw unexpected();
            }
        }
    }

    private void branches(String keyword) {
        FormulaException unclosed = text.fault("this '" + keyword + "' has no 'endif'");
        text.skip(keyword);
        Node condition = assignment();
        scope.set(LAST, condition);
        Limits.checkNesting(++depth, text.offset());
        scope.branch(condition, this::statements, () -> {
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

    private Node assignment() {
        Limits.checkNesting(++depth, text.offset());
        String name = text.peekName();
        Node value;
        if (!name.isEmpty() && text.peek(name.length()) == '=' && text.peek(name.length() + 1) != '=') {
            take(name);
            text.skip("=");
            value = assignment();
            scope.set(name, value);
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
    private Node logic() {
        Node value = comparison();
        while (true) {
            if (text.skip("&&")) {
                List<Node> operands = List.of(value, comparison());
                value = Functions.both(operands.get(0), operands.get(1));
                if (!operands.contains(value) && value.op() == Op.SELECT) {
                    conjunctions.put(value, operands);
                }
            } else if (!inModulus && text.skip("||")) {
                value = Functions.either(value, comparison());
            } else {
                return value;
            }
        }
    }

    private Node comparison() {
        Node value = sum();
        while (true) {
            if (text.skip("<")) {
                value = value.apply(text.skip("=") ? Op.AT_MOST : Op.LESS, sum());
            } else if (text.skip(">")) {
                Op op = text.skip("=") ? Op.AT_MOST : Op.LESS;
                value = sum().apply(op, value);
            } else if (text.skip("==")) {
                value = value.apply(Op.EQUAL, sum());
            } else if (text.skip("!=")) {
                value = Functions.not(value.apply(Op.EQUAL, sum()));
            } else {
                return value;
            }
        }
    }

    private Node sum() {
        Node value = product();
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

    private Node product() {
        Node value = power();
        while (true) {
            if (text.skip("*")) {
                value = value.times(power());
            } else if (text.skip("/")) {
                value = Builtins.divide(value, power(), scope);
            } else {
                return value;
            }
        }
    }

    /** The minus sign and the power share a level and go left to right, so −a^2 is (−a)². */
    private Node power() {
        Node value = signed();
        while (text.skip("^")) {
            value = Builtins.power(value, signed());
        }
        return value;
    }

    private Node signed() {
        boolean negative = false;
        for (; text.peek() == '-' || text.peek() == '+' || text.peek() == '\n'; text.at++) {
            negative ^= text.peek() == '-';
        }
        return negative ? primary().apply(Op.NEGATE) : primary();
    }

    private Node primary() {
        BigDecimal number = text.number();
        if (number != null) {
            return Node.constant(number, BigDecimal.ZERO);
        }
        if (text.peek() == '(') {
            Node constant = complexConstant();
            return constant != null ? constant : enclosed(")");
        }
        if (text.peek() == '|') {
            return enclosed("|").apply(Op.NORM);
        }
        String name = text.peekName();
        if (name.isEmpty()) {
            throw unexpected();
        }
        if (text.peek(name.length()) != '(') {
            take(name);
            return scope.get(name);
        }
        int from = text.at;
        text.skip(name);
        Node constant = complexConstant();
        Node value = Builtins.call(name, constant != null ? constant : enclosed(")"), scope);
        if (value == null) {
            text.at = from;
            throw text.fault("Fractint has no function named '" + shown(name) + "'");
        }
        return value;
    }

    /** Takes "(1, -2)" if that comes next. */
    private @Nullable Node complexConstant() {
        int from = text.at++;
        BigDecimal re = signedNumber();
        BigDecimal im = re != null && text.skip(",") ? signedNumber() : null;
        if (re != null && im != null && text.skip(")")) {
            return Node.constant(re, im);
        }
        text.at = from;
        return null;
    }

    private @Nullable BigDecimal signedNumber() {
        boolean negative = !text.skip("+") && text.skip("-");
        BigDecimal number = text.number();
        return number != null && negative ? number.negate() : number;
    }

    private Node enclosed(String closer) {
        text.at++;
        boolean wasInModulus = inModulus;
        inModulus = closer.equals("|");
        Node value = assignment();
        inModulus = wasInModulus;
        if (!text.skip(closer)) {
            throw text.fault("a '" + closer + "' is missing here");
        }
        return value;
    }
}
