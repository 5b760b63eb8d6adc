package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Plane;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneTest {
    private static final ImageSize SIZE = new ImageSize(24, 16);
    private static final Formula INVERTED = Formula.MANDELBROT.withPlane(Plane.read("1/p"));

    private static double[] steps(Scene scene) {
        PixelBatch batch = Scenes.tile(Measures.COUNTS, 0, 0, SIZE.width(), SIZE.height());
        Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(scene, SIZE, new CancelToken(), Progress.IGNORED)
                .compute(batch, new CancelToken());
        return Arrays.stream(batch.samples().counts)
                .map(count -> SmoothCount.escaped(count) ? count : 0)
                .toArray();
    }

    /** The point i, which 1/p makes of −i, is on the edge of the set at every depth. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "1e-60"})
    void aPlaneGivesWhatTheSameMapInTheFormulaDoes(String width) {
        Formula typed = Formula.of(FormulaText.typed("start z = 0\nz^2 + 1/c\nstop when escaping"));

        double[] inPlane = steps(Scenes.of(INVERTED, "0", "-1", width, 1000));

        assertThat(inPlane).containsExactly(steps(Scenes.of(typed, "0", "-1", width, 1000)));
        assertThat(Arrays.stream(inPlane).distinct()).hasSizeGreaterThan(5);
    }

    @Test
    void aJuliaSetHasItsStartMappedAndItsConstantLeftAlone() {
        Formula julia = Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.2"));

        assertThat(steps(Scenes.of(julia.withPlane(Plane.read("2p + 1")), "-0.5", "0", "1.5", 200)))
                .containsExactly(steps(Scenes.of(julia, "0", "0", "3", 200)));
    }

    @Test
    void aPixelsPointIsFarAwayAtAPole() {
        assertThat(INVERTED.pointOf(PlanePoint.of("0", "2"))).isEqualTo(PlanePoint.of("0", "-0.5"));
        assertThat(INVERTED.pointOf(PlanePoint.ORIGIN).distanceFromOrigin()).isGreaterThan(Formula.MAX_CONSTANT);
    }

    @ParameterizedTest
    @CsvSource({"1/q, column 3: a plane is made of the pixel p", "2, must depend on the pixel", "1/p), no place here"})
    void aFaultIsToldWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> Plane.read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
