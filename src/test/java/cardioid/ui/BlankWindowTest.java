package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.util.Arrays;
import javax.swing.JButton;
import org.junit.jupiter.api.Test;

class BlankWindowTest extends WindowTestBase {
    @Test
    void aFormulaWhoseOrbitsNeverStopSaysSoAndOneClickColoursTheInside() {
        Scene restless = Scenes.of(Formula.of(FormulaText.typed("z - 2(z^3-1)/(3z^2)")), "0", "0", "4", 100);
        WindowDriver.tell(() -> window.main.context.model().go(restless));
        awaitMessage("No orbit of this formula stops");

        window.click(window.find(JButton.class, "Colour the Inside"));
        awaitScene("the inside is typed", scene -> scene.colors().typesInside());
        window.settle();

        assertThat(window.message()).isEmpty();
        assertThat(Arrays.stream(window.pixels()).distinct().count()).isGreaterThanOrEqualTo(3);
    }
}
