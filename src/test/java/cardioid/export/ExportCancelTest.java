package cardioid.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.export.poster.JpegExport;
import cardioid.export.video.Film;
import cardioid.export.video.VideoExport;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.FakeFfmpeg;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cancel ends each wait of an export. The waits here would never end by themselves. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExportCancelTest {
    /** In a program of its own, as behind a launcher. */
    private static final String HANG = "sleep 600 & echo $! >\"$0.pid\"; mv \"$0.pid\" \"$0.hangs\"; wait";

    @TempDir
    Path folder;

    private final CancelToken cancel = new CancelToken();

    /** A frame is larger than a pipe holds. */
    private VideoExport videoTo(String name) {
        return VideoExport.of(new Film.DiveTo(Scenes.HOME), new ImageSize(320, 180), 1, 2, folder.resolve(name));
    }

    private void cancelWhileItHangs(Path ffmpeg) throws Exception {
        Path hangs = ffmpeg.resolveSibling("ffmpeg.hangs");
        Daemons.start("canceller", () -> {
            while (!Files.exists(hangs)) {
                LockSupport.parkNanos(5_000_000);
            }
            cancel.cancel();
        });

        assertThatThrownBy(() -> videoTo("v.mp4").withFfmpeg(ffmpeg).run(Scenes.WORKERS, cancel, Progress.IGNORED))
                .isInstanceOf(CancellationException.class);

        assertThat(CommandRun.filesIn(folder)).containsExactly("bin");
        // A killed process has no command any more, even before it is reaped.
        long sleeper = Long.parseLong(Files.readString(hangs).strip());
        while (ProcessHandle.of(sleeper)
                .flatMap(process -> process.info().command())
                .isPresent()) {
            LockSupport.parkNanos(5_000_000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"head -c 1 >/dev/null; ", "count_frames; "})
    void whileFfmpegTakesAFrameOrFinishes(String before) throws Exception {
        cancelWhileItHangs(FakeFfmpeg.doing(folder.resolve("bin"), before + HANG));
    }

    @Test
    void whileFfmpegIsTried() throws Exception {
        cancelWhileItHangs(FakeFfmpeg.script(folder.resolve("bin"), "#!/bin/sh\n" + HANG + "\n"));
    }

    @Test
    void whileFinishedFramesAreLookedFor() throws IOException {
        videoTo("frames").run(Scenes.WORKERS, cancel, Progress.IGNORED);
        cancel.cancel();

        assertThatThrownBy(() -> videoTo("frames").run(Scenes.WORKERS, cancel, Progress.IGNORED))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void whileAJpegIsEncoded() throws IOException {
        Path older = Files.writeString(folder.resolve("a.jpg"), "older");
        JpegExport export = new JpegExport(Scenes.HOME, new ImageSize(64, 640), 0, older);
        Progress cancelHalfway = (activity, share) -> {
            if (activity.equals("Rendering") && share > 0.5) {
                cancel.cancel();
            }
        };

        assertThatThrownBy(() -> export.run(Scenes.WORKERS, cancel, cancelHalfway, notice -> {}))
                .isInstanceOf(CancellationException.class);

        assertThat(older).hasContent("older");
        assertThat(CommandRun.filesIn(folder)).containsExactly("a.jpg");
    }
}
