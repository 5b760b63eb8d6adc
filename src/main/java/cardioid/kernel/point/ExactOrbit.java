package cardioid.kernel.point;

import cardioid.kernel.program.ExactStep;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.big.BigComplex;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One pixel's orbit in full precision, step by step. One thread uses it at a time. */
final class ExactOrbit {
    final PhasedProgram program;
    private final List<ExactStep> steps;
    private BigComplex pixel = BigComplex.ZERO;
    private List<BigComplex> state = List.of();
    private int phase;

    ExactOrbit(PhasedProgram program, int bits) {
        this.program = program;
        steps = IntStream.range(0, program.phases().size())
                .mapToObj(index -> new ExactStep(program, index, List.of(), bits))
                .toList();
    }

    /** Gives the program's start, which tells how z₀ moves with the pixel. */
    ExactStep begin(BigComplex newPixel) {
        pixel = newPixel;
        phase = 0;
        state = Collections.nCopies(program.variables().size(), BigComplex.ZERO);
        return step();
    }

    /** Gives the step that it took, which can be asked about until the next. */
    ExactStep step() {
        ExactStep step = steps.get(phase);
        state = step.take(state, pixel);
        phase = program.after(phase);
        return step;
    }

    /** For a program of one variable. */
    void moveTo(BigComplex z) {
        state = List.of(z);
    }

    List<BigComplex> state() {
        return state;
    }

    BigComplex z() {
        return state.get(0);
    }

    /** That of the next step. The first step's is 1. */
    int phase() {
        return phase;
    }
}
