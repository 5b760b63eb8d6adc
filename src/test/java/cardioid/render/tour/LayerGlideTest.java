package cardioid.render.tour;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayerGlideTest {
    private static final Layer BOTTOM = Scenes.HOME.layers().get(0);
    private static final Layer ABOVE =
            BOTTOM.withFractal(null).with(Layer.OPACITY, 0.8).with(Layer.BLEND, Blend.SCREEN);

    private static Scene with(Layer above) {
        return Scenes.HOME.withLayers(List.of(BOTTOM, above));
    }

    private static Timeline between(Scene from, Scene to) {
        return new Timeline(new Tour(List.of(Tour.stopAfter(List.of(), from), Tour.stopAfter(List.of(), to))));
    }

    private static Scene at(double share, Scene from, Scene to) {
        return between(from, to).sceneAt(new Timeline.Moment(1, share));
    }

    @Test
    void aLayerThatOnlyOneStopShowsFades() {
        assertThat(at(0.25, Scenes.HOME, with(ABOVE)).layers()).containsExactly(BOTTOM, ABOVE.with(Layer.OPACITY, 0.2));
        assertThat(at(0.5, with(ABOVE), with(ABOVE.with(Layer.HIDDEN, true))).layers())
                .containsExactly(BOTTOM, ABOVE.with(Layer.OPACITY, 0.4));
        assertThat(at(0.5, with(ABOVE.with(Layer.HIDDEN, true)), Scenes.HOME)
                        .layers()
                        .get(1)
                        .get(Layer.HIDDEN))
                .isTrue();
    }

    @Test
    void aColouringsParametersGlide() {
        ColorSettings colors = BOTTOM.colors().withChoice(Coloring.typed("param k = 2\noutside = k count"));
        Scene from = Scenes.HOME.withColors(colors);
        Scene to = Scenes.HOME.withColors(colors.withParameter("k", PlanePoint.of("6", "0")));

        assertThat(at(0.25, from, to).colors()).isEqualTo(colors.withParameter("k", PlanePoint.of("3", "0")));
        assertThat(between(from, to).passageTo(1).morphs()).isTrue();
    }

    @Test
    void aLayersOwnFormulaAndTheFinishGlide() {
        Scene from = with(ABOVE.withFractal(Formula.MANDELBROT.withJulia(PlanePoint.of("0", "0"))));
        Scene to = with(ABOVE.withFractal(Formula.MANDELBROT.withJulia(PlanePoint.of("0", "1"))))
                .with(Finish.EXPOSURE, 2);

        Scene half = at(0.5, from, to);

        assertThat(half.fractalOf(1)).isEqualTo(Formula.MANDELBROT.withJulia(PlanePoint.of("0", "0.5")));
        assertThat(half.fractal()).isEqualTo(Formula.MANDELBROT);
        assertThat(half.get(Finish.EXPOSURE)).isEqualTo(1);
        assertThat(between(from, to).passageTo(1).morphs()).isTrue();
    }

    @Test
    void aMaskThatOnlyOneStopHasTakesHoldGradually() {
        Scene masked = with(ABOVE.with(Layer.MASK, true));

        assertThat(cornerAlpha(at(0.001, Scenes.HOME, masked))).isGreaterThan(250);
        assertThat(cornerAlpha(at(0.5, Scenes.HOME, masked))).isStrictlyBetween(cornerAlpha(masked), 255);
    }

    /** The corner lies far from the set, where the palette is dark. */
    private static int cornerAlpha(Scene scene) {
        return Scenes.still(scene, new ImageSize(16, 12)).image().getRGB(0, 0) >>> 24;
    }
}
