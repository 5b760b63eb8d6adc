package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.color.Palettes;
import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.support.Fixtures;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;

class LayerFormatTest {
    private static final String HEAD = "program = \"cardioid\"\nformat = 3\n";

    private static final Scene LAYERED = Scenes.HOME
            .withLayers(List.of(
                    Scenes.HOME.layers().get(0).with(Layer.OPACITY, 0.75),
                    Layer.of(null, ColorSettings.of(Palettes.ALL.get(2)).with(Paint.SOURCE, ColorSource.STRIPES))
                            .with(Layer.BLEND, Blend.SOFT_LIGHT),
                    Layer.of(Fractal.named("newton"), ColorSettings.of(sheer(3)).with(Paint.INSIDE_OPACITY, 0))
                            .with(Layer.MASK, true),
                    Layer.of(Fractal.named("tree"), ColorSettings.of(Palettes.DEFAULT))
                            .with(Layer.HIDDEN, true)))
            .with(Finish.EXPOSURE, -0.5);

    private static Palette sheer(int stops) {
        return new Palette(
                "Sheer",
                IntStream.range(0, stops)
                        .mapToObj(stop -> new Palette.Stop(
                                stop / (stops + 0.1), stop * 2039, stop % 3 == 0 ? 1 : 1.0 / (stop + 2)))
                        .toList());
    }

    private static Entry.Opened open(String text) {
        return new SceneReader(SourceText.of("test.toml", text)).open(Scenes.HOME, new ImageSize(4, 3));
    }

    @Test
    void layersComeBackWhole() {
        String text = SceneWriter.write(LAYERED);

        assertThat(open(text)).isEqualTo(new Entry.Opened(LAYERED, List.of()));
        assertThat(Toml.parse(text).getArray("layer").getTable(0).getString("blend"))
                .isEqualTo("soft-light");
    }

    @Test
    void aTourKeepsEachStopsLayers() {
        Tour tour = new Tour(List.of(
                Tour.stopAfter(List.of(), LAYERED),
                Tour.stopAfter(List.of(), Scenes.HOME),
                Tour.stopAfter(List.of(), LAYERED)));

        assertThat(TourReader.read(SourceText.of("tour.toml", SceneWriter.write(tour))))
                .isEqualTo(tour);
    }

    @Test
    void sixteenOfTheLongestPalettesReopen() {
        Scene full = Scenes.HOME.withLayers(Collections.nCopies(
                Scene.MAX_LAYERS, Layer.of(Formula.MANDELBROT, ColorSettings.of(sheer(Palette.MAX_STOPS)))));

        assertThat(open(SceneWriter.write(full)).scene()).isEqualTo(full);
    }

    @Test
    void format3IsWrittenOnlyWhereItIsNeeded() {
        ColorSettings plain = Scenes.HOME.colors();

        assertThat(SceneWriter.write(LAYERED.only(1))).contains("format = 1").doesNotContain("opacity", "finish");
        assertThat(Stream.of(
                                Scenes.HOME.withColors(plain.with(Paint.INSIDE_OPACITY, 0)),
                                Scenes.HOME.withColors(plain.withPalette(sheer(2))),
                                Scenes.HOME.with(Finish.CONTRAST, 2),
                                Scenes.HOME.withLayers(LAYERED.layers().subList(0, 1)),
                                Scenes.HOME.withLayers(Collections.nCopies(
                                        2, Scenes.HOME.layers().get(0))))
                        .map(SceneWriter::write))
                .allMatch(text -> text.contains("format = 3"));
        assertThat(SceneWriter.write(sheer(2))).contains("format = 3");
    }

    @Test
    void aLayerHasTheUsualDefaults() {
        Scene scene = open(HEAD + "[palette]\nname = \"grey\"\n[[layer]]\n").scene();

        assertThat(scene.layers().get(1)).isEqualTo(Layer.of(null, ColorSettings.of(Palettes.DEFAULT)));
    }

    @Test
    void aSourceMayNameAColouring() {
        assertThat(open(HEAD + "color.source = \"stalks\"")
                        .scene()
                        .colors()
                        .choice()
                        .key())
                .isEqualTo("stalks");
    }

    @Test
    void opacityCanBeWrittenInAColour() {
        ColorSettings colors = open(HEAD + """
                [[layer]]
                color = { inside = "none", samples = 1, tuned = false }
                palette.stops = [[0, "#ff000033"], [0.5, "#00ff00", 0.5], [1, "none"]]
                """).scene().layers().get(1).colors();

        assertThat(colors.get(Paint.INSIDE_OPACITY)).isZero();
        assertThat(colors.palette().stops()).extracting(Palette.Stop::opacity).containsExactly(0.2, 0.5, 0.0);
    }

    @Test
    void aMisspeltKeyInALayerIsNamed() {
        assertThat(open(HEAD + "[[layer]]\nblnd = \"add\"\n[layer.color]\nrelif = 1\n")
                        .passedOver())
                .containsExactly(
                        "the unknown key 'layer.blnd' on line 4", "the unknown key 'layer.color.relif' on line 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[layer]];opacity = 1.5|line 4|the opacity must be from 0 to 1",
                "[[layer]];blend = \"burn\"|line 4|color-burn",
                "[layer];opacity = 1|line 3|double brackets",
                "[[layer]];palette.stops = [[0, \"#000000\", 2]]|line 4|opacity must be from 0 to 1"
            })
    void aFaultIsToldWithItsLine(String lines, String line, String cause) {
        assertThatThrownBy(() -> open(HEAD + lines.replace(';', '\n'))).hasMessageContainingAll(line, cause);
    }

    @Test
    void aSeventeenthLayerIsRefused() {
        assertThat(open(HEAD + "[[layer]]\n".repeat(15)).scene().layers()).hasSize(16);
        assertThatThrownBy(() -> open(HEAD + "[[layer]]\n".repeat(16))).hasMessageContaining("at most 16 layers");
    }

    @Test
    void aCopiedLocationIsShortOnlyIfEveryLayerDrawsTheMandelbrotSet() {
        Scene mixed = LayeredScenes.stack(4, 100);

        assertThat(ShortLocation.write(LayeredScenes.stack(3, 100))).isEqualTo("-0.6_0.3_2_100");
        assertThat(Fixtures.paste(ShortLocation.write(mixed)).scene()).isEqualTo(mixed);
    }
}
