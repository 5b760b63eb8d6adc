package cardioid.kernel.deep;

import cardioid.kernel.bla.BlaTable;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Loops;
import cardioid.math.FloatExp;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Decides what perturbed lanes do next. The lanes of a {@link Group} move in lockstep, so a step or a BLA reads the
 * reference once for all of them. One thread uses it at a time.
 */
final class GroupScheduler {
    /** While δ is large, skipping is only looked into this often. A split must gain at least as many steps. */
    private static final int LOOK_INTERVAL = 4 * BlaTable.BLOCK;

    /** A group may split if its smallest |δ|² is below this share of its largest, so that the small lanes can skip. */
    private static final double WIDE_SPREAD = 0x1p-8;

    /** Below this share it must split, since its lanes have one unit and the smallest could underflow in it. */
    private static final double UNSAFE_SPREAD = 0x1p-128;

    private final PerturbedView view;
    private final Loops loops;
    private final DeltaLanes lanes;
    private final PotentialFinisher finisher;
    private final Rebaser rebaser;
    private final BlaStepper blaStepper;
    private final Stepper stepper;
    private final Deque<Group> waiting = new ArrayDeque<>();

    /** The smallest and the largest |δ|² when last looked at. Setting the first to 0 forces a new look. */
    private final double[] norms = new double[2];

    /**
     * A step from a point with |Z|² below this shrinks δ by about 2⁻⁴⁰ or more, which could take it out of a double's
     * range. Such a step is scaled.
     */
    private final double tinyNorm;

    private Group group;
    private FloatExp largestDeltaC = FloatExp.ZERO;

    GroupScheduler(PerturbedView view, DeltaLanes lanes, Loops loops, PotentialFinisher finisher) {
        this.view = view;
        this.lanes = lanes;
        this.loops = loops;
        this.finisher = finisher;
        rebaser = new Rebaser(view);
        blaStepper = new BlaStepper(view, loops);
        stepper = new Stepper(view, loops, finisher, rebaser);
        tinyNorm = FloatExp.powerOfTwo(-80 / (view.map.degree() - 1));
        group = new Group(view.own, 0, 0);
    }

    void startBatch(FloatExp boundOnDeltaC) {
        largestDeltaC = boundOnDeltaC;
        blaStepper.startBatch(boundOnDeltaC);
    }

    /** Takes all the lanes as this one group, and forgets any others. */
    void start(Group first) {
        group = first;
        finisher.clear();
        stepper.clear();
        rebaser.clear();
        waiting.clear();
        refreshNorms();
        System.arraycopy(lanes.norm, 0, lanes.expected, 0, lanes.count);
    }

    Group group() {
        return group;
    }

    boolean hasLanes() {
        return !lanes.isEmpty() || takeNextGroup();
    }

    /** Makes one move with the group in hand: retires lanes, rebases, skips, splits or steps. Gives the lane steps. */
    long move(Samples samples) {
        if (group.latestStart + group.position > view.view.limit()) {
            loops.run(() -> retireAtLimit(samples));
        } else if (group.position == group.orbit.length) {
            loops.run(this::rebaseGroup);
        } else {
            return (long) (lanes.count - lanes.from) * advance(samples);
        }
        return 0;
    }

    /** Needed whenever lanes have moved or changed outside a step or a BLA. */
    private void refreshNorms() {
        loops.run(() -> computeNorms(lanes));
        norms[0] = 0;
    }

    private static void computeNorms(DeltaLanes lanes) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] norm = lanes.norm;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            norm[i] = x[i] * x[i] + y[i] * y[i];
        }
    }

    private boolean takeNextGroup() {
        if (!waiting.isEmpty()) {
            group = waiting.pop();
            lanes.from = group.from;
        } else if (!rebaser.isEmpty()) {
            group = new Group(view.critical, 0, rebaser.nextUnit());
            loops.run(() -> rebaser.release(lanes, group));
        } else {
            return false;
        }
        refreshNorms();
        return true;
    }

    private void retireAtLimit(Samples samples) {
        group.latestStart = 0;
        for (int lane = lanes.count - 1; lane >= lanes.from; lane--) {
            if (lanes.start[lane] + group.position > view.view.limit()) {
                finisher.writeStaying((int) lanes.pixel[lane], lanes.tallies, lane, SmoothCount.UNESCAPED, samples);
                lanes.remove(lane);
            } else if (lanes.start[lane] > group.latestStart) {
                group.latestStart = lanes.start[lane];
            }
        }
        refreshNorms();
    }

    private void rebaseGroup() {
        OrbitPoint end = group.orbit.point(group.position);
        if (end.exponent() > 0) {
            releaseEscaping();
        }
        if (lanes.isEmpty()) {
            return;
        }
        refreshNorms();
        loops.findNormRange(lanes, norms);
        long newUnit =
                Group.unitFor(Math.max(end.exponent(), group.size(norms[1]).exponent()));
        Rebaser.rebase(lanes, end, group.position, group.unit, newUnit);
        if (waiting.isEmpty()) {
            double latestStart = group.latestStart + group.position;
            group = new Group(view.critical, 0, newUnit);
            group.latestStart = latestStart;
            rebaser.release(lanes, group);
            refreshNorms();
        } else {
            rebaser.addAll(lanes, newUnit);
        }
    }

    /** Lanes that escape along with the reference may differ from it by too little to survive rebasing. */
    private void releaseEscaping() {
        double scale = FloatExp.powerOfTwo(group.unit);
        // Past 2 + |c| an orbit only recedes. The reference ends past 4 + |c|, so its close neighbours are past this.
        double radius = 3 + Math.sqrt(view.cRe * view.cRe + view.cIm * view.cIm);
        double referenceRe = group.orbit.re(group.position);
        double referenceIm = group.orbit.im(group.position);
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            double re = referenceRe + scale * lanes.x[lane];
            double im = referenceIm + scale * lanes.y[lane];
            if (re * re + im * im > radius * radius) {
                lanes.found[found++] = lane;
            }
        }
        lanes.checkpoint();
        stepper.letEscape(lanes, lanes.found, found, group);
        lanes.removeFound(found);
    }

    /** Skips, splits or steps, and gives the cost for each lane. */
    private int advance(Samples samples) {
        int position = group.position;
        int toBlockEnd = BlaTable.BLOCK - Math.floorMod(position - 1, BlaTable.BLOCK);
        int steps = Math.min(Math.min(toBlockEnd, view.longestBurst), group.orbit.length - position);
        boolean dueForLook = position % LOOK_INTERVAL == 1;
        // From a δ too large to skip, no burst can leave a double's range.
        if (group.unit == 0
                && norms[0] > blaStepper.largestNorm()
                && !dueForLook
                && group.orbit.segmentAt(position).stepsClearOfOrigin(position, steps, tinyNorm) == steps) {
            stepper.burst(lanes, group, steps, samples);
            return steps;
        }
        loops.findNormRange(lanes, norms);
        if (norms[0] < norms[1] * UNSAFE_SPREAD) {
            loops.run(this::split);
            return 0;
        }
        FloatExp largestDelta = group.size(norms[1]);
        steps = unscaledSteps(steps, largestDelta);
        boolean singly = steps == 0;
        if (singly || norms[1] < blaStepper.largestNorm()) {
            loops.run(() -> blaStepper.advance(lanes, group, largestDelta, singly));
        }
        if (group.position > position) {
            norms[0] = 0;
            return 1;
        }
        if (dueForLook
                && norms[0] < norms[1] * WIDE_SPREAD
                && blaStepper.couldApply(group, group.size(norms[0]), LOOK_INTERVAL)) {
            loops.run(this::split);
            return 0;
        }
        if (steps == 0) {
            stepper.scaledStep(lanes, group, largestDelta, largestDeltaC, samples);
            norms[0] = 0;
            return 1;
        }
        stepper.burst(lanes, group, steps, samples);
        if (position == 0) {
            // The step from 0 raises δ to the power, so it may be small enough to skip now.
            norms[0] = 0;
        }
        return steps;
    }

    /** How many of the steps are safe in plain doubles. */
    private int unscaledSteps(int steps, FloatExp largestDelta) {
        if (group.unit != 0 || largestDelta.exponent() < Group.LOWEST_UNSCALED) {
            return 0;
        }
        return norms[0] > tinyNorm
                ? steps
                : group.orbit.segmentAt(group.position).stepsClearOfOrigin(group.position, steps, tinyNorm);
    }

    /** Leaves the lanes with small differences to wait, and goes on with the others. */
    private void split() {
        int small = lanes.partition(lanes.norm, Math.sqrt(norms[0]) * Math.sqrt(norms[1]));
        waiting.push(group);
        group = group.above(small);
        lanes.from = small;
        norms[0] = 0;
    }
}
