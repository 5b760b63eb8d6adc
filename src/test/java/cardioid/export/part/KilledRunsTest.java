package cardioid.export.part;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.PendingFile;
import cardioid.state.LastRun;
import cardioid.state.StateFolder;
import cardioid.support.CommandRun;
import cardioid.support.FakeFfmpeg;
import cardioid.support.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that a kill leaves stays hidden for ever. */
class KilledRunsTest {
    private static final String SMALL = " -w 1 -W 16 -H 10 ";

    @TempDir
    Path folder;

    /** A kill leaves the file, with nobody holding it. */
    private static Path abandon(PendingFile file) throws IOException {
        try (file) {
            file.append(new byte[] {1});
            file.setKept(true);
            return file.path();
        }
    }

    @Test
    void theNextRunSaysWhereAKilledVideoIs() throws IOException {
        // The link keeps the part as a kill would have left it.
        FakeFfmpeg.doing(
                folder.resolve("bin"), FakeFfmpeg.WORKING + "; ln \"$out\" \"$0.left\"; echo \"$out\" >\"$0.name\"");
        String video = "video" + SMALL + "--seconds 1 --fps 4 --ffmpeg @bin/ffmpeg -o @v.mp4";
        CommandRun.in(folder, video).succeeded();
        Path part = Files.move(
                folder.resolve("bin/ffmpeg.left"),
                Path.of(Files.readString(folder.resolve("bin/ffmpeg.name")).strip()));

        CommandRun next = CommandRun.in(folder, video).succeeded();

        assertThat(next.err()).contains(part.toString(), "the first 4 frames").hasLineCount(1);
        assertThat(part.getFileName().toString()).matches("v\\.mp4\\.\\w+\\.part");
        assertThat(part).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.jpg"})
    void aPictureWithoutACheckpointIsMentioned(String name) throws IOException {
        Path part = abandon(PendingFile.createPart(folder.resolve(name)));

        assertThat(CommandRun.in(folder, "render" + SMALL + "-o @" + name)
                        .succeeded()
                        .err())
                .contains(part.toString(), "cannot be resumed");
    }

    @ParameterizedTest
    @CsvSource({
        "a.toml, render -o @a.toml",
        "a.png.0123456789ab.part.progress, render -o @a.png",
        "frame-000001.png, video --seconds 1 --fps 2 -o @"
    })
    void aHiddenFileGoesWhenItsTargetIsWritten(String target, String command) throws IOException {
        Path hidden = abandon(PendingFile.create(folder.resolve(target)));

        assertThat(CommandRun.in(folder, command + SMALL).succeeded().err()).isEmpty();

        assertThat(hidden).doesNotExist();
    }

    @Test
    void otherHiddenFilesAreMentionedUnlessTheyAreBeingWritten() throws IOException {
        Path ofRelease2 = Files.writeString(folder.resolve(".cardioid-5f3a9c0d11e2b7a4.tmp"), "half a video");
        try (PendingFile live = PendingFile.create(folder.resolve("a.png"));
                PendingFile livePart = PendingFile.createPart(folder.resolve("a.png"))) {
            live.append(new byte[] {1});
            livePart.append(new byte[] {1});

            CommandRun run =
                    CommandRun.in(folder, "render" + SMALL + "-o @a.png").succeeded();

            assertThat(run.err()).contains(ofRelease2.toString()).hasLineCount(1);
            assertThat(ofRelease2).exists();
            assertThat(live.path()).exists();
        }
    }

    @Test
    void theStateFolderIsTidiedByTheNextRun() throws IOException {
        abandon(PendingFile.create(folder.resolve("tour.toml")));

        new LastRun(new StateFolder(folder, notice -> {})).save(Scenes.HOME);

        assertThat(CommandRun.filesIn(folder)).containsExactly("last-view.toml");
    }
}
