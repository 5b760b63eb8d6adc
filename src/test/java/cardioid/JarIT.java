package cardioid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.export.poster.UnfinishedPng;
import cardioid.format.Document;
import cardioid.math.VectorApi;
import cardioid.model.view.ImageSize;
import cardioid.support.CommandRun;
import cardioid.support.Jar;
import cardioid.support.TruthView;
import java.awt.image.Raster;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, in processes of its own. */
class JarIT {
    private static final String POSTER = "render -x -0.745 -y 0.11 -w 0.02 -i 2000 -W 3000 -H 6000 -o ";

    @TempDir
    Path folder;

    private Jar.Outcome run(String javaOptions, String arguments) throws Exception {
        return Jar.run(Jar.command(folder, javaOptions, arguments));
    }

    @Test
    void rendersWithNoOptionsAndNoWarning() throws Exception {
        assertThat(run("", "render")).isEqualTo(new Jar.Outcome(0, ""));
        assertThat(Document.read(folder.resolve("cardioid.png")).imageSize()).contains(new ImageSize(1920, 1080));
        assertThat(run("", "--version").output()).matches("Cardioid \\d+\\.\\d+\\.\\d+\\s+");
    }

    @Test
    void theVectorKernelDrawsWithNoFlagsAndTheSameAsTheArrays() throws Exception {
        String slow = "render" + Jar.viewOptions(TruthView.named("gallery-08"));
        String count = "-Dcardioid.countSteps=true";

        // One thread leaves a core to the warm-up, which must end well before the picture does.
        Jar.Outcome vector = run(count, slow + "--threads 1 -o vector.png");
        Jar.Outcome arrays = Jar.run(Jar.withoutManifest(Jar.command(folder, count, slow + "-o arrays.png")));

        assertThat(vector.output()).matches("Lane steps: [1-9]\\d{8,} vector, .*\\R");
        assertThat(arrays.output()).matches("Lane steps: 0 vector, [1-9].*could not be loaded.*\\R");
        assertThat(List.of(vector.status(), arrays.status())).containsOnly(0);
        assertThat(folder.resolve("arrays.png")).hasSameBinaryContentAs(folder.resolve("vector.png"));
    }

    /** Taken for the processor's, the emulation would work in BigDecimal, and a picture would take hours. */
    @Test
    void anEmulatedMultiplyAddIsNoticed() throws Exception {
        assertThat(run("-XX:-UseFMA -Xlog:class+load", "render -W 16 -H 9").output())
                .contains("HotSpotDiagnosticMXBean");
    }

    /** The verifier then checks the types in every class that the build has written for a lambda. */
    @Test
    void everyClassLinksAndNoneMakesALambdaAtRunTime() throws Exception {
        URL[] path = {Jar.FILE.toUri().toURL()};
        try (ZipFile jar = new ZipFile(Jar.FILE.toFile());
                URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            VectorApi.load();
            List<? extends ZipEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().matches("cardioid/.*\\.class"))
                    .toList();
            for (ZipEntry entry : classes) {
                String name = entry.getName().replace(".class", "").replace('/', '.');
                // Asking for its methods links a class, and runs none of it.
                Class.forName(name, false, loader).getDeclaredMethods();
                assertThat(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                        .as(name)
                        .doesNotContain("LambdaMetafactory");
            }
            assertThat(classes).anyMatch(entry -> entry.getName().contains("$$"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--relief 0.5 --color-by stripes --samples 2",
                "--formula newton --depth 16",
                "--formula burning-ship -x -1.7592108312523645497605975 -y -0.02211326878397655604247 -w 1e-18",
                "-x 0 -y 1 -w 1e-400"
            })
    void drawsWhatTheCompilersOwnClassesDraw(String options) throws Exception {
        String command = "render -W 64 -H 36 " + options;
        CommandRun.in(folder, command + " -o @classes.png").succeeded();

        assertThat(run("", command + " -o jar.png").status()).isZero();
        assertThat(pixelsIn("jar.png")).isEqualTo(pixelsIn("classes.png"));
    }

    private int[] pixelsIn(String name) throws IOException {
        Raster raster = ImageIO.read(folder.resolve(name).toFile()).getRaster();
        return raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
    }

    @Test
    void aPlainCommandLoadsNeitherPicocliNorTheManagementBeans() throws Exception {
        assertThat(run("-Xlog:class+load", "render -x -0.7 -W 16 -H 9").output())
                .contains("cardioid.cli.RenderCommand")
                .doesNotContain("picocli.", "ManagementFactory");
    }

    @ParameterizedTest
    @CsvSource({"LICENSE-miglayout, MiG InfoCom AB", "LICENSE-antlr, The ANTLR Project", "LICENSE-asm, INRIA"})
    void carriesTheBsdLicences(String name, String holder) throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(Jar.FILE)) {
            assertThat(Files.readString(jar.getPath("META-INF", name)))
                    .containsSubsequence("Copyright (c)", holder, "Redistributions in binary form", "SUCH DAMAGE.");
            assertThat(Files.readString(jar.getPath("META-INF", "NOTICE"))).contains(name);
        }
    }

    @Test
    void memoryDoesNotGrowWithThePicture() throws Exception {
        assertThat(run("-Xmx32m", "render -W 3000 -H 20000 -w 0.5 -i 50")).isEqualTo(new Jar.Outcome(0, ""));
    }

    @Test
    void anOrbitOfTwoMillionStepsFitsASmallHeap() throws Exception {
        assertThat(run("-Xmx32m", "render -x 0.25 -w 1e-20 -i 2000000 -W 64 -H 48")
                        .status())
                .isZero();
    }

    /** Its orbit runs too close to a fold for doubles, so none of it can be packed. */
    @Test
    void aViewTooLargeForTheHeapGetsOneLine() throws Exception {
        Jar.Outcome outcome = run("-Xmx32m", "render --formula burning-ship -x 0.25 -y 1e-400 -w 1e-420 -i 2000000000");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("MB of memory").hasLineCount(1);
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }

    @Test
    void theAppIsNotAdvisedToStartJavaOtherwise() throws Exception {
        String tooLarge = "render --formula burning-ship -x 0.25 -y 1e-400 -w 1e-420 -i 2000000000";

        assertThat(run("-Xmx32m -Djpackage.app-path=Cardioid", tooLarge).output())
                .contains("lower the iteration limit")
                .doesNotContain("-X");
    }

    @Test
    void argumentsKeepLettersThatNoCodePageHas() throws Exception {
        assertThat(run("", "render -W 16 -H 9 -o фото図.png")).isEqualTo(new Jar.Outcome(0, ""));
        assertThat(folder.resolve("фото図.png")).isNotEmptyFile();
    }

    /** Gives the partial file. */
    private Path killPartWay(String arguments) throws Exception {
        Process process = Jar.command(folder, "", arguments + " --threads 1").start();
        while (process.isAlive() && CommandRun.filesIn(folder).stream().noneMatch(name -> name.endsWith(".progress"))) {
            Thread.sleep(10);
        }
        Thread.sleep(100);
        assertThat(process.destroyForcibly().waitFor()).isNotZero();
        return UnfinishedPng.findAll(folder.resolve("poster.png")).get(0).part();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--counts %s.npy"})
    void aKilledPosterResumesButNeverAsAnotherScene(String counts) throws Exception {
        String command = POSTER + "poster.png " + String.format(counts, "poster");
        Path poster = Files.writeString(folder.resolve("poster.png"), "older");
        Path part = killPartWay(command);
        assertThat(poster).hasContent("older");

        Jar.Outcome other = run("", command + " -i 20");
        assertThat(other.output()).contains("another scene is kept");
        assertThat(CommandRun.sceneIn(poster).iterations().limit()).isEqualTo(20);

        // A changed byte among the finished strips survives only if they are not rendered again.
        int marked = 5000;
        byte[] written = Files.readAllBytes(part);
        written[marked] ^= 1;
        Files.write(part, written);
        assertThat(run("", command).status()).isZero();
        assertThat(run("", POSTER + "whole.png " + String.format(counts, "whole"))
                        .status())
                .isZero();
        byte[] resumed = Files.readAllBytes(poster);
        resumed[marked] ^= 1;
        assertThat(Arrays.mismatch(resumed, Files.readAllBytes(folder.resolve("whole.png"))))
                .isEqualTo(-1);
        assertThat(counts.isEmpty() || Files.mismatch(folder.resolve("poster.npy"), folder.resolve("whole.npy")) == -1)
                .isTrue();
        assertThat(CommandRun.filesIn(folder)).allMatch(name -> name.matches("(poster|whole)\\.(png|npy)"));
    }

    /** A limit on the size of files fails a write just as a full disk does. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no ulimit")
    void aFullDiskLeavesTheOlderFile() throws Exception {
        assumeTrue(Jar.find("bash").isPresent(), "needs bash");
        Path older = Files.writeString(folder.resolve("cardioid.png"), "older");
        ProcessBuilder command = Jar.command(folder, "", "render");
        command.command().addAll(0, List.of("bash", "-c", "ulimit -f 100; exec \"$@\"", "-"));

        Jar.Outcome outcome = Jar.run(command);

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("cannot write cardioid.png").hasLineCount(1);
        assertThat(older).hasContent("older");
    }

    @Test
    void withoutFfmpegFramesAreOfferedBeforeAnyWork() throws Exception {
        ProcessBuilder command = Jar.command(folder, "-Dcardioid.ffmpegPlaces=", "video -w 1e-20 -o out.mp4");
        command.environment().put("PATH", folder.toString());

        Jar.Outcome outcome = Jar.run(command);

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("needs ffmpeg", "PNG frames");
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }

    @Test
    void ffmpegIsFoundOffThePath() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/ffmpeg")), "needs ffmpeg in /usr/bin");
        ProcessBuilder command = Jar.command(folder, "", "video -w 1 -W 64 -H 36 --seconds 0.1 -o out.mp4");
        command.environment().put("PATH", folder.toString());

        assertThat(Jar.run(command)).isEqualTo(new Jar.Outcome(0, ""));
        assertThat(folder.resolve("out.mp4")).isNotEmptyFile();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "ends a process with no chance to tidy up")
    void anInterruptedMp4LeavesNothing() throws Exception {
        assumeTrue(Jar.find("ffmpeg").isPresent(), "needs ffmpeg");
        Process process = Jar.command(folder, "", "video -w 1 -W 64 -H 36 --seconds 30000 -o out.mp4")
                .start();
        while (process.isAlive()
                && CommandRun.filesIn(folder).stream()
                        .allMatch(name -> folder.resolve(name).toFile().length() == 0)) {
            Thread.sleep(10);
        }
        assertThat(process.isAlive()).isTrue();

        process.destroy();

        assertThat(process.waitFor()).isNotZero();
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }
}
