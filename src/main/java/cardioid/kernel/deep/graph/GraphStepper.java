package cardioid.kernel.deep.graph;

import cardioid.formula.graph.Exit;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Door;
import cardioid.kernel.deep.schedule.Group;
import cardioid.kernel.deep.schedule.Place;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.WaitingLanes;
import cardioid.kernel.deep.skip.Fold;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.Progress;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes any program's lanes through watched steps, one at a time. One thread uses it at a time. */
final class GraphStepper implements Stepper {
    /** Where the reference's step has no value, a lane whose δ is below 2^this is taken to meet the same fate. */
    private static final int LOG2_OF_CLOSE_DELTA = -30;

    /** Lanes whose clearances differ by no more than this ratio are taken to have no zero between them. */
    private static final double MAX_UNEVENNESS = 3;

    /** The measure of a convergence before the first step. */
    private static final double NOT_YET_CONVERGED = 1e300;

    private final GraphStep step;
    private final Step.Traits traits;
    private final StepLayout layout;
    private final Outcomes outcomes;
    private final Arrivals arrivals;
    private final WatchedSteps watched;

    private Job job;

    /** Whether the job's lanes have left a direct map before. The first time, most of them are about to stop. */
    private boolean hasLeftDirectMap;

    /** Whether a step has set the lanes' clearances since they were last looked at. */
    private boolean hasStepped;

    GraphStepper(GraphStep step, Orbits first, WaitingLanes waiting) {
        this.step = step;
        traits = step.traits();
        layout = step.program.layout();
        outcomes = new Outcomes(step);
        arrivals = new Arrivals(traits);
        watched = new WatchedSteps(step, waiting, outcomes, arrivals);
        job = new Job(first, FloatExp.ZERO, new Samples(0, Measures.COUNTS), Care.CAREFUL);
    }

    @Override
    public void begin(Job next) {
        job = next;
        outcomes.start(next.samples());
        arrivals.clear();
        hasLeftDirectMap = false;
    }

    @Override
    public Place load(DeltaLanes lanes) {
        for (double[][] rows : List.of(lanes.delta, lanes.jacobian)) {
            for (double[] row : rows) {
                lanes.fill(row, 0);
            }
        }
        // The move from position 0 to 1 is the program's start, which does not count as a step.
        lanes.fill(lanes.start, -1);
        lanes.fill(lanes.error, 0);
        long unit = traits.units().of(traits.pixelSize().exponent());
        lanes.fill(lanes.footprint, traits.leastFootprint(unit));
        List<Exit> exits = step.program.phased().phases().get(1).exits();
        for (int exit = 0; exit < exits.size(); exit++) {
            lanes.fill(lanes.measures[exit], exits.get(exit).kind() == Exit.Kind.CONVERGENCE ? NOT_YET_CONVERGED : 0);
        }
        return new Place(job.orbits().own(Progress.IGNORED), 0, unit);
    }

    @Override
    public int plainSteps(Group group, int most, double smallestNorm) {
        return 0;
    }

    @Override
    public int step(DeltaLanes lanes, Group group, int plainSteps, FloatExp largestDelta) {
        boolean isWide = group.unit != 0
                || step.stepAt(group.orbit, group.position).traits().needsWideNumbers();
        hasStepped = true;
        return watched.take(lanes, group, job, isWide);
    }

    @Override
    public boolean mayStraddleBranch(DeltaLanes lanes) {
        double[] clearances = lanes.rowOf(step.rows.clearance);
        double sign = clearances[lanes.from] < 0 ? -1 : 1;
        double low = Double.MAX_VALUE;
        double high = 0;
        for (int lane = lanes.from; lane < lanes.count && hasStepped; lane++) {
            low = Math.min(low, sign * clearances[lane]);
            high = Math.max(high, sign * clearances[lane]);
        }
        hasStepped = false;
        return !(high <= MAX_UNEVENNESS * low);
    }

    @Override
    public int lastSkippable(Group group) {
        return group.orbit.anchor != null && Anchors.isDirect(group.orbit.anchor) ? 0 : group.orbit.length;
    }

    @Override
    public double sizeInSpacings(DeltaLanes lanes) {
        double most = 1;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            most = lanes.norm[lane] > most * lanes.footprint[lane] ? lanes.norm[lane] / lanes.footprint[lane] : most;
        }
        return Math.sqrt(most);
    }

    /** The fold is the real axis, and the reference is beside it: this is the least |im z| over the largest |im c|. */
    @Override
    public @Nullable FloatExp clearance(DeltaLanes lanes, Group group, Fold fold) {
        FloatExp reference = group.segment().wide(group.position, layout.state(1));
        double side = Math.signum(reference.mantissa());
        double inward = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            inward = Math.min(inward, lanes.y[lane] * side);
        }
        FloatExp least = reference.abs().plus(new FloatExp(inward, group.unit));
        FloatExp largestC = job.orbits().pixel().im().rounded().abs().plus(job.deltaC());
        return least.mantissa() > 0 ? least.dividedBy(largestC) : null;
    }

    @Override
    public void afterSkip(DeltaLanes lanes, Group group) {
        OrbitStep last = step.stepAt(group.orbit, group.position - 1);
        for (int exit = 0; exit < lanes.measures.length; exit++) {
            lanes.fill(lanes.measures[exit], last.plain(layout.measure(exit)));
        }
    }

    @Override
    public @Nullable Door directDoor(Group group) {
        if (job.care() != Care.QUICK || group.unit != 0) {
            return null;
        }
        OrbitStep next = step.stepAt(group.orbit, group.position);
        OrbitStep.Traits kind = next.traits();
        return kind.phase() == step.program.phased().loopStart() && !kind.needsWideNumbers()
                ? step.formulaMap(job.orbits()).doorBefore(next)
                : null;
    }

    @Override
    public void beforeEnd(DeltaLanes lanes, Group group, boolean canGoOn) {
        boolean hasNoValue = Objects.requireNonNull(group.orbit.end).hasNoValue();
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count && (hasNoValue || !canGoOn); lane++) {
            boolean sharesFate = hasNoValue && group.size(lanes.norm[lane]).exponent() < LOG2_OF_CLOSE_DELTA;
            // A reference that was placed to mend glitches is an ordinary point, so its close neighbours stop too, as
            // they would in doubles. A point that the user chose may be the only one that does.
            if (sharesFate && job.orbits().role != Orbits.Role.VIEW && group.orbit.first > 0) {
                outcomes.hasNoValue(lanes, lane, group.position);
            } else if (sharesFate || !canGoOn) {
                watched.giveUp(lanes, lane, group.position, job);
            } else {
                continue;
            }
            lanes.found[found++] = lane;
        }
        lanes.removeFound(found);
    }

    @Override
    public void afterRebase(DeltaLanes lanes, Place place) {
        arrivals.note(lanes, place, outcomes);
    }

    @Override
    public void afterDirectMap(DeltaLanes lanes, Place place) {
        if (hasLeftDirectMap) {
            afterRebase(lanes, place);
        }
        hasLeftDirectMap = true;
    }

    @Override
    public void stays(DeltaLanes lanes, int lane, double verdict) {
        outcomes.stays(lanes, lane, verdict);
    }

    @Override
    public int[] finish(PixelBatch batch) {
        return outcomes.finish();
    }
}
