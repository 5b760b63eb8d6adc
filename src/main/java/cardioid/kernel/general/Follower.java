package cardioid.kernel.general;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.reference.Anchors;
import cardioid.kernel.reference.LinearBla;
import cardioid.kernel.reference.Orbit;
import cardioid.kernel.reference.OrbitStep;
import cardioid.kernel.reference.Orbits;
import cardioid.kernel.reference.ProgramReference;
import cardioid.math.FloatExp;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows pixels against one reference until each has stopped, stayed or glitched. The lanes in hand are at one place
 * and move in lockstep, while any others wait. One thread uses it at a time.
 */
final class Follower {
    /** Each look for a BLA that fails doubles the steps until the next, up to this. More would miss more skips. */
    private static final int LOOK_INTERVAL = 64;

    /** Where the reference's step has no value, a lane whose δ is below 2^this is taken to meet the same fate. */
    private static final int LOG2_OF_CLOSE_DELTA = -30;

    /** For counting work: what rebasing one lane costs, in steps of z² + c. */
    private static final int REBASING_WORK = 200;

    /** Fewer pixels than this are hardly more work than the probes. */
    private static final int FEWEST_FOR_PATCH = 4 * Patch.PROBES;

    private static final int[] ALL_PROBES = IntStream.range(0, Patch.PROBES).toArray();
    private static final double[] NO_ALARMS = new double[PixelBatch.CAPACITY];

    private final DeepCode code;
    private final FloatExp resolution;
    private final OrbitStatistic statistic;
    private final DeepLanes lanes;
    private final WaitingLanes waiting;
    private final Rebasing rebasing;
    /** Null if no step can be skipped. */
    private final @Nullable BlaChainer chainer;

    private final Outcomes outcomes;
    private final LaneLoader loader;
    private final Patch patch;

    /** The probes as they were when their polynomial last held. */
    private final DeepLanes goodProbes;

    private final Map<Runner.Shared, DeepRunner> runners = new HashMap<>();

    private final double[] alarms;
    private final int[] found;

    /** Only a power map's statistic takes in z₀, and only where that is the pixel. */
    private final boolean observesStart;

    private final boolean startsWide;
    private long work;

    /** No lane in hand has a greater {@link DeepLanes#start}. */
    private double latestStart;

    /** Steps until the next look for a BLA, and between the last two. */
    private int untilLook;

    private int lookInterval;

    Follower(DeepCode code, ProgramReference reference, LaneMathSelector selector) {
        this.code = code;
        resolution = reference.resolution(code.view.grid());
        statistic = code.view.tracking().statistic();
        lanes = new DeepLanes(code.layout);
        waiting = new WaitingLanes(code.layout);
        rebasing = new Rebasing(reference.anchors, code.program.layout(), resolution);
        chainer =
                code.bla != null && statistic.allowsBla() ? new BlaChainer(code, code.bla, resolution, selector) : null;
        outcomes = new Outcomes(code, selector);

        alarms = lanes.mantissas.row(code.layout.all.rowOf(code.layout.alarm));
        loader = new LaneLoader(code, lanes);
        patch = new Patch(code, resolution);
        goodProbes = DeepLanes.storing(Patch.PROBES, code.layout);
        found = lanes.mantissas.found;
        startsWide = code.view.grid().spacing().isSmallerThan(FloatExp.of(DeepCode.LEAST_PLAIN_FOOTPRINT));
        observesStart =
                code.view.formula().isJulia() && code.view.formula().dynamics().powerMap() != null;
    }

    /** The work that has been done so far, as {@link Kernel} counts it. */
    long work() {
        return work;
    }

    /**
     * Writes the pixels' samples, and gives those that glitched instead. A pixel on the reference itself never does.
     */
    int[] follow(Orbits orbits, PixelBatch batch, int[] pixels, CancelToken cancel) {
        Place first = new Place(orbits.own(cancel, Progress.IGNORED), 0);
        Place patched = first;
        if (pixels.length >= FEWEST_FOR_PATCH && lanes.tallies.length == 0 && !orbits.servesItsPixel()) {
            patch.cover(batch, pixels);
            patched = followProbes(first, orbits, cancel);
        }
        begin(orbits, batch, pixels);
        if (!patched.equals(first)) {
            patch.expand(goodProbes, lanes);
        }
        for (Place place = patched; place != null; place = waiting.release(lanes)) {
            takeUp();
            for (Place at = place; lanes.count() > 0; ) {
                at = move(at, orbits, true, cancel);
            }
        }
        return outcomes.finish();
    }

    private void begin(Orbits orbits, PixelBatch batch, int[] pixels) {
        outcomes.start(batch.samples());
        waiting.clear();
        rebasing.clear();
        FloatExp largestDeltaC = loader.load(orbits, batch, pixels);
        if (chainer != null) {
            chainer.startBatch(largestDeltaC);
        }
    }

    /** Resets what is kept about the lanes in hand, after new ones have been loaded or released. */
    private void takeUp() {
        latestStart = Arrays.stream(lanes.start, 0, lanes.count()).max().orElseThrow();
        untilLook = 0;
        lookInterval = 1;
    }

    /** Moves the probes while they stay together and their polynomial holds, and gives the last place where it did. */
    private Place followProbes(Place first, Orbits orbits, CancelToken cancel) {
        begin(orbits, patch.probes, ALL_PROBES);
        takeUp();
        for (Place good = first; ; ) {
            Place next = move(good, orbits, false, cancel);
            if (lanes.count() == 0) {
                next = waiting.release(lanes);
                if (next != null) {
                    takeUp();
                }
            }
            if (next == null || lanes.count() < Patch.PROBES || !patch.fits(lanes)) {
                return good;
            }
            good = next;
            goodProbes.reset(0);
            goodProbes.addCopies(lanes, ALL_PROBES, Patch.PROBES);
        }
    }

    /** Makes one move with the lanes in hand: retires some, leaves the orbit, skips or steps. Gives their new place. */
    private Place move(Place place, Orbits orbits, boolean maySplit, CancelToken cancel) {
        cancel.throwIfCancelled();
        if (latestStart + place.position() >= code.view.limit()) {
            retireAtLimit(place);
            return place;
        }
        if (place.position() == place.orbit().length) {
            leaveOrbit(place, orbits, cancel);
            return place;
        }
        if (untilLook <= 0 && !place.isEntry() && chainer != null && place.step().kind != OrbitStep.Kind.DIRECT) {
            LinearBla chain = chainer.look(lanes, place);
            if (chain != null) {
                work += chainer.apply(lanes, place, chain);
                lanes.narrowIfPossible();
                untilLook = 1;
                lookInterval = 1;
                return place.after(chain.length());
            }
            split(place, maySplit ? chainer.sizeToSplitAt(lanes, place) : Double.NaN);
            lookInterval = Math.min(LOOK_INTERVAL, 2 * lookInterval);
            untilLook = lanes.isWide() ? 1 : lookInterval;
        }
        step(place, orbits, cancel);
        untilLook--;
        return place.after(1);
    }

    private void retireAtLimit(Place place) {
        latestStart = -Double.MAX_VALUE;
        int retired = 0;
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (lanes.start[lane] + place.position() >= code.view.limit()) {
                outcomes.stays(lanes, lane, SmoothCount.UNESCAPED);
                found[retired++] = lane;
            } else {
                latestStart = Math.max(latestStart, lanes.start[lane]);
            }
        }
        lanes.removeFound(retired);
    }

    /** Leaves the lanes whose size has at most this exponent to wait. */
    private void split(Place place, double exponent) {
        int small = 0;
        for (int lane = 0; lane < lanes.count() && !Double.isNaN(exponent); lane++) {
            if (lanes.exponent(lanes.size, lane) <= exponent) {
                waiting.mark(lanes, lane, place, false);
                found[small++] = lane;
            }
        }
        remove(small);
    }

    private void remove(int number) {
        waiting.admit(lanes);
        lanes.removeFound(number);
    }

    private void leaveOrbit(Place place, Orbits orbits, CancelToken cancel) {
        Orbit.End end = place.orbit().end;
        Anchors.Anchor anchor = end.anchor();
        Place next = end.loopsTo() >= 0
                ? new Place(place.orbit(), end.loopsTo())
                : entryOf(anchor, end.phase(), orbits, cancel);
        for (int lane = 0; lane < lanes.count(); lane++) {
            found[lane] = lane;
            if (end.hasNoValue() && lanes.exponent(lanes.size, lane) < LOG2_OF_CLOSE_DELTA) {
                // A reference that was placed to mend glitches is an ordinary point, so its close neighbours stop
                // too, as they would in doubles. A point that the user chose may be the only one that does.
                if (!orbits.isChosen && place.orbit().first > 0) {
                    outcomes.hasNoValue(lanes, lane, place);
                } else {
                    giveUp(lane, place, orbits);
                }
            } else {
                rebase(lane, place, next, end.offset(), orbits);
            }
        }
        remove(lanes.count());
    }

    /**
     * Where lanes join the anchor's orbit, or the direct orbit if there is no anchor. Null if they cannot, as when its
     * first step has no value.
     */
    private static @Nullable Place entryOf(
            Anchors.@Nullable Anchor anchor, int phase, Orbits orbits, CancelToken cancel) {
        if (phase == 0) {
            return null;
        }
        Orbit orbit = anchor == null ? orbits.direct(phase) : orbits.from(anchor, cancel);
        return orbit.length > orbit.first ? new Place(orbit, orbit.first) : null;
    }

    private void rebase(int lane, Place from, @Nullable Place to, List<FloatExp> offset, Orbits orbits) {
        CancelToken.poll();
        work += REBASING_WORK;
        if (to == null) {
            giveUp(lane, from, orbits);
        } else if (rebasing.move(lanes, lane, from, to, offset)
                && code.view.findsInterior()
                && statistic.isSettled(lanes.tallies, lane)) {
            outcomes.stays(lanes, lane, SmoothCount.INSIDE);
        } else {
            waiting.mark(lanes, lane, to, false);
        }
    }

    /**
     * For a lane whose next step has no value. If it lies on the reference, that is its true end. Otherwise it counts
     * as glitched, so that another reference is tried.
     */
    private void giveUp(int lane, Place place, Orbits orbits) {
        if (loader.isOnReference(lane, orbits)) {
            outcomes.hasNoValue(lanes, lane, place);
        } else {
            outcomes.glitched(lanes, lane);
        }
    }

    private void step(Place place, Orbits orbits, CancelToken cancel) {
        OrbitStep step = place.step();
        if (step.needsWideNumbers || (step.phase == 0 && startsWide)) {
            lanes.widen();
        }
        lanes.checkpoint();
        work += runnerFor(step)
                .step(
                        lanes,
                        step,
                        orbits.place,
                        !place.isEntry() && (step.nearestAnchor >= 0 || step.kind != OrbitStep.Kind.DIRECT));
        if (place.isEntry() && place.orbit().first > 0 && !observesStart) {
            loader.forgetTallies();
        }
        for (int lane = 0; step.hasGaps && lane < lanes.count(); lane++) {
            alarms[lane] = Double.isNaN(lanes.narrowed(lanes.size, lane)) && !loader.isOnReference(lane, orbits)
                    ? Alarm.GLITCH
                    : alarms[lane];
        }
        int alarmed = 0;
        for (int lane = nextAlarm(0); lane >= 0; lane = nextAlarm(lane + 1)) {
            found[alarmed++] = lane;
            answer((int) alarms[lane], lane, place, orbits, cancel);
        }
        remove(alarmed);
        lanes.narrowIfPossible();
    }

    private DeepRunner runnerFor(OrbitStep step) {
        return runners.computeIfAbsent(
                Objects.requireNonNull(code.steps.get(step.phase).get(step.kind)),
                shared -> new DeepRunner(shared, code, resolution));
    }

    /** The first lane from this one on that has an alarm, or −1. The search runs in vectors. */
    private int nextAlarm(int from) {
        int quiet = Arrays.mismatch(alarms, from, lanes.count(), NO_ALARMS, from, lanes.count());
        return quiet < 0 ? -1 : from + quiet;
    }

    private void answer(int alarm, int lane, Place place, Orbits orbits, CancelToken cancel) {
        switch (alarm) {
            case Alarm.OUT_OF_RANGE -> {
                lanes.rewind(lane);
                waiting.mark(lanes, lane, place, true);
            }
            case Alarm.REBASE -> {
                Anchors.Anchor anchor = rebasing.rewindAndChoose(lanes, lane, place.step());
                rebase(
                        lane,
                        place,
                        entryOf(anchor, place.step().phase, orbits, cancel),
                        rebasing.offsetFrom(anchor, place.step()),
                        orbits);
            }
            case Alarm.GLITCH -> outcomes.glitched(lanes, lane);
            default -> outcomes.stopped(lanes, lane, place, alarm - Alarm.EXIT);
        }
    }
}
