package cardioid.formula.fractint;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Scope;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fractint's functions and predefined variables, with its choice of branches. */
final class Builtins {
    static final List<String> PARAMETERS = List.of("p1", "p2", "p3", "p4", "p5");

    /** The state of the random numbers: two whole numbers, as re and im. */
    static final String SEED = Inputs.hidden("seed");

    /** A variable that is 1 until something is divided by zero, which ends the orbit. */
    static final String DIVISIONS_ARE_SOUND = Inputs.hidden("sound");

    /** The value of the last statement that ran. The loop goes on while it is not 0. */
    static final String LAST = Inputs.hidden("last");

    /** The variables that a step may change although no statement assigns them. */
    static final List<String> SET_IN_EACH_STEP = List.of(Program.Z, "lastsqr", "rand", SEED, DIVISIONS_ARE_SOUND, LAST);

    // Park and Miller's generator, modulo 2^31 − 1. Its products are below 2^47, and so are exact in doubles.
    private static final double MULTIPLIER = 48271;
    private static final double MODULUS = 2147483647;

    /** The largest prime below 2^26, so that the square of a remainder is exact too. */
    private static final double SCRAMBLING_PRIME = 67108859;

    private Builtins() {}

    /** What a variable holds before it is assigned. */
    static Node initialValue(String name) {
        Node position = Node.input(Inputs.POSITION);
        if (name.equals(SEED)) {
            return Node.pair(scrambled(position, 7919, 104729), scrambled(position, 130363, 6151));
        }
        return switch (name) {
            case "pixel" -> Node.input(Inputs.C);
            case "pi" -> Functions.PI;
            case "e" -> Functions.E;
            case "ismand" -> Node.ONE;
            case "scrnpix" -> position;
            case "scrnmax" -> Node.input(Inputs.SIZE);
            case "whitesq" -> remainder(position.re().plus(position.im()), 2);
            // Fractint takes one step fewer than its maxiter.
            case "maxit" -> Node.input(Inputs.LIMIT).plus(Node.ONE);
            case "center" -> Node.input(Inputs.CENTRE);
            case "magxmag" ->
                Node.pair(Node.constant(2).over(Node.input(Inputs.EXTENT).im()), Node.ONE);
            case "rotskew" -> Node.ZERO.minus(Node.input(Inputs.ROTATION));
            default ->
                PARAMETERS.contains(name)
                        ? Node.input(Inputs.parameter(name))
                        : name.equals(DIVISIONS_ARE_SOUND) ? Node.ONE : Node.ZERO;
        };
    }

    private static Node remainder(Node value, double divisor) {
        return Functions.remainder(value, Node.constant(divisor));
    }

    /**
     * A seed above 0 from the pixel's place. The two weights are arbitrary. Squaring twice hides that neighbours' sums
     * differ by a constant.
     */
    private static Node scrambled(Node position, double perColumn, double perRow) {
        Node mixed = remainder(
                position.re().times(perColumn).plus(position.im().times(perRow)).plus(Node.constant(MULTIPLIER)),
                SCRAMBLING_PRIME);
        return remainder(remainder(mixed.toThe(2), SCRAMBLING_PRIME).toThe(2), SCRAMBLING_PRIME)
                .plus(Node.ONE);
    }

    /** As Fractint does before the start and before each step. */
    static void drawRandom(Scope scope) {
        scope.set(SEED, remainder(scope.get(SEED).times(MULTIPLIER), MODULUS));
        scope.set("rand", scope.get(SEED).over(Node.constant(MODULUS)));
    }

    /**
     * Null if there is no such function.
     *
     * @param sided gives z on its side of the negative real axis
     */
    static @Nullable Node call(String function, Node z, Supplier<Node> sided, Scope scope) {
        return switch (function) {
            case "sin", "fn1" -> z.apply(Op.SIN);
            case "sqr" -> {
                scope.set("lastsqr", z.apply(Op.NORM));
                yield z.toThe(2);
            }
            case "fn2" -> call("sqr", z, sided, scope);
            case "sinh", "fn3" -> Functions.sinh(z);
            case "cosh", "fn4" -> Functions.cosh(z);
            case "cos" -> z.apply(Op.COS);
            case "cosxx" -> z.apply(Op.COS).apply(Op.CONJUGATE);
            case "tan" -> Functions.tan(z);
            case "tanh" -> z.apply(Op.TANH);
            case "cotan" -> divide(Node.ONE, Functions.tan(z), scope);
            case "cotanh" -> divide(Node.ONE, z.apply(Op.TANH), scope);
            case "exp" -> z.apply(Op.EXP);
            case "log" -> log(z, sided.get());
            case "sqrt" -> sided.get().apply(Op.SQRT);
            case "abs" -> z.apply(Op.FOLD);
            case "cabs" -> z.apply(Op.MODULUS);
            case "conj" -> z.apply(Op.CONJUGATE);
            case "real" -> z.re();
            case "imag" -> z.im();
            case "flip" -> Node.pair(z.im(), z.re());
            case "floor" -> z.apply(Op.FLOOR);
            case "ceil" -> Functions.ceiling(z);
            case "round" -> Functions.round(z);
            case "trunc" -> Functions.truncated(z);
            case "ident" -> z;
            case "recip" -> divide(Node.ONE, z, scope);
            case "zero" -> Node.ZERO;
            case "one" -> Node.ONE;
            case "srand" -> scope.get("rand");
            default -> inverse(function, z);
        };
    }

    /** The inverse functions as Fractint writes them in logarithms, which are not the principal values everywhere. */
    private static @Nullable Node inverse(String function, Node z) {
        Node minusI = Functions.minusI();
        Node iz = z.times(Node.I);
        Node square = z.toThe(2);
        return switch (function) {
            case "asin" ->
                log(iz.plus(sqrt(square.minus(Node.ONE).apply(Op.NEGATE)))).times(minusI);
            case "acos" -> log(z.plus(sqrt(square.minus(Node.ONE)))).times(minusI);
            case "asinh" -> log(z.plus(sqrt(square.plus(Node.ONE))));
            case "acosh" -> log(z.plus(sqrt(square.minus(Node.ONE))));
            case "atan" ->
                log(Node.ONE.minus(iz).over(Node.ONE.plus(iz))).times(Node.I).times(0.5);
            case "atanh" -> log(Node.ONE.plus(z).over(Node.ONE.minus(z))).times(0.5);
            default -> null;
        };
    }

    private static Node isZero(Node z) {
        return z.apply(Op.NORM).apply(Op.EQUAL, Node.ZERO);
    }

    private static Node log(Node z) {
        return log(z, z.apply(Op.SIDE_OF_CUT));
    }

    private static Node log(Node z, Node sided) {
        return Node.select(isZero(z), Node.ZERO, sided.apply(Op.LOG));
    }

    private static Node sqrt(Node z) {
        return z.apply(Op.SIDE_OF_CUT).apply(Op.SQRT);
    }

    static Node divide(Node dividend, Node divisor, Scope scope) {
        if (!(Math.abs(divisor.knownReal()) > 0)) {
            scope.set(DIVISIONS_ARE_SOUND, Node.select(isZero(divisor), Node.ZERO, scope.get(DIVISIONS_ARE_SOUND)));
        }
        return dividend.over(divisor);
    }

    /** 0 to any power is 0, except for the constants −1, 0, 1 and 2, which are multiplied out. */
    static Node power(Node base, Supplier<Node> sided, Term exponent) {
        Node power = exponent.value();
        Node value = (power.isWholeNumber() ? base : sided.get()).toThe(power);
        Node needsZero = power.apply(Op.LESS, Node.constant(-1));
        if (exponent.form() != Term.Form.CONSTANT) {
            // The product is 0 for −1 and 0, which may yet be multiplied out here.
            needsZero = Node.select(power.re().times(power.re().plus(Node.ONE)), needsZero, Node.ONE);
        }
        return Node.select(needsZero, Node.select(isZero(base), Node.ZERO, value), value);
    }
}
