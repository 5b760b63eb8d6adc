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
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Places where digits are easily lost, and which random views seldom reach, against plain iteration. */
class HardPlacesTest {
    private static final ImageSize SIZE = new ImageSize(640, 360);
    private static final int LIMIT = 600;

    /** Pixels that are checked side by side, since a fault may spoil only some. */
    private static final int STRETCH = 32;

    /** So many of those must be calm enough to check. */
    private static final int LEAST_CHECKED = 20;

    private static PixelBatch withSteps(PixelBatch tile, Scene scene, ImageSize size) {
        Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(scene, size, new CancelToken(), Progress.IGNORED)
                .compute(tile, new CancelToken());
        return tile;
    }

    private static void checkRow(Scene scene, int left, int row) {
        PixelBatch tile = withSteps(Scenes.tile(Measures.COUNTS, left, row, STRETCH, 1), scene, SIZE);
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);

        assertThat(IntStream.range(0, STRETCH)
                        .filter(i -> oracle.check(tile.x[i], tile.y[i], tile.samples().counts[i], scene))
                        .count())
                .isGreaterThanOrEqualTo(LEAST_CHECKED);
    }

    /** At these c, Newton's method does not reach the critical point, but heads for where the slope levels out. */
    @Test
    void aSearchForTheStartThatRunsAwayKeepsItsDigits() {
        Formula nova = Formula.of(FormulaText.typed("z - (z^4 + (0.5 + 0.3i) z + c)/(4z^3 + 1)"));

        checkRow(Scenes.of(nova, "-0.059597593556922296", "-0.0285317136875041829", "7e-11", LIMIT), 304, 182);
    }

    /** Under the root, the reference's z⁴ and the pixel's change of it cancel long before their z do. */
    @Test
    void pixelsOutliveAReferenceThatEscapesUnderARoot() {
        Formula formula = Formula.of(FormulaText.typed("sqrt(z^4 + 0.7i z) + c"))
                .withJulia(PlanePoint.of("-1.4919294945628", "0.0740620177118"));

        checkRow(Scenes.of(formula, "0", "0", "5.551115e-16", 330), 380, 47);
    }

    /** Three terms of about 1600 round by a thirtieth of a pixel, however their errors happen to be turned. */
    @Test
    void largeTermsThatCancelAreNotLeftToDoubles() {
        Formula formula = Formula.of(FormulaText.typed("(z + 40)^2 - 80z - 1600 + c"));
        Scene scene = Scenes.of(formula, "-1.338730184687270317", "0.064173123826930624", "4.034791e-9", LIMIT);

        checkRow(scene.withViewport(scene.viewport().withRotation(135)), 245, 161);
    }

    /** The reference lies on the cut. Below it the logarithm jumps by 2πi, and the power does not. */
    @Test
    void aWholeExponentKeepsItsDigitsAcrossTheCut() {
        checkRow(Scenes.of(Formula.of(FormulaText.typed("c^z")), "-1", "0", "1e-40", 300), 600, 182);
    }

    /** The reference lies on a tie or a cut, and a later function undoes the jump that the pixels below it meet. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "start z = 0; w = if im z < 0 then -z else z; w^2 + c § -1.9",
                "start z = 0; sqrt(z)^4 + c § -1.9",
                "start z = c; exp(2 log z) + c § -1.9",
                "start z = 0; (z + i floor(im z))^2 - floor(im z)(2i z - floor(im z)) + c § -1.9"
            })
    void aJumpThatIsUndoneKeepsItsDigits(String text, String re) {
        checkRow(Scenes.of(Formula.of(FormulaText.typed(text)), re, "0", "1e-25", 300), 500, 300);
    }

    /** Minibrots whose critical point lies on an axis: the real one of asin, and a corner of the floor's cells. */
    @ParameterizedTest
    @CsvSource({
        "z^2 + c + asin(z)/16, -1.09441646436106166833207158003782350972905103569393,"
                + " 0.28837153200980262377622385006452374467323059331849, 1.2e-30",
        "z^2 + c + floor(4z)/50, -1.055916941944638966103446786922381207881452463,"
                + " 0.355053296066995662604349653306294874589798664, 7e-29"
    })
    void aCriticalPointOnASeam(String text, String re, String im, String width) {
        checkRow(Scenes.of(Formula.of(FormulaText.typed(text)), re, im, width, LIMIT), 304, 182);
    }

    /** So is the last glitched pixel of any batch. Its δc is 0, which must not let a BLA carry it past its exit. */
    @ParameterizedTest
    @CsvSource({"nova, -0.4, 0.3", "phoenix, 0.7, 0.5"})
    void aPixelAloneOnItsReferenceStopsWithIt(String name, String re, String im) {
        Scene scene = Scenes.of(Fractal.named(name), re, im, "1e-30", LIMIT);
        ImageSize size = new ImageSize(1, 1);

        PixelBatch lone = withSteps(Scenes.tile(Measures.COUNTS, 0, 0, 1, 1), scene, size);

        assertThat(lone.samples().counts[0]).isEqualTo(new ProgramOracle(scene, size).steps(0.5, 0.5));
    }

    /** z₃ is about 4·10¹⁸i and moves by a twentieth with each pixel, so its exp needs digits that no double has. */
    @Test
    void aHugeOperandOfExpKeepsItsAngle() {
        Formula formula = Formula.of(FormulaText.typed("exp z + c\nstop when re z > 50"));

        checkRow(Scenes.of(formula, "2.712433191997100350672985112", "-0.188291739", "1.62630326e-19", 60), 470, 143);
    }
}
