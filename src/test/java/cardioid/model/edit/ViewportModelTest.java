package cardioid.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewportModelTest {
    private final ViewportModel model = new ViewportModel(Scenes.HOME);

    @Test
    void aGestureIsOneEntry() {
        Gesture drag = new Gesture();
        model.go(model.viewport().moved(0.1, 0), drag);
        model.go(model.viewport().moved(0.1, 0), drag);
        Viewport dragged = model.viewport();

        model.back();
        assertThat(model.viewport()).isEqualTo(Viewport.HOME);
        assertThat(model.canGoBack()).isFalse();
        model.forward();
        assertThat(model.viewport()).isEqualTo(dragged);
    }

    @Test
    void aWriteThatChangesNothingIsIgnored() {
        List<Scene> heard = new ArrayList<>();
        model.observe(heard::add);

        model.go(Viewport.HOME.withWidth(new BigDecimal("4.400")));

        assertThat(heard).hasSize(1);
        assertThat(model.canGoBack()).isFalse();
    }

    @Test
    void theHistoryIsBounded() {
        IntStream.range(0, 2 * History.CAPACITY)
                .forEach(step -> model.go(model.viewport().zoomed(2, 0, 0)));
        int steps = 0;
        for (; model.canGoBack(); steps++) {
            model.back();
        }

        assertThat(steps).isEqualTo(History.CAPACITY);
    }

    @Test
    void goingBackKeepsThePaletteChosenSince() {
        model.go(model.viewport().zoomed(2, 0, 0));
        model.adjust(model.selection().withColors(model.scene().colors().withPalette(Palettes.ALL.get(3))));

        model.back();

        assertThat(model.scene().colors().palette()).isEqualTo(Palettes.ALL.get(3));
    }

    @Test
    void tuningForAViewThatWasLeftIsDropped() {
        model.go(model.viewport().zoomed(2, 0, 0));

        model.acceptTuning(new Tuning(Scenes.HOME, 4000, Profiles.of(ValueProfile.even(0, 9))));

        assertThat(model.scene().iterations()).isEqualTo(Iterations.AUTO);
    }

    @Test
    void backRestoresTheBottomFormulaThoughALayerAboveKeptIt() {
        Scene twice = new Selection(Scenes.HOME, 0)
                .withAbove(Scenes.HOME.layers().get(0))
                .scene();
        ViewportModel layered = new ViewportModel(twice);
        layered.go(layered.selection().atHomeOf(Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN)));

        layered.back();

        assertThat(layered.scene()).isEqualTo(twice);
    }
}
