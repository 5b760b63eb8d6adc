package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.format.png.PngText;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.view.PlanePoint;
import cardioid.state.StateFolder;
import cardioid.state.UserFormulas;
import cardioid.support.CommandRun;
import cardioid.support.Scenes;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaOptionsTest {
    private static final String FRM = """
            comment { reset type=mandel }
            Square(XAXIS) { z = 0: z = z*z + pixel, |z| <= 4 }
            Shifted { ; adds p1
              z = 0: z = z*z + pixel + p1
              |z| <= 4 }
            Broken { z = 0:
              z = sine(z) }
            """;

    @TempDir
    Path folder;

    /** The options are split at " -". */
    private CommandRun render(String options) {
        List<String> words = new ArrayList<>(List.of("render"));
        for (String option : ("-W 1 -H 1 -o @out.png " + options).split(" (?=--|-[a-zA-Z] |@\\w+\\.frm)")) {
            Collections.addAll(
                    words, option.replace("@", folder + File.separator).split(" ", 2));
        }
        return CommandRun.of(folder, words.toArray(new String[0]));
    }

    private double numberIn(String npy) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(npy)))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getDouble(128);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "--formula mandelbrot § 5",
                "--formula mandelbrot -w 1e-60 § 5",
                "--formula mandelbrot -i 4 § Infinity",
                "--formula z^2 + c; stop when |z| > 20 § 4",
                "--formula z^2 + a c --param a=2 § 4",
                "--formula z^2 + a c + b --param a=2 --param B=-2 § Infinity",
                "--formula z^2 + c --z0 30,0 § 1",
                "--formula z^2 + c --julia 4,0 § 3",
                "--formula newton § 1",
                "@two.frm --entry square § 3",
                "@two.frm --entry Shifted --param p1=1 § 2"
            })
    void stepsAreTheFirstAfterWhichTheFormulaSaysStop(String options, double steps) throws IOException {
        Files.writeString(folder.resolve("two.frm"), FRM);

        CommandRun run =
                render("-x 1 -y 0 -w 1e-3 -i 50 --steps @steps.npy " + options).succeeded();

        assertThat(numberIn("steps.npy")).isEqualTo(steps);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void countsAndStepsCanBothBeWritten() throws IOException {
        render("-x 1 -y 0 --steps @steps.npy --counts @counts.npy").succeeded();

        assertThat(numberIn("steps.npy")).isEqualTo(5);
        assertThat(numberIn("counts.npy")).isCloseTo(2.7666, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "--formula mandelbrt § did you mean 'mandelbrot'",
                "--formula burningship § did you mean 'burning-ship'",
                "--formula novaa § did you mean 'nova'",
                "--formula quaternion § choose from mandelbrot",
                "--formula z^2 + § column 5: a value is missing",
                "--formula phoenix --param q=1 § no parameter 'q'; it has k, p",
                "--param n § NAME=VALUE",
                "--formula newton --julia 0,1 § has no c",
                "--formula lambda --power 3 § no parameter 'n'",
                "--formula tree --steps @s.npy § has no steps",
                "@two.frm --entry broken § two.frm, line 7: Fractint has no function named 'sine'"
            })
    void badInputGetsExitTwoAndItsCause(String options, String cause) throws IOException {
        Files.writeString(folder.resolve("two.frm"), FRM);

        CommandRun run = render(options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void aFormulaThatCannotGoDeepSaysWhereItsDoublesRunOut() throws IOException {
        Files.writeString(folder.resolve("noisy.frm"), "noisy { z = 0: z = z*z + pixel + rand/9, |z| < 4 }");

        assertThat(render("--formula c sin z -w 1e-20").succeeded().err()).isEmpty();
        assertThat(render("@noisy.frm -w 1e-10").succeeded().err()).isEmpty();
        assertThat(render("@noisy.frm -w 1e-20").succeeded().err()).contains("doubles, which run out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "--formula tricorn --power 5 --z0 0.1,0 § 1",
                "--formula burning-ship --param n=3 § 1",
                "--formula tree § 1",
                "--formula mandelbrot --param n=2.5 § 2",
                "--formula celtic § 2",
                "--formula λ sin z + c --param λ=1+i --julia 0.1,0 § 2",
                "@two.frm --entry shifted --param p1=0.25 § 2"
            })
    void aPictureReopensAnywhereInTheOldestFormatThatHoldsIt(String options, int format) throws IOException {
        Path frm = Files.writeString(folder.resolve("two.frm"), FRM);
        render("-W 40 -H 30 " + options).succeeded();
        Files.delete(frm);

        CommandRun.in(folder, "render @out.png -o @again.png").succeeded();

        assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("out.png"));
        assertThat(PngText.read(folder.resolve("out.png"), "Cardioid")
                        .text("Cardioid")
                        .orElseThrow())
                .contains("format = " + format);
    }

    @Test
    void aKeptFormulaIsKnownByItsName() throws IOException {
        Formula mine = Formula.of(FormulaText.read(FormulaText.Language.CARDIOID, "My Cubic", "z^3 + a c"))
                .withParameter("a", PlanePoint.of("2", "1"));
        new UserFormulas(new StateFolder(folder.resolve("state"), notice -> {})).save(Scenes.HOME.atHomeOf(mine));

        render("--formula my-cubic").succeeded();

        assertThat(CommandRun.sceneIn(folder.resolve("out.png")).fractal()).isEqualTo(mine);
    }
}
