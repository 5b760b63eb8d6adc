package cardioid.export.poster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cardioid.color.encode.Depth;
import cardioid.color.encode.PixelFormat;
import cardioid.export.part.Checkpoint;
import cardioid.format.SceneWriter;
import cardioid.format.png.PngEncoder;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import cardioid.support.disk.FaultSweep;
import cardioid.support.disk.FaultyDisk;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that was finished or checkpointed is never lost, whatever fails. */
class PosterSafetyTest {
    /** Four strips. */
    private static final ImageSize SIZE = new ImageSize(48, 128);

    private static final Scene SCENE =
            Scenes.still(Scenes.mandelbrot("-0.75", "0.1", "0.5", 200), SIZE).scene();

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private double checkpointed;

    private static PngExport exportTo(Path folder, String counts) {
        return new PngExport(
                SCENE,
                SIZE,
                Depth.EIGHT,
                300,
                folder.resolve("a.png"),
                Stream.ofNullable(counts)
                        .map(name -> new PixelTable(PixelTable.Kind.COUNTS, folder.resolve(name)))
                        .toList());
    }

    /** With a checkpoint after every strip. Gives the share from which it went on. */
    private double run(PngExport export, double stopAt) throws IOException {
        List<Double> shares = new ArrayList<>();
        Progress progress = (activity, share) -> {
            shares.add(share);
            if (share >= stopAt) {
                throw new CancellationException();
            }
        };
        PngExport.Listener listener = new PngExport.Listener() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }

            @Override
            public void checkpointed(UnfinishedPng saved) {
                checkpointed = saved.share();
            }
        };
        try {
            export.run(Scenes.WORKERS, new CancelToken(), progress, listener, Duration.ZERO);
        } catch (CancellationException stopped) {
            assertThat(checkpointed).isEqualTo(stopAt);
        }
        return shares.get(0);
    }

    private double finish(PngExport export) throws IOException {
        return run(export, 2);
    }

    private static List<ByteBuffer> contentsOf(Path folder) throws IOException {
        List<ByteBuffer> contents = new ArrayList<>();
        for (String name : CommandRun.filesIn(folder)) {
            contents.add(ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name))));
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource({"ONCE, 0", "ONCE, 0.5", "FROM_THEN_ON, 0", "FROM_THEN_ON, 0.5"})
    void noFailedOperationCostsAPosterOrAResumeItsWork(FaultSweep sweep, double resumedFrom) throws Exception {
        Path sound = Files.createDirectory(folder.resolve("sound"));
        finish(exportTo(sound, "a.npy"));
        List<ByteBuffer> whole = contentsOf(sound);

        int faults = sweep.over(folder, (root, trigger) -> {
            PngExport export = exportTo(root, "a.npy");
            Files.writeString(export.target(), "older");
            checkpointed = 0;
            if (resumedFrom > 0) {
                run(export, resumedFrom);
            }

            Optional<IOException> error = trigger.during(() -> finish(export));

            if (error.isPresent() && error.get().getMessage().contains("kept as")) {
                assertThat(contentsOf(root)).containsAll(whole);
                return;
            }
            if (error.isPresent()) {
                assertThat(Files.readString(export.target())).isEqualTo("older");
                double saved = checkpointed;
                assertThat(finish(export)).isGreaterThanOrEqualTo(saved);
            }
            assertThat(Files.readAllBytes(root.resolve("a.png"))).isEqualTo(Files.readAllBytes(sound.resolve("a.png")));
            assertThat(Files.readAllBytes(root.resolve("a.npy"))).isEqualTo(Files.readAllBytes(sound.resolve("a.npy")));
        });

        assertThat(faults).isGreaterThan(60);
    }

    @Test
    void aPosterOutlivesCheckpointsThatFail() throws IOException {
        FaultyDisk disk = new FaultyDisk();
        disk.set((number, operation, file) ->
                operation.equals("move") && file.toString().endsWith(".progress"));

        finish(exportTo(disk.wrap(folder), null));

        assertThat(Scenes.read(folder.resolve("a.png"))).isEqualTo(Scenes.pixels(SCENE, SIZE));
        assertThat(notices).singleElement().asString().contains("a checkpoint failed");
        assertThat(CommandRun.filesIn(folder)).containsExactly("a.png");
    }

    @ParameterizedTest
    @CsvSource({"a.npy, b.npy", "a.npy,", ", b.npy"})
    void otherCountsLeaveTheEarlierWorkToBeResumed(String first, String second) throws IOException {
        run(exportTo(folder, first), 0.5);

        assertThat(finish(exportTo(folder, second))).isZero();

        assertThat(notices).singleElement().asString().contains("other --counts", "50%");
        assertThat(finish(exportTo(folder, first))).isEqualTo(0.5);
    }

    @Test
    void aPartWhoseCheckpointIsDamagedIsLeftAlone() throws IOException {
        run(exportTo(folder, null), 0.5);
        Path part = UnfinishedPng.findAll(folder.resolve("a.png")).get(0).part();
        byte[] work = Files.readAllBytes(part);
        Files.writeString(Path.of(part + ".progress"), "torn");

        finish(exportTo(folder, null));

        assertThat(part).hasBinaryContent(work);
    }

    /** Half a poster as version 0.9 would have left it, with one pixel changed by so much. */
    private Path partOfAnotherVersion(int change) throws IOException {
        int[] rgb = Scenes.pixels(SCENE, SIZE);
        rgb[2000] ^= change;
        Path part = folder.resolve("a.png.0123456789ab.part");
        Files.write(
                part,
                PngEncoder.header(
                        SIZE,
                        PixelFormat.RGB,
                        300,
                        Map.of("Software", "Cardioid 0.9", "Cardioid", SceneWriter.write(SCENE))));
        int checksum = PngEncoder.EMPTY_CHECKSUM;
        for (int top = 0; top < 64; top += 32) {
            PngEncoder.EncodedStrip strip = PngEncoder.strip(rgb, false, top * SIZE.width(), SIZE.width(), 32);
            Files.write(part, strip.chunk, StandardOpenOption.APPEND);
            checksum = strip.checksumAfter(checksum);
        }
        new Checkpoint(2, Files.size(part), 0, checksum).write(part);
        return part;
    }

    @Test
    void anotherVersionsPartIsResumedIfThePixelsAreTheSame() throws IOException {
        partOfAnotherVersion(0);

        assertThat(finish(UnfinishedPng.findAll(folder.resolve("a.png")).get(0).export()))
                .isEqualTo(0.5);

        assertThat(Scenes.read(folder.resolve("a.png"))).isEqualTo(Scenes.pixels(SCENE, SIZE));
        assertThat(CommandRun.filesIn(folder)).containsExactly("a.png");
        assertThat(notices).isEmpty();
    }

    @Test
    void anotherVersionsPartWithOtherPixelsIsKeptAndMentionedOnce() throws IOException {
        Path part = partOfAnotherVersion(1);
        byte[] work = Files.readAllBytes(part);

        assertThat(finish(exportTo(folder, null))).isZero();
        finish(exportTo(folder, null));

        assertThat(notices).singleElement().asString().contains("Cardioid 0.9", "50%");
        assertThat(UnfinishedPng.findAll(folder.resolve("a.png"))).isEmpty();
        assertThat(part).hasBinaryContent(work);
    }

    @Test
    void aResumeKeepsItsDepthAndItsAlphaAndNeverMixesTwo() throws IOException {
        Scene sheer = Scenes.shaded(SCENE, colors -> colors.with(Paint.INSIDE_OPACITY, 0.25));
        Path png = folder.resolve("a.png");
        Path whole = folder.resolve("whole.png");
        finish(new PngExport(sheer, SIZE, Depth.SIXTEEN, 0, whole, List.of()));
        run(new PngExport(sheer, SIZE, Depth.SIXTEEN, 0, png, List.of()), 0.5);

        assertThat(finish(new PngExport(sheer, SIZE, 0, png))).isZero();
        assertThat(finish(UnfinishedPng.findAll(png).get(0).export())).isEqualTo(0.5);

        assertThat(png).hasSameBinaryContentAs(whole);
    }

    /** On POSIX, closing a second channel would drop the export's lock. */
    @Test
    void aPartIsNotOpenedAgainWhileItIsBeingWritten() throws IOException {
        FaultyDisk disk = new FaultyDisk();
        PngExport export = exportTo(disk.wrap(folder), null);
        AtomicInteger opened = new AtomicInteger();
        disk.set((number, operation, file) ->
                operation.equals("open") && file.toString().endsWith(".part") && opened.incrementAndGet() < 0);
        Progress looksForParts = (activity, share) -> assertThatCode(
                        () -> assertThat(UnfinishedPng.findAll(export.target())).isEmpty())
                .doesNotThrowAnyException();

        export.run(Scenes.WORKERS, new CancelToken(), looksForParts, notices::add, Duration.ZERO);

        assertThat(opened).hasValue(1);
    }
}
