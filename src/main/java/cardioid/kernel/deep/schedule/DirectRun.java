package cardioid.kernel.deep.schedule;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.skip.Bla;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Runner;
import cardioid.kernel.lanes.StretchJoiner;
import cardioid.math.FloatExp;
import cardioid.math.Fma;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the lanes that enter a direct map, and iterates them until all have left. One thread uses it at a time. */
final class DirectRun {
    /** A burst is a run of steps with no look at the lanes. Longer ones waste more steps on lanes that have stopped. */
    private static final int SHORTEST_BURST = 4;

    private static final int LONGEST_BURST = 32;

    /** A burst is about this share of the steps so far. */
    private static final int BURSTS_PER_DOUBLING = 4;

    /** Steps between two looks at the lanes that are replayed. */
    private static final int REPLAY_STRIDE = 4;

    /** Few lanes close a cycle in fewer steps. */
    private static final int FIRST_CYCLE_SEARCH = 16;

    /** A cycle needs at least about so many turns to close. */
    private static final int TURNS_TO_CLOSE = 8;

    /** With pixels of a greater squared footprint, a tile spans the whole map. */
    private static final double LARGEST_PROBE = 0x1p-12;

    final DirectMap map;

    private final Step.Traits traits;
    private final Stepper stepper;
    private final StretchJoiner joiner;
    private final Loops loops;
    private final DeltaLanes lanes;

    /** Lanes that overshot in an untested burst, as they were before it. */
    private final DeltaLanes replayed;

    /** Lanes that have been refused a step. */
    private final DeltaLanes left;

    private final Runner enter;
    private final Runner leave;
    private final Runner tested;
    private final @Nullable Runner untested;
    private final double[][] saved;

    /** z and the saved z, each as re and im. */
    private final double[][] searched;

    private final int[] overshot = new int[PixelBatch.CAPACITY];
    private long work;

    DirectRun(DirectMap map, Step.Traits traits, Stepper stepper) {
        this.map = map;
        this.traits = traits;
        this.stepper = stepper;
        joiner = traits.statistic().newJoiner(traits.selector());
        loops = new Loops(traits.selector().family(LoopFamily.DIRECT));
        lanes = new DeltaLanes(map.layout);
        replayed = DeltaLanes.storing(Lanes.CAPACITY, map.layout);
        left = DeltaLanes.storing(Lanes.CAPACITY, map.layout);
        enter = new Runner(map.enter);
        leave = new Runner(map.leave);
        tested = new Runner(map.tested);
        untested = map.untested == null ? null : new Runner(map.untested);
        saved = lanes.rowsOf(map.saved);
        searched = new double[][] {lanes.x, lanes.y, saved[0], saved[1]};
    }

    void clear() {
        lanes.clear();
    }

    int size() {
        return lanes.count;
    }

    /** Takes copies of the first so many of the group's {@link Lanes#found found} lanes. */
    void admit(DeltaLanes source, int number, Group group, List<FloatExp> offset) {
        lanes.from = lanes.count;
        lanes.addCopies(source, source.found, number, false);
        group.shift(lanes, offset, map.exit.unit(), group.position);
        lanes.from = 0;
    }

    /**
     * Puts the lanes that leave into the empty target, at the map's exit. Gives the work.
     *
     * @param probes whether they are of use only as one smooth patch, so that the rest are dropped once they are none
     */
    long run(DeltaLanes target, boolean probes) {
        work = 0;
        replayed.clear();
        left.clear();
        enter.run(lanes, 1);
        double latestStart = lanes.latestStart();
        long nextSave = FIRST_CYCLE_SEARCH;
        // Tallies must hold no point past the limit.
        boolean mayTryEachLength = lanes.tallies.length == 0 && !probes;
        for (int done = 0, all = lanes.count; !lanes.isEmpty(); ) {
            if (probes && (lanes.count < all || lanes.footprint[0] > LARGEST_PROBE)) {
                lanes.clear();
                break;
            }
            CancelToken.poll();
            if (done >= nextSave) {
                save();
                // As in Brent's search, the gap between saves grows until it is longer than any period.
                nextSave = (long) done + done / 2;
            }
            int steps = map.skipped != null ? 1 : burstAfter(done);
            boolean searches = done >= FIRST_CYCLE_SEARCH && traits.view().findsInterior();
            done += steps;
            boolean nearsLimit = latestStart + (double) done * map.period > traits.lastCount();
            burst(steps, done, searches, nearsLimit);
            if (nearsLimit && searches && mayTryEachLength) {
                mayTryEachLength = false;
                done = tryEachCycleLength(done);
            }
            if (nearsLimit) {
                leaveAtLimit();
            }
        }
        replay();
        leave.run(left, 1);
        target.addAll(left);
        target.scaleAndAdd(target.start, 1, -map.exit.position());
        target.refreshNorms();
        return work;
    }

    /** @param done the steps that lanes will have taken after it */
    private void burst(int steps, int done, boolean searches, boolean nearsLimit) {
        tested.set(tested.slotOf(map.stepsTaken), done);
        if (untested == null || done <= map.search.testedSteps() || (nearsLimit && lanes.tallies.length > 0)) {
            testedBurst(steps, searches);
        } else {
            untested.set(untested.slotOf(map.stepsTaken), done);
            untestedBurst(untested, steps, searches);
        }
    }

    /**
     * Bursts find a cycle only if its length divides a gap between their ends, and a low limit leaves few gaps. So
     * lanes get a last search after each of some single steps. Gives the steps that are then done.
     */
    private int tryEachCycleLength(int done) {
        int end = done + Math.min(LONGEST_BURST, done / TURNS_TO_CLOSE);
        save();
        for (int step = done + 1; step <= end && !lanes.isEmpty(); step++) {
            tested.set(tested.slotOf(map.stepsTaken), step);
            testedBurst(1, true);
        }
        return end;
    }

    private void leaveAtLimit() {
        int found = 0;
        for (int lane = 0; lane < lanes.count; lane++) {
            lanes.found[found] = lane;
            found += lanes.start[lane] >= traits.lastCount() ? 1 : 0;
        }
        left.addCopies(lanes, lanes.found, found, false);
        lanes.removeFound(found);
    }

    private int burstAfter(int done) {
        int shortest = untested == null || done < map.search.testedSteps() ? SHORTEST_BURST : 2 * SHORTEST_BURST;
        return Math.max(shortest, Math.min(LONGEST_BURST, Integer.highestOneBit(done / BURSTS_PER_DOUBLING)));
    }

    private void save() {
        for (int part = 0; part < saved.length; part++) {
            double[] row = part < lanes.delta.length ? lanes.delta[part] : lanes.footprint;
            System.arraycopy(row, 0, saved[part], 0, lanes.count);
        }
    }

    private void testedBurst(int steps, boolean searches) {
        Bla skipped = map.skipped;
        if (skipped != null && joiner.longestSkip(lanes, lanes.tallies, map.exit.position() + 1) < skipped.length()) {
            left.addAll(lanes);
            lanes.clear();
            return;
        }
        takeTested(lanes, steps);
        if (skipped != null) {
            joiner.join(lanes, lanes.tallies, skipped.tallies(), skipped.length());
        }
        if (searches) {
            settle(loops.findFinished(lanes, searched, Double.POSITIVE_INFINITY, map.search.closeNorm()), false);
        }
    }

    private void takeTested(DeltaLanes some, int steps) {
        work += map.tested.work(some.count) * steps;
        tested.run(some, steps);
        double[] taken = some.rowOf(map.taken);
        int found = 0;
        for (int lane = 0; lane < some.count; lane++) {
            some.found[found] = lane;
            found += 1 - (int) taken[lane];
        }
        left.addCopies(some, some.found, found, false);
        some.removeFound(found);
    }

    private void untestedBurst(Runner runner, int steps, boolean searches) {
        work += map.tested.work(lanes.count) * steps / 2;
        lanes.checkpoint();
        runner.run(lanes, steps);
        settle(
                loops.findFinished(lanes, searched, map.search.escapeNorm(), searches ? map.search.closeNorm() : 0),
                true);
        lanes.scaleAndAdd(lanes.start, 1, (double) steps * map.period);
    }

    /** Removes the found lanes that have closed a cycle, or that have overshot in an untested burst. */
    private void settle(int found, boolean mayHaveOvershot) {
        int number = 0;
        int removed = 0;
        for (int i = 0; i < found; i++) {
            int lane = lanes.found[i];
            double norm = Fma.fma(lanes.x[lane], lanes.x[lane], lanes.y[lane] * lanes.y[lane]);
            if (mayHaveOvershot && !(norm <= map.search.escapeNorm())) {
                overshot[number++] = lane;
            } else if (SteadyCycle.isClosed(lanes, lane, saved, lane, 1, 0)
                    && traits.statistic().isSettled(lanes.tallies, lane)) {
                stepper.stays(lanes, lane, SmoothCount.INSIDE);
            } else {
                continue;
            }
            lanes.found[removed++] = lane;
        }
        replayed.addCopies(lanes, overshot, number, true);
        lanes.removeFound(removed);
    }

    private void replay() {
        for (int taken = 0; taken <= LONGEST_BURST && !replayed.isEmpty(); taken += REPLAY_STRIDE) {
            takeTested(replayed, REPLAY_STRIDE);
        }
        // A lane may leave at any step, so any that the tests have let through need not wait.
        left.addAll(replayed);
    }
}
