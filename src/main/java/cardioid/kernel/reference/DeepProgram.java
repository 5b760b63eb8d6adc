package cardioid.kernel.reference;

import cardioid.kernel.lanes.Tracking;
import java.util.List;
import java.util.stream.IntStream;

/** A program with its perturbed steps, for some things to track. It never changes. */
public record DeepProgram(PhasedProgram phased, Tracking tracking, List<PerturbedPhase> phases, StepLayout layout) {
    static DeepProgram of(PhasedProgram phased, Tracking tracking) {
        return new DeepProgram(
                phased,
                tracking,
                IntStream.range(0, phased.phases().size())
                        .mapToObj(index -> new PerturbedPhase(phased, index, tracking.slope()))
                        .toList(),
                new StepLayout(
                        2 * phased.variables().size(),
                        phased.phases().get(1).exits().size()));
    }
}
