package cardioid.export.poster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.color.encode.Depth;
import cardioid.export.Still;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PngExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 1", "333, 97", "70001, 19", "3, 5000"})
    void anotherReaderFindsThePixels(int width, int height) throws IOException {
        ImageSize size = new ImageSize(width, height);
        Path png = folder.resolve("out.png");

        new PngExport(Scenes.HOME, size, 300, png).run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED);

        assertThat(Scenes.read(png)).isEqualTo(Scenes.pixels(Scenes.HOME, size));
        // 300 dots an inch are 11,811 a metre.
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(png), 0, 100)).contains("7048597300002e2300002e2301");
    }

    @ParameterizedTest
    @EnumSource(Mapping.class)
    void aLargerPictureHasTheSameColoursAtTheSamePoints(Mapping mapping) {
        Scene lit = Scenes.shaded(TruthView.named("gallery-07"), colors -> colors.with(Light.RELIEF, 0.8));
        Still small = Scenes.still(lit.withColors(lit.colors().with(Paint.MAPPING, mapping)), new ImageSize(100, 60));

        int[] large = Scenes.pixels(small.scene(), new ImageSize(300, 180));
        int[] samePoints = IntStream.range(0, 6000)
                .map(i -> large[(i / 100 * 3 + 1) * 300 + i % 100 * 3 + 1])
                .toArray();

        assertThat(Scenes.shareDiffering(samePoints, Scenes.rgb(small.image()))).isLessThan(0.002);
    }

    @Test
    void aCancelBeforeTheFirstCheckpointLeavesTheOlderFileAndNothingElse() throws IOException {
        Path png = Files.writeString(folder.resolve("out.png"), "older");
        CancelToken cancel = new CancelToken();
        PngExport export = new PngExport(
                Scenes.HOME,
                new ImageSize(2000, 2000),
                Depth.EIGHT,
                0,
                png,
                List.of(new PixelTable(PixelTable.Kind.COUNTS, folder.resolve("out.npy"))));
        Progress cancelPartWay = (activity, share) -> {
            if (share > 0.3) {
                cancel.cancel();
            }
        };

        assertThatThrownBy(() -> export.run(Scenes.WORKERS, cancel, cancelPartWay, notice -> {}, Duration.ofHours(1)))
                .isInstanceOf(CancellationException.class);

        assertThat(png).hasContent("older");
        assertThat(CommandRun.filesIn(folder)).containsExactly("out.png");
    }

    @Test
    void anExportCannotRunTwiceAtOnce() throws IOException {
        PngExport export = new PngExport(Scenes.HOME, new ImageSize(9, 9), 0, folder.resolve("out.png"));

        List<Throwable> refusals = new ArrayList<>();

        export.run(
                Scenes.WORKERS,
                new CancelToken(),
                (activity, share) -> refusals.add(
                        catchThrowable(() -> export.run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED))));

        assertThat(refusals)
                .isNotEmpty()
                .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("another export"));
        assertThat(Scenes.read(export.target())).hasSize(81);
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndItsLink() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path real = Files.setPosixFilePermissions(
                Files.createFile(folder.resolve("real.png")), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), real);

        new PngExport(Scenes.HOME, new ImageSize(9, 9), 0, link)
                .run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED);

        assertThat(link).isSymbolicLink();
        assertThat(real).isNotEmptyFile();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void theCallersTokenIsLeftAlone() throws IOException {
        CancelToken cancel = new CancelToken();

        new PngExport(Scenes.HOME, new ImageSize(9, 9), 0, folder.resolve("out.png"))
                .run(Scenes.WORKERS, cancel, Progress.IGNORED);

        assertThat(cancel.isCancelled()).isFalse();
    }
}
