package cardioid.kernel.deep;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Scaling;
import cardioid.math.FloatExp;
import cardioid.math.Fma;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import java.util.BitSet;

/** Takes a group through steps that cannot be skipped, and deals with the lanes that leave it on the way. */
final class Stepper {
    /** A glitched lane is rebased where |z|² is below this share of |δ|², so that its δ at least halves. */
    private static final double CLOSE_PASS = 1.0 / 4;

    private final PerturbedView view;
    private final Loops loops;
    private final PotentialFinisher finisher;
    private final Rebaser rebaser;
    private final DeltaLanes glitched;
    private final PerturbedStep step;
    private final boolean hasTunedLoop;

    /** An orbit from another z₀ can pass 0 by chance, once. From there on it is like any other. */
    private final boolean forgivesOnePass;

    /** The pixels that have had that pass. */
    private final BitSet forgiven = new BitSet();

    private final int[] escaping = new int[PixelBatch.CAPACITY];

    Stepper(PerturbedView view, Loops loops, PotentialFinisher finisher, Rebaser rebaser) {
        this.view = view;
        this.loops = loops;
        this.finisher = finisher;
        this.rebaser = rebaser;
        glitched = view.newLanes();
        step = new PerturbedStep(view);
        hasTunedLoop = view.map.isQuadratic() && view.view.isPlain();
        forgivesOnePass = !view.view.formula().isJulia() && !view.view.formula().startsAtZero();
    }

    /** Forgets the lanes of the last batch. */
    void clear() {
        forgiven.clear();
    }

    /** Steps with every number stored as it is. {@link Group#unit} must be 0. */
    void burst(DeltaLanes lanes, Group group, int steps, Samples samples) {
        loops.run(() -> advance(lanes, group, steps, 0, 0, samples));
    }

    /** One step at any scale. */
    void scaledStep(DeltaLanes lanes, Group group, FloatExp largestDelta, FloatExp largestDeltaC, Samples samples) {
        long pointUnit = Math.max(group.orbit.point(group.position).exponent(), largestDelta.exponent());
        long newExponent = (view.map.degree() - 1) * pointUnit + largestDelta.exponent();
        long newUnit = Group.unitFor(Math.max(newExponent, largestDeltaC.exponent()));
        loops.run(() -> advance(lanes, group, 1, pointUnit, newUnit, samples));
    }

    private void advance(DeltaLanes lanes, Group group, int steps, long pointUnit, long newUnit, Samples samples) {
        take(lanes, group, group.position, steps, pointUnit, newUnit);
        int end = group.position + steps;
        double pixelSize = Scaling.usable(view.cSpacing.inUnitsOf(newUnit));
        double iterations = group.latestStart + end;
        double inside = view.insideFootprint.inUnitsOf(newUnit) / (iterations * iterations);
        LaneMath.Review review = new LaneMath.Review(
                group.orbit.re(end),
                group.orbit.im(end),
                Scaling.usable(FloatExp.powerOfTwo(newUnit)),
                pixelSize * pixelSize,
                inside * inside);
        glitched.clear();
        int found = loops.review(lanes, review);
        if (found > 0) {
            loops.run(() -> settle(lanes, found, group, review, samples));
        }
        if (!glitched.isEmpty()) {
            loops.run(() -> replayGlitched(lanes, group, steps, pointUnit, newUnit));
        }
        group.position = end;
        group.unit = newUnit;
    }

    private void take(DeltaLanes lanes, Group group, int position, int steps, long pointUnit, long newUnit) {
        boolean unscaled = group.unit == 0 && pointUnit == 0 && newUnit == 0;
        lanes.checkpoint();
        if (hasTunedLoop && unscaled) {
            OpenSegment segment = group.orbit.segmentAt(position);
            loops.perturbQuadratic(
                    lanes, segment.points, position - segment.first, steps, Scaling.usable(view.cSpacing.toDouble()));
            return;
        }
        loops.run(() -> {
            Arrays.fill(lanes.gain, lanes.from, lanes.count, 1);
            for (int at = position; at < position + steps; at++) {
                if (unscaled) {
                    step.takeUnscaled(lanes, group.orbit.re(at), group.orbit.im(at));
                } else {
                    step.takeScaled(lanes, group.orbit.point(at), group.unit, pointUnit, newUnit);
                }
            }
        });
    }
    /** Deals with the lanes that a review has found. */
    private void settle(DeltaLanes lanes, int found, Group group, LaneMath.Review review, Samples samples) {
        int escaped = 0;
        int removed = 0;
        for (int i = 0; i < found; i++) {
            int lane = lanes.found[i];
            double re = Fma.fma(lanes.x[lane], review.scale(), review.re());
            double im = Fma.fma(lanes.y[lane], review.scale(), review.im());
            if (!(Fma.fma(re, re, im * im) <= Exit.ESCAPE_NORM)) {
                escaping[escaped++] = lane;
            } else if (!leaves(lanes, lane, samples)) {
                continue;
            }
            lanes.found[removed++] = lane;
        }
        letEscape(lanes, escaping, escaped, group);
        int leaving = removed;
        loops.run(() -> lanes.removeFound(leaving));
    }

    /** Deals with a lane that has glitched or may be inside, and gives whether it leaves the group. */
    private boolean leaves(DeltaLanes lanes, int lane, Samples samples) {
        if (lanes.norm[lane] > lanes.expected[lane] * LaneMath.GLITCHED) {
            lanes.rewind(lane);
            lanes.footprint[lane] = lanes.previousFootprint[lane];
            glitched.addCopy(lanes, lane);
            return true;
        }
        if (forgivesOnePass && !forgiven.get((int) lanes.pixel[lane])) {
            forgiven.set((int) lanes.pixel[lane]);
            lanes.footprint[lane] = lanes.norm[lane];
            return false;
        }
        boolean inside = view.view.tracking().statistic().isSettled(lanes.tallies, lane);
        if (inside) {
            finisher.writeStaying((int) lanes.pixel[lane], lanes.tallies, lane, SmoothCount.INSIDE, samples);
        }
        return inside;
    }

    /** Hands the first so many lanes of the list to the finisher. Their checkpoint must be at the group's position. */
    void letEscape(DeltaLanes lanes, int[] list, int number, Group group) {
        PotentialFinisher.Origin origin = new PotentialFinisher.Origin(
                new Point(group.orbit.re(group.position), group.orbit.im(group.position)),
                Scaling.usable(FloatExp.powerOfTwo(group.unit)),
                new Point(view.cRe, view.cIm),
                Scaling.usable(view.cSpacing.toDouble()),
                group.position);
        loops.run(() -> finisher.addPerturbed(lanes, list, number, origin));
    }

    /**
     * Takes the glitched lanes through the burst again singly, and rebases each at the pass by 0 that cost it its
     * precision. A lane that has no such pass returns to its group.
     */
    private void replayGlitched(DeltaLanes lanes, Group group, int steps, long pointUnit, long newUnit) {
        for (int at = group.position; at < group.position + steps && !glitched.isEmpty(); at++) {
            int position = at;
            loops.run(() -> rebaseClosePasses(group, position));
            take(glitched, group, at, 1, pointUnit, newUnit);
            for (int lane = 0; lane < glitched.count; lane++) {
                glitched.footprint[lane] *= glitched.gain[lane];
            }
        }
        for (int candidate = 0; candidate < glitched.count; candidate++) {
            int lane = lanes.addCopy(glitched, candidate);
            lanes.norm[lane] = lanes.x[lane] * lanes.x[lane] + lanes.y[lane] * lanes.y[lane];
            lanes.expected[lane] = lanes.norm[lane];
        }
    }

    private void rebaseClosePasses(Group group, int position) {
        double re = group.unit == 0
                ? group.orbit.re(position)
                : group.orbit.point(position).re().inUnitsOf(group.unit);
        double im = group.unit == 0
                ? group.orbit.im(position)
                : group.orbit.point(position).im().inUnitsOf(group.unit);
        for (int lane = glitched.count - 1; lane >= 0; lane--) {
            double x = glitched.x[lane];
            double y = glitched.y[lane];
            if ((re + x) * (re + x) + (im + y) * (im + y) < CLOSE_PASS * (x * x + y * y)) {
                rebaser.rebaseAndAdd(glitched, lane, re, im, position, group.unit);
                glitched.remove(lane);
            }
        }
    }
}
