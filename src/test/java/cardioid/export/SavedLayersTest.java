package cardioid.export;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.export.poster.JpegExport;
import cardioid.export.video.VideoExport;
import cardioid.format.SceneWriter;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.render.still.Reduction;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers in what is saved. */
class SavedLayersTest {
    private static final ImageSize SIZE = new ImageSize(96, 54);
    private static final Scene BASE = Scenes.mandelbrot("-0.75", "0.1", "0.6", 150);
    private static final Layer STRIPES = Layer.of(
                    null, ColorSettings.of(Palettes.ALL.get(1)).with(Paint.SOURCE, ColorSource.STRIPES))
            .with(Layer.BLEND, Blend.OVERLAY);
    private static final Layer JULIA = Layer.of(
                    Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.16")), ColorSettings.of(Palettes.ALL.get(2)))
            .with(Layer.OPACITY, 0.5);

    @TempDir
    Path folder;

    private static Layer hidden(Layer layer) {
        return layer.with(Layer.HIDDEN, true);
    }

    private static Scene over(Layer... layers) {
        return BASE.withLayers(
                Stream.concat(BASE.layers().stream(), Stream.of(layers)).toList());
    }

    private void save(Scene scene, String name) throws IOException {
        Files.writeString(folder.resolve(name), SceneWriter.write(scene));
    }

    @Test
    void hiddenLayersAndTheirMasksAreLeftOutOfThePictureButNotOfItsScene() {
        Scene scene = over(hidden(JULIA), STRIPES.with(Layer.MASK, true), STRIPES);

        Still still = Scenes.still(scene, SIZE);

        assertThat(ShownLayers.indicesIn(scene)).containsExactly(0, 3);
        assertThat(Scenes.rgb(still.image())).isEqualTo(Scenes.pixels(over(STRIPES), SIZE));
        assertThat(still.scene().layers()).hasSize(4);
        assertThat(still.scene().tuned()).isTrue();
    }

    @Test
    void aHiddenLayerDoesNotRaiseTheAutomaticLimit() {
        Scene plain = Scenes.mandelbrot("-0.75", "0.05", "0.05", 150)
                .withFractal(JULIA.fractal())
                .withIterations(Iterations.AUTO);
        Layer slow = Layer.of(Formula.MANDELBROT, BASE.colors());
        Still alone = Scenes.still(plain, SIZE);

        Still shown = Scenes.still(plain.withLayers(List.of(plain.layers().get(0), slow)), SIZE);
        Still still = Scenes.still(plain.withLayers(List.of(plain.layers().get(0), hidden(slow))), SIZE);

        assertThat(shown.scene().iterations().limit())
                .isGreaterThan(alone.scene().iterations().limit());
        assertThat(still.scene().iterations()).isEqualTo(alone.scene().iterations());
        assertThat(Scenes.rgb(still.image())).isEqualTo(Scenes.rgb(alone.image()));
        assertThat(still.scene().tuned()).isTrue();
    }

    @Test
    void aHiddenBottomStillLendsItsFractalAndGivesTheCounts() throws IOException {
        Scene scene = over(JULIA, STRIPES).withLayer(0, hidden(BASE.layers().get(0)));
        save(scene, "a.toml");
        save(BASE, "b.toml");

        for (String name : List.of("@a", "@b")) {
            CommandRun.in(
                            folder,
                            "render N.toml -W 40 -H 40 --counts N.npy --steps N-steps.npy -o N.png".replace("N", name))
                    .succeeded();
        }

        assertThat(ShownLayers.of(scene).fractalOf(1)).isEqualTo(BASE.fractal());
        assertThat(folder.resolve("a.npy")).hasSameBinaryContentAs(folder.resolve("b.npy"));
        assertThat(folder.resolve("a-steps.npy")).hasSameBinaryContentAs(folder.resolve("b-steps.npy"));
    }

    @Test
    void aDivesFramesAreTheirScenesInEveryLayer() throws IOException {
        save(over(hidden(JULIA), STRIPES, JULIA), "a.toml");

        CommandRun.in(folder, "video @a.toml -W 96 -H 54 --seconds 1 --fps 12 --frames 6 -o @f")
                .succeeded();

        Path frame = folder.resolve("f/frame-000006.png");
        Scene scene = CommandRun.sceneIn(frame);
        assertThat(scene.layers())
                .extracting(layer -> layer.get(Layer.HIDDEN))
                .containsExactly(false, true, false, false);
        // Single pixels differ wherever the detail is finer than their samples, so blocks are compared.
        BufferedImage still = Scenes.still(scene.withSamples(9), SIZE).image();
        assertThat(Scenes.meanDistance(blocksOf(ImageIO.read(frame.toFile())), blocksOf(still)))
                .isLessThan(3);
    }

    private static int[] blocksOf(BufferedImage image) {
        return Scenes.rgb(Reduction.toWidth(image, image.getWidth() / 6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTourFitsALayerThatOnlyOneStopHas(boolean backward) throws IOException {
        save(BASE.withViewport(BASE.viewport().zoomed(0.2, 0, 0)), "a.toml");
        save(over(STRIPES), "b.toml");

        CommandRun.in(
                        folder,
                        "video " + (backward ? "@b.toml @a.toml" : "@a.toml @b.toml")
                                + " -W 96 -H 54 --seconds 1 --fps 20 -o @f")
                .succeeded();

        List<Scene> between = IntStream.range(0, 20)
                .mapToObj(frame -> CommandRun.sceneIn(VideoExport.frameFile(folder.resolve("f"), frame)))
                .filter(scene ->
                        scene.layers().size() == 2 && scene.layers().get(1).get(Layer.OPACITY) < 1)
                .toList();
        assertThat(between).hasSizeGreaterThan(3).allMatch(Scene::tuned);
        // Stripes run from 0 to 1, and counts far beyond.
        assertThat(between)
                .allMatch(scene -> scene.profiles().get(1).at(1) <= 1
                        && scene.profiles().get(0).at(1) > 5);
    }

    @Test
    void aJpegHoldsSixteenLayersWithTheLargestPalettes() throws IOException {
        Scene scene = BASE.withLayers(IntStream.range(0, Scene.MAX_LAYERS)
                .mapToObj(layer -> Layer.of(
                        layer == 0 ? BASE.fractal() : null,
                        ColorSettings.of(Palette.cycle(
                                "Größe " + layer,
                                IntStream.range(layer, layer + Palette.MAX_STOPS)
                                        .toArray()))))
                .toList());
        Path jpeg = folder.resolve("a.jpg");

        new JpegExport(scene, new ImageSize(16, 10), 0, jpeg)
                .run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED, notice -> {});

        assertThat(CommandRun.sceneIn(jpeg)
                        .withProfiles(scene.profiles())
                        .layers()
                        .equals(scene.layers()))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "--layer 2 -o @a.kfr, .kfr file cannot hold layers",
        "--layer 2 -o @a.html, .html file cannot hold layers",
        "--inside none --exposure 1 -o @a.kfr, cannot hold transparency or a finish"
    })
    void aFileThatCannotHoldTheSceneSaysSo(String options, String notice) {
        assertThat(CommandRun.in(folder, "render -W 32 -H 32 " + options)
                        .succeeded()
                        .err())
                .contains(notice);
    }
}
