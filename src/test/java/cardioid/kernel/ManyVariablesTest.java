package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.graph.GraphMethod;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.program.PhasedProgram;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deep views of formulas that carry many variables from step to step. */
class ManyVariablesTest {
    private static final ImageSize SIZE = new ImageSize(32, 24);

    /** z comes back so many steps later, with a weight that changes the counts in a view of 1e-30. */
    private static Scene delayed(int steps, String step, String re, String im) {
        String queue = IntStream.range(0, steps)
                .mapToObj(i -> "v" + i + " = v" + (i + 1) + "; ")
                .collect(Collectors.joining());
        Formula formula = Formula.of(FormulaText.typed(queue + "v" + steps + " = z; " + step + " + 1e-31 v0"));
        return Scenes.of(formula, re, im, "1e-30", 200);
    }

    private static int numbersInStep(Scene scene) {
        KernelView view =
                new KernelView((Formula) scene.fractal(), new PixelGrid(scene.viewport(), SIZE), 200, Tracking.NOTHING);
        PhasedProgram program = PhasedProgram.of(view.formula(), Map.of(), 200);
        return new GraphMethod(program, scene.viewport().centre().toBig(200), 200)
                .format()
                .stride();
    }

    @Test
    void aStepOfTheReferenceTakesRoomInProportionToTheVariables() {
        assertThat(numbersInStep(delayed(100, "z^2 + c", "0", "1"))).isLessThan(1000);
    }

    @ParameterizedTest
    @CsvSource({"14, z^2 + c, 0, 1", "20, z^2 + c, 0, 1", "20, conj(z)^2 + c, -2, 0", "100, z^2 + c, 0, 1"})
    void everyPixelTakesItsTrueSteps(int delay, String step, String re, String im) {
        Scene scene = delayed(delay, step, re, im);
        PixelBatch tile = Scenes.tile(Measures.COUNTS, 0, 0, SIZE.width(), SIZE.height());
        Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(scene, SIZE, new CancelToken(), Progress.IGNORED)
                .compute(tile, new CancelToken());

        ProgramOracle oracle = new ProgramOracle(scene, SIZE);
        assertThat(IntStream.iterate(0, pixel -> pixel < tile.count(), pixel -> pixel + 13)
                        .filter(i -> oracle.check(tile.x[i], tile.y[i], tile.samples().counts[i], scene))
                        .count())
                .isGreaterThan(50);
        assertThat(Arrays.stream(tile.samples().counts).distinct().count()).isGreaterThan(3);
    }
}
