package cardioid.export.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.state.FfmpegChoice;
import cardioid.state.StateFolder;
import cardioid.support.CommandRun;
import cardioid.support.FakeFfmpeg;
import cardioid.support.Jar;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FfmpegTest {
    private static final String VIDEO = "video -w 0.5 -W 160 -H 90 --seconds 0.2 ";

    @TempDir
    Path folder;

    private Path fake(String name, String encoder) throws IOException {
        return FakeFfmpeg.in(folder.resolve(name), encoder);
    }

    @ParameterizedTest
    @CsvSource({
        "Mac OS X, /opt/homebrew/bin",
        "Mac OS X, /usr/local/bin",
        "Linux, HOME/.local/bin",
        "Windows 11, D:\\Data\\chocolatey\\bin",
        "Windows 11, HOME\\AppData\\Local\\Microsoft\\WinGet\\Links"
    })
    void eachSystemHasItsUsualPlaces(String system, String place) {
        assertThat(FfmpegSearch.usualFolders(system, "HOME", Map.of("ProgramData", "D:\\Data")))
                .contains(place);
    }

    @Test
    void theSearchPassesOverWhatIsGoneOrPoor() throws IOException {
        String poor = fake("poor", "mpeg4").getParent().toString();
        Path good = fake("good", "libx264");

        assertThat(FfmpegSearch.firstUsable(
                        folder.resolve("gone"),
                        List.of("", "\0", poor, good.getParent().toString()),
                        new CancelToken()))
                .isEqualTo(good);
        assertThatThrownBy(() -> FfmpegSearch.firstUsable(null, List.of(poor), new CancelToken()))
                .hasMessageContaining("no libx264");
        assertThatThrownBy(() -> FfmpegSearch.firstUsable(null, List.of(), new CancelToken()))
                .hasMessageContaining("not found");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theOptionComesBeforeTheRememberedChoiceAndThatBeforeThePath() throws IOException {
        Path remembered = fake("a \"chosen\" one", "libx264");
        Path named = fake("named", "libx264");
        new FfmpegChoice(new StateFolder(folder.resolve("state"), notice -> {})).save(remembered);

        CommandRun.in(folder, VIDEO + "-o @first.mp4").succeeded();
        CommandRun.in(folder, VIDEO + "--frames 1-2 --ffmpeg @named/ffmpeg -o @second.mp4")
                .succeeded();

        assertThat(FakeFfmpeg.writerOf(folder.resolve("first.mp4"))).isEqualTo(remembered.toString());
        assertThat(FakeFfmpeg.writerOf(folder.resolve("second.mp4"))).isEqualTo(named.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "poor/ffmpeg, has no libx264",
        "poor, is not a program",
        "poor/absent, does not exist",
        "poor/other, is not a working ffmpeg"
    })
    void aNamedProgramThatWillNotDoIsRefusedBeforeAnyWork(String name, String why) throws IOException {
        Path poor = fake("poor", "libx264rgb");
        Files.writeString(Files.copy(poor, poor.resolveSibling("other")), "#!/bin/sh\nexit 1\n");

        CommandRun run = CommandRun.in(folder, VIDEO + "-o @out.mp4 --ffmpeg @" + name);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--ffmpeg", why).hasLineCount(1);
        assertThat(CommandRun.filesIn(folder)).containsExactly("poor");
    }

    @Test
    void theManualJoinsFramesIntoTheSameVideoAsOurs() throws Exception {
        String join = Files.readString(Path.of("docs/command-line.md"))
                .replaceAll("\\\\\\R\\s*", "")
                .lines()
                .filter(line -> line.startsWith("ffmpeg -"))
                .findFirst()
                .orElseThrow();
        assertThat(join).contains(Ffmpeg.ENCODING);
        assumeTrue(Jar.find("ffprobe").isPresent(), "needs ffmpeg");
        CommandRun.in(folder, VIDEO + "-o @frames").succeeded();
        CommandRun.in(folder, VIDEO + "-o @ours.mp4").succeeded();

        output(join);

        String tags = "ffprobe -v error -of csv -show_entries"
                + " stream=codec_name,pix_fmt,color_range,color_space,color_transfer,color_primaries ";
        assertThat(output(tags + "joined.mp4")).contains("bt709,bt709,bt709").isEqualTo(output(tags + "ours.mp4"));
        String pixels = "ffmpeg -v error -i %s -f md5 -";
        assertThat(output(pixels.formatted("joined.mp4"))).isEqualTo(output(pixels.formatted("ours.mp4")));
    }

    private String output(String command) throws Exception {
        Jar.Outcome outcome = Jar.run(new ProcessBuilder(Jar.split(command)).directory(folder.toFile()));
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return outcome.output();
    }
}
