package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where orbits should start. Every attracting cycle draws in a critical point, where ∂f/∂z is 0, so the orbit of
 * one shows the set. The point may move with c.
 */
final class CriticalPoint {
    /** Three values of c that are near enough to follow one root between them, and special in no formula. */
    private static final List<Point> CS =
            List.of(new Point(0.4137, 0.2719), new Point(0.4361, 0.2593), new Point(0.4019, 0.3011));

    private static final double[] SEED_RADII = {0.5, 1.3, 3.1};
    private static final int SEEDS_IN_A_RING = 6;
    private static final int MAX_NEWTON_STEPS = 60;
    private static final double FARTHEST = 50;

    /** A multiple root is found only to about this. */
    private static final double SAME = 1e-5;

    private static final int MAX_ROOT_ORDER = 12;

    /** Newton's method is written out this many times for a point that moves with c by no simple rule. */
    private static final int STEPS_PER_PIXEL = 12;

    /** Longer derivatives are not searched, nor written out. */
    private static final int MAX_SEARCHED_COST = 3000;

    private static final int MAX_WRITTEN_OUT_COST = 200;

    private final Node slope;
    private final PointFunction slopeAt;
    private final PointOrbit orbit;

    private CriticalPoint(Program program, Map<String, Point> inputs) {
        Map<String, Node> atFirstStep = new HashMap<>();
        program.variables().forEach(variable -> atFirstStep.put(variable.name(), variable.start()));
        slope = new Substitution(atFirstStep).of(new Derivative(Map.of(Program.Z, Node.ONE)).of(program.nextZ()));
        slopeAt = new PointFunction(List.of(Inputs.FIRST_Z, Inputs.C), inputs, List.of(slope));
        orbit = new PointOrbit(program, inputs);
    }

    /** z₀ as a graph of c. With no useful critical point it is the first of 0 and c whose orbit tells anything. */
    static Node of(Program program, Map<String, Point> inputs) {
        return new CriticalPoint(program, inputs).find();
    }

    private Node find() {
        if (slopeAt.at(Point.ZERO, CS.get(0)).abs() == 0 && isFree(Point.ZERO, Point.ZERO)) {
            return Node.ZERO;
        }
        Node moving = null;
        for (Point root : slopeAt.cost() > MAX_SEARCHED_COST ? List.<Point>of() : roots()) {
            Point second = refined(root, CS.get(1));
            Point third = refined(root, CS.get(2));
            if (second == null || third == null || !isFree(root, second)) {
                continue;
            }
            if (second.distanceTo(root) < SAME && third.distanceTo(root) < SAME) {
                return tidied(root).toConstant();
            }
            moving = moving != null ? moving : followingC(List.of(root, second, third));
        }
        if (moving != null) {
            return moving;
        }
        return isFree(Point.ZERO, Point.ZERO) ? Node.ZERO : Node.input(Inputs.C);
    }

    /**
     * Whether the orbit depends on c, given the start for two values of it. One that is fixed or hits a pole does not.
     */
    private boolean isFree(Point start, Point otherStart) {
        Point end = afterTwoSteps(start, CS.get(0));
        boolean staysPut = end.distanceTo(start) < SAME;
        return !staysPut && end.abs() < 1e30 && end.distanceTo(afterTwoSteps(otherStart, CS.get(1))) > SAME / 100;
    }

    private Point afterTwoSteps(Point start, Point c) {
        orbit.begin(c, start);
        orbit.step();
        orbit.step();
        return orbit.z();
    }

    /** The nearest to 0 first, and of those the farthest right. */
    private List<Point> roots() {
        List<Point> roots = new ArrayList<>();
        for (double radius : SEED_RADII) {
            for (int seed = 0; seed < SEEDS_IN_A_RING; seed++) {
                double angle = 2 * Math.PI * (seed + 0.1 * radius) / SEEDS_IN_A_RING;
                Point root =
                        refined(new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)), CS.get(0));
                if (root != null && roots.stream().noneMatch(known -> known.distanceTo(root) < SAME)) {
                    roots.add(root);
                }
            }
        }
        roots.sort(Comparator.<Point>comparingLong(root -> Math.round(root.abs() * 1000))
                .thenComparingLong(root -> Math.round(-root.re() * 1000))
                .thenComparingDouble(root -> -root.im()));
        return roots;
    }

    /** Newton's method in the plane, with differences for derivatives, since folds rule out a complex one. */
    private @Nullable Point refined(Point seed, Point c) {
        Point z = seed;
        double moved = 1;
        for (int step = 0; step < MAX_NEWTON_STEPS && moved > 1e-15 && z.abs() < FARTHEST; step++) {
            Point value = slopeAt.at(z, c);
            if (value.abs() == 0) {
                return z;
            }
            double h = Math.max(1e-9, Math.min(1e-6, moved / 100));
            Point right = slopeAt.at(z.plus(new Point(h, 0)), c).minus(value);
            Point up = slopeAt.at(z.plus(new Point(0, h)), c).minus(value);
            double scale = h / (right.re() * up.im() - up.re() * right.im());
            Point move = new Point(
                    scale * (up.im() * value.re() - up.re() * value.im()),
                    scale * (right.re() * value.im() - right.im() * value.re()));
            z = z.minus(move);
            moved = move.abs();
        }
        return moved < SAME / 10 && slopeAt.at(z, c).abs() < 1e-9 ? z : null;
    }

    /** A short decimal if that is as good a root. */
    private Point tidied(Point root) {
        Point rounded = new Point(Math.rint(root.re() * 1e4) / 1e4 + 0.0, Math.rint(root.im() * 1e4) / 1e4 + 0.0);
        boolean asGood = slopeAt.at(rounded, CS.get(0)).abs()
                <= 1e-15 + slopeAt.at(root, CS.get(0)).abs();
        return asGood ? rounded : withoutDust(root);
    }

    private static Point withoutDust(Point point) {
        return new Point(withoutDust(point.re()), withoutDust(point.im()));
    }

    private static double withoutDust(double value) {
        double rounded = Math.rint(value * 1e4) / 1e4 + 0.0;
        return Math.abs(value - rounded) < 1e-10 ? rounded : value;
    }

    /** Tries z^k = αc + β and z^k = α/c + β, given the root for each of the three values of c. */
    private Node followingC(List<Point> roots) {
        List<Point> powers = roots;
        for (int order = 1; order <= MAX_ROOT_ORDER; order++) {
            for (boolean inverted : new boolean[] {false, true}) {
                List<Point> xs =
                        CS.stream().map(c -> inverted ? Point.ONE.over(c) : c).toList();
                Point factor = powers.get(1).minus(powers.get(0)).over(xs.get(1).minus(xs.get(0)));
                Point offset = powers.get(0).minus(factor.times(xs.get(0)));
                if (factor.times(xs.get(2)).plus(offset).distanceTo(powers.get(2))
                        < 1e-10 * powers.get(2).abs()) {
                    Node x = Node.input(Inputs.C).toThe(inverted ? -1 : 1);
                    Node power = x.times(withoutDust(factor).toConstant())
                            .plus(withoutDust(offset).toConstant());
                    return order == 2 ? power.apply(Op.SQRT) : power.toThe(Node.ONE.over(Node.constant(order)));
                }
            }
            List<Point> lower = powers;
            powers = IntStream.range(0, roots.size())
                    .mapToObj(i -> lower.get(i).times(roots.get(i)))
                    .toList();
        }
        return byNewtonsMethod(roots.get(0));
    }

    private Node byNewtonsMethod(Point seed) {
        Node at = Node.input(Inputs.FIRST_Z);
        Node improved = at.minus(slope.over(new Derivative(Map.of(Inputs.FIRST_Z, Node.ONE)).of(slope)));
        Node z = seed.toConstant();
        for (int step = 0; step < STEPS_PER_PIXEL && slopeAt.cost() <= MAX_WRITTEN_OUT_COST; step++) {
            z = new Substitution(Map.of(Inputs.FIRST_Z, z)).of(improved);
        }
        return z;
    }
}
