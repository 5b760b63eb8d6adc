package cardioid.render.survey;

import static cardioid.support.LayeredScenes.edited;
import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.render.flight.KeyFit;
import cardioid.render.pilot.Autopilot;
import cardioid.support.Keys;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LayeredSurveyTest {
    private static final ImageSize SIZE = new ImageSize(48, 32);

    /** Its counts are in the thousands, and those of the Julia set below are a few. */
    private static final Scene SLOW =
            Scenes.mandelbrot("-0.75", "0.001", "1e-7", 100).withIterations(new Iterations(100, true));

    private static final Layer QUICK = Layer.of(Formula.MANDELBROT.withJulia(PlanePoint.of("2", "2")), SLOW.colors());
    private static final Layer RESTLESS = Layer.of(Formula.of(FormulaText.typed("i z")), SLOW.colors());

    private static Scene tuned(Scene scene) {
        return Survey.tune(
                scene, SIZE, Scenes.WORKERS.newKernelFactory(), Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
    }

    private static Scene under(Layer bottom, Scene scene) {
        return edited(scene, layers -> layers.add(0, bottom));
    }

    @Test
    void theLimitServesTheSlowestOrbitWhereverItLies() {
        int alone = tuned(SLOW).iterations().limit();
        Scene both = under(QUICK, SLOW);

        assertThat(tuned(both.only(0)).iterations().limit()).isLessThan(alone);
        assertThat(tuned(both).iterations().limit()).isEqualTo(alone);
        assertThat(tuned(edited(both, Collections::reverse)).iterations().limit())
                .isEqualTo(alone);
        assertThat(tuned(under(Layer.of(Figure.of(Figure.Shape.values()[0]), SLOW.colors()), SLOW))
                        .iterations()
                        .limit())
                .isEqualTo(alone);
    }

    @Test
    void aKeyRaisesTheLimitForAnUpperLayer() {
        Scene both = under(QUICK, SLOW);

        assertThat(KeyFit.of(Keys.rendered(both.only(0), SIZE)).limit()).isEqualTo(100);
        assertThat(KeyFit.of(Keys.rendered(both, SIZE)).limit()).isEqualTo(400);
    }

    @Test
    void eachLayerGetsTheProfileThatItWouldAlone() {
        Scene scene = LayeredScenes.stack(4, 60);
        Scene whole = tuned(scene);

        for (int layer = 0; layer < 4; layer++) {
            assertThat(whole.profiles().get(layer))
                    .isEqualTo(tuned(scene.only(layer)).colors().profile());
        }
    }

    @Test
    void aTuningFollowsItsLayersAndFitsNoOthers() {
        Scene scene = LayeredScenes.stack(4, 60);
        Scene whole = tuned(scene);
        Tuning tuning = new Tuning(scene, 60, whole.profiles());
        Scene five = LayeredScenes.stack(5, 60);

        assertThat(tuning.applyTo(edited(scene, Collections::reverse))).isEqualTo(edited(whole, Collections::reverse));
        assertThat(tuning.applyTo(five)).isEqualTo(five);
    }

    private static Optional<Blank> blankOf(Layer... layers) {
        Scene scene = Scenes.mandelbrot("-0.5", "0", "2", 50).withLayers(List.of(layers));
        BlankWatch watch = new BlankWatch(scene, SIZE.pixels());
        watch.note(Scenes.samples(scene, SIZE), (int) SIZE.pixels());
        return watch.verdict();
    }

    @Test
    void aPictureIsBlankOnlyIfEveryLayerInPlayIs() {
        Layer plain = SLOW.layers().get(0);

        assertThat(blankOf(RESTLESS, RESTLESS)).contains(Blank.NO_ORBIT_STOPS);
        assertThat(blankOf(RESTLESS, plain)).isEmpty();
        assertThat(blankOf(RESTLESS, plain.with(Layer.MASK, true))).isEmpty();
        assertThat(blankOf(plain.with(Layer.HIDDEN, true), RESTLESS)).contains(Blank.NO_ORBIT_STOPS);
        assertThat(blankOf(plain.with(Layer.OPACITY, 0.0), plain.with(Layer.MASK, true)))
                .contains(Blank.NO_LAYER_SHOWS);
    }

    @Test
    void theAutopilotFollowsTheLayerThatShows() {
        Scene covered = under(RESTLESS, Scenes.HOME);
        Scene tinted = covered.withLayer(1, covered.layers().get(1).with(Layer.OPACITY, 0.3));
        Scene hidden = tinted.withLayer(0, RESTLESS.with(Layer.HIDDEN, true));

        assertThat(Probe.guide(tinted).fractal()).isEqualTo(RESTLESS.fractal());
        assertThat(Probe.guide(hidden).fractal()).isEqualTo(Formula.MANDELBROT);
        assertThat(new Autopilot(covered, SIZE, Scenes.WORKERS, new CancelToken(), 1).next())
                .isPresent();
    }
}
