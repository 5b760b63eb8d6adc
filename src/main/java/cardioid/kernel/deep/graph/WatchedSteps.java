package cardioid.kernel.deep.graph;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.schedule.Group;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.WaitingLanes;
import cardioid.kernel.direct.TermFinisher;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Lanes;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes lanes through one watched step, and answers its alarms. One thread uses it at a time. */
final class WatchedSteps {
    /** A gain is held below this, so that its products with distances are numbers. */
    private static final double MOST_GAIN = 0x1p1000;

    private static final double[] NO_ALARMS = new double[Lanes.CAPACITY];

    private final GraphStep step;
    private final Step.Traits traits;
    private final WaitingLanes waiting;
    private final Outcomes outcomes;
    private final Arrivals arrivals;
    private final Map<WatchedCode, WatchedRunner> runners = new HashMap<>();

    // Lists of lanes, by their alarms. A rebased lane also has a choice of anchor.
    private final int[] stopped = new int[PixelBatch.CAPACITY];
    private final int[] outOfRange = new int[PixelBatch.CAPACITY];
    private final int[] imprecise = new int[PixelBatch.CAPACITY];
    private final int[] choices = new int[PixelBatch.CAPACITY];
    private final int[] chosen = new int[PixelBatch.CAPACITY];

    // These are made when first needed.
    private @Nullable DeltaLanes rebased;
    private @Nullable DeltaLanes retried;
    private @Nullable WideLanes wide;

    WatchedSteps(GraphStep step, WaitingLanes waiting, Outcomes outcomes, Arrivals arrivals) {
        this.step = step;
        this.waiting = waiting;
        this.outcomes = outcomes;
        this.arrivals = arrivals;
        traits = step.traits();
    }

    /** Moves the group on, without the lanes that leave it. Gives the work for each lane. */
    int take(DeltaLanes lanes, Group group, Stepper.Job job, boolean isWide) {
        OrbitStep next = step.stepAt(group.orbit, group.position);
        OrbitStep.Traits kind = next.traits();
        WatchedRunner runner = runners.computeIfAbsent(
                step.codeFor(kind.phase(), kind.kind()), code -> new WatchedRunner(code, traits));
        boolean isDirect = kind.kind() == OrbitStep.Kind.DIRECT;
        // A lane that has just been rebased must take a step before it is rebased again. But the direct orbit's entry
        // is also where lanes leave the direct map, because they need an anchor.
        boolean mayRebase = (!group.place().isEntry() || (isDirect && job.care() == Stepper.Care.QUICK))
                && (kind.nearestAnchor() >= 0 || !isDirect);
        boolean mayGlitch = job.care() != Stepper.Care.TRUSTING;
        WatchedRunner.Terms terms = new WatchedRunner.Terms(next, job.orbits().place, mayRebase, mayGlitch);
        lanes.checkpoint();
        long unit = 0;
        if (isWide) {
            wide = wide != null ? wide : new WideLanes(traits, step.rows);
            wide.widen(lanes, group.unit);
            runner.run(wide, terms);
            unit = wide.narrowInto(lanes);
        } else {
            runner.run(lanes, terms);
        }
        if (group.orbit.first > 0 && group.position == group.orbit.first) {
            forgetStart(lanes);
        }
        double[] alarms = lanes.rowOf(step.rows.alarm);
        for (int lane = mayGlitch && next.hasGaps() ? lanes.from : lanes.count; lane < lanes.count; lane++) {
            alarms[lane] = Double.isNaN(lanes.norm[lane]) ? Alarm.GLITCH : alarms[lane];
        }
        answer(lanes, alarms, group, next, job);
        group.position++;
        group.unit = unit;
        if (isWide) {
            sendOffOtherUnits(lanes, group, Objects.requireNonNull(wide).unitOfPixel);
        }
        return runner.work(isWide);
    }

    /** Only a power map's statistic takes in z₀, and only where that is the pixel. */
    private void forgetStart(DeltaLanes lanes) {
        Formula formula = traits.view().formula();
        for (int tally = 0; tally < lanes.tallies.length; tally++) {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                if (lanes.start[lane] < 0
                        && !(formula.isJulia() && formula.dynamics().powerMap() != null)) {
                    lanes.tallies[tally][lane] = traits.statistic().initialTally(tally);
                }
            }
        }
    }

    private void answer(DeltaLanes lanes, double[] alarms, Group group, OrbitStep taken, Stepper.Job job) {
        int alarmed = 0;
        int exits = 0;
        int rebases = 0;
        int retries = 0;
        for (int lane = firstAlarm(lanes, alarms); lane < lanes.count; lane++) {
            int alarm = (int) alarms[lane];
            lanes.found[alarmed] = lane;
            alarmed += alarm == 0 ? 0 : 1;
            if (alarm == Alarm.EXIT && !hasNoValueByError(lanes, lane, job)) {
                stopped[exits++] = lane;
            } else if (alarm == Alarm.REBASE) {
                imprecise[rebases++] = lane;
            } else if (alarm == Alarm.OUT_OF_RANGE) {
                outOfRange[retries++] = lane;
            } else if (alarm != 0) {
                outcomes.glitched(lanes, lane);
            }
        }
        outcomes.stopped(lanes, stopped, exits, group.position);
        if (rebases > 0) {
            rebase(lanes, rebases, group, new AnchorChoice(step.method.anchors, taken), job);
        }
        if (retries == 0) {
            lanes.removeFound(alarmed);
            return;
        }
        DeltaLanes again = retried != null ? retried : new DeltaLanes(step.layout());
        retried = again;
        again.clear();
        again.addCopies(lanes, outOfRange, retries, true);
        lanes.removeFound(alarmed);
        // Wide numbers are never out of range, so this goes no deeper.
        Group apart = new Group(group.place(), again);
        take(again, apart, job, true);
        waiting.takeAll(again, apart.place());
    }

    /** The search runs in vectors. */
    private static int firstAlarm(DeltaLanes lanes, double[] alarms) {
        int quiet = Arrays.mismatch(alarms, lanes.from, lanes.count, NO_ALARMS, lanes.from, lanes.count);
        return quiet < 0 ? lanes.count : lanes.from + quiet;
    }

    /** A z that has lost its digits may be 0 where the true one is not, and so divide by 0 in error. */
    private static boolean hasNoValueByError(DeltaLanes lanes, int lane, Stepper.Job job) {
        return Double.isNaN(lanes.norm[lane])
                && job.care() != Stepper.Care.TRUSTING
                && lanes.atCheckpoint(lanes.error)[lane]
                        > Math.sqrt(lanes.atCheckpoint(lanes.footprint)[lane]) * WatchedCode.HARMLESS_FOR_PIXEL;
    }

    private void rebase(DeltaLanes lanes, int number, Group group, AnchorChoice choice, Stepper.Job job) {
        double[][] z = lanes.rowsOf(step.rows.terms.subList(TermFinisher.Z, TermFinisher.Z + 2));
        double[] x = lanes.atCheckpoint(lanes.x);
        double[] y = lanes.atCheckpoint(lanes.y);
        double scale = FloatExp.powerOfTwo(Math.min(group.unit, Double.MAX_EXPONENT));
        for (int i = 0; i < number; i++) {
            int lane = imprecise[i];
            choices[i] = choice.best(
                    new Point(x[lane] * scale, y[lane] * scale),
                    new Point(z[0][lane], z[1][lane]),
                    Math.min(lanes.gain[lane], MOST_GAIN));
        }
        DeltaLanes moved = rebased != null ? rebased : DeltaLanes.storing(PixelBatch.CAPACITY, step.layout());
        rebased = moved;
        for (int option = 0; option < choice.count(); option++) {
            int found = 0;
            for (int i = 0; i < number; i++) {
                chosen[found] = imprecise[i];
                found += choices[i] == option ? 1 : 0;
            }
            moved.clear();
            moved.addCopies(lanes, chosen, found, true);
            if (found > 0) {
                sendTo(
                        job.orbits().from(choice.anchor(option), Progress.IGNORED),
                        moved,
                        group,
                        choice.offset(option),
                        job);
            }
        }
    }

    private void sendTo(Orbit orbit, DeltaLanes lanes, Group from, List<FloatExp> offset, Stepper.Job job) {
        if (orbit.length <= orbit.first) {
            for (int lane = 0; lane < lanes.count; lane++) {
                giveUp(lanes, lane, from.position, job);
            }
            return;
        }
        lanes.refreshNorms();
        Place place = from.rebase(lanes, offset, orbit, orbit.first, traits.units());
        arrivals.note(lanes, place, outcomes);
        waiting.takeAll(lanes, place);
    }

    /**
     * For a lane whose next step has no value. If it lies on the reference, that is its true end. Otherwise it counts
     * as glitched, so that another reference is tried.
     */
    void giveUp(DeltaLanes lanes, int lane, int position, Stepper.Job job) {
        if (job.care() == Stepper.Care.TRUSTING) {
            outcomes.hasNoValue(lanes, lane, position);
        } else {
            outcomes.glitched(lanes, lane);
        }
    }

    private void sendOffOtherUnits(DeltaLanes lanes, Group group, long[] unitOfPixel) {
        for (int lane = lanes.count - 1; lane >= lanes.from; lane--) {
            long unit = unitOfPixel[(int) lanes.pixel[lane]];
            if (unit != group.unit) {
                chosen[0] = lane;
                waiting.addCopies(lanes, chosen, 1, new Place(group.orbit, group.position, unit));
                lanes.remove(lane);
            }
        }
    }
}
