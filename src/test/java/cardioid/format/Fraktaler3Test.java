package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.text.Entry;
import cardioid.formula.code.Point;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.support.Imports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Fraktaler3Test {
    /** With c = 1 − 2i, whose square is −3 − 4i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[formula]]~abs_y = true | 2 | -2 | 2",
                "[[formula]]~neg_x = true~power = 3 | 2 | 12 | 0",
                "[[formula]]~[[formula]]~abs_y = true | 3 | 1 | -10",
                "[[formula]]~[[formula]]~abs_y = true | 2 | -2 | 2",
                "[[formula]]~opcodes = 'sqr absx add' | 2 | 4 | -6",
                "[[formula]]~opcodes = 'sqr rot{90} add' | 2 | 5 | -5",
                "[[formula]]~opcodes = 'store absy mul add' | 2 | 6 | -2",
                "[[formula]]~opcodes = 'sqr store sqr mul add' | 2 | 118 | -46"
            })
    void blocksAndOpcodesTakeTheirTurns(String file, int steps, double re, double im) {
        Point z = Imports.zAfter(steps, Imports.scene(file), 1, -2);

        assertThat(z.distanceTo(new Point(re, im))).as("%s", z).isLessThan(1e-5);
    }

    @Test
    void theStretchActsBeforeTheTurn() {
        Scene scene = Imports.scene("location.zoom = '2'~[transform]~rotate = 90~stretch_amount = 100");

        Imports.assertEdges(scene, 0, 8.0 / 3, -0.5, 0);
    }

    @Test
    void aKeyThatNobodyReadsIsNamed() {
        assertThat(Imports.open("location.zoom = '2'~image.width = 9~postprocessing.gamma = 2~[[formula]]~powr = 3")
                        .passedOver())
                .containsExactly("'postprocessing' on line 3", "'formula.powr' on line 5");
    }

    @Test
    void rustFractalsLocationsHaveTheImaginaryAxisDown() {
        Entry.Opened opened = Imports.open("real = '1'~imag = \"2\"~zoom = \"2E0\"~iterations = 1500~rotate = 90");

        Imports.assertEdges(opened.scene(), 1, 2 + 4.0 / 3, 2, 2);
        assertThat(opened.scene().iterations()).isEqualTo(Iterations.fixed(1500));
        assertThat(opened.passedOver()).isEmpty();
    }
}
