package cardioid.kernel.program;

import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Node;
import cardioid.math.LinearMap;
import cardioid.math.big.BigComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One phase's step in full precision, with its Jacobian if the program has one. One thread uses it at a time. */
public final class ExactStep {
    public final ExactGraph exact;
    private final PhasedProgram.Phase phase;
    private final List<List<Node>> jacobian;
    private final boolean isHolomorphic;

    /** @param others whatever else is to be evaluated at each step */
    public ExactStep(PhasedProgram program, int index, List<Node> others, int bits) {
        phase = program.phases().get(index);
        jacobian = program.hasJacobian() ? program.jacobian(index) : List.of();
        isHolomorphic = program.isHolomorphic();
        List<Node> roots = new ArrayList<>(phase.next());
        phase.exits().forEach(exit -> roots.add(exit.goesOn()));
        jacobian.forEach(roots::addAll);
        roots.addAll(others);
        exact = new ExactGraph(program.inputs(), Map.of(), roots, bits);
    }

    /** Gives the next state. The rest can be asked for until the next call. */
    public List<BigComplex> take(List<BigComplex> state, BigComplex pixel) {
        List<BigComplex> inputs = new ArrayList<>(state);
        inputs.add(pixel);
        exact.evaluate(inputs);
        return exact.valuesOf(phase.next());
    }

    /** The first exit that stops the orbit after this step, or null if none does. */
    public @Nullable Exit exitTaken() {
        for (Exit exit : phase.exits()) {
            if (exact.valueOf(exit.goesOn()).re().isZero()) {
                return exit;
            }
        }
        return null;
    }

    /** Where a program has one variable: how the next z moves when z does, and the pixel by 1 along one of its axes. */
    public BigComplex moveOfZ(BigComplex move, int axis, int bits) {
        if (isHolomorphic) {
            return exact.valueOf(jacobian.get(0).get(0))
                    .times(move, bits)
                    .plus(exact.valueOf(jacobian.get(2 + axis).get(0)), bits);
        }
        BigComplex byRe = exact.valueOf(jacobian.get(0).get(0)).times(BigComplex.of(move.re()), bits);
        BigComplex byIm = exact.valueOf(jacobian.get(1).get(0)).times(BigComplex.of(move.im()), bits);
        return byRe.plus(byIm, bits).plus(exact.valueOf(jacobian.get(2 + axis).get(0)), bits);
    }

    /** The Jacobian by the variables, each as re and im. */
    public LinearMap byVariables() {
        return columns(0, jacobian.size() - 2);
    }

    public LinearMap byPixel() {
        return columns(jacobian.size() - 2, 2);
    }

    private LinearMap columns(int first, int count) {
        return LinearMap.of(jacobian.size() - 2, count, place -> {
            int row = place / count;
            BigComplex move = exact.valueOf(jacobian.get(first + place % count).get(row / 2));
            return (row % 2 == 0 ? move.re() : move.im()).rounded();
        });
    }
}
