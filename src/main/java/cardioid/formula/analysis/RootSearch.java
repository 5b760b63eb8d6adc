package cardioid.formula.analysis;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a formula's attracting fixed points, however large or small they are. All its tolerances are relative. */
final class RootSearch {
    /** Seeds lie on a spiral from 2^−this to 2^this. Farther out, the square of a square leaves a double's range. */
    private static final int LOG2_OF_REACH = 240;

    /** From a seed 2³ times too far out, Newton's method of degree 30 still arrives within {@link #STEPS}. */
    private static final int DOUBLINGS_PER_SEED = 3;

    private static final int STEPS = 120;

    /** The spiral may miss some roots of a high degree, so a ring of so many seeds follows around those it found. */
    private static final int SEEDS_IN_RING = 40;

    /** In radians. Its multiples spread evenly round the circle, and stay off the axes. */
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    /** A step of more operations than this is not searched, since the search delays the first picture. */
    private static final int MAX_COST = 1000;

    // As shares of a point's size: a move that counts as none, a push away from a root, and two roots that are one.
    private static final double AT_REST = 1e-11;
    private static final double PUSH = 1e-7;
    private static final double SAME_ROOT = 1e-6;

    private final PointOrbit orbit;
    private final Point c;
    private final List<Point> found = new ArrayList<>();

    private RootSearch(PointOrbit orbit, Point c) {
        this.orbit = orbit;
        this.c = c;
    }

    /** Null if none is found. */
    static @Nullable RootSet of(PointOrbit orbit, Point c) {
        return orbit.cost() > MAX_COST ? null : new RootSearch(orbit, c).search();
    }

    private @Nullable RootSet search() {
        for (int doublings = -LOG2_OF_REACH; doublings <= LOG2_OF_REACH; doublings += DOUBLINGS_PER_SEED) {
            trySeed(polar(Math.scalb(1.3, doublings), GOLDEN_ANGLE * doublings / DOUBLINGS_PER_SEED + 1));
        }
        if (found.isEmpty()) {
            return null;
        }
        RootSet first = new RootSet(List.copyOf(found));
        for (int seed = 0; seed < SEEDS_IN_RING; seed++) {
            trySeed(first.centre().plus(polar(1.3 * first.spread(), GOLDEN_ANGLE * (seed + 1))));
        }
        return new RootSet(List.copyOf(found));
    }

    private static Point polar(double radius, double angle) {
        return new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }

    private void trySeed(Point seed) {
        Point limit = limitOf(seed);
        if (limit == null || found.stream().anyMatch(known -> known.distanceTo(limit) <= SAME_ROOT * limit.abs())) {
            return;
        }
        // Far out, z + 1/z is at rest too. Only a root draws back an orbit that is pushed away.
        Point again = limitOf(limit.times(new Point(1 + PUSH, PUSH)));
        if (again != null && again.distanceTo(limit) <= PUSH / 100 * limit.abs()) {
            found.add(limit);
        }
    }

    /** Null unless the orbit comes to rest. */
    private @Nullable Point limitOf(Point seed) {
        orbit.begin(c, seed);
        for (int step = 0; step < STEPS && Double.isFinite(orbit.z().abs()); step++) {
            Point before = orbit.z();
            orbit.step();
            if (orbit.z().distanceTo(before) <= AT_REST * before.abs()) {
                return orbit.z();
            }
        }
        return null;
    }
}
