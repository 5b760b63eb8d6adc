package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.Walker;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Follows any program's orbit in floating point. A segment that the cache has no room for is kept as its checkpoint,
 * and is walked again if lanes cannot skip it. One thread uses it at a time.
 */
final class GraphWalker implements Walker {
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

    private final GraphOrbit.Setting setting;
    private final @Nullable Anchor anchor;
    private final int first;
    private final GraphOrbit orbit;

    private Recording latest;
    private int position;
    private int exitsMet;

    /** How much differences have grown since the first state was left, and since the saved one. */
    private FloatExp growth = FloatExp.ONE;

    private FloatExp recentGrowth = FloatExp.ONE;

    /** The state against which later ones are held to find a cycle. It is renewed at doubling intervals (Brent). */
    private GraphOrbit.Checkpoint saved;

    private int savedAt;

    /**
     * @param phase 0 is the program's start, which ignores the state
     * @param anchor the one that the first state is, if any
     */
    GraphWalker(GraphOrbit.Setting setting, int phase, List<BigComplex> state, @Nullable Anchor anchor) {
        this.setting = setting;
        this.anchor = anchor;
        first = phase == 0 ? 1 : 0;
        saved = GraphOrbit.Checkpoint.first(phase, state);
        orbit = new GraphOrbit(setting, saved);
        latest = new Recording(new Recording.Origin(setting, saved, 0, ComplexExp.ZERO));
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public @Nullable Anchor anchor() {
        return anchor;
    }

    /** A cancel can end the orbit's step, which then leaves no trace. Nothing after that may poll. */
    @Override
    public boolean step(Landmarks landmarks) {
        GraphOrbit.Checkpoint before = orbit.at();
        noteLandmarks(landmarks);
        GraphOrbit.Taken taken = latest.recordStepOf(orbit);
        if (taken == null) {
            landmarks.stop(endHere(true));
            return false;
        }
        if (position >= 2L * savedAt + SHORTEST_ORBIT) {
            saved = before;
            savedAt = position;
            recentGrowth = FloatExp.ONE;
        }
        FloatExp gain = taken.gain();
        growth = gain.mantissa() > 0 && position > first ? growth.times(gain) : FloatExp.ONE;
        recentGrowth = recentGrowth.times(gain);
        exitsMet += taken.meetsExit() ? 1 : 0;
        position++;
        return true;
    }

    private void noteLandmarks(Landmarks landmarks) {
        GraphOrbit.Checkpoint at = orbit.at();
        if (savedAt > first
                && position - savedAt >= SHORTEST_ORBIT
                && saved.phase() == at.phase()
                && recentGrowth.isSmallerThan(FloatExp.ONE)) {
            List<FloatExp> miss = Anchors.difference(at.state(), saved.state(), setting.bits());
            landmarks.note(
                    Landmarks.Reason.CLOSED,
                    Anchors.sizeOf(miss).exponent(),
                    new Orbit.End(position, miss, OptionalInt.of(savedAt), null, false));
        }
        if (exitsMet >= STEPS_PAST_EXIT
                && (position >= SHORTEST_ORBIT || at.state().get(0).magnitude() > LOG2_OF_ESCAPING_SIZE)) {
            landmarks.stop(endHere(false));
        }
        if (orbit.nearest().index() < 0) {
            return;
        }
        long distance = Anchors.sizeOf(orbit.nearest().offset()).exponent();
        long sensitivity = at.sensitivity().norm().exponent();
        Anchor nearest = orbit.nearestAnchor();
        if (anchor == null || nearest.number() != anchor.number()) {
            landmarks.notePass(position, nearest, distance);
        } else if (position > first) {
            landmarks.noteReturn(position, distance, growth.exponent(), sensitivity);
        }
        noteEnd(landmarks, Landmarks.Reason.COVERED, distance - sensitivity);
        noteEnd(landmarks, Landmarks.Reason.UNRESOLVED, distance - growth.exponent());
    }

    private void noteEnd(Landmarks landmarks, Landmarks.Reason reason, long size) {
        if (position >= SHORTEST_ORBIT && landmarks.isRecord(reason, size)) {
            landmarks.note(reason, size, endHere(false));
        }
    }

    private Orbit.End endHere(boolean hasNoValue) {
        Anchors.Nearest nearest = orbit.nearest();
        List<BigComplex> state = orbit.at().state();
        int phase = orbit.at().phase();
        if (nearest.index() >= 0 && Anchors.sizeOf(nearest.offset()).exponent() < LOG2_OF_ANCHOR_REACH) {
            return new Orbit.End(position, nearest.offset(), OptionalInt.empty(), orbit.nearestAnchor(), hasNoValue);
        }
        Anchor direct = setting.anchors().direct(phase);
        List<FloatExp> whole = Anchors.difference(state, direct.state(), setting.bits());
        return new Orbit.End(position, whole, OptionalInt.empty(), phase == 0 ? null : direct, hasNoValue);
    }

    @Override
    public Packed pack(boolean isFull) {
        Packed packed = latest.pack(isFull);
        latest = isFull ? latest.next(orbit.at()) : latest;
        return packed;
    }
}
