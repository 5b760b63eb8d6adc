package cardioid.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
    void noReorderingOrDeletionChangesWhatALayerDraws() {
        Random random = new Random(5);
        for (int run = 0; run < 200; run++) {
            // Each layer is known by its palette.
            Selection layer = new Selection(plain, 0);
            Map<Palette, Fractal> drawn = new HashMap<>(Map.of(Palettes.DEFAULT, plain.fractal()));
            for (Palette palette : Palettes.ALL.subList(1, 5)) {
                Fractal own =
                        Arrays.asList(null, null, SHIP, Formula.MANDELBROT).get(random.nextInt(4));
                layer = layer.withAbove(Layer.of(own, ColorSettings.of(palette)));
                drawn.put(palette, layer.fractal());
            }
            for (int count = 5; count > 1; count = layer.scene().layers().size()) {
                layer = new Selection(layer.scene(), random.nextInt(count));
                layer = random.nextInt(3) == 0 ? layer.deleted() : layer.movedTo(random.nextInt(count));
                for (int index = 0; index < layer.scene().layers().size(); index++) {
                    Selection each = new Selection(layer.scene(), index);
                    assertThat(each.fractal()).isEqualTo(drawn.get(each.colors().palette()));
                }
            }
        }
    }

    @Test
    void layersThatSharedAFormulaShareItAgainWhenItIsBackAtTheBottom() {
        Selection ship = new Selection(layered, 1).withAbove(Layer.of(SHIP, plain.colors()));

        assertThat(ship.movedTo(0).movedTo(2)).isEqualTo(ship);
    }

    @Test
    void theLastLayerLeftIsAPlainScene() {
        Layer overlay =
                Layer.of(null, plain.colors()).with(Layer.BLEND, Blend.OVERLAY).with(Layer.MASK, true);
        Scene both = new Selection(plain, 0).withAbove(overlay).scene();

        assertThat(new Selection(both, 0).deleted().scene()).isEqualTo(plain);
        assertThat(new Selection(new Selection(layered, 1).solo(), 1).deleted().scene())
                .isEqualTo(plain);
    }

    @Test
    void aMaskInSoloKeepsTheLayerThatItGoverns() {
        Selection mask = new Selection(layered, 1)
                .withAbove(Layer.of(null, plain.colors()).with(Layer.MASK, true));

        assertThat(mask.solo().layers()).map(layer -> layer.get(Layer.HIDDEN)).containsExactly(true, false, false);
        assertThat(new Selection(mask.scene(), 1).solo().layers())
                .map(layer -> layer.get(Layer.HIDDEN))
                .containsExactly(true, false, true);
    }

    @Test
    void aSharedFormulaStaysSharedWhileItsSettingsChange() {
        Formula julia = Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN);

        assertThat(new Selection(layered, 1).withFractal(julia)).isEqualTo(layered.withFractal(julia));
    }

    @Test
    void aNewLayerDoesNotTakeTheMasksOfTheOneBelow() {
        Layer mask = Layer.of(null, plain.colors()).with(Layer.MASK, true);
        Selection masked = new Selection(plain.withLayers(List.of(plain.layers().get(0), mask, mask)), 0);

        Selection copy = masked.duplicated();

        assertThat(copy.index()).isEqualTo(3);
        assertThat(copy.scene().layers()).startsWith(plain.layers().get(0), mask, mask);
    }

    @Test
    void aColouringOfTheInsideAloneClearsTheOutsideOnlyAboveTheBottom() {
        Selection top =
                new Selection(layered.withLayer(1, layered.layers().get(1).with(Layer.BLEND, Blend.OVERLAY)), 1);
        List<String> cleared = new ArrayList<>();
        for (Coloring named : Coloring.NAMED) {
            Layer chosen = InsideOnly.choose(top, named).layers().get(1);
            if (InsideOnly.isMadeFrom(chosen.colors().adjustable(), named)) {
                cleared.add(named.name());
                Coloring kept = chosen.colors().coloring();
                assertThat(InsideOnly.choose(top, kept).layers().get(1)).isEqualTo(chosen);
                assertThat(chosen.colors()
                                .coloring()
                                .rule()
                                .outside()
                                .outputs()
                                .opacity()
                                .isZero())
                        .isTrue();
                assertThat(chosen.get(Layer.BLEND)).isEqualTo(Blend.NORMAL);
            } else {
                assertThat(chosen).isEqualTo(top.layer().withColors(top.colors().withChoice(named)));
            }
            assertThat(InsideOnly.choose(new Selection(layered, 0), named)
                            .colors()
                            .adjustable())
                    .isEqualTo(named);
        }
        assertThat(cleared).containsExactly("Inside by distance", "Inside by multiplier", "Inner glow", "Atom domains");
    }
}
