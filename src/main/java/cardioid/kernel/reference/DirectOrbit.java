package cardioid.kernel.reference;

import cardioid.formula.graph.Node;
import cardioid.kernel.bla.BlaTable;
import cardioid.math.BigComplex;
import cardioid.math.FloatExp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An orbit that stays at 0 whatever the formula does, so that a lane's δ on it is its whole state. It is for lanes that
 * doubles can tell apart, which step faster there, and for those that have become far smaller than their reference.
 */
final class DirectOrbit {
    /** Steps between two looks for a cycle, at least. */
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
        return new Orbit(
                steps,
                steps.length,
                0,
                pixel.im().rounded(),
                new BlaTable<>(BlaTable.BLOCK, (one, next) -> one, new LinearBla[0]),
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
