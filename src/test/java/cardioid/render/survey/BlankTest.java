package cardioid.render.survey;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Coloring;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.render.still.StripRenderer;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlankTest {
    private static final ImageSize SIZE = new ImageSize(32, 24);
    private static final Scene RESTLESS = view("z - 2(z^3-1)/(3z^2)", "0", "4");
    private static final Scene JULIA =
            Scenes.of(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.156")), "0", "0", "4", 300);

    private static Scene view(String text, String re, String width) {
        return Scenes.of(Formula.of(FormulaText.typed(text)), re, "0", width, 300);
    }

    private static Scene colored(Scene scene, String coloring) {
        return Scenes.shaded(scene, shading -> shading.withChoice(Coloring.typed(coloring)));
    }

    private static Optional<Blank> blankOf(Scene scene) {
        StripRenderer renderer = new StripRenderer(scene, SIZE, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        renderer.renderInto(new int[SIZE.width() * SIZE.height()], Progress.IGNORED);
        return renderer.blank();
    }

    @ParameterizedTest
    @CsvSource({"z - 2(z^3-1)/(3z^2)", "z - (z^2 + 1)/z", "i z"})
    void aFormulaWhoseOrbitsNeverStopIsToldOf(String text) {
        assertThat(blankOf(view(text, "-0.1", "0.1"))).contains(Blank.NO_ORBIT_STOPS);
    }

    @Test
    void theAdviceGivesAPicture() {
        Scene advised = colored(RESTLESS, Blank.INSIDE_COLORING);

        assertThat(blankOf(advised)).isEmpty();
        assertThat(Arrays.stream(Scenes.pixels(advised, SIZE)).distinct().count())
                .isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "z^2 + c, -0.1",
        "z^2 + c; stop when |z| > 4, -0.1",
        "z^2/1000 + c, 0",
        "c sin z, 0.3",
        "z - (z^3 - 2z + 2)/(3z^2 - 2), 0"
    })
    void aViewThatMerelyLiesInsideASetIsNot(String text, String re) {
        Scene inside = view(text, re, "0.01");

        assertThat(Scenes.pixels(inside, SIZE)).containsOnly(0);
        assertThat(blankOf(inside)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mean(1/previous)", "count/(z - z)", "outside = mean(1/previous); inside = 0.3"})
    void aColouringWithNoValueIsToldOf(String coloring) {
        assertThat(blankOf(colored(JULIA, coloring))).contains(Blank.NO_VALUE);
    }

    @Test
    void soIsOneForTheInside() {
        assertThat(blankOf(colored(view("z^2 + c", "-0.1", "0.1"), "inside = mean(1/previous)")))
                .contains(Blank.NO_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"mean(1/z)", "outside = none; inside = min(|z|)", "if n > 1000 then n else none"})
    void aColouringThatHasValuesOrSaysNoneIsNot(String coloring) {
        assertThat(blankOf(colored(JULIA, coloring))).isEmpty();
    }

    @Test
    void everyFormulaInTheCatalogueHasOrbitsThatStop() {
        assertThat(Catalogue.ALL).allMatch(text -> Formula.of(text).dynamics().stopsAnywhere(null));
    }

    @Test
    void theLiveRendererTellsWhenThePictureIsDone() throws InterruptedException {
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 0)) {
            assertThat(probe.finish(RESTLESS, SIZE).blank()).isEqualTo(Blank.NO_ORBIT_STOPS);
            assertThat(probe.finish(JULIA, SIZE).blank()).isNull();
        }
    }
}
