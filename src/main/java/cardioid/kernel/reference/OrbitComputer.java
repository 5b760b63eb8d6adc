package cardioid.kernel.reference;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.bla.BlaTable;
import cardioid.math.BigComplex;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Computes a reference orbit only as far as a view needs it. It can go on after a cancel or for a deeper view. Any
 * thread may use it.
 */
final class OrbitComputer {
    /** Moving the lanes to another orbit costs about as much as this many steps, so no orbit is cut shorter. */
    private static final int SHORTEST = 48;

    /** A lane on the far side of an exit's threshold stops a step or two after the reference. */
    private static final int STEPS_PAST_EXIT = 3;

    /** log₂ of the size from which a z that has met an exit is taken to be escaping. */
    private static final int ESCAPING = 6;

    /** log₂ of the distance from which an anchor keeps no more digits than the direct orbit, to speak of. */
    private static final int CLOSE_TO_ANCHOR = -6;

    private static final double SHARE_OF_HEAP = 0.4;

    /** For each number of a step, with its share of the BLA table and of the objects around them. */
    private static final int BYTES_PER_NUMBER = 14;

    /**
     * When an orbit is long enough.
     *
     * @param radius the orbit may end where the image of a disc of pixels of this radius covers an anchor: all of them
     *     can be rebased there and lose no precision
     * @param least the smallest difference of states that is resolved
     * @param closure an orbit that contracts, and returns to within this, has found its cycle
     */
    record Goal(int limit, FloatExp radius, FloatExp least, FloatExp closure) {}

    private final DeepProgram program;
    private final Anchors anchors;
    private final BigComplex pixel;
    private final int bits;
    private final int first;
    private final List<StepRecorder> recorders;
    private final BlaTable<LinearBla> blas;
    private final int parts;

    private OrbitStep[] steps = new OrbitStep[64];
    private int length;
    private List<BigComplex> state;
    private int phase;
    private int exitsMet;
    private boolean hasNoValue;

    /** How the state moves with the pixel. */
    private LinearMap sensitivity;

    /** A direction of size 1 that is carried along, and so turns to where differences grow fastest. */
    private LinearMap direction;

    /** How much differences have grown since the first state was left, and since the saved one. */
    private FloatExp growth = FloatExp.ONE;

    private FloatExp recentGrowth = FloatExp.ONE;

    /** As in Brent's search for a cycle. */
    private List<BigComplex> saved;

    private int savedAt;

    /** Phase 0 is the program's start, which ignores the state. */
    OrbitComputer(DeepProgram program, Anchors anchors, BigComplex pixel, int bits, int phase, List<BigComplex> state) {
        this.program = program;
        this.anchors = anchors;
        this.pixel = pixel;
        this.bits = bits;
        this.phase = phase;
        this.state = state;
        saved = state;
        first = phase == 0 ? 1 : 0;
        parts = program.layout().parts();
        recorders = IntStream.range(0, program.phases().size())
                .mapToObj(index -> new StepRecorder(program, index, bits))
                .toList();
        blas = new BlaTable<>(
                BlaTable.BLOCK, (one, next) -> one.then(next, program.tracking().statistic()), new LinearBla[0]);
        sensitivity = LinearMap.zero(parts, 2);
        direction = someDirection();
    }

    private LinearMap someDirection() {
        return new LinearMap(parts, 1, part -> FloatExp.of((part % 2 == 0 ? 1.2 : 0.8) / parts));
    }

    synchronized Orbit extend(Goal goal, CancelToken cancel, Progress progress) {
        Progress seldom = Progress.throttled(progress);
        long wanted = (long) goal.limit() + first;
        while (true) {
            Anchors.Nearest nearest = anchors.nearest(phase, state);
            boolean loops = loops(goal);
            if (length >= wanted || loops || isFinished(goal, nearest)) {
                int end = (int) Math.min(length, wanted);
                return new Orbit(steps, end, first, pixel.im().rounded(), blas.upTo(end), endOf(loops, nearest));
            }
            cancel.throwIfCancelled();
            advance(nearest);
            if (length % 64 == 0) {
                seldom.report("Computing the reference orbit", (double) length / goal.limit());
            }
        }
    }

    private Orbit.End endOf(boolean loops, Anchors.Nearest nearest) {
        if (loops) {
            return new Orbit.End(savedAt, null, Anchors.difference(state, saved, bits), phase, hasNoValue);
        }
        if (nearest.index() >= 0 && Anchors.sizeOf(nearest.offset()).exponent() < CLOSE_TO_ANCHOR) {
            return new Orbit.End(-1, anchors.of(phase).get(nearest.index()), nearest.offset(), phase, hasNoValue);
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
                && length - savedAt >= SHORTEST
                && steps[savedAt].phase == phase
                && recentGrowth.isSmallerThan(FloatExp.ONE)
                && Anchors.sizeOf(Anchors.difference(state, saved, bits)).isSmallerThan(goal.closure());
    }

    private boolean isFinished(Goal goal, Anchors.Nearest nearest) {
        if (hasNoValue
                || (exitsMet >= STEPS_PAST_EXIT
                        && (length >= SHORTEST || state.get(0).magnitude() > ESCAPING))) {
            return true;
        }
        FloatExp image = sensitivity.norm().times(goal.radius()).plus(growth.times(goal.least()));
        return length >= SHORTEST
                && nearest.index() >= 0
                && Anchors.sizeOf(nearest.offset()).isSmallerThan(image);
    }

    private void advance(Anchors.Nearest nearest) {
        StepRecorder recorder = recorders.get(phase);
        List<BigComplex> next = recorder.step.take(state, pixel);
        if (next.stream().anyMatch(BigComplex::isNaN)) {
            hasNoValue = true;
            return;
        }
        if (length == steps.length) {
            grow();
        }
        LinearMap a = recorder.step.byVariables();
        LinearMap b = recorder.step.byPixel();
        LinearMap moved = a.times(direction);
        FloatExp gain = moved.norm();
        OrbitStep step = recorder.record(state, pixel, nearest, a, b, gain);
        if (length > 0) {
            blas.append(program.layout().blaOf(step));
        }
        if (length >= 2 * savedAt + SHORTEST) {
            saved = state;
            savedAt = length;
            recentGrowth = FloatExp.ONE;
        }
        boolean stretches = gain.mantissa() > 0;
        direction = stretches ? moved.times(FloatExp.ONE.dividedBy(gain)) : someDirection();
        growth = stretches && length > first ? growth.times(gain) : FloatExp.ONE;
        recentGrowth = recentGrowth.times(gain);
        // Where the step has no derivative, the state is taken not to depend on the one before.
        sensitivity = Double.isNaN(gain.mantissa()) ? b : a.times(sensitivity).plus(b);
        exitsMet += recorder.step.exitTaken() != null ? 1 : 0;
        steps[length++] = step;
        state = next;
        phase = program.phased().after(phase);
    }

    private void grow() {
        long bytes = (long) BYTES_PER_NUMBER
                * program.layout().stored(program.phases().get(phase).stored.size());
        long affordable = (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP) / bytes;
        if (length >= Math.min(affordable, Integer.MAX_VALUE / 2)) {
            throw new ViewTooLargeException();
        }
        steps = Arrays.copyOf(steps, (int) Math.min(affordable, length * 3L / 2));
    }
}
