package cardioid.support;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Program;
import cardioid.formula.graph.Substitution;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.Axes;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plain iteration of any program in full precision, with no reference, no phases and no skipping. */
public final class ProgramOracle {
    private static final String PIXEL = "pixel";

    private final PixelGrid grid;
    private final int limit;
    private final int bits;

    /** log₂ of the size at which the kernel may overflow. */
    private final int largest;

    private final Program program;
    private final ExactGraph start;
    private final ExactGraph step;

    public ProgramOracle(Scene scene, ImageSize size) {
        grid = new PixelGrid(scene.viewport(), size);
        limit = scene.iterations().limit();
        largest = Places.isPerturbed(scene, size) ? 1_000_000 : 150;
        Formula formula = (Formula) scene.fractal();
        bits = 160
                + (int) Math.max(0, -grid.finestSpacing().exponent()) * (formula.isJulia() || !formula.usesC() ? 4 : 1);
        Map<String, Node> settings = new HashMap<>(formula.dynamics().parameters());
        settings.put(Inputs.C, formula.isJulia() ? formula.julia().toConstant() : Node.input(PIXEL));
        settings.put(
                Inputs.FIRST_Z,
                formula.isJulia()
                        ? Node.input(PIXEL)
                        : formula.start() != null
                                ? formula.start().toConstant()
                                : new Substitution(settings)
                                        .of(formula.dynamics().exactFirstZ(bits)));
        program = formula.dynamics().program().with(new Substitution(settings));
        List<String> arguments = new ArrayList<>(program.variableNames());
        arguments.add(PIXEL);
        List<Node> roots = program.step();
        program.exits().forEach(exit -> roots.add(exit.goesOn()));
        start = new ExactGraph(List.of(PIXEL), Map.of(), starts(), bits);
        step = new ExactGraph(arguments, Map.of(), roots, bits);
    }

    private List<Node> starts() {
        return program.variables().stream().map(Program.Variable::start).toList();
    }

    /**
     * The number of the step after which the position's orbit stops, or infinity. NaN if it grows beyond the kernel's
     * range.
     */
    public double steps(double x, double y) {
        double right = x - grid.size().width() / 2.0;
        double up = grid.size().height() / 2.0 - y;
        Axes axes = grid.viewport().axes();
        BigComplex pixel = grid.viewport()
                .centre()
                .toBig(bits)
                .plus(
                        BigComplex.of(axes.re(right, up), axes.im(right, up))
                                .times(BigComplex.of(BigFloat.of(grid.spacing())), bits),
                        bits);
        start.evaluate(List.of(pixel));
        List<BigComplex> state = start.valuesOf(starts());
        for (int n = 1; n <= limit; n++) {
            state.add(pixel);
            step.evaluate(state);
            if (program.exits().stream()
                    .anyMatch(exit -> step.valueOf(exit.goesOn()).re().isZero())) {
                return n;
            }
            state = step.valuesOf(program.step());
            if (state.stream().anyMatch(value -> value.magnitude() > largest)) {
                return Double.NaN;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Asserts that the steps are right. False if a point within 1/100 of a pixel takes others, so that none can say.
     */
    public boolean check(double x, double y, double computed, Object description) {
        double exact = steps(x, y);
        double ours = SmoothCount.escaped(computed) ? computed : Double.POSITIVE_INFINITY;
        // One neighbour tells most chaos from a match by luck. A fault must survive them all.
        double[][] moves = {{0.007, 0.007}, {-0.01, 0}, {0, -0.01}, {0.01, 0}, {0, 0.01}, {0.001, -0.002}, {-1e-4, 1e-4}
        };
        for (int i = 0; i < (ours == exact ? 1 : moves.length); i++) {
            if (steps(x + moves[i][0], y + moves[i][1]) != exact) {
                return false;
            }
        }
        assertThat(ours).as("steps of (%s, %s) in %s", x, y, description).isEqualTo(exact);
        return true;
    }
}
