package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Polynomial;
import cardioid.formula.graph.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** A slow orbit's distance from 0 is compared four times at this interval. It is even, for orbits that flip. */
    private static final int DRIFT_STRIDE = 10;

    /** Orbits on their way to a root beyond this are apt to overshoot the usual escape radius. */
    private static final double FAR_ROOT = 64;

    /** Around a root beyond this, rounding alone can keep a step longer than the usual test of convergence allows. */
    private static final double HUGE_ROOT = 1e8;

    private final Program program;
    private final PointOrbit orbit;

    /** How many sampled orbits settled on each point, which is rounded to 1e-5. */
    private final Map<List<Long>, Integer> limits = new HashMap<>();

    private int orbits;
    private int escaping;

    /** Those that head for infinity so slowly that they are not yet {@link #ESCAPED}. */
    private int drifting;

    /**
     * @param escapeIsFinal whether escape is the only exit, and an orbit that has escaped never comes back
     * @param sharesRoots false if each pixel that converges has a limit of its own
     * @param oddRoots null unless they are too far out or too close together for the usual sizes
     */
    record Verdict(
            List<Exit> exits,
            boolean escapeIsFinal,
            boolean sharesRoots,
            @Nullable RootSet oddRoots) {
        Verdict(List<Exit> exits, boolean escapeIsFinal, boolean sharesRoots) {
            this(exits, escapeIsFinal, sharesRoots, null);
        }

        boolean has(Exit.Kind kind) {
            return exits.stream().anyMatch(exit -> exit.kind() == kind);
        }
    }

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
        boolean exponential = program.stepOperations().stream().anyMatch(Op::isExponential);
        Verdict usual = atUsualScale(exponential);
        RootSet roots = mayHaveOddRoots(usual, exponential) ? RootSearch.of(orbit, ORDINARY_C) : null;
        // A periodic function has roots of every size, and only the nearest tell its scale.
        return roots == null || levelsOut(roots, usual)
                ? usual
                : fittedTo(exponential ? roots.nearest() : roots, usual);
    }

    /**
     * Whether it draws a set of c whose outside ends on one far point, as z²/(1 + z²/1000) + c does. That point stands
     * for infinity, and a test of convergence would stop the inside too.
     */
    private boolean levelsOut(RootSet roots, Verdict usual) {
        return program.usesC()
                && !usual.has(Exit.Kind.CONVERGENCE)
                && roots.points().stream().filter(root -> root.abs() > FAR_ROOT).count() == 1;
    }

    private boolean mayHaveOddRoots(Verdict usual, boolean exponential) {
        if (!hasPoles()) {
            return false;
        }
        if (exponential) {
            return !program.usesC()
                    && sharedLimits().stream()
                            .noneMatch(limit -> limit.abs() > RootSet.CROWDED && limit.abs() < FAR_ROOT);
        }
        return usual.has(Exit.Kind.ESCAPE) || !hasOrdinaryRoots();
    }

    private boolean hasOrdinaryRoots() {
        List<Point> shared = sharedLimits();
        return shared.size() > 1
                && !new RootSet(shared).areCrowded()
                && new RootSet(shared).farthestFrom(Point.ZERO) < HUGE_ROOT;
    }

    /**
     * Orbits inside a set settle too, but each on a point of its own that moves with c. So a limit counts as a root
     * only if several orbits share it.
     */
    private List<Point> sharedLimits() {
        return limits.entrySet().stream()
                .filter(limit -> limit.getValue() > 2)
                .map(limit ->
                        new Point(limit.getKey().get(0) / 1e5, limit.getKey().get(1) / 1e5))
                .toList();
    }

    /** The usual verdict, or one whose tests are scaled to the roots if its own would miss them. */
    private Verdict fittedTo(RootSet roots, Verdict usual) {
        double reach = roots.farthestFrom(Point.ZERO);
        double radius = Math.sqrt(Exit.ESCAPE_NORM) * Math.max(1, reach);
        boolean escapes = usual.has(Exit.Kind.ESCAPE) && growingAt(radius) > 0;
        double usualRadius = Math.sqrt(usual.exits.get(0).threshold().knownReal());
        boolean isCutOff = usual.has(Exit.Kind.ESCAPE) && reach > (escapes ? usualRadius : FAR_ROOT);
        if (!isCutOff && reach < HUGE_ROOT && !roots.areCrowded()) {
            return usual;
        }
        List<Exit> exits = new ArrayList<>();
        if (escapes) {
            exits.add(Exit.escaping(program.nextZ(), StrictMath.pow(Math.max(radius, usualRadius), 2)));
        }
        if (!escapes || usual.has(Exit.Kind.CONVERGENCE) || !program.usesC()) {
            exits.add(Exit.converging(Node.input(Program.Z), program.nextZ(), roots.unit()));
        }
        return new Verdict(exits, false, !program.usesC() || (usual.sharesRoots && hasOrdinaryRoots()), roots);
    }

    private Verdict atUsualScale(boolean exponential) {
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
        sample(growing == 0);
        Exit convergence = Exit.converging(Node.input(Program.Z), program.nextZ());
        boolean hasRoots = !sharedLimits().isEmpty();
        // Convergence, if nothing grows far out, and either under 2% escaped or poles can explain those that did.
        if (growing == 0 && (escaping * 50 < orbits || hasPoles())) {
            return new Verdict(withAnyDrift(escape, convergence), false, hasRoots || !program.usesC());
        }
        if (hasPoles() && hasRoots) {
            return new Verdict(List.of(escape, convergence), false, true);
        }
        return new Verdict(List.of(escape), growing == PROBES && !exponential && !hasPoles(), true);
    }

    /** Orbits that run off fast end by overflow, but slow ones would never end without a test of their own. */
    private List<Exit> withAnyDrift(Exit escape, Exit convergence) {
        return drifting * 50 >= orbits && drifting > escaping ? List.of(escape, convergence) : List.of(convergence);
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

    private void sample(boolean looksForDrift) {
        int side = (int) Math.max(
                3, Math.min(MAX_SIDE, Math.sqrt((double) BUDGET / REACHES.length / STEPS / (orbit.cost() + 1))));
        for (double reach : REACHES) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    follow(
                            new Point(reach * (2 * (column + 0.43) / side - 1), reach * (2 * (row + 0.61) / side - 1)),
                            looksForDrift);
                }
            }
        }
    }

    private void follow(Point pixel, boolean looksForDrift) {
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
        Point last = orbit.z();
        if (!(last.abs() < ESCAPED)) {
            escaping++;
        } else if (looksForDrift && drifts(pixel, last)) {
            drifting++;
        }
    }

    /** Whether the orbit in hand moves outward, and would in that direction at the escape radius and far beyond. */
    private boolean drifts(Point pixel, Point z) {
        boolean outward = movesOutward();
        for (double radius : new double[] {Math.sqrt(Exit.ESCAPE_NORM), Exit.ESCAPE_NORM}) {
            orbit.begin(pixel, z.times(new Point(radius / z.abs(), 0)));
            outward = outward && movesOutward();
        }
        return outward;
    }

    private boolean movesOutward() {
        for (int stride = 0; stride < 4; stride++) {
            double before = orbit.z().abs();
            for (int step = 0; step < DRIFT_STRIDE; step++) {
                orbit.step();
            }
            if (!(orbit.z().abs() > before)) {
                return false;
            }
        }
        return true;
    }
}
