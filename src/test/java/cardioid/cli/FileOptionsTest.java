package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.state.FormulaFolders;
import cardioid.state.StateFolder;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOptionsTest {
    private static final String TWO_ENTRIES = "Fern { reset type=ifs }\nSecond { reset type=mandel }";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFolderIsListedWithWhyAnEntryCannotBeDrawn() throws IOException {
        write("old/two.par", TWO_ENTRIES);
        write("old/Broken.kfr", "");
        write("old/letter.txt", "Dear reader, here they are.");
        write("old/a.frm", "Leaf { z = pixel: z = z*z, |z| < 4 }");

        assertThat(CommandRun.in(folder, "render @old --list").succeeded().out().lines())
                .containsExactly(
                        "#1\ta.frm",
                        "#2\tBroken.kfr\tBroken.kfr: there is nothing in it",
                        "#3\tFern in two.par\ttwo.par, line 1: the type 'ifs' is not one that Cardioid has",
                        "#4\tSecond in two.par");
        CommandRun.in(folder, "render @old --entry #4 -o @a.toml").succeeded();
        assertThat(CommandRun.sceneIn(folder.resolve("a.toml")).iterations().limit())
                .isEqualTo(150);
    }

    @Test
    void aFirstEntryThatIsRefusedPointsToTheOthers() throws IOException {
        write("two.par", TWO_ENTRIES);

        CommandRun run = CommandRun.in(folder, "render @two.par -o @a.toml");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'ifs'", "These open with --entry: 'Second'");
    }

    @Test
    void aFormulaIsFoundInAFolderThatIsNamedNowOrWasOnce() throws IOException {
        write("a.par", "A { reset type=formula formulafile=mine.frm formulaname=leaf }");
        write("frm/mine.frm", "Leaf { z = pixel: z = z*z, |z| < 4 }");

        assertThat(CommandRun.in(folder, "render @a.par -o @a.toml").err()).contains("'mine.frm'", "--library");
        assertThat(CommandRun.in(folder, "render @a.par --library @nowhere").err())
                .contains("is not a folder");
        CommandRun.in(folder, "render @a.par --library @frm -o @a.toml").succeeded();

        new FormulaFolders(new StateFolder(folder.resolve("state"), notice -> {})).add(folder.resolve("frm"));
        CommandRun.in(folder, "render @a.par -o @b.toml").succeeded();
        assertThat(folder.resolve("b.toml")).hasSameTextualContentAs(folder.resolve("a.toml"));
    }

    @Test
    void whatAPalettesFileHoldsBesidesIsNamed() throws IOException {
        write("waves.kfp", "Colors: 0,0,0,255,255,255,\nMultiColor: 1\nColorMethod: 7");
        Files.copy(Fixtures.path("pair.ugr"), folder.resolve("pair.ugr"));

        assertThat(CommandRun.in(folder, "render --palette @waves.kfp -o @a.toml")
                        .succeeded()
                        .err())
                .contains("the colouring method, the colour waves");
        assertThat(CommandRun.in(folder, "render --palette @pair.ugr -o @a.toml")
                        .succeeded()
                        .err())
                .contains("'Plain'", "--palette-entry");
    }

    @ParameterizedTest
    @CsvSource({"atom-domains, 0.382 argmin", "n+re(z), n+re(z)", "n, n"})
    void aColouringIsGivenByNameOrAsText(String given, String text) {
        CommandRun.in(folder, "render --spacing 20 -o @a.toml --color-by " + given)
                .succeeded();

        ColorSettings colors = CommandRun.sceneIn(folder.resolve("a.toml")).colors();
        assertThat(colors.coloring().text()).contains(text);
        assertThat(colors.get(Paint.SPACING)).isEqualTo(20);
    }
}
