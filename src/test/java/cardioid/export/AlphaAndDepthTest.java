package cardioid.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.format.SceneWriter;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.support.CommandRun;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Transparency and 16 bits, from the command line to the file, as Java's own reader finds them there. */
class AlphaAndDepthTest {
    private static final String VIEW = " -x -0.75 -y 0.1 -w 1.5 -i 60 -W 150 -H 70 ";

    @TempDir
    Path folder;

    private Raster render(String options, String name) throws IOException {
        CommandRun.in(folder, "render" + VIEW + options + " -o @" + name).succeeded();
        return read(name);
    }

    private Raster read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile()).getRaster();
    }

    private static int[] band(Raster picture, int band) {
        return picture.getSamples(0, 0, picture.getWidth(), picture.getHeight(), band, (int[]) null);
    }

    private void writeOrange() throws IOException {
        Files.writeString(
                folder.resolve("orange.toml"), SceneWriter.write(Scene.home(Palette.cycle("Orange", 0xFF8020))));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void anEdgeHasSmoothAlphaAndNoDarkFringe(int depth) throws IOException {
        writeOrange();
        int scale = depth == 8 ? 1 : 257;

        Raster picture = render("@orange.toml --inside none --samples 16 --depth " + depth, "a.png");

        int[] alpha = band(picture, 3);
        assertThat(alpha).contains(0, 255 * scale);
        assertThat(Arrays.stream(alpha).distinct().count()).isGreaterThan(15);
        int[] orange = {0xFF, 0x80, 0x20};
        for (int part = 0; part < 3; part++) {
            int[] levels = band(picture, part);
            assertThat(IntStream.range(0, alpha.length)
                            .filter(i -> alpha[i] > 0)
                            .map(i -> levels[i])
                            .distinct())
                    .containsExactly(orange[part] * scale);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--relief 0.5, 3",
        "--inside none, 4",
        "--opacity 0.5, 4",
        "--hidden, 4",
        "--layer 2 --mask, 4",
        "--layer 2 --mask --hidden, 3",
        "--layer 2 --inside none --opacity 0.5, 3"
    })
    void onlyASceneThatCanBeTransparentHasAlpha(String options, int bands) throws IOException {
        assertThat(render(options, "a.png").getNumBands()).isEqualTo(bands);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--relief 0", "--relief 0.7 --samples 4", "--inside none --opacity 0.7"})
    void sixteenBitsAreTheSamePictureInFinerSteps(String options) throws IOException {
        String slow = "--palette grey --density 0.05 --offset 0.1 " + options;
        Raster shallow = render(slow, "a.png");
        Raster deep = render(slow + " --depth 16", "b.png");

        assertThat(deep.getNumBands()).isEqualTo(shallow.getNumBands());
        for (int part = 0; part < deep.getNumBands(); part++) {
            int[] coarse = band(shallow, part);
            int[] fine = band(deep, part);
            for (int i = 0; i < fine.length; i++) {
                assertThat(fine[i] / 257.0).isCloseTo(coarse[i], within(1.0));
            }
        }
        // No table of a few thousand colours could give so many over so short a stretch of the palette.
        assertThat(Arrays.stream(band(deep, 1)).distinct().count()).isGreaterThan(1500);
    }

    @Test
    void aPngComesBackAtItsDepthUnlessToldOtherwise() throws IOException {
        render("--inside none --depth 16", "a.png");

        CommandRun.in(folder, "render @a.png -o @again.png").succeeded();
        CommandRun.in(folder, "render @a.png --depth 8 -o @shallow.png").succeeded();
        CommandRun.in(folder, "render @a.png -o @a.jpg").succeeded();

        assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
        assertThat(read("shallow.png").getSampleModel().getSampleSize()).containsExactly(8, 8, 8, 8);
    }

    @ParameterizedTest
    @CsvSource({
        "--depth 12 -o @a.png, 8 or 16",
        "--depth deep -o @a.png, --depth",
        "--depth 16 -o @a.jpg, a JPEG has only 8 bits",
        "--depth 16 -o @a.toml, only a picture has"
    })
    void aDepthThatCannotBeHadIsRefused(String options, String cause) throws IOException {
        CommandRun run = CommandRun.in(folder, "render " + options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }

    @Test
    void aJpegLiesOverBlackAndKeepsTheTransparencyInItsScene() throws IOException {
        CommandRun.in(folder, "render" + VIEW + "--samples 4 --inside ff0000 -o @red.toml")
                .succeeded();
        Raster black = render("--samples 4", "black.jpg");

        CommandRun run = CommandRun.in(folder, "render" + VIEW + "@red.toml --inside none -o @none.jpg");

        assertThat(run.succeeded().err()).contains("over black");
        assertThat(band(read("none.jpg"), 0)).isEqualTo(band(black, 0));
        assertThat(CommandRun.sceneIn(folder.resolve("none.jpg")).colors().get(Paint.INSIDE_OPACITY))
                .isZero();
    }

    @Test
    void aDivesFramesHaveAlphaAndNoDarkFringe() throws IOException {
        writeOrange();

        CommandRun.in(folder, "video" + VIEW + "@orange.toml --inside none --seconds 1 --fps 9 --frames 5 -o @f")
                .succeeded();

        Raster frame = read("f/frame-000005.png");
        int[] alpha = band(frame, 3);
        int[] green = band(frame, 1);
        assertThat(Arrays.stream(alpha).distinct().count()).isGreaterThan(50);
        assertThat(IntStream.range(0, alpha.length)
                        .filter(i -> alpha[i] > 0)
                        .map(i -> green[i])
                        .distinct())
                .allMatch(level -> Math.abs(level - 0x80) <= 1);
    }

    @Test
    void everyFrameOfATourHasAlphaIfOneStopHas() throws IOException {
        render("", "a.png");
        render("--inside none", "b.png");

        CommandRun.in(folder, "video @a.png @b.png --seconds 1 --fps 2 -o @f").succeeded();

        assertThat(band(read("f/frame-000000.png"), 3)).containsOnly(255);
        assertThat(band(read("f/frame-000001.png"), 3)).isEqualTo(band(read("b.png"), 3));
    }
}
