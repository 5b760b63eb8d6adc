package cardioid.export.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.color.Srgb;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Jar;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoTest {
    private static final ImageSize SIZE = new ImageSize(160, 90);
    private static final ImageSize DOUBLED = new ImageSize(2 * SIZE.width(), 2 * SIZE.height());
    private static final int FRAMES_PER_KEY = 30;

    private static final double[] LIGHT =
            IntStream.range(0, 256).mapToDouble(VideoTest::light).toArray();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"-0.7453, 0.1127, 0.001", "0, 1, 1e-40", "-2, 0, 1e-3", "0.3, 0.5, 3", "-0.65, 0, 20"})
    void theZoomIsSteadyAndEndsOnTheTarget(String re, String im, String width) {
        Scene target = Scenes.mandelbrot(re, im, width, 500);
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, 50, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        double[] depths = IntStream.range(0, 50)
                .mapToDouble(frame ->
                        FloatExp.of(dive.sceneOf(frame).viewport().width()).log2())
                .toArray();

        assertThat(dive.sceneOf(0).viewport().centre().roughRe()).isCloseTo(-0.65, within(1e-6));
        assertThat(dive.sceneOf(0).viewport().width().doubleValue()).isGreaterThan(4.39);
        assertThat(dive.sceneOf(49).viewport()).isEqualTo(target.viewport());
        IntStream.range(1, 50)
                .forEach(frame ->
                        assertThat(depths[frame] - depths[frame - 1]).isCloseTo(depths[1] - depths[0], within(1e-6)));
    }

    @Test
    void framesShowTheirViewsAndNothingJumpsAtAKey() {
        Scene target = Scenes.mandelbrot("-0.1592", "1.0317", "0.034375", 500);
        int last = FRAMES_PER_KEY * new Dive(target, SIZE).lastKey();
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, last + 1, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        List<Double> changes = new ArrayList<>();
        int[] before = null;
        int[] directBefore = null;
        for (int frame = 0; frame <= last; frame++) {
            int[] rgb = new int[(int) SIZE.pixels()];
            dive.render(frame, rgb);
            int[] direct = direct(dive, frame);
            assertThat(IntStream.range(0, rgb.length)
                            .filter(i -> direct[i] == 0 && Scenes.distance(inLight(rgb[i]), 0) > 60)
                            .count())
                    .as("lit pixels inside the set in frame %d", frame)
                    .isLessThan(20);
            if (frame % FRAMES_PER_KEY == 0) {
                assertThat(Scenes.shareDiffering(rgb, direct))
                        .as("key frame %d", frame)
                        .isLessThan(frame % last == 0 ? 0.002 : 0.005);
            } else {
                // Resampling blurs a frame, but by less than half of what one step of the zoom changes.
                assertThat(Scenes.meanDistance(inLight(rgb), inLight(direct)))
                        .as("frame %d", frame)
                        .isLessThan(Scenes.meanDistance(inLight(direct), inLight(directBefore)) / 2);
                // Light hides errors in dark colours, which the stored levels show.
                assertThat(Scenes.meanDistance(rgb, direct))
                        .as("levels of frame %d", frame)
                        .isLessThan(0.55 * Scenes.meanDistance(direct, directBefore));
            }
            changes.add(before == null ? 0 : Scenes.meanDistance(rgb, before));
            before = rgb;
            directBefore = direct;
        }
        for (int frame = 3; frame < changes.size() - 2; frame++) {
            assertThat(changes.get(frame))
                    .as("frame %d", frame)
                    .isLessThan(1.5 * Math.max(changes.get(frame - 2), changes.get(frame + 2)));
        }
    }

    /** The frame's own scene, rendered afresh. */
    private static int[] direct(DiveRenderer dive, int frame) {
        return halved(Scenes.pixels(dive.sceneOf(frame), DOUBLED));
    }

    @ParameterizedTest
    @ValueSource(ints = {180, 1440})
    void framesBetweenKeysAreAsVividAsStills(int frames) {
        Scene target = Scenes.mandelbrot(
                        "-0.743643887037158704752191506114774", "0.131825904205311970493132056385139", "3.85e-14", 1000)
                .withIterations(Iterations.AUTO);
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, frames, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        int[] rgb = new int[(int) SIZE.pixels()];

        for (int frame = 136 * frames / 180; frame < 143 * frames / 180; frame += frames / 180) {
            dive.render(frame, rgb);
            int[] direct = direct(dive, frame);
            assertThat(chroma(inLight(rgb))).as("frame %d", frame).isGreaterThan(0.93 * chroma(inLight(direct)));
            assertThat(chroma(rgb)).as("levels of frame %d", frame).isGreaterThan(0.9 * chroma(direct));
        }
    }

    private static double chroma(int[] pixels) {
        return Arrays.stream(pixels)
                .mapToObj(rgb -> IntStream.of(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF)
                        .summaryStatistics())
                .mapToInt(levels -> levels.getMax() - levels.getMin())
                .average()
                .orElseThrow();
    }

    private static int[] halved(int[] large) {
        int width = DOUBLED.width();
        return IntStream.range(0, large.length / 4)
                .map(i -> i / SIZE.width() * 2 * width + i % SIZE.width() * 2)
                .map(at -> meanLight(large[at], large[at + 1], large[at + width], large[at + width + 1]))
                .toArray();
    }

    private static double light(int level) {
        return level <= 10 ? level / 255.0 / 12.92 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
    }

    /** With parts in proportion to their light, so that a difference tells how much of a neighbour was mixed in. */
    private static int inLight(int rgb) {
        return Srgb.pack(LIGHT[rgb >> 16 & 0xFF], LIGHT[rgb >> 8 & 0xFF], LIGHT[rgb & 0xFF]);
    }

    private static int[] inLight(int[] pixels) {
        return Arrays.stream(pixels).map(VideoTest::inLight).toArray();
    }

    private static int meanLight(int... colors) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double mean = 0;
            for (int color : colors) {
                mean += LIGHT[color >> shift & 0xFF] / colors.length;
            }
            double encoded = mean <= 0.0031308 ? 12.92 * mean : 1.055 * Math.pow(mean, 1 / 2.4) - 0.055;
            rgb |= (int) Math.round(255 * encoded) << shift;
        }
        return rgb;
    }

    @ParameterizedTest
    @CsvSource({"inside-by-distance", "line-art", "distance"})
    void aColouringByDistanceIsThatOfEachFramesOwnView(String name) {
        Scene target = Scenes.shaded(
                Scenes.mandelbrot("-0.75", "0.1", "1.1", 200),
                colors -> colors.withChoice(ColorSettings.choiceNamed(name).orElseThrow()));
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, 5, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        int[] rgb = new int[(int) SIZE.pixels()];

        dive.render(3, rgb);

        assertThat(Scenes.meanDistance(rgb, Scenes.pixels(dive.sceneOf(3), SIZE)))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void reliefIsAsSteepAsInAStill(boolean followsValue) {
        Scene target = Scenes.shaded(
                Scenes.mandelbrot("1", "1", "0.275", 200),
                colors -> colors.withPalette(Palette.cycle("Grey", 0x808080))
                        .withChoice(Coloring.typed("sin(20 re c)"))
                        .with(Light.RELIEF, 1.0)
                        .with(Light.FOLLOWS_VALUE, followsValue)
                        .with(Light.REACH, 1.0));
        int frames = 2 * new Dive(target, SIZE).lastKey() + 1;
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, frames, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        int[] rgb = new int[(int) SIZE.pixels()];

        dive.render(frames - 2, rgb);

        assertThat(Scenes.meanDistance(rgb, direct(dive, frames - 2))).isLessThan(0.5);
    }

    @Test
    void edgesAreAsBrightAsInAStill() {
        Scene target = Scenes.shaded(
                Scenes.mandelbrot("-0.7453", "0.1127", "0.08", 300),
                colors -> colors.withPalette(Palette.cycle("White", 0xFFFFFF)));
        DiveRenderer dive =
                new DiveRenderer(target, SIZE, false, 50, Scenes.WORKERS, new CancelToken(), Progress.IGNORED);
        int[] rgb = new int[(int) SIZE.pixels()];

        dive.render(49, rgb);

        int[] still = Scenes.pixels(dive.sceneOf(49).withSamples(16), SIZE);
        int[] edges = IntStream.range(0, still.length)
                .filter(i -> still[i] != 0 && still[i] != 0xFFFFFF)
                .toArray();
        assertThat(edges).hasSizeGreaterThan(300);
        assertThat(Arrays.stream(edges)
                        .mapToDouble(i -> LIGHT[rgb[i] & 0xFF] - LIGHT[still[i] & 0xFF])
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.03));
    }

    @Test
    void aFramesBytesDoNotDependOnTheRangeAndFinishedFramesAreSkipped() throws IOException {
        String video = "video -W 96 -H 54 --seconds 2 --fps 6" + Jar.viewOptions(TruthView.named("gallery-15"));
        CommandRun.in(folder, video + "-o @whole").succeeded();
        CommandRun.in(folder, video + "-o @parts --frames 10-11").succeeded();
        assertThat(CommandRun.filesIn(folder.resolve("parts"))).containsExactly("frame-000010.png", "frame-000011.png");
        Path finished = folder.resolve("parts/frame-000010.png");
        Files.setLastModifiedTime(finished, FileTime.fromMillis(0));
        Files.write(
                folder.resolve("parts/frame-000003.png"),
                Arrays.copyOf(Files.readAllBytes(folder.resolve("whole/frame-000003.png")), 3000));

        CommandRun.in(folder, video + "-o @parts").succeeded();

        assertThat(Files.getLastModifiedTime(finished).toMillis()).isZero();
        assertThat(CommandRun.filesIn(folder.resolve("whole")))
                .hasSize(12)
                .allSatisfy(name -> assertThat(folder.resolve("parts").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name)));
        CommandRun.in(folder, video + "-o @parts --frames 10 --palette ember").succeeded();
        assertThat(Files.getLastModifiedTime(finished).toMillis()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "--frames 5-2, rising range",
        "--frames 0-300, within 0-299",
        "--frames a, not a range",
        "--fps 0, frame rate",
        "--seconds 0, the length",
        "-W 33 -o @out.mp4, even width",
        "-o @out.avi, .mp4 file or to a folder"
    })
    void badInputIsRefused(String options, String cause) throws IOException {
        CommandRun run = CommandRun.in(folder, "video -w 0.1 -o @frames " + options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }

    @Test
    void ffmpegMakesAnMp4() throws Exception {
        assumeTrue(Jar.find("ffprobe").isPresent(), "needs ffmpeg");
        Path mp4 = folder.resolve("-a dive; $HOME.mp4");

        CommandRun.of(
                        folder,
                        "video",
                        "-w",
                        "0.1",
                        "-W",
                        "160",
                        "-H",
                        "90",
                        "--seconds",
                        "1.5",
                        "--fps",
                        "10",
                        "-o",
                        mp4.toString())
                .succeeded();

        ProcessBuilder probe = new ProcessBuilder(
                "ffprobe",
                "-v",
                "error",
                "-count_frames",
                "-show_entries",
                "stream=width,height,pix_fmt,r_frame_rate,nb_read_frames",
                "-of",
                "csv=p=0",
                mp4.toString());
        assertThat(Jar.run(probe).output().strip()).isEqualTo("160,90,yuv420p,10/1,15");
        assertThat(CommandRun.filesIn(folder)).hasSize(1);
    }
}
