package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Polynomial;
import cardioid.formula.graph.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds out how a program's orbits end, by following a sample of them with no test at all. The sizes and thresholds
 * here are heuristic: a larger sample misjudges fewer formulas, but delays the picture after each keystroke.
 */
final class Fates {
    /** Each square is sampled by a grid of at most this many points a side. */
    private static final int MAX_SIDE = 9;

    private static final int STEPS = 80;

    /** Operations for the whole sample. A costly step gets a coarser grid, so that any formula is judged quickly. */
    private static final int BUDGET = 3_000_000;

    /** The half-widths of the squares that are sampled. */
    private static final double[] REACHES = {2.5, 12};

    /** A sampled orbit that ends beyond this radius counts as escaping. */
    private static final double ESCAPED = 1e4;

    /** An orbit is not followed beyond this radius, where a few more steps would overflow. */
    private static final double NEAR_OVERFLOW = 1e60;

    /** The orbits that start on a circle, to see whether everything beyond it moves outward. */
    private static final int PROBES = 16;

    private static final int PROBE_STEPS = 6;

    /** An arbitrary c that is special in no formula. The odd offsets below likewise keep samples off the axes. */
    private static final Point ORDINARY_C = new Point(0.9137, 0.5719);

    /** A weak leading term takes over only farther out, so the radius may grow by 16 this many times. */
    private static final int MAX_WIDENINGS = 4;

    private final Program program;
    private final PointOrbit orbit;

    /** How many sampled orbits settled on each point, which is rounded to 1e-5. */
    private final Map<List<Long>, Integer> limits = new HashMap<>();

    private int orbits;
    private int escaping;

    /**
     * @param escapeIsFinal whether escape is the only exit, and an orbit that has escaped never comes back
     * @param sharesRoots false if each pixel that converges has a limit of its own
     */
    record Verdict(List<Exit> exits, boolean escapeIsFinal, boolean sharesRoots) {}

    private Fates(Program program, Map<String, Point> inputs) {
        this.program = program;
        orbit = new PointOrbit(program, inputs);
    }

    /** The program must have its z₀, and no exits. */
    static Verdict of(Program program, Map<String, Point> inputs) {
        return new Fates(program, inputs).verdict();
    }

    /** Whether {@link #of} might find that orbits converge. It needs no sample, and errs on the side of yes. */
    static boolean mayConverge(Program program) {
        Set<Op> ops = program.stepOperations();
        boolean isPolynomial = ops.stream().allMatch(op -> Polynomial.supports(op));
        return !isPolynomial || !ops.contains(Op.WHOLE_POWER);
    }

    private Verdict verdict() {
        Set<Op> ops = program.stepOperations();
        boolean exponential = ops.stream().anyMatch(Op::isExponential);
        double radius = Math.sqrt(Exit.ESCAPE_NORM);
        int growing = growingAt(radius);
        for (int widenings = 1; growing < PROBES && !exponential && widenings <= MAX_WIDENINGS; widenings++) {
            double wider = Math.scalb(Math.sqrt(Exit.ESCAPE_NORM), 4 * widenings);
            if (growingAt(wider) == PROBES) {
                radius = wider;
                growing = PROBES;
            }
        }
        Exit escape = Exit.escaping(program.nextZ(), radius * radius);
        if (!mayConverge(program)) {
            return new Verdict(List.of(escape), growing == PROBES, true);
        }
        sample();
        Exit convergence = Exit.converging(Node.input(Program.Z), program.nextZ());
        // Orbits inside a set settle too, but each on a point of its own that moves with c. So a limit counts as a root
        // only if several orbits share it.
        boolean hasRoots = limits.values().stream().anyMatch(reached -> reached > 2);
        // Convergence alone, if nothing grows far out, and either under 2% escaped or poles can explain those that did.
        if (growing == 0 && (escaping * 50 < orbits || hasPoles())) {
            return new Verdict(List.of(convergence), false, hasRoots || !program.usesC());
        }
        if (hasPoles() && hasRoots) {
            return new Verdict(List.of(escape, convergence), false, true);
        }
        return new Verdict(List.of(escape), growing == PROBES && !exponential && !hasPoles(), true);
    }

    private boolean hasPoles() {
        Set<Node> moving = Graphs.dependingOn(program.variableNames(), program.step());
        return moving.stream()
                .anyMatch(node -> node.op() == Op.TANH || (node.op() == Op.DIVIDE && moving.contains(node.operand(1))));
    }

    /** How many orbits that start on the circle are at least a quarter farther out after a few steps. */
    private int growingAt(double radius) {
        int growing = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double angle = 2 * Math.PI * (probe + 0.37) / PROBES;
            orbit.begin(ORDINARY_C, new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)));
            for (int step = 0; step < PROBE_STEPS && orbit.z().abs() < NEAR_OVERFLOW; step++) {
                orbit.step();
            }
            growing += orbit.z().abs() < 1.25 * radius ? 0 : 1;
        }
        return growing;
    }

    private void sample() {
        int side = (int) Math.max(
                3, Math.min(MAX_SIDE, Math.sqrt((double) BUDGET / REACHES.length / STEPS / (orbit.cost() + 1))));
        for (double reach : REACHES) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    follow(new Point(reach * (2 * (column + 0.43) / side - 1), reach * (2 * (row + 0.61) / side - 1)));
                }
            }
        }
    }

    private void follow(Point pixel) {
        orbits++;
        orbit.begin(pixel, null);
        for (int step = 0; step < STEPS && orbit.z().abs() < NEAR_OVERFLOW; step++) {
            Point before = orbit.z();
            orbit.step();
            if (orbit.z().distanceTo(before) < 1e-9) {
                limits.merge(List.of(Math.round(before.re() * 1e5), Math.round(before.im() * 1e5)), 1, Integer::sum);
                return;
            }
        }
        escaping += orbit.z().abs() < ESCAPED ? 0 : 1;
    }
}
