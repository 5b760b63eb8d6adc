package cardioid.render.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.export.Still;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SurveyTest {
    private static final ImageSize SIZE = new ImageSize(240, 135);

    static List<TruthView> views() {
        return TruthView.matching("gallery.*|deep-(1e318|flake|1e1000)");
    }

    @ParameterizedTest
    @MethodSource("views")
    void withNoTuningAViewKeepsItsDetailAndHasManyColours(TruthView view) {
        Still auto = Scenes.still(view.scene().withIterations(Iterations.AUTO), SIZE);
        int[] pixels = Scenes.rgb(auto.image());
        long black = Arrays.stream(pixels).filter(rgb -> rgb == 0).count();
        long blackAtItsOwnLimit = Arrays.stream(Scenes.pixels(view.scene(), SIZE))
                .filter(rgb -> rgb == 0)
                .count();

        assertThat(black).isLessThanOrEqualTo(blackAtItsOwnLimit + pixels.length / 200);
        assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(300);
    }

    @Test
    void aSmallMoveChangesNeitherTheLimitNorTheColours() {
        Scene tuned = Scenes.still(TruthView.named("gallery-03").withIterations(Iterations.AUTO), SIZE)
                .scene();
        Scene moved = Scenes.still(tuned.withViewport(tuned.viewport().zoomed(1.1, 0.2, 0.1)), SIZE)
                .scene();

        assertThat(moved.iterations()).isEqualTo(tuned.iterations());
        assertThat(moved.colors()).isEqualTo(tuned.colors());
    }

    @Test
    void theLimitComesDownAgain() {
        assertThat(Scenes.still(Scenes.HOME.withIterations(new Iterations(50_000_000, true)), SIZE)
                        .scene()
                        .iterations()
                        .limit())
                .isLessThan(100_000);
    }

    /** Its inside is found so slowly that each raise costs four times the last, and frees hardly a pixel. */
    @Test
    void aLimitThatBuysLittleAtGreatCostIsNotTaken() {
        Scene feigenbaum =
                Scenes.mandelbrot("-1.401155189092051", "0", "1e-9", 1).withIterations(Iterations.AUTO);
        List<Integer> shown = new ArrayList<>();

        Scene tuned = new Survey(
                        feigenbaum,
                        TruthView.SIZE,
                        new Lattice(TruthView.SIZE, Measures.COUNTS),
                        Scenes.WORKERS.newKernelFactory(),
                        Scenes.WORKERS,
                        new CancelToken(),
                        Progress.IGNORED)
                .run(Iterations.MAX, interim -> shown.add(interim.iterations().limit()));

        assertThat(tuned.iterations().limit()).isBetween(500_000, 2_000_000);
        assertThat(shown).isSorted().first().isEqualTo(64_000);
    }

    @Test
    void theLatticeIsShownBeforeSlowScoutsGoOut() {
        Formula sine = Formula.of(FormulaText.typed("c sin(z)"));
        Scene home = Scenes.HOME.atHomeOf(sine);
        ImageSize size = new ImageSize(64, 48);
        CancelToken cancel = new CancelToken();
        Survey survey = new Survey(
                home,
                size,
                new Lattice(size, home.measures()),
                Scenes.WORKERS.newKernelFactory(),
                Scenes.WORKERS,
                cancel,
                Progress.IGNORED);

        assertThatThrownBy(() -> survey.run(Iterations.MAX, interim -> cancel.cancel()))
                .isInstanceOf(CancellationException.class);
        assertThat(survey.workPerPixel() * size.pixels()).isLessThan(1e8);
    }
}
