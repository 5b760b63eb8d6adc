package cardioid.kernel.reference;

import cardioid.kernel.bla.SegmentCache;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes any program's steps in full precision, and records each for the lanes. One thread uses it at a time. */
final class OrbitWalker {
    /** What all the orbits around one point have in common. */
    record Setting(DeepProgram program, Anchors anchors, BigComplex pixel, int bits, SegmentCache cache) {}

    /**
     * All that the following steps depend on.
     *
     * @param phase 0 is the program's start, which ignores the state
     * @param direction of size 1. It is carried along, and so turns to where differences grow fastest.
     */
    record Checkpoint(int phase, List<BigComplex> state, LinearMap direction) {
        static Checkpoint first(int phase, List<BigComplex> state) {
            return new Checkpoint(phase, state, someDirection(2 * state.size()));
        }
    }

    /**
     * A step, with its Jacobians by the state and by the pixel.
     *
     * @param gain how much it stretches the direction
     */
    record Taken(OrbitStep step, LinearMap a, LinearMap b, FloatExp gain, boolean meetsExit) {}

    private final Setting setting;
    private final List<StepRecorder> recorders;
    private Checkpoint at;
    private Anchors.Nearest nearest;

    OrbitWalker(Setting setting, Checkpoint start) {
        this.setting = setting;
        recorders = IntStream.range(0, setting.program.phases().size())
                .mapToObj(index -> new StepRecorder(setting.program, index, setting.bits))
                .toList();
        at = start;
        nearest = setting.anchors.nearest(at.phase, at.state);
    }

    private static LinearMap someDirection(int parts) {
        return new LinearMap(parts, 1, part -> FloatExp.of((part % 2 == 0 ? 1.2 : 0.8) / parts));
    }

    Checkpoint at() {
        return at;
    }

    Anchors.Nearest nearest() {
        return nearest;
    }

    /** Null if the step divides by 0 or overflows. The walker then stays where it is. */
    @Nullable
    Taken step() {
        StepRecorder recorder = recorders.get(at.phase);
        List<BigComplex> next = recorder.step.take(at.state, setting.pixel);
        if (next.stream().anyMatch(BigComplex::isNaN)) {
            return null;
        }
        LinearMap a = recorder.step.byVariables();
        LinearMap b = recorder.step.byPixel();
        LinearMap moved = a.times(at.direction);
        FloatExp gain = moved.norm();
        OrbitStep step = recorder.record(at.state, setting.pixel, nearest, a, b, gain);
        at = new Checkpoint(
                setting.program.phased().after(at.phase),
                next,
                gain.mantissa() > 0 ? moved.times(FloatExp.ONE.dividedBy(gain)) : someDirection(2 * next.size()));
        nearest = setting.anchors.nearest(at.phase, next);
        return new Taken(step, a, b, gain, recorder.step.exitTaken() != null);
    }
}
