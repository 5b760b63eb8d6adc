package cardioid.formula.graph;

import java.util.List;
import java.util.Set;

/**
 * One of the tests that can end an orbit. Its nodes read the variables as they were before the step.
 *
 * @param goesOn its real part is 0 where the orbit stops
 * @param measure a real number that crosses the threshold when the orbit stops, which is what smoothing goes by
 */
public record Exit(Kind kind, Node goesOn, Node measure, Node threshold) {
    /** Which way the measure crosses. */
    public enum Kind {
        ESCAPE,
        CONVERGENCE,
        /** The test is no plain comparison, so it has no measure. */
        OTHER
    }

    /** The square of the radius at which an orbit has escaped, unless its formula says otherwise. */
    public static final double ESCAPE_NORM = 256.0 * 256.0;

    /**
     * An orbit has converged once a step moves it by less than 1e-6, whose square this is. A smaller distance costs
     * steps, and a larger one takes more slow orbits for converged.
     */
    private static final double CONVERGED_NORM = 1e-12;

    public static Exit escaping(Node z, double norm) {
        return unless(Kind.ESCAPE, z.apply(Op.NORM), Node.constant(norm));
    }

    public static Exit converging(Node z, Node nextZ) {
        return converging(z, nextZ, 1);
    }

    /** For roots of another scale than 1: the move is measured in the given unit. */
    public static Exit converging(Node z, Node nextZ, double unit) {
        Node move = nextZ.minus(z).times(1 / unit);
        return unless(Kind.CONVERGENCE, move.apply(Op.NORM), Node.constant(CONVERGED_NORM));
    }

    private static Exit unless(Kind kind, Node measure, Node threshold) {
        Node goesOn = kind == Kind.ESCAPE ? measure.apply(Op.AT_MOST, threshold) : threshold.apply(Op.AT_MOST, measure);
        return new Exit(kind, goesOn, measure, threshold);
    }

    /** An exit of the kind OTHER, until {@link #measured} finds a measure in its condition. */
    public static Exit goingOnWhile(Node condition) {
        return new Exit(Kind.OTHER, condition, Node.ZERO, Node.ZERO);
    }

    /** With its measure, if it compares something that changes with the named variables to something that does not. */
    Exit measured(Set<String> variables) {
        if (goesOn.op() != Op.LESS && goesOn.op() != Op.AT_MOST) {
            return this;
        }
        Set<Node> moving = Graphs.dependingOn(variables, List.of(goesOn));
        boolean escapes = moving.contains(goesOn.operand(0));
        if (escapes == moving.contains(goesOn.operand(1))) {
            return this;
        }
        Node size = goesOn.operand(escapes ? 0 : 1).re();
        Node bound = goesOn.operand(escapes ? 1 : 0).re();
        if (size.op() == Op.MODULUS && bound.knownReal() >= 0) {
            // Squares compare alike, and save a square root.
            size = size.operand(0).apply(Op.NORM);
            bound = bound.toThe(2);
        }
        Node test = escapes ? size.apply(goesOn.op(), bound) : bound.apply(goesOn.op(), size);
        return new Exit(escapes ? Kind.ESCAPE : Kind.CONVERGENCE, test, size, bound);
    }

    Exit with(Substitution substitution) {
        return new Exit(kind, substitution.of(goesOn), substitution.of(measure), substitution.of(threshold));
    }
}
