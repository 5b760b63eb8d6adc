package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointFunction;
import cardioid.formula.graph.Derivative;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Substitution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a step's slope ∂f/∂z is 0. One thread uses it at a time. */
final class SlopeRoots {
    /** Roots closer than this count as one, since doubles find a multiple root only to about this. */
    static final double SAME_ROOT = 1e-5;

    /** For {@link #improved}: no step is too long. */
    static final double ANY_REACH = Double.POSITIVE_INFINITY;

    /**
     * Newton's method starts on these circles, around where formulas tend to have their critical points. More seeds
     * would find more roots, and take longer.
     */
    private static final double[] SEED_RADII = {0.5, 1.3, 3.1};

    private static final int SEEDS_IN_A_RING = 6;
    private static final int MAX_NEWTON_STEPS = 60;

    /** A search that strays this far from 0 is given up. */
    private static final double FARTHEST = 50;

    /** A slope of more operations than this is not searched, since a search may evaluate it thousands of times. */
    private static final int MAX_SEARCHED_COST = 3000;

    /** Newton's method is not written out for a slope of more nodes than this, since each step copies the slope. */
    private static final int MAX_WRITTEN_OUT = 300;

    /** A root found in doubles is taken to have this many right bits. Each Newton step doubles them. */
    private static final int ROUGH_BITS = 32;

    private final PointFunction slopeAt;

    /** @param slopeAt a function of z and then c */
    SlopeRoots(PointFunction slopeAt) {
        this.slopeAt = slopeAt;
    }

    /** The nearest to 0 first, and of those the farthest right. */
    List<Point> all(Point c) {
        if (slopeAt.cost() > MAX_SEARCHED_COST) {
            return List.of();
        }
        List<Point> roots = new ArrayList<>();
        for (double radius : SEED_RADII) {
            for (int seed = 0; seed < SEEDS_IN_A_RING; seed++) {
                double angle = 2 * Math.PI * (seed + 0.1 * radius) / SEEDS_IN_A_RING;
                Point root = refined(new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)), c);
                if (root != null && roots.stream().noneMatch(known -> known.distanceTo(root) < SAME_ROOT)) {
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
    @Nullable
    Point refined(Point seed, Point c) {
        Point z = seed;
        double moved = 1;
        for (int step = 0; step < MAX_NEWTON_STEPS && moved > 1e-15 && z.abs() < FARTHEST; step++) {
            Point value = slopeAt.at(z, c);
            if (value.abs() == 0) {
                return z;
            }
            // The difference shrinks with the steps, to stay true near a multiple root, but keeps clear of rounding.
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
        return moved < SAME_ROOT / 10 && slopeAt.at(z, c).abs() < 1e-9 ? z : null;
    }

    /** A short decimal if that is as good a root. */
    Point tidied(Point root, Point c) {
        Point rounded = new Point(toFourPlaces(root.re()), toFourPlaces(root.im()));
        boolean asGood =
                slopeAt.at(rounded, c).abs() <= 1e-15 + slopeAt.at(root, c).abs();
        return asGood ? rounded : snapped(root);
    }

    /** Rounds each part to four decimal places if it differs from that by no more than rounding errors. */
    static Point snapped(Point point) {
        return new Point(snapped(point.re()), snapped(point.im()));
    }

    private static double snapped(double value) {
        double rounded = toFourPlaces(value);
        return Math.abs(value - rounded) < 1e-10 ? rounded : value;
    }

    private static double toFourPlaces(double value) {
        // Adding 0 turns −0 into 0.
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }

    /**
     * Newton's method from the seed, written out for so many steps. The slope reads z as the named input. A step that
     * would move z by more than the reach is not taken.
     */
    static Node improved(Node seed, Node slope, String z, int steps, double reach) {
        Node at = Node.input(z);
        Node correction = correction(slope, z);
        Node better = Node.select(
                reach == ANY_REACH
                        ? slope.apply(Op.NORM)
                        : correction.apply(Op.NORM).apply(Op.LESS, Node.constant(reach * reach)),
                at.minus(correction),
                at);
        Node root = seed;
        for (int step = 0; step < steps && Graphs.inOrder(List.of(slope)).size() <= MAX_WRITTEN_OUT; step++) {
            root = new Substitution(Map.of(z, root)).of(better);
        }
        return root;
    }

    /** What one of Newton's steps takes from z. With folds, only a step in the plane doubles the right bits. */
    private static Node correction(Node slope, String z) {
        Node right = new Derivative(Map.of(z, Node.ONE)).of(slope);
        if (Graphs.dependingOn(Set.of(z), List.of(slope)).stream()
                .allMatch(node -> node.op().isHolomorphic())) {
            return slope.over(right);
        }
        Node up = new Derivative(Map.of(z, Node.I)).of(slope);
        return Node.pair(cross(slope, up), cross(right, slope)).over(cross(right, up));
    }

    private static Node cross(Node a, Node b) {
        return a.apply(Op.CONJUGATE).times(b).im();
    }

    /** A root that is right in doubles, made right to so many bits. A short decimal is taken to be exact. */
    static Node exact(Node root, Node slope, String z, int bits, double reach) {
        if (root.op() == Op.INPUT
                || (root.op() == Op.CONSTANT
                        && Math.max(root.constantRe().scale(), root.constantIm().scale()) <= 4)) {
            return root;
        }
        return improved(root, slope, z, Integer.SIZE - Integer.numberOfLeadingZeros(bits / ROUGH_BITS), reach);
    }
}
