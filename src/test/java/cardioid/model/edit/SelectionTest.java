package cardioid.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final Viewport CLOSE = Viewport.HOME.zoomed(50, 0.1, 0.1);
    private static final Fractal SHIP = Formula.of(Catalogue.CLASSICS.get(1));

    private final Scene plain = Scene.home(Palettes.DEFAULT).withViewport(CLOSE);
    private final Scene layered = plain.withLayers(List.of(plain.layers().get(0), Layer.of(null, plain.colors())));

    @Test
    void anotherFormulaBecomesTheLayersOwnAndKeepsTheView() {
        Scene changed = new Selection(layered, 1).atHomeOf(SHIP);

        assertThat(changed.fractal()).isEqualTo(Formula.MANDELBROT);
        assertThat(changed.fractalOf(1)).isEqualTo(SHIP);
        assertThat(changed.viewport()).isEqualTo(CLOSE);
        assertThat(new Selection(changed, 0)
                        .atHomeOf(Formula.MANDELBROT.withPower(3))
                        .viewport())
                .isEqualTo(CLOSE);
    }

    @Test
    void aFormulaThatEveryLayerDrawsOpensAtItsHome() {
        Scene changed = new Selection(layered, 0).atHomeOf(SHIP);

        assertThat(changed.fractalOf(1)).isEqualTo(SHIP);
        assertThat(changed.viewport()).isEqualTo(SHIP.home());
    }

    @Test
    void aSharedFormulaStaysSharedWhileItsSettingsChange() {
        Formula julia = Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN);

        assertThat(new Selection(layered, 1).withFractal(julia)).isEqualTo(layered.withFractal(julia));
    }
}
