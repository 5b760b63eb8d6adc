package cardioid.render.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Passage;
import cardioid.model.tour.Tour;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static Scene julia(String re, String im) {
        return Scenes.HOME.withFractal(Formula.MANDELBROT.withJulia(PlanePoint.of(re, im)));
    }

    private static Timeline between(Scene first, Scene last) {
        return new Timeline(new Tour(List.of(new Tour.Stop(first, 99, 1, "One"), new Tour.Stop(last, 10, 2, ""))));
    }

    private static Scene at(Timeline timeline, double seconds) {
        return timeline.sceneAt(timeline.momentAt(seconds));
    }

    @Test
    void itStaysAtTheStopsAndEasesBetweenThem() {
        Scene deep = Scenes.mandelbrot("0", "1", "1e-300", 5000);
        Timeline timeline = between(Scenes.HOME, deep);
        DoubleUnaryOperator pace = time -> at(timeline, time + 0.1)
                .viewport()
                .doublingsBelow(at(timeline, time).viewport());

        assertThat(timeline.seconds()).isEqualTo(13);
        assertThat(List.of(at(timeline, 0), at(timeline, 1), at(timeline, 11), at(timeline, 99)))
                .containsExactly(Scenes.HOME, Scenes.HOME, deep, deep);
        assertThat(pace.applyAsDouble(4)).isCloseTo(pace.applyAsDouble(8), withinPercentage(0.1));
        assertThat(List.of(pace.applyAsDouble(1), pace.applyAsDouble(10.9)))
                .allMatch(slow -> slow < pace.applyAsDouble(6) / 100);
    }

    @Test
    void theConstantTheParametersTheTurnAndTheColoursGlide() {
        Scene first = julia("-1", "0")
                .withColors(ColorSettings.of(Palette.cycle("A", 0)).with(Paint.OFFSET, 0.9));
        Scene last = julia("0", "0.5");
        last = last.withFractal(((Formula) last.fractal()).withPower(3))
                .withViewport(Viewport.HOME.withRotation(90))
                .withColors(ColorSettings.of(Palette.cycle("B", 0xFFFFFF))
                        .with(Paint.OFFSET, 0.3)
                        .with(Paint.DENSITY, 4));

        Scene half = at(between(first, last), 6);

        assertThat(((Formula) half.fractal()).julia()).isEqualTo(PlanePoint.of("-0.5", "0.25"));
        assertThat(((Formula) half.fractal()).parameter("n")).isEqualTo(PlanePoint.of("2.5", "0"));
        assertThat(half.viewport().rotation()).isEqualTo(45);
        assertThat(half.colors().get(Paint.OFFSET)).isCloseTo(0.1, within(1e-9));
        assertThat(half.colors().get(Paint.DENSITY)).isCloseTo(2, within(1e-9));
        // Half of Oklab's lightness.
        assertThat(half.colors().palette().stops().get(7).rgb()).isEqualTo(0x636363);
    }

    @Test
    void anotherFormulaIsCutToBetweenTheHomeViews() {
        Scene ship = Scenes.of(Fractal.named("burning-ship"), "-1.76", "-0.03", "1e-3", 500);
        Passage passage =
                between(Scenes.mandelbrot("0", "1", "1e-9", 500), ship).passageTo(1);

        assertThat(passage.fractalAt(passage.cut() - 1e-9)).isEqualTo(Formula.MANDELBROT);
        assertThat(passage.viewAt(passage.cut() - 1e-9).width().doubleValue()).isCloseTo(4.4, within(1e-3));
        assertThat(passage.fractalAt(passage.cut())).isEqualTo(ship.fractal());
        assertThat(passage.viewAt(passage.cut()).width())
                .isEqualTo(ship.fractal().home().width());
    }

    @Test
    void aCaptionFadesOnceItsStopIsLeft() {
        Timeline timeline = between(Scenes.HOME, julia("0", "1"));

        assertThat(timeline.captionAt(0.5)).contains(new Timeline.Caption("One", 1));
        assertThat(timeline.captionAt(1.2).orElseThrow().opacity()).isCloseTo(0.5, within(1e-9));
        assertThat(timeline.captionAt(2)).isEmpty();
    }
}
