package cardioid.export.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourVideoTest {
    private static final String SMALL = " -W 96 -H 54 ";

    @TempDir
    Path folder;

    private void savePlaces() {
        CommandRun.in(folder, "render -x 0 -y 1 -w 1e-25 -o @a.png" + SMALL).succeeded();
        CommandRun.in(folder, "render -x -2 -y 0 -w 1e-18 --rotation 40 --palette ember -o @b.png" + SMALL)
                .succeeded();
        CommandRun.in(folder, "render --formula burning-ship -o @c.png" + SMALL).succeeded();
    }

    @Test
    void picturesMakeATourThatStopsAtEachAndResumesWithTheSameBytes() throws IOException {
        savePlaces();
        String video = "video @a.png @b.png @c.png --seconds 3 --fps 10 ";

        CommandRun.in(folder, video + "-o @whole").succeeded();
        for (String range : List.of("20-22", "3-4", "14")) {
            CommandRun.in(folder, video + "-o @parts --frames " + range).succeeded();
        }
        Path finished = folder.resolve("parts/frame-000003.png");
        Files.setLastModifiedTime(finished, FileTime.fromMillis(0));
        CommandRun.in(folder, video + "-o @parts").succeeded();

        assertThat(Files.getLastModifiedTime(finished).toMillis()).isZero();
        assertThat(CommandRun.filesIn(folder.resolve("whole")))
                .hasSize(30)
                .allSatisfy(name -> assertThat(folder.resolve("parts").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name)));
        assertThat(Scenes.read(folder.resolve("whole/frame-000000.png")))
                .isEqualTo(Scenes.read(folder.resolve("a.png")));
        assertThat(Scenes.read(folder.resolve("whole/frame-000029.png")))
                .isEqualTo(Scenes.read(folder.resolve("c.png")));
    }

    @Test
    void aTourFileHasItsOwnLengthAndItsCaptions() throws IOException {
        Files.copy(Fixtures.path("format-2.tour.toml"), folder.resolve("tour.toml"));
        CommandRun.in(folder, "render -w 4 -o @home.png" + SMALL).succeeded();

        CommandRun.in(folder, "video @tour.toml --fps 4 -o @frames" + SMALL).succeeded();

        assertThat(CommandRun.filesIn(folder.resolve("frames"))).hasSize(12);
        int[] frame = Scenes.read(folder.resolve("frames/frame-000000.png"));
        int[] home = Scenes.read(folder.resolve("home.png"));
        assertThat(Arrays.mismatch(frame, home)).isGreaterThan(frame.length / 2);
    }

    @Test
    void aPlaceForAWholeTourIsRefused() {
        savePlaces();

        CommandRun run = CommandRun.in(folder, "video @a.png @b.png -w 1 -o @frames");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("do not go with a tour");
    }

    @Test
    void aCancelIsObeyedDuringAStay() throws IOException {
        Tour stay = new Tour(List.of(new Tour.Stop(Scenes.HOME, 0, 5, "")));
        VideoExport video = VideoExport.of(new Film.Along(stay), new ImageSize(32, 18), 5, 10, folder);
        CancelToken cancel = new CancelToken();

        assertThatThrownBy(() -> video.run(Scenes.WORKERS, cancel, (activity, share) -> {
                    if (share > 0.1) {
                        cancel.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(CommandRun.filesIn(folder)).hasSizeLessThan(10);
    }
}
