package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Imports;
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Views near the limit on the centre, where a double has 16 bits fewer for the pixels. */
class FarViewsTest {
    private static final ImageSize SIZE = new ImageSize(32, 18);

    /** Checks a row against plain iteration in full precision, and gives how many different counts it has. */
    private static long checkRow(Scene scene) {
        PixelBatch row = Scenes.tile(Measures.COUNTS, 0, 7, SIZE.width(), 1);
        Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(scene, SIZE, new CancelToken(), Progress.IGNORED)
                .compute(row, new CancelToken());
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);
        double[] counts = row.samples().counts;

        assertThat(IntStream.range(0, SIZE.width()).filter(i -> oracle.check(row.x[i], row.y[i], counts[i], scene)))
                .hasSizeGreaterThanOrEqualTo(24);
        return IntStream.range(0, SIZE.width())
                .mapToDouble(i -> counts[i])
                .distinct()
                .count();
    }

    /** Each puts c = i, which has detail at every depth, at 60,000 + 70,000i. */
    @ParameterizedTest
    @ValueSource(strings = {"z^2 + (c - 60000 - 69999i)", "z^2 + c - 60000 - 69999i", "z^2 + (c - 60000)/70000"})
    void detailIsRightAtEveryDepth(String text) {
        Formula formula = Formula.of(FormulaText.typed(text));

        for (String width : "3 1e-3 3e-7 1e-7 1e-9 1e-11 1e-13 1e-40".split(" ", -1)) {
            assertThat(checkRow(Scenes.of(formula, "60000", "70000", width, 300)))
                    .as(width)
                    .isGreaterThan(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"mandelbrot, 2, 1e6", "mandelbrot, 2, 1e-30", "mandelbrot, 8, 1e-30", "burning-ship, 5, 1e-400"})
    void theClassicsEscapeThere(String name, int power, String width) {
        Formula formula = ((Formula) Fractal.named(name)).withPower(power);

        for (Formula each : new Formula[] {formula, formula.withJulia(PlanePoint.of("0.3", "0.5"))}) {
            Scene scene = Scenes.of(each, "-70000", "70000", width, 100);
            checkRow(scene);
            assertThat(Scenes.samples(scene, SIZE).counts[0]).isFinite();
        }
    }

    @Test
    void fractintsFarthestAndWidestViewsOpen() {
        assertThat(Imports.scene("A { reset center-mag=10415.9/-18371.8/140 }")
                        .viewport()
                        .centre())
                .isEqualTo(PlanePoint.of("10415.9", "-18371.8"));
        assertThat(Imports.scene("A { reset corners=-32768/32768/-24576/24576 }")
                        .viewport()
                        .width())
                .isEqualByComparingTo("65536");
    }
}
