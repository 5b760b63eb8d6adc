package cardioid.export.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.format.PendingFile;
import cardioid.support.CommandRun;
import cardioid.support.FakeFfmpeg;
import cardioid.support.Jar;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ffmpeg wrote counts, and not its exit code alone. */
class Mp4CheckTest {
    private static final String VIDEO = "video -w 1 -W 32 -H 18 --seconds 1 --fps 6 -o @v.mp4";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count_frames; echo 'No space left on device' >&2 | not whole; the disk may be full (No space left",
                "count_frames; write_video; head -c 80 \"$out\" >\"$0.cut\"; cat \"$0.cut\" >\"$out\" | not whole",
                "count_frames; frames=5; write_video | it wrote 5 of 6 frames",
                "count_frames; write_video; exit 3 | exit status 3"
            })
    void aVideoThatIsNotWholeLeavesTheOlderOne(String steps, String why) throws IOException {
        FakeFfmpeg.doing(folder.resolve("bin"), steps);
        Path older = Files.writeString(folder.resolve("v.mp4"), "older");

        CommandRun run = CommandRun.in(folder, VIDEO + " --ffmpeg @bin/ffmpeg");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(why).hasLineCount(1);
        assertThat(older).hasContent("older");
        assertThat(CommandRun.filesIn(folder)).containsExactly("bin", "v.mp4");
    }

    @Test
    void aRealVideoIsWholeOnlyWithAllItsBytes() throws IOException {
        assumeTrue(Jar.find("ffmpeg").isPresent(), "needs ffmpeg");
        CommandRun.in(folder, VIDEO).succeeded();
        byte[] video = Files.readAllBytes(folder.resolve("v.mp4"));
        int firstFrame = new String(video, StandardCharsets.ISO_8859_1).indexOf("mdat") + 4;
        CancelToken cancel = new CancelToken();

        try (PendingFile file = PendingFile.create(folder.resolve("copy.mp4"))) {
            file.startOver(video);
            assertThat(Mp4Check.framesIn(file, cancel)).hasValue(6);

            for (int length = video.length - 1; length >= 0; length--) {
                file.cutBackTo(length);
                assertThat(Mp4Check.framesIn(file, cancel))
                        .as("%d bytes", length)
                        .isEmpty();
            }

            // A write that failed for a while leaves a hole of zeros.
            Arrays.fill(video, (firstFrame + video.length) / 2, video.length, (byte) 0);
            file.startOver(video);
            assertThat(Mp4Check.framesIn(file, cancel)).isEmpty();

            cancel.cancel();
            assertThatThrownBy(() -> Mp4Check.framesIn(file, cancel)).isInstanceOf(CancellationException.class);
        }
    }
}
