package cardioid.export.poster;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.Document;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import cardioid.support.disk.FaultSweep;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JpegExportTest {
    @TempDir
    Path folder;

    private static void export(Scene scene, Path target) throws IOException {
        new JpegExport(scene, new ImageSize(16, 10), 0, target)
                .run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED, notice -> {});
    }

    private int[] pixelsOf(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile()).getRGB(0, 0, 203, 150, null, 0, 203);
    }

    @Test
    void aJpegShowsThePngsPictureAndHoldsItsScene() throws IOException {
        String render = "render -x -0.6 -y 0.4 -w 1 -W 203 -H 150 --dpi 300 -o @";
        CommandRun.in(folder, render + "art.png").succeeded();
        CommandRun.in(folder, render + "art.JPG").succeeded();

        ByteBuffer jpeg = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("art.JPG")));
        assertThat(jpeg.getInt(0)).isEqualTo(0xFFD8FFE0);
        // JFIF's unit, where 1 is the inch, and its two densities.
        assertThat(new int[] {jpeg.get(13), jpeg.getChar(14), jpeg.getChar(16)}).containsExactly(1, 300, 300);
        int[] exact = pixelsOf("art.png");
        int[] lossy = pixelsOf("art.JPG");
        for (int shift : new int[] {0, 8, 16}) {
            assertThat(IntStream.range(0, exact.length)
                            .map(i -> Math.abs((exact[i] >> shift & 0xFF) - (lossy[i] >> shift & 0xFF)))
                            .average()
                            .orElseThrow())
                    .isLessThan(3);
        }
        assertThat(CommandRun.sceneIn(folder.resolve("art.JPG")))
                .isEqualTo(CommandRun.sceneIn(folder.resolve("art.png")));
        assertThat(Document.read(folder.resolve("art.JPG")).imageSize()).contains(new ImageSize(203, 150));
    }

    @Test
    void aSceneThatFillsSeveralCommentsOpensAgain() throws IOException {
        Palette palette = Palette.cycle("Größe", IntStream.range(0, 4096).toArray());

        export(Scene.home(palette), folder.resolve("a.jpeg"));

        assertThat(Files.size(folder.resolve("a.jpeg"))).isGreaterThan(1 << 16);
        assertThat(CommandRun.sceneIn(folder.resolve("a.jpeg")).colors().palette())
                .isEqualTo(palette);
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void aFailureLeavesTheOlderFile(FaultSweep sweep) throws Exception {
        Path sound = folder.resolve("sound.jpg");
        Scene scene = Scenes.mandelbrot("-0.7", "0.2", "3", 50);
        export(scene, sound);

        sweep.over(folder, (root, trigger) -> {
            Path target = Files.write(root.resolve("a.jpg"), new byte[1]);

            Optional<IOException> error = trigger.during(() -> export(scene, target));

            assertThat(Files.readAllBytes(target))
                    .isEqualTo(error.isPresent() ? new byte[1] : Files.readAllBytes(sound));
        });
    }
}
