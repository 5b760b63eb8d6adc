package cardioid.kernel.reference;

import cardioid.kernel.program.PhasedProgram;
import java.util.List;
import java.util.stream.IntStream;

/** A program with its perturbed steps. It never changes. */
public record DeepProgram(PhasedProgram phased, List<PerturbedPhase> phases, StepLayout layout) {
    static DeepProgram of(PhasedProgram phased) {
        return new DeepProgram(
                phased,
                IntStream.range(0, phased.phases().size())
                        .mapToObj(index -> new PerturbedPhase(phased, index))
                        .toList(),
                new StepLayout(
                        2 * phased.variables().size(),
                        phased.phases().get(1).exits().size(),
                        phased.hasJacobian()));
    }

    /** The most numbers that an {@link OrbitStep} of any phase holds. */
    public int mostNumbersInStep() {
        return phases.stream()
                .mapToInt(phase -> layout.stored(phase.stored.size()))
                .max()
                .orElseThrow();
    }
}
