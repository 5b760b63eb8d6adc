package cardioid.kernel.deep;

import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Passes;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;

/** Moves a whole group over a stretch of its orbit at once, and keeps account of the error that this costs a batch. */
final class Skipper {
    /** After about this many chains at full tolerance, the tolerance starts to shrink. */
    private static final double GENEROUS_CHAINS = 64;

    private final PerturbedView view;
    private final Loops loops;
    private final OrbitStatistic statistic;
    private final double[] pixelAxes;

    /** A bound on |δc| over the batch. */
    private FloatExp deltaC = FloatExp.ZERO;

    private double spent;

    Skipper(PerturbedView view, Loops loops) {
        this.view = view;
        this.loops = loops;
        statistic = view.view.tracking().statistic();
        pixelAxes = view.view.pixelAxes(1);
    }

    void startBatch(FloatExp largestDeltaC) {
        deltaC = largestDeltaC;
        spent = 0;
    }

    /** Shrinks so that the error of n chains grows only as the cube root of n. */
    private double tolerance() {
        double used = 1 + spent / (GENEROUS_CHAINS * view.tolerance);
        return view.tolerance / (used * used);
    }

    /** Whether lanes with differences this small could skip at least the given number of steps from here. */
    boolean couldSkip(Group group, FloatExp delta, int steps) {
        Skip skip = group.orbit.skips.longest(group.position, delta, deltaC, tolerance());
        return statistic.allowsSkipping() && skip != null && skip.length() >= steps;
    }

    /**
     * Joins as many table entries as the tolerance allows and applies them in one pass over the lanes. With none,
     * the group stays where it is.
     *
     * @param singly whether to join single steps too, which pays where the lanes could only step singly themselves
     *
     */
    void skip(Lanes lanes, Group group, FloatExp largestDelta, boolean singly) {
        if (!statistic.allowsSkipping()) {
            return;
        }
        double allowed = tolerance();
        Skip chain = null;
        FloatExp delta = largestDelta;
        int position = group.position;
        while (position < group.orbit.length) {
            Skip next = group.orbit.skips.longest(position, delta, deltaC, allowed);
            if (next == null && (singly || (chain != null && delta.exponent() < Group.LOWEST_UNSCALED))) {
                next = Skip.from(group.orbit.point(position), lanes.formula, statistic);
            }
            if (next == null || !(next.error(delta, deltaC) <= allowed)) {
                break;
            }
            allowed -= next.error(delta, deltaC);
            chain = chain == null ? next : chain.then(next, statistic);
            delta = chain.reach(largestDelta, deltaC);
            position += next.length();
        }
        if (chain == null) {
            return;
        }
        spent += tolerance() - allowed;
        long newUnit = Group.unitFor(delta.exponent());
        Skip whole = chain;
        loops.run(() -> apply(lanes, whole, group.unit - newUnit, newUnit));
        group.position = position;
        group.unit = newUnit;
    }

    private void apply(Lanes lanes, Skip chain, long unitChange, long newUnit) {
        MatrixExp a = chain.a();
        MatrixExp b = chain.b();
        double byA = Passes.usable(FloatExp.powerOfTwo(a.exponent() + unitChange));
        double byB = Passes.usable(view.cSpacing.inUnitsOf(newUnit - b.exponent()));
        double stretch = a.norm().inUnitsOf(-unitChange);
        LaneMath.Leap leap = new LaneMath.Leap(
                a.xx() * byA,
                a.xy() * byA,
                a.yx() * byA,
                a.yy() * byA,
                b.xx() * byB,
                b.xy() * byB,
                b.yx() * byB,
                b.yy() * byB,
                stretch * stretch);
        loops.leap(lanes, leap);
        for (int i = 0; i < lanes.tangents.length; i += 2) {
            leapTangent(lanes, lanes.tangents[i], lanes.tangents[i + 1], leap, pixelAxes[i], pixelAxes[i + 1]);
        }
        if (lanes.tallies.length > 0) {
            statistic.skipOver(lanes, chain.tally(), chain.length());
        }
    }

    private static void leapTangent(Lanes lanes, double[] x, double[] y, LaneMath.Leap leap, double cx, double cy) {
        double addedX = leap.bxx() * cx + leap.bxy() * cy;
        double addedY = leap.byx() * cx + leap.byy() * cy;
        for (int i = lanes.from; i < lanes.count; i++) {
            double oldX = x[i];
            x[i] = leap.axx() * oldX + leap.axy() * y[i] + addedX;
            y[i] = leap.ayx() * oldX + leap.ayy() * y[i] + addedY;
        }
    }
}
