package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;

class TinyVariableTest {
    /** z settles at once. y grows by a tenth at each step, and passes 10 at step 2441. */
    @Test
    void anOrbitIsNotInsideWhileATinyVariableGrows() {
        Formula formula = Formula.of(
                FormulaText.typed("start z = 0, y = 1e-100\ny = 1.1 y\nz = z^2 + c\nstop when |z| + |y| > 10"));

        assertThat(Scenes.samples(Scenes.of(formula, "0", "0", "0.01", 5000), new ImageSize(1, 1)).counts[0])
                .isBetween(2435.0, 2445.0);
    }
}
