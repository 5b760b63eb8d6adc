package cardioid.export;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.shade.Shader;
import cardioid.format.SceneWriter;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DitherTest {
    /** Far from the set, where the picture passes through only a few levels. */
    private static final String SLOW = "-x 2 -y 1 -w 1 --palette grey --density 0.1 --offset 0.2 -W 256 -H 128 ";

    private static final int BLOCK = 8;

    @TempDir
    Path folder;

    private Raster render(String options, String name) throws IOException {
        CommandRun.in(folder, "render " + options + " -o @" + name).succeeded();
        return ImageIO.read(folder.resolve(name).toFile()).getRaster();
    }

    /** The most by which a block's mean green is off that of the 16-bit picture, in 8-bit levels. */
    private static double worstBlock(Raster shallow, Raster deep) {
        double worst = 0;
        for (int y = 0; y < deep.getHeight(); y += BLOCK) {
            for (int x = 0; x < deep.getWidth(); x += BLOCK) {
                worst = Math.max(worst, Math.abs(mean(shallow, x, y) - mean(deep, x, y) / 257));
            }
        }
        return worst;
    }

    private static double mean(Raster picture, int x, int y) {
        return Arrays.stream(picture.getSamples(x, y, BLOCK, BLOCK, 1, (int[]) null))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"--samples 1", "--samples 4", "--layer 1 --relief 0.02"})
    void blocksOfASlowGradientFollowTheSixteenBitPicture(String options) throws IOException {
        Raster deep = render(SLOW + options + " --depth 16", "deep.png");

        assertThat(worstBlock(render(SLOW + options, "a.png"), deep)).isLessThan(0.08);
        assertThat(worstBlock(render(SLOW + options + " --no-dither", "b.png"), deep))
                .isGreaterThan(0.35);
    }

    @ParameterizedTest
    @ValueSource(strings = {"color=rgb(0,0.5+re(c)/100,0)", "inside=0.2+re(c)/50"})
    void bandsOfTheCountDoNotLeaveAColouringsOwnGradientBanded(String text) throws IOException {
        String view = text.startsWith("inside") ? "-x -0.2 -y 0 -w 0.3" : "-x 2 -y 1 -w 1";
        String options = view + " -W 128 -H 64 -i 50 --mapping bands --color-by " + text;

        assertThat(worstBlock(render(options, "a.png"), render(options + " --depth 16", "deep.png")))
                .isLessThan(0.08);
    }

    @Test
    void theBytesDoNotDependOnTheThreads() throws IOException {
        render(SLOW + "--threads 1", "a.png");
        render(SLOW + "--threads 3", "b.png");

        assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    }

    @ParameterizedTest
    @CsvSource({"1", "4"})
    void theWindowShowsTheSavedPictureEvenAfterAPan(int samples) throws InterruptedException {
        ImageSize size = new ImageSize(128, 64);
        Scene slow = Scenes.shaded(Scenes.mandelbrot("2", "1", "1", 50), colors -> colors.with(Paint.DENSITY, 0.05));
        Scene scene = Scenes.still(slow.withSamples(samples), size).scene();
        Scene moved = scene.withViewport(scene.viewport().moved(3.0 / size.width(), 0))
                .tunedTo(50, scene.profiles());

        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 0)) {
            for (Scene shown : List.of(scene, moved)) {
                probe.finish(shown, size);

                assertThat(probe.pixels())
                        .isEqualTo(Scenes.pixels(shown, size))
                        .isNotEqualTo(Scenes.pixels(shown.with(Scene.DITHER, false), size));
            }
        }
    }

    @Test
    void anExactInsideColourStaysFlat() {
        Scene scene = Scenes.shaded(
                        Scenes.mandelbrot("-0.2", "0", "0.3", 50),
                        colors -> colors.with(Paint.INSIDE, 0x01807F).with(Light.RELIEF, 0.5))
                .withSamples(3);
        Still still = Scenes.still(scene, new ImageSize(40, 30));

        assertThat(new Shader(still.scene()).dithers(still.size())).isTrue();
        assertThat(Scenes.rgb(still.image())).containsOnly(0x01807F);
    }

    @Test
    void onlyTurningItOffNeedsFormatThree() throws IOException {
        render(SLOW, "a.png");
        render(SLOW + "--no-dither", "b.png");

        assertThat(SceneWriter.write(CommandRun.sceneIn(folder.resolve("a.png"))))
                .doesNotContain("dither", "= 3\n");
        assertThat(SceneWriter.write(CommandRun.sceneIn(folder.resolve("b.png"))))
                .contains("dither = false", "= 3\n");
    }

    @ParameterizedTest
    @CsvSource({
        "LOGARITHMIC, 1, 1920, false",
        "LOGARITHMIC, 1, 7680, true",
        "LOGARITHMIC, 0.1, 1280, true",
        "BANDS, 0.1, 100000, false"
    })
    void theSceneAndTheSizeSayWhetherItIsNeeded(Mapping mapping, double density, int width, boolean expected) {
        Scene home = Scenes.still(Scenes.HOME, new ImageSize(160, 90)).scene();
        Scene scene = Scenes.shaded(
                home, colors -> colors.with(Paint.MAPPING, mapping).with(Paint.DENSITY, density));

        assertThat(new Shader(scene).dithers(new ImageSize(width, 1000))).isEqualTo(expected);
    }
}
