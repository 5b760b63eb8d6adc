package cardioid.model.fractal;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.RootSet;
import cardioid.formula.code.Calculation;
import cardioid.formula.code.Code;
import cardioid.formula.code.Complex;
import cardioid.formula.code.Elementary;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.code.Value;
import cardioid.formula.graph.Exit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The points on which a formula's orbits settle, each known by a number in turns, which picks its colour. */
public final class Roots {
    /** Roots go by their angle around this point. It is arbitrary, and off the axes on which roots often lie. */
    private static final Point ORIGIN = new Point(-0.031, 0.017);

    /** In turns for each doubling of a root's squared distance, so that roots in a line differ too. */
    private static final double TURNS_BY_DISTANCE = 0.19;

    /** Orbits start on a spiral, whose radius grows evenly by ratio between these. */
    private static final double INNER_RADIUS = 0.3;

    private static final double OUTER_RADIUS = 30;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final int ORBITS = 128;
    private static final int STEPS = 200;
    private static final int POLISHING_STEPS = 6;

    /** The most operations for all the orbits. A costly step gets fewer orbits, since the picture waits for them. */
    private static final int BUDGET = 4_000_000;

    /** Limits that differ by less than this share of their size, or of 1, are one root. */
    private static final double SAME = 1e-3;

    private Roots() {}

    /** In turns: a stand-in for the root's angle that needs no arctangent, plus a term for its distance. */
    public static Value turnsOf(Complex z) {
        Code code = z.re().code();
        Complex place = new Complex(z.re().plus(-ORIGIN.re()), z.im().plus(-ORIGIN.im()));
        Value turns = place.im().over(place.re().abs().plus(place.im().abs())).times(0.25);
        Value angle = place.re().ifLess(code.constant(0), code.constant(0.5).minus(turns), turns);
        return Elementary.quickLog2(place.norm().plus(1))
                .times(TURNS_BY_DISTANCE)
                .plus(angle);
    }

    private static double turnsOf(Point root) {
        Code code = new Code();
        Value turns = turnsOf(code.uniform(root));
        Calculation calculation = new Calculation(code, List.of(turns));
        double[] slots = calculation.newSlots();
        calculation.run(slots);
        return slots[calculation.slotOf(turns)];
    }

    /**
     * The turns of the roots that a sample of orbits reaches, the most often reached first. The view has no say, so a
     * basin keeps its colour on the way in. There are none if most orbits have a limit of their own.
     */
    public static List<Double> of(Formula formula) {
        return formula.text().roots(formula, () -> search(formula));
    }

    private static List<Double> search(Formula formula) {
        Dynamics dynamics = formula.dynamics();
        if (!(formula.isJulia() || dynamics.sharesRoots())
                || dynamics.program().exits().stream().noneMatch(exit -> exit.kind() == Exit.Kind.CONVERGENCE)) {
            return List.of();
        }
        List<Point> limits = limitsOf(formula);
        Map<Point, Integer> reached = new LinkedHashMap<>();
        for (Point limit : limits) {
            Point root = reached.keySet().stream()
                    .filter(known -> known.distanceTo(limit) < SAME * (1 + limit.abs()))
                    .findFirst()
                    .orElse(limit);
            reached.merge(root, 1, Integer::sum);
        }
        return 2 * reached.size() > limits.size()
                ? List.of()
                : reached.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(root -> turnsOf(root.getKey()))
                        .toList();
    }

    /** At the usual scale, as the kernels give them to {@link #turnsOf}. */
    private static List<Point> limitsOf(Formula formula) {
        PointOrbit orbit = formula.dynamics().newOrbit();
        Point julia = formula.julia() == null ? null : formula.julia().rough();
        Point start = formula.start() == null ? null : formula.start().rough();
        int orbits = Math.min(ORBITS, BUDGET / (orbit.cost() + 1) / STEPS);
        RootSet odd = formula.dynamics().oddRoots();
        List<Point> limits = new ArrayList<>();
        for (int i = 0; i < orbits; i++) {
            double radius = INNER_RADIUS * StrictMath.pow(OUTER_RADIUS / INNER_RADIUS, (double) i / orbits);
            double angle = GOLDEN_ANGLE * (i + 1);
            Point usual = new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
            Point pixel = odd == null ? usual : odd.atOwnScale(usual);
            orbit.begin(julia == null ? pixel : julia, julia == null ? start : pixel);
            Point limit = limitOf(orbit);
            if (limit != null) {
                limits.add(odd == null ? limit : odd.atUsualScale(limit));
            }
        }
        return limits;
    }

    private static @Nullable Point limitOf(PointOrbit orbit) {
        Exit exit = null;
        for (int step = 0; step < STEPS && exit == null; step++) {
            exit = orbit.step();
        }
        if (exit == null || exit.kind() != Exit.Kind.CONVERGENCE) {
            return null;
        }
        // A loose test stops an orbit short of its root, where it would not be recognised.
        Point limit = orbit.z();
        for (int step = 0; step < POLISHING_STEPS; step++) {
            orbit.step();
            limit = Double.isFinite(orbit.z().abs()) ? orbit.z() : limit;
        }
        return Double.isFinite(limit.abs()) ? limit : null;
    }
}
