package cardioid.model.sample;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.support.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowMapTest {
    private static final ColorSettings PLAIN = Scenes.HOME.colors();
    private static final Layer LIT = Layer.of(Formula.MANDELBROT, PLAIN.with(Light.RELIEF, 0.5));
    private static final Layer TRAP = Layer.of(null, PLAIN.with(Paint.SOURCE, ColorSource.TRAP_CROSS));
    private static final Layer CUBIC = Layer.of(Formula.MANDELBROT.withPower(3), PLAIN);
    private static final List<Layer> HELD = List.of(LIT, TRAP, CUBIC);

    private final Samples samples = new Samples(4, Measures.of(HELD));

    @Test
    void layersKeepTheirRowsInAnyOrderAndNumber() {
        Layer trap = TRAP.withFractal(Formula.MANDELBROT);
        Samples view = RowMap.between(HELD, List.of(CUBIC, trap, trap)).view(samples);

        assertThat(view.counts).isSameAs(samples.row(2, Channel.COUNT));
        assertThat(view.row(1, Channel.VALUE)).isSameAs(samples.row(1, Channel.VALUE));
        assertThat(view.row(2, Channel.VALUE)).isSameAs(samples.row(1, Channel.VALUE));
    }

    @Test
    void anUnknownSampleIsUnknownWhicheverLayerIsAtTheBottom() {
        samples.forget(1, 2);

        assertThat(RowMap.between(HELD, List.of(CUBIC)).view(samples).counts).containsExactly(0, Double.NaN, 0, 0);
    }

    @Test
    void fewerChannelsAreThereAndMoreAreNot() {
        List<Layer> flat = List.of(LIT.withColors(PLAIN));

        assertThat(RowMap.between(HELD, flat).view(samples).counts).isSameAs(samples.counts);
        assertThat(RowMap.between(flat, List.of(LIT))).isNull();
    }

    @Test
    void anotherFormulaInAnUpperLayerIsNotThere() {
        assertThat(RowMap.between(HELD, HELD).changesNothing()).isTrue();
        assertThat(RowMap.between(HELD, List.of(LIT, TRAP, CUBIC.withFractal(Formula.MANDELBROT.withPower(4)))))
                .isNull();
    }
}
