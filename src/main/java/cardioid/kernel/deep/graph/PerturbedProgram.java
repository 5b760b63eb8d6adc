package cardioid.kernel.deep.graph;

import cardioid.kernel.program.PhasedProgram;
import java.util.List;
import java.util.stream.IntStream;

/** A program with its perturbed steps. It never changes. */
record PerturbedProgram(PhasedProgram phased, List<PerturbedPhase> phases, StepLayout layout) {
    static PerturbedProgram of(PhasedProgram phased) {
        List<PerturbedPhase> phases = IntStream.range(0, phased.phases().size())
                .mapToObj(index -> new PerturbedPhase(phased, index))
                .toList();
        int stored =
                phases.stream().mapToInt(phase -> phase.stored.size()).max().orElseThrow();
        int exits = phased.phases().get(1).exits().size();
        return new PerturbedProgram(
                phased, phases, new StepLayout(2 * phased.variables().size(), exits, phased.hasJacobian(), stored));
    }
}
