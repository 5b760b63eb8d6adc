package cardioid.kernel.reference;

import cardioid.kernel.bla.RecordLows;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Computes a reference orbit only as far as a view needs it. It can go on after a cancel or for a deeper view. Any
 * thread may use it.
 */
final class OrbitComputer {
    /** Moving the lanes to another orbit costs about as much as this many steps, so no orbit is cut shorter. */
    private static final int SHORTEST_ORBIT = 48;

    /** A lane on the far side of an exit's threshold stops a step or two after the reference. */
    private static final int STEPS_PAST_EXIT = 3;

    /** log₂ of the size from which a z that has met an exit is taken to be escaping. */
    private static final int LOG2_OF_ESCAPING_SIZE = 6;

    /**
     * Lanes go from the orbit's end to an anchor only within 2^this. Farther off, the direct orbit does about as well.
     */
    private static final int LOG2_OF_ANCHOR_REACH = -6;

    /**
     * When an orbit is long enough.
     *
     * @param radius the orbit may end where the image of a disc of pixels of this radius covers an anchor: all of them
     *     can be rebased there and lose no precision
     * @param resolution the smallest difference of states that is resolved
     * @param closure an orbit that contracts, and returns to within this, has found its cycle
     */
    record Goal(int limit, FloatExp radius, FloatExp resolution, FloatExp closure) {}

    private final Lock lock = new ReentrantLock();
    private final OrbitWalker.Setting setting;
    private final int bits;
    private final int first;
    private final OrbitWalker walker;
    private final StepStore store;

    /** For the progress bar: at each position, the radius of the disc of pixels whose image would cover an anchor. */
    private final RecordLows coveringRadii = new RecordLows();

    private int length;
    private int exitsMet;
    private boolean hasNoValue;

    /** How much differences have grown since the first state was left, and since the saved one. */
    private FloatExp growth = FloatExp.ONE;

    private FloatExp recentGrowth = FloatExp.ONE;

    /** The state against which later ones are held to find a cycle. It is renewed at doubling intervals (Brent). */
    private OrbitWalker.Checkpoint saved;

    private int savedAt;

    /** Phase 0 is the program's start, which ignores the state. */
    OrbitComputer(OrbitWalker.Setting setting, int phase, List<BigComplex> state) {
        this.setting = setting;
        bits = setting.bits();
        first = phase == 0 ? 1 : 0;
        saved = OrbitWalker.Checkpoint.first(phase, state);
        walker = new OrbitWalker(setting, saved);
        store = new StepStore(setting, saved);
    }

    int length() {
        lock.lock();
        try {
            return length;
        } finally {
            lock.unlock();
        }
    }

    /** @param tabled the orbit statistic that the BLAs tally */
    Orbit extend(Goal goal, OrbitStatistic tabled, CancelToken cancel, Progress progress) {
        CancelToken.acquire(lock);
        try {
            return walkTo(goal, tabled, cancel, Progress.throttled(progress));
        } finally {
            lock.unlock();
        }
    }

    private Orbit walkTo(Goal goal, OrbitStatistic tabled, CancelToken cancel, Progress throttled) {
        store.tabulate(tabled, cancel, throttled);
        long wanted = (long) goal.limit() + first;
        while (true) {
            store.closeIfFull(walker.at(), tabled);
            Anchors.Nearest nearest = walker.nearest();
            boolean loops = loops(goal);
            if (length >= wanted || loops || isFinished(goal, nearest)) {
                int end = (int) Math.min(length, wanted);
                return new Orbit(
                        store.upTo(end, tabled),
                        end,
                        first,
                        setting.pixel().im().rounded(),
                        endOf(loops, nearest));
            }
            cancel.throwIfCancelled();
            advance();
            if (length % 64 == 0) {
                throttled.report(
                        "Computing the reference orbit",
                        coveringRadii.shareOfWayTo(goal.radius().exponent(), length, goal.limit()));
            }
        }
    }

    private Orbit.End endOf(boolean loops, Anchors.Nearest nearest) {
        List<BigComplex> state = walker.at().state();
        int phase = walker.at().phase();
        if (loops) {
            return new Orbit.End(savedAt, null, Anchors.difference(state, saved.state(), bits), phase, hasNoValue);
        }
        if (nearest.index() >= 0 && Anchors.sizeOf(nearest.offset()).exponent() < LOG2_OF_ANCHOR_REACH) {
            return new Orbit.End(
                    -1, setting.anchors().of(phase).get(nearest.index()), nearest.offset(), phase, hasNoValue);
        }
        return new Orbit.End(
                -1,
                null,
                Anchors.difference(state, Collections.nCopies(state.size(), BigComplex.ZERO), bits),
                phase,
                hasNoValue);
    }

    private boolean loops(Goal goal) {
        return savedAt > first
                && length - savedAt >= SHORTEST_ORBIT
                && saved.phase() == walker.at().phase()
                && recentGrowth.isSmallerThan(FloatExp.ONE)
                && Anchors.sizeOf(Anchors.difference(walker.at().state(), saved.state(), bits))
                        .isSmallerThan(goal.closure());
    }

    private boolean isFinished(Goal goal, Anchors.Nearest nearest) {
        if (hasNoValue
                || (exitsMet >= STEPS_PAST_EXIT
                        && (length >= SHORTEST_ORBIT
                                || walker.at().state().get(0).magnitude() > LOG2_OF_ESCAPING_SIZE))) {
            return true;
        }
        FloatExp image = walker.at().sensitivity().norm().times(goal.radius()).plus(growth.times(goal.resolution()));
        return length >= SHORTEST_ORBIT
                && nearest.index() >= 0
                && Anchors.sizeOf(nearest.offset()).isSmallerThan(image);
    }

    /** A cancel can end the walker's step, which then leaves no trace. Nothing after that may poll. */
    private void advance() {
        OrbitWalker.Checkpoint before = walker.at();
        OrbitWalker.Taken taken = walker.step();
        if (taken == null) {
            hasNoValue = true;
            return;
        }
        store.append(taken.step());
        if (length >= 2L * savedAt + SHORTEST_ORBIT) {
            saved = before;
            savedAt = length;
            recentGrowth = FloatExp.ONE;
        }
        FloatExp gain = taken.gain();
        growth = gain.mantissa() > 0 && length > first ? growth.times(gain) : FloatExp.ONE;
        recentGrowth = recentGrowth.times(gain);
        exitsMet += taken.meetsExit() ? 1 : 0;
        length++;
        if (walker.nearest().index() >= 0) {
            coveringRadii.note(
                    length,
                    Anchors.sizeOf(walker.nearest().offset()).exponent()
                            - walker.at().sensitivity().norm().exponent());
        }
    }
}
