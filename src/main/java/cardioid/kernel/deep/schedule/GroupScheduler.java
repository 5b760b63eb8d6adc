package cardioid.kernel.deep.schedule;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.skip.BlaTable;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides what perturbed lanes do next. The lanes of a {@link Group} move in lockstep, so a step or a BLA reads the
 * reference once for all of them. One group is in hand, while any others wait. One thread uses it at a time.
 */
public final class GroupScheduler {
    /** While δ is large, skipping is only looked into this often. A split must gain at least as many steps. */
    private static final int LOOK_INTERVAL = 4 * BlaTable.BLOCK;

    /** A group may split if its smallest |δ|² is below this share of its largest, so that the small lanes can skip. */
    private static final double WIDE_SPREAD = 0x1p-8;

    /** Below this share it must split, since its lanes have one unit and the smallest could underflow in it. */
    private static final double UNSAFE_SPREAD = 0x1p-128;

    public final DeltaLanes lanes;
    public final Stepper stepper;

    private final Step.Traits traits;
    private final Loops loops;
    private final WaitingLanes waiting;
    private final @Nullable Skipper skipper;
    private final Doors doors;

    /** The groups that a split has left below the lanes in hand. */
    private final Deque<Group> below = new ArrayDeque<>();

    /** The smallest and the largest |δ|² when last looked at. */
    private final double[] norms = new double[2];

    /** Whether δ may have shrunk since then. */
    private boolean needsLook;

    private Orbits orbits;
    private Minibrots minibrots = Minibrots.NONE;
    private Group group;
    private long work;

    /** @param skipCode null if the step has no BLAs */
    public GroupScheduler(Step step, @Nullable SkipCode skipCode, Orbits first) {
        traits = step.traits();
        loops = new Loops(traits.selector().family(LoopFamily.PERTURBED));
        lanes = new DeltaLanes(step.layout());
        waiting = new WaitingLanes(step.layout());
        stepper = step.newStepper(first, waiting);
        skipper = skipCode == null ? null : new Skipper(traits, skipCode, stepper);
        doors = new Doors(traits, stepper);
        orbits = first;
        group = new Group(new Place(first.own(Progress.IGNORED), 0, 0), lanes);
    }

    /** @param tolerance the most relative error that a chain of BLAs may have */
    public void startBatch(Orbits ofBatch, Minibrots itsMinibrots, FloatExp largestDeltaC, double tolerance) {
        orbits = ofBatch;
        minibrots = itsMinibrots;
        if (skipper != null) {
            skipper.startBatch(largestDeltaC, tolerance);
        }
    }

    /** Takes all the lanes as one group at the place, and forgets any others. */
    public void start(Place place) {
        waiting.clear();
        below.clear();
        doors.clear();
        takeUp(place);
    }

    private void takeUp(Place place) {
        takeUp(new Group(place, lanes));
    }

    private void takeUp(Group next) {
        group = next;
        lanes.from = next.from;
        needsLook = true;
        doors.use(minibrots.around(next.orbit));
    }

    public Place place() {
        return group.place();
    }

    /** All that has been done so far, as {@link Kernel} counts it. */
    public long work() {
        return work;
    }

    /** Takes every lane to its end. */
    public void finishAll(CancelToken cancel) {
        while (!lanes.isEmpty() || takeNextGroup()) {
            cancel.throwIfCancelled();
            move(Integer.MAX_VALUE, false);
        }
    }

    /**
     * Makes one move with lanes that are meant to stay together, and that enter no direct map. Gives false in place of
     * a move that would split them, or take them past the door of a minibrot.
     *
     * @param horizon the last position that they may go to
     */
    public boolean probe(int horizon) {
        boolean moved = move(horizon, true);
        Place next = lanes.isEmpty() ? waiting.next() : null;
        if (next != null) {
            waiting.release(next, lanes);
            takeUp(next);
        }
        return moved;
    }

    /**
     * After a {@link #probe} that was refused, takes the lanes through the map of the minibrot at whose door they are.
     * Gives false unless they all enter the same one. Some may not come out.
     */
    public boolean probeMinibrot() {
        int all = lanes.size();
        List<Door> open = group.position == group.orbit.length ? doors.atEnd(group) : doors.toMinibrotsAt(group);
        doors.admit(open, lanes, group);
        DirectRun run = doors.takeNext();
        if (run == null || run.size() < all) {
            return false;
        }
        work += run.run(lanes, true);
        takeUp(run.map.exit);
        return true;
    }

    private boolean takeNextGroup() {
        while (lanes.isEmpty()) {
            Place next = waiting.next();
            if (!below.isEmpty()) {
                takeUp(below.pop());
            } else if (next != null) {
                waiting.release(next, lanes);
                takeUp(next);
            } else {
                DirectRun run = doors.takeNext();
                if (run == null) {
                    return false;
                }
                work += run.run(lanes, false);
                stepper.afterDirectMap(lanes, run.map.exit);
                takeUp(run.map.exit);
            }
        }
        return true;
    }

    /** Gives false in place of a move that {@link #probe probes} may not make. So do the two that it calls. */
    private boolean move(int horizon, boolean probes) {
        if (group.latestStart + group.position >= traits.lastCount()) {
            retireAtLimit();
            return true;
        }
        if (group.position == group.orbit.length) {
            return leaveOrbit(probes);
        }
        int toBlockEnd = BlaTable.BLOCK - Math.floorMod(group.position - 1, BlaTable.BLOCK);
        int last = Math.min(horizon, group.orbit.length);
        int steps = doors.stepsToNext(group, Math.min(toBlockEnd, last - group.position));
        List<Door> open = probes ? doors.toMinibrotsAt(group) : doors.at(group);
        // From a δ too large to skip, no burst can leave a double's range.
        boolean isLarge = group.unit == 0 && !needsLook && (skipper == null || norms[0] > skipper.largestNorm());
        int plain = isLarge && open.isEmpty() && !isDueForLook() ? stepper.plainSteps(group, steps, 0) : 0;
        if (plain > 0) {
            step(plain);
            return true;
        }
        return lookAndMove(steps, last, open, probes);
    }

    private boolean isDueForLook() {
        return group.position % LOOK_INTERVAL == 1;
    }

    /** Sends lanes through a door, skips, splits or steps: the first of those that serves. */
    private boolean lookAndMove(int mostSteps, int last, List<Door> open, boolean probes) {
        loops.findNormRange(lanes, norms);
        needsLook = false;
        if (norms[0] < norms[1] * UNSAFE_SPREAD) {
            if (!probes) {
                split();
            }
            return !probes;
        }
        FloatExp largestDelta = group.size(norms[1]).plus(traits.resolution());
        boolean isScaled = group.unit != 0 || traits.units().of(largestDelta.exponent()) != 0;
        int steps = isScaled ? 0 : stepper.plainSteps(group, mostSteps, norms[0]);
        int lastSkipped = Math.min(last, lastSkippable());
        Skipper.Skip skip = lookForSkip(largestDelta, lastSkipped, steps == 0);
        List<Door> tried = doors.worthTrying(open, skip == null ? 0 : skip.length(), group.size(norms[0]));
        if (probes ? Doors.wouldAdmit(tried, lanes, group) : doors.admit(tried, lanes, group)) {
            needsLook = true;
            return !probes;
        }
        if (skipper != null && skip != null) {
            work += lanes.size();
            skipper.apply(lanes, group, skip);
            needsLook = true;
        } else if (!probes && isWorthSplitting(lastSkipped)) {
            split();
        } else {
            step(steps);
        }
        return true;
    }

    /** Near a minibrot, lanes should go as far as they can and arrive right at a door. */
    private Skipper.@Nullable Skip lookForSkip(FloatExp largestDelta, int last, boolean stepsAreCostly) {
        boolean aimsForDoor = doors.expectLanes();
        Skipper.Skip skip = skipper != null
                        && last > group.position
                        && largestDelta.timesAsDouble(largestDelta) < skipper.largestNorm()
                ? skipper.look(lanes, group, largestDelta, last, stepsAreCostly || aimsForDoor, aimsForDoor)
                : null;
        return skip != null && (stepsAreCostly || skip.length() >= BlaTable.BLOCK) ? skip : null;
    }

    /** The last position that the group may skip to, or 0 if it may not skip. */
    private int lastSkippable() {
        OrbitStatistic statistic = traits.statistic();
        int last = group.position <= group.orbit.first ? 0 : stepper.lastSkippable(group);
        if (!statistic.allowsBla()) {
            // Until a lane has first come round a minibrot's period, its closest pass is yet to come.
            boolean isFirstRound = statistic.readsOnlyClosePasses() && group.latestStart <= 0;
            return Math.min(last, isFirstRound ? group.orbit.first + doors.longestPeriod() : 0);
        }
        // Tallies must hold no point past the limit.
        return statistic.tallyCount() == 0 ? last : (int) Math.min(last, traits.lastCount() - group.latestStart);
    }

    private boolean isWorthSplitting(int lastSkipped) {
        return skipper != null
                && isDueForLook()
                && norms[0] < norms[1] * WIDE_SPREAD
                && skipper.couldSkip(
                        lanes, group, group.size(norms[0]).plus(traits.resolution()), LOOK_INTERVAL, lastSkipped);
    }

    /** Leaves the lanes with small differences to wait, and goes on with the others. */
    private void split() {
        int small = lanes.partition(lanes.norm, Math.sqrt(norms[0]) * Math.sqrt(norms[1]));
        below.push(group);
        lanes.from = small;
        takeUp(group.place());
    }

    private void step(int plainSteps) {
        // The step from an anchor raises δ to a power, so it may be small enough to skip after it.
        needsLook = plainSteps == 0 || group.position <= group.orbit.first;
        long size = lanes.size();
        work += size * stepper.step(lanes, group, plainSteps, group.size(norms[1]));
    }

    private void retireAtLimit() {
        int found = 0;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            if (lanes.start[lane] + group.position >= traits.lastCount()) {
                stepper.stays(lanes, lane, SmoothCount.UNESCAPED);
                lanes.found[found++] = lane;
            }
        }
        lanes.removeFound(found);
        group.latestStart = lanes.latestStart();
    }

    private boolean leaveOrbit(boolean probes) {
        Orbit.End end = Objects.requireNonNull(group.orbit.end);
        Anchor anchor = end.anchor();
        List<Door> tried = doors.worthTrying(doors.atEnd(group), 0, FloatExp.ZERO);
        if (probes && Doors.wouldAdmit(tried, lanes, group)) {
            return false;
        }
        doors.admit(tried, lanes, group);
        Orbit next = anchor == null || lanes.isEmpty() ? group.orbit : orbits.from(anchor, Progress.IGNORED);
        stepper.beforeEnd(lanes, group, end.loopsTo().isPresent() || (anchor != null && next.length > next.first));
        if (!lanes.isEmpty()) {
            work += lanes.size();
            Place place = group.rebase(lanes, end.offset(), next, end.loopsTo().orElse(next.first), traits.units());
            stepper.afterRebase(lanes, place);
            if (below.isEmpty()) {
                waiting.release(place, lanes);
                takeUp(place);
            } else {
                waiting.takeAll(lanes, place);
            }
        }
        return true;
    }
}
