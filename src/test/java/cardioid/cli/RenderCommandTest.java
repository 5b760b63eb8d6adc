package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Iterations;
import cardioid.model.scene.Scene;
import cardioid.model.view.PlanePoint;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.Jar;
import cardioid.support.TruthView;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private static final String SMALL = "render -W 40 -H 30 -o @out.png ";

    @TempDir
    Path folder;

    private Scene rendered(String options) {
        CommandRun.in(folder, SMALL + options).succeeded();
        return CommandRun.sceneIn(folder.resolve("out.png"));
    }

    @Test
    void countsAreANumpyArray() throws IOException {
        CommandRun.in(folder, "render -x 0.5 -y 0 -w 2 -i 50 -W 2 -H 1 -o @out.png --counts @out.npy")
                .succeeded();
        ByteBuffer npy =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.npy"))).order(ByteOrder.LITTLE_ENDIAN);

        assertThat(new String(npy.array(), 0, 128, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (1, 2), }")
                .endsWith(" \n");
        assertThat(npy.capacity()).isEqualTo(128 + 16);
        assertThat(npy.getDouble(128)).isInfinite();
        assertThat(npy.getDouble(136)).isCloseTo(6 - Math.log(Math.log(677) / Math.log(2)) / Math.log(2), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x abc | not a number",
                "-x 100001 | within 100,000",
                "-w 0 | the width",
                "-w -1 | the width",
                "-w 1000001 | the width",
                "-w 1e-100001 | the width",
                "-i 0 | iteration limit",
                "-i 2000000001 | iteration limit",
                "-W 0 | each side",
                "-H 1000001 | each side",
                "-W 1000000 -H 100001 | gigapixels",
                "--threads 0 | the threads",
                "--power 9 | from 2 to 8",
                "--formula newtn | newtn",
                "--julia 1,2,3 | not a point",
                "--samples 0 | the samples",
                "--palette nonesuch | neither a file",
                "--formula tree --power 3 | does not apply",
                "--level 3 | does not apply",
                "--nonsense | Unknown option",
                "@missing.kfr | no such file",
                "--entry a | needs a FILE",
                "-o @out.tiff | cannot write .tiff",
                "-o @out.jpg -W 65501 -H 2 | at most 65,500 pixels a side",
                "-o @out.jpg --counts @counts.npy | goes with a .png",
                "--counts @out.png | different files",
                "-w 1e-9 -o @out.html | 0.01 or more",
                "--julia 0,1 -o @out.kfr | cannot hold",
                "--dpi -1 | the dpi",
                "-x | Missing required"
            })
    void badInputGetsOneLineExitTwoAndNoFile(String options, String cause) throws IOException {
        CommandRun run = CommandRun.in(folder, SMALL + options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .startsWith("cardioid: ")
                .contains(cause)
                .hasLineCount(1)
                .doesNotContain("Exception");
        assertThat(CommandRun.filesIn(folder)).isEmpty();
    }

    @Test
    void aFailedWriteGetsExitOneAndLeavesTheOlderFile() throws IOException {
        Path older = Files.writeString(folder.resolve("out.png"), "older");

        CommandRun run = CommandRun.in(folder, SMALL + "--counts @nowhere/out.npy");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("out.npy: no such file or folder").hasLineCount(1);
        assertThat(older).hasContent("older");
        assertThat(CommandRun.filesIn(folder)).containsExactly("out.png");
    }

    @Test
    void theSameSceneGivesTheSameBytesInAnyLocaleOnAnyNumberOfThreads() throws IOException {
        String options =
                "render -W 200 -H 100 --samples 3 --relief 0.5" + Jar.viewOptions(TruthView.named("gallery-15"));
        CommandRun.in(folder, options + "--threads 1 -o @one.png").succeeded();
        Locale before = Locale.getDefault();
        for (String locale : List.of("tr-TR", "ar-EG")) {
            Locale.setDefault(Locale.forLanguageTag(locale));
            try {
                CommandRun.in(folder, options + "--threads 7 -o @other.png").succeeded();
            } finally {
                Locale.setDefault(before);
            }
            assertThat(folder.resolve("other.png")).hasSameBinaryContentAs(folder.resolve("one.png"));
        }
    }

    @Test
    void aPngRendersAgainAsItWas() {
        rendered("--formula tricorn --palette ember");
        CommandRun.in(folder, "render @out.png -o @again.png").succeeded();

        assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("out.png"));
    }

    @Test
    void optionsOverrideTheFile() {
        Scene scene = rendered(Fixtures.path("tour.par") + " --entry Boxed -y -0.25 -i 77 --palette "
                + Fixtures.path("pair.ugr") + " --palette-entry Plain");

        assertThat(scene.viewport().centre()).isEqualTo(PlanePoint.of("0", "-0.25"));
        assertThat(scene.iterations()).isEqualTo(Iterations.fixed(77));
        assertThat(((Formula) scene.fractal()).isJulia()).isTrue();
        assertThat(scene.colors().palette().name()).isEqualTo("Plain");
    }

    @Test
    void theShipStandsUprightOnlyAtHome() {
        assertThat(rendered("--formula burning-ship").viewport().mirrored()).isTrue();
        assertThat(rendered("--formula burning-ship -x -1.75 -y -0.03 -w 0.2")
                        .viewport()
                        .mirrored())
                .isFalse();
    }

    @Test
    void thereIsHelpAndAVersion() {
        assertThat(CommandRun.in(folder, "--help").succeeded().out()).contains("render", "video", "-x");
        assertThat(CommandRun.in(folder, "render --help").succeeded().out()).contains("--counts");
        assertThat(CommandRun.in(folder, "render --version").succeeded().out()).startsWith("Cardioid ");
    }

    @Test
    void progressShowsOnATerminalAndIsClearedAgain() throws InterruptedException {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(err), true);
        Thread.sleep(110);

        terminal.report("Rendering", 0.42);
        terminal.clearProgress();

        assertThat(err).hasToString("\rRendering 42%\r             \r");
    }
}
