package cardioid.kernel.deep.graph;

import cardioid.kernel.deep.orbit.Anchor;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes any program's steps in full precision, and records each for the lanes. One thread uses it at a time. */
final class GraphOrbit {
    private static final List<BigComplex> PIXEL_AT_REST = List.of(BigComplex.ZERO);
    private static final List<BigComplex> PIXEL_ALONG_AXES = List.of(BigComplex.ONE, BigComplex.of(0, 1));

    /** What all the orbits around one point have in common. */
    record Setting(PerturbedProgram program, Anchors anchors, BigComplex pixel, int bits) {}

    /**
     * All that the following steps depend on.
     *
     * @param phase 0 is the program's start, which ignores the state
     * @param direction of size 1. It is carried along, and so turns to where differences grow fastest.
     * @param sensitivity how the state moves with the pixel
     */
    record Checkpoint(int phase, List<BigComplex> state, LinearMap direction, LinearMap sensitivity) {
        static Checkpoint first(int phase, List<BigComplex> state) {
            return new Checkpoint(phase, state, someDirection(2 * state.size()), LinearMap.zero(2 * state.size(), 2));
        }
    }

    /** @param gain how much the step stretches the direction */
    record Taken(List<FloatExp> numbers, FloatExp gain, boolean meetsExit) {}

    private final Setting setting;
    private final List<StepRecorder> recorders;

    /** For each phase. Empty if the program has Jacobians, which do the same. */
    private final List<Tangents> tangents;

    private Checkpoint at;
    private Anchors.Nearest nearest;

    GraphOrbit(Setting setting, Checkpoint start) {
        this.setting = setting;
        recorders = IntStream.range(0, setting.program.phases().size())
                .mapToObj(index -> new StepRecorder(setting.program, index, setting.bits))
                .toList();
        PhasedProgram phased = setting.program.phased();
        tangents = IntStream.range(0, phased.hasJacobian() ? 0 : phased.phases().size())
                .mapToObj(index -> new Tangents(phased, index, setting.bits))
                .toList();
        at = start;
        nearest = setting.anchors.nearest(at.phase, at.state);
    }

    private static LinearMap someDirection(int parts) {
        return LinearMap.of(parts, 1, part -> FloatExp.of((part % 2 == 0 ? 1.2 : 0.8) / parts));
    }

    Checkpoint at() {
        return at;
    }

    Anchors.Nearest nearest() {
        return nearest;
    }

    /** The direct one, where the phase has no other. */
    Anchor nearestAnchor() {
        return nearest.index() < 0
                ? setting.anchors.direct(at.phase)
                : setting.anchors.of(at.phase).get(nearest.index()).anchor();
    }

    /** Null if the step divides by 0 or overflows. It then stays where it is. */
    @Nullable
    Taken step() {
        StepRecorder recorder = recorders.get(at.phase);
        List<BigComplex> next = recorder.step.take(at.state, setting.pixel);
        if (next.stream().anyMatch(BigComplex::isNaN)) {
            return null;
        }
        StepRecorder.Jacobians jacobians = tangents.isEmpty()
                ? new StepRecorder.Jacobians(recorder.step.byVariables(), recorder.step.byPixel())
                : null;
        LinearMap moved = jacobians != null
                ? jacobians.byState().times(at.direction)
                : tangents.get(at.phase).after(at.state, setting.pixel, at.direction, PIXEL_AT_REST);
        FloatExp gain = moved.norm();
        List<FloatExp> numbers = recorder.record(at.state, setting.pixel, nearest, jacobians, gain);
        at = new Checkpoint(
                setting.program.phased().after(at.phase),
                next,
                gain.mantissa() > 0 ? moved.times(FloatExp.ONE.dividedBy(gain)) : someDirection(2 * next.size()),
                nextSensitivity(jacobians, !Double.isNaN(gain.mantissa())));
        nearest = setting.anchors.nearest(at.phase, next);
        return new Taken(numbers, gain, recorder.step.exitTaken() != null);
    }

    /** Where the step has no derivative, the state is taken not to depend on the one before. */
    private LinearMap nextSensitivity(StepRecorder.@Nullable Jacobians jacobians, boolean hasDerivative) {
        if (jacobians == null) {
            return hasDerivative
                    ? tangents.get(at.phase).after(at.state, setting.pixel, at.sensitivity, PIXEL_ALONG_AXES)
                    : LinearMap.zero(2 * at.state.size(), 2);
        }
        return hasDerivative
                ? jacobians.byState().times(at.sensitivity).plus(jacobians.byPixel())
                : jacobians.byPixel();
    }
}
