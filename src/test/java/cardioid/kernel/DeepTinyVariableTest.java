package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeepTinyVariableTest {
    /** z settles on a cycle of three steps, while y is far smaller than a pixel, and grows as it turns. */
    @ParameterizedTest
    @ValueSource(strings = {"1.1", "1.1 exp(0.7i)", "1.02 exp(2i)"})
    void aDeepOrbitIsNotInsideWhileATinyVariableGrows(String factor) {
        Formula formula = Formula.of(FormulaText.typed(
                "start z = 0, y = 0\ny = (" + factor + " + z/1000) y + 1e-100\nz = z^2 + c\nstop when |z| + |y| > 10"));
        ImageSize size = new ImageSize(4, 3);
        double shallow = Scenes.samples(Scenes.of(formula, "-0.12", "0.74", "1e-7", 20_000), size).counts[0];

        double[] deep = Scenes.samples(Scenes.of(formula, "-0.12", "0.74", "1e-20", 20_000), size).counts;

        assertThat(shallow).isBetween(2400.0, 13_000.0);
        assertThat(Arrays.stream(deep).boxed())
                .allSatisfy(count -> assertThat(count).isCloseTo(shallow, within(0.01)));
    }
}
