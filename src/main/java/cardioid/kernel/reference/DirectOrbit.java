package cardioid.kernel.reference;

import cardioid.formula.graph.Node;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * An orbit that stays at 0 whatever the formula does, so that a lane's δ on it is its whole state. It is for lanes that
 * doubles can tell apart, which step faster there, and for those that have become far smaller than their reference.
 */
final class DirectOrbit {
    /**
     * The orbit has at least this many steps before it loops. Lanes look for a cycle each time it does, so a shorter
     * one finds the inside sooner but spends more on looking.
     */
    private static final int LENGTH = 96;

    private DirectOrbit() {}

    static Orbit from(int firstPhase, DeepProgram program, Anchors anchors, BigComplex pixel) {
        PhasedProgram phased = program.phased();
        int cycle = phased.phases().size() - phased.loopStart();
        int loopsTo = Math.max(0, phased.loopStart() - firstPhase);
        OrbitStep[] steps = new OrbitStep[loopsTo + (LENGTH / cycle + 1) * cycle];
        for (int position = 0, phase = firstPhase; position < steps.length; position++, phase = phased.after(phase)) {
            steps[position] =
                    position < loopsTo + cycle ? stepOf(phase, program, anchors, pixel) : steps[position - cycle];
        }
        List<Supplier<StepSegment>> segments = new ArrayList<>();
        for (int from = 0, to = 1; from < steps.length; from = to, to += StepSegment.LENGTH) {
            StepSegment segment =
                    new StepSegment(Arrays.asList(steps).subList(from, Math.min(to, steps.length)), program.layout());
            segments.add(() -> segment);
        }
        return new Orbit(
                new Orbit.Steps(
                        segments, NoStatistic.INSTANCE, StepSegment.newTable(StepSegment.LENGTH, NoStatistic.INSTANCE)),
                steps.length,
                0,
                pixel.im().rounded(),
                new Orbit.End(
                        loopsTo,
                        null,
                        Collections.nCopies(program.layout().parts(), FloatExp.ZERO),
                        steps[loopsTo].phase,
                        false));
    }

    private static OrbitStep stepOf(int phase, DeepProgram program, Anchors anchors, BigComplex pixel) {
        StepLayout layout = program.layout();
        List<FloatExp> numbers = new ArrayList<>(Collections.nCopies(layout.stored(0), FloatExp.ZERO));
        Anchors.Nearest nearest = anchors.nearest(phase, Collections.nCopies(layout.parts() / 2, BigComplex.ZERO));
        for (int part = 0; part < layout.parts(); part++) {
            numbers.set(layout.offset(part), nearest.offset().get(part));
        }
        for (Node stored : program.phases().get(phase).stored.values()) {
            BigComplex value = stored.isInput(PhasedProgram.PIXEL) ? pixel : BigComplex.ZERO;
            Collections.addAll(numbers, value.re().rounded(), value.im().rounded());
        }
        return new OrbitStep(phase, false, OrbitStep.Kind.DIRECT, nearest.index(), numbers);
    }
}
