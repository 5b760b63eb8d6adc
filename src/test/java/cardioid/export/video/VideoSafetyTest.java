package cardioid.export.video;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.FakeFfmpeg;
import cardioid.support.Scenes;
import cardioid.support.disk.FaultSweep;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A video's finished frames and its finished file are never lost, whatever fails. */
class VideoSafetyTest {
    private static final Scene SCENE = Scenes.mandelbrot("-0.7", "0.2", "3", 50);

    @TempDir
    Path folder;

    private static VideoExport videoTo(Path target) {
        return VideoExport.of(new Film.DiveTo(SCENE), new ImageSize(16, 10), 1, 3, target);
    }

    private static void run(VideoExport video) throws IOException {
        video.run(Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void noFailedOperationHarmsAFrame(FaultSweep sweep) throws Exception {
        Path sound = folder.resolve("sound");
        run(videoTo(sound));

        int faults = sweep.over(folder, (root, trigger) -> {
            run(videoTo(root).withFrames(1, 1));

            Optional<IOException> error = trigger.during(() -> run(videoTo(root)));

            for (int frame = 0; frame < 3; frame++) {
                Path file = VideoExport.frameFile(root, frame);
                if (frame == 1 || error.isEmpty() || Files.exists(file)) {
                    assertThat(Files.readAllBytes(file))
                            .isEqualTo(Files.readAllBytes(VideoExport.frameFile(sound, frame)));
                }
            }
        });

        assertThat(faults).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource(FaultSweep.class)
    void noFailedOperationCostsAFinishedMp4(FaultSweep sweep) throws Exception {
        Path ffmpeg = FakeFfmpeg.in(folder.resolve("bin"), "libx264");
        AtomicInteger rescued = new AtomicInteger();

        sweep.over(folder, (root, trigger) -> {
            Path target = Files.writeString(root.resolve("a.mp4"), "older");
            AtomicBoolean begun = new AtomicBoolean();

            Optional<IOException> error = trigger.during(() -> videoTo(target)
                    .withFfmpeg(ffmpeg)
                    .run(Scenes.WORKERS, new CancelToken(), (activity, share) -> begun.set(true)));

            assertThat(FakeFfmpeg.writerOf(target)).isEqualTo(error.isPresent() ? "older" : ffmpeg.toString());
            if (error.isPresent() && begun.get()) {
                assertThat(FakeFfmpeg.writerOf(Path.of(error.get().getMessage().replaceFirst(".*kept as ", ""))))
                        .isEqualTo(ffmpeg.toString());
                rescued.incrementAndGet();
            }
        });

        assertThat(rescued).hasPositiveValue();
    }

    @Test
    void theFramesOfAnotherVideoAreCountedBeforeTheyAreReplaced() {
        String video = "video -W 16 -H 10 --seconds 1 --fps 3 -o @frames -w ";
        assertThat(CommandRun.in(folder, video + "3 --frames 0-1").succeeded().err())
                .isEmpty();
        assertThat(CommandRun.in(folder, video + "3 --frames 0-1").succeeded().err())
                .isEmpty();

        assertThat(CommandRun.in(folder, video + "2").succeeded().err()).contains("replacing 2 frames");
    }
}
