package cardioid.kernel.deep.power;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Group;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.Units;
import cardioid.kernel.deep.schedule.WaitingLanes;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Scaling;
import cardioid.math.FloatExp;
import cardioid.math.Fma;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.work.Progress;
import java.util.BitSet;

/**
 * Takes a power map's lanes through bursts of steps with no test inside, and looks at them afterwards. Rebasing on the
 * orbit of 0 mends every loss of digits, so no lane glitches for good. One thread uses it at a time.
 */
final class PowerStepper implements Stepper {
    /** A lane that has lost digits is rebased where |z|² is below this share of |δ|², so that its δ at least halves. */
    private static final double CLOSE_PASS = 1.0 / 4;

    /** Lets a benchmark measure what the hand-written loop for z² + c gains. */
    private static final boolean WITHOUT_TUNED_LOOP = Boolean.getBoolean("cardioid.withoutTunedLoop");

    private final PowerStep step;
    private final KernelView view;
    private final FloatExp pixelSize;
    private final Units units;
    private final Loops loops;
    private final PotentialFinisher finisher;
    private final WaitingLanes waiting;
    private final PowerRunner runner;
    private final Orbit own;
    private final Orbit critical;
    private final DeltaLanes replayed;
    private final DeltaLanes rebased;
    private final boolean hasTunedLoop;

    /**
     * A step from a point with |Z|² below this shrinks δ by about 2⁻⁴⁰ or more, which could take it out of a double's
     * range. Such a step is scaled.
     */
    private final double tinyNorm;

    /** An orbit from another z₀ can pass 0 by chance, once. From there on it is like any other. */
    private final boolean forgivesOnePass;

    /** The pixels that have had that pass. */
    private final BitSet forgiven = new BitSet();

    private final int[] escaping = new int[PixelBatch.CAPACITY];
    private final int[] imprecise = new int[PixelBatch.CAPACITY];
    private Samples samples = new Samples(0, Measures.COUNTS);
    private FloatExp deltaC = FloatExp.ZERO;

    PowerStepper(PowerStep step, Orbits orbits, WaitingLanes waiting) {
        this.step = step;
        this.waiting = waiting;
        Step.Traits traits = step.traits();
        view = traits.view();
        pixelSize = traits.pixelSize();
        units = traits.units();
        loops = new Loops(traits.selector().family(LoopFamily.PERTURBED));
        finisher = PotentialFinisher.of(step.direct, new Loops(traits.selector().family(LoopFamily.DIRECT)));
        runner = new PowerRunner(step);
        own = orbits.own(Progress.IGNORED);
        critical = orbits.from(PowerWalker.ZERO, Progress.IGNORED);
        replayed = new DeltaLanes(step.layout());
        rebased = DeltaLanes.storing(PixelBatch.CAPACITY, step.layout());
        hasTunedLoop = step.map.isQuadratic() && view.isPlain() && !WITHOUT_TUNED_LOOP;
        tinyNorm = FloatExp.powerOfTwo(-80 / (step.map.degree() - 1));
        forgivesOnePass = !view.formula().isJulia() && !view.formula().startsAtZero();
    }

    @Override
    public void begin(Job job) {
        samples = job.samples();
        deltaC = job.deltaC();
        forgiven.clear();
        finisher.clear();
    }

    /** The footprint leaves out what each step adds for c, so that it vanishes inside the set. */
    @Override
    public Place load(DeltaLanes lanes) {
        FloatExp spacing = view.grid().spacing();
        long unit = units.of(spacing.exponent());
        double size = spacing.inUnitsOf(unit);
        for (int lane = 0; lane < lanes.count; lane++) {
            if (Math.abs(lanes.cx[lane]) + Math.abs(lanes.cy[lane]) < PowerStep.NUDGE) {
                lanes.cx[lane] = PowerStep.NUDGE;
            }
        }
        System.arraycopy(lanes.cx, 0, lanes.x, 0, lanes.count);
        System.arraycopy(lanes.cy, 0, lanes.y, 0, lanes.count);
        lanes.scaleAndAdd(lanes.x, size, 0);
        lanes.scaleAndAdd(lanes.y, size, 0);
        for (int part = 0; part < lanes.jacobian.length; part++) {
            // The first and the last part are the diagonal.
            lanes.fill(lanes.jacobian[part], part % 3 == 0 ? size : 0);
        }
        lanes.fill(lanes.start, 0);
        lanes.fill(lanes.footprint, size * size);
        return new Place(own, view.firstIteration(), unit);
    }

    @Override
    public int plainSteps(Group group, int most, double smallestNorm) {
        int steps = Math.min(most, step.longestBurst);
        OrbitSegment segment = group.segment();
        for (int taken = 0; taken < steps && smallestNorm <= tinyNorm; taken++) {
            if (segment.isWithin(group.position + taken, tinyNorm)) {
                return taken;
            }
        }
        return steps;
    }

    @Override
    public int step(DeltaLanes lanes, Group group, int plainSteps, FloatExp largestDelta) {
        if (plainSteps > 0) {
            advance(lanes, group, plainSteps, 0, 0);
            return plainSteps;
        }
        long pointUnit = Math.max(OrbitPoint.of(group.segment(), group.position).exponent(), largestDelta.exponent());
        long newExponent = (step.map.degree() - 1) * pointUnit + largestDelta.exponent();
        long newUnit = units.of(Math.max(newExponent, deltaC.exponent()));
        advance(lanes, group, 1, pointUnit, newUnit);
        return 1;
    }

    /** The units are those of {@link PowerRunner#takeScaled}, or else 0. */
    private void advance(DeltaLanes lanes, Group group, int steps, long pointUnit, long newUnit) {
        take(lanes, group, steps, pointUnit, newUnit);
        int end = group.position + steps;
        double size = Scaling.usable(pixelSize.inUnitsOf(newUnit));
        double iterations = group.latestStart + end;
        double inside = step.insideFootprint.inUnitsOf(newUnit) / (iterations * iterations);
        Point z = PowerStep.pointOf(group.orbit, end);
        LaneMath.Review review = new LaneMath.Review(
                z.re(),
                z.im(),
                Scaling.usable(FloatExp.powerOfTwo(newUnit)),
                size * size,
                inside * inside,
                view.handOverNorm());
        replayed.clear();
        int found = loops.review(lanes, review);
        if (found > 0) {
            settle(lanes, found, group, review);
        }
        if (!replayed.isEmpty()) {
            replay(lanes, group, steps, pointUnit, newUnit);
        }
        group.position = end;
        group.unit = newUnit;
    }

    private void take(DeltaLanes lanes, Group group, int steps, long pointUnit, long newUnit) {
        boolean unscaled = group.unit == 0 && pointUnit == 0 && newUnit == 0;
        OrbitSegment segment = group.segment();
        lanes.checkpoint();
        if (hasTunedLoop && unscaled) {
            loops.perturbQuadratic(
                    lanes,
                    segment.numbers,
                    group.position - segment.first,
                    steps,
                    Scaling.usable(pixelSize.toDouble()));
            return;
        }
        lanes.fill(lanes.gain, 1);
        for (int at = group.position; at < group.position + steps; at++) {
            if (unscaled) {
                runner.takeUnscaled(lanes, segment.plain(at, 0), segment.plain(at, 1));
            } else {
                runner.takeScaled(lanes, OrbitPoint.of(segment, at), group.unit, pointUnit, newUnit);
            }
        }
    }

    /** Deals with the lanes that a review has found: they have escaped, have lost digits, or may be inside. */
    private void settle(DeltaLanes lanes, int found, Group group, LaneMath.Review review) {
        int escaped = 0;
        int lost = 0;
        int removed = 0;
        for (int i = 0; i < found; i++) {
            int lane = lanes.found[i];
            double re = Fma.fma(lanes.x[lane], review.scale(), review.re());
            double im = Fma.fma(lanes.y[lane], review.scale(), review.im());
            if (!(Fma.fma(re, re, im * im) <= review.escapeNorm())) {
                escaping[escaped++] = lane;
            } else if (lanes.norm[lane] > lanes.expected[lane] * LaneMath.GLITCHED) {
                imprecise[lost++] = lane;
            } else if (!settlesInside(lanes, lane)) {
                continue;
            }
            lanes.found[removed++] = lane;
        }
        letEscape(lanes, escaping, escaped, group);
        replayed.addCopies(lanes, imprecise, lost, true);
        lanes.removeFound(removed);
    }

    private boolean settlesInside(DeltaLanes lanes, int lane) {
        if (forgivesOnePass && !forgiven.get((int) lanes.pixel[lane])) {
            forgiven.set((int) lanes.pixel[lane]);
            lanes.footprint[lane] = lanes.norm[lane];
            return false;
        }
        boolean inside = view.tracking().statistic().isSettled(lanes.tallies, lane);
        if (inside) {
            stays(lanes, lane, SmoothCount.INSIDE);
        }
        return inside;
    }

    /** Hands the first so many lanes of the list to the finisher. Their checkpoint must be at the group's position. */
    private void letEscape(DeltaLanes lanes, int[] list, int number, Group group) {
        PotentialFinisher.Origin origin = new PotentialFinisher.Origin(
                PowerStep.pointOf(group.orbit, group.position),
                Scaling.usable(FloatExp.powerOfTwo(group.unit)),
                step.c,
                Scaling.usable(pixelSize.toDouble()),
                group.position);
        finisher.addPerturbed(lanes, list, number, origin);
    }

    /**
     * Takes the lanes that have lost digits through the burst again singly, and rebases each at the pass by 0 that cost
     * it them. A lane that has no such pass returns to its group.
     */
    private void replay(DeltaLanes lanes, Group group, int steps, long pointUnit, long newUnit) {
        Group again = new Group(group.place(), replayed);
        for (; again.position < group.position + steps && !replayed.isEmpty(); again.position++) {
            rebaseClosePasses(again);
            take(replayed, again, 1, pointUnit, newUnit);
            for (int lane = 0; lane < replayed.count; lane++) {
                replayed.footprint[lane] *= replayed.gain[lane];
            }
        }
        replayed.refreshNorms();
        lanes.addAll(replayed);
    }

    /** Their z is smaller than their δ, so the unit stays. */
    private void rebaseClosePasses(Group group) {
        OrbitPoint point = OrbitPoint.of(group.segment(), group.position);
        double re = point.re().inUnitsOf(group.unit);
        double im = point.im().inUnitsOf(group.unit);
        int found = 0;
        for (int lane = 0; lane < replayed.count; lane++) {
            double x = replayed.x[lane];
            double y = replayed.y[lane];
            replayed.found[found] = lane;
            found += (re + x) * (re + x) + (im + y) * (im + y) < CLOSE_PASS * (x * x + y * y) ? 1 : 0;
        }
        if (found > 0) {
            rebased.addCopies(replayed, replayed.found, found, false);
            replayed.removeFound(found);
            rebased.shift(new double[] {re, im}, 1, group.position);
            waiting.takeAll(rebased, new Place(critical, 0, group.unit));
        }
    }

    @Override
    public int lastSkippable(Group group) {
        return step.lastWithinRadius(group.orbit);
    }

    @Override
    public double sizeInSpacings(DeltaLanes lanes) {
        return step.farthestPixel;
    }

    /** The reference is on the fold, so it is the least ratio of δ to δc in that part. */
    @Override
    public FloatExp clearance(DeltaLanes lanes, Group group, Fold fold) {
        double[] deltas = lanes.delta[fold.part()];
        double[] pixels = fold.part() == 0 ? lanes.cx : lanes.cy;
        double least = Double.MAX_VALUE;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            double ratio = Math.abs(deltas[lane] / pixels[lane]);
            least = ratio < least ? ratio : least;
        }
        return pixelSize.mantissa() == 0 || least == Double.MAX_VALUE
                ? Bla.ENDLESS
                : new FloatExp(least, group.unit).dividedBy(pixelSize);
    }

    /** Lanes that escape along with the reference may differ from it by too little to survive rebasing. */
    @Override
    public void beforeEnd(DeltaLanes lanes, Group group, boolean canGoOn) {
        Point end = PowerStep.pointOf(group.orbit, group.position);
        double scale = FloatExp.powerOfTwo(group.unit);
        // Past 2 + |c| an orbit only recedes. The reference ends past 4 + |c|, so its close neighbours are past this.
        double radius = 3 + step.c.abs();
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count && end.abs() > 2; lane++) {
            double re = end.re() + scale * lanes.x[lane];
            double im = end.im() + scale * lanes.y[lane];
            lanes.found[found] = lane;
            found += re * re + im * im > radius * radius ? 1 : 0;
        }
        if (found > 0) {
            lanes.checkpoint();
            letEscape(lanes, lanes.found, found, group);
            lanes.removeFound(found);
        }
    }

    @Override
    public void stays(DeltaLanes lanes, int lane, double verdict) {
        finisher.writeStaying((int) lanes.pixel[lane], lanes.tallies, lane, verdict, samples);
    }

    @Override
    public int[] finish(PixelBatch batch) {
        finisher.finish(batch);
        return new int[0];
    }
}
