package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.render.survey.Blank;
import cardioid.support.CommandRun;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlankNoticeTest {
    private static final String RESTLESS = "z - 2(z^3-1)/(3z^2)";

    @TempDir
    Path folder;

    private String errorsOf(String... options) {
        Path picture = folder.resolve("a.png");
        Stream<String> command = Stream.of("render", "-W", "32", "-H", "24", "-i", "200", "-o", picture.toString());
        CommandRun run =
                CommandRun.of(folder, Stream.concat(command, Stream.of(options)).toArray(String[]::new));
        assertThat(picture).exists();
        return run.succeeded().err();
    }

    @Test
    void aFormulaWhoseOrbitsNeverStopIsDrawnWithAdviceThatEndsTheNotice() {
        assertThat(errorsOf("--formula", RESTLESS))
                .contains("No orbit of this formula stops", "--color-by \"" + Blank.INSIDE_COLORING + "\"");
        assertThat(errorsOf("--formula", RESTLESS, "--color-by", Blank.INSIDE_COLORING))
                .isEmpty();
    }

    @Test
    void aColouringWithNoValueIsDrawnWithANotice() {
        assertThat(errorsOf("--julia", "-0.8,0.156", "--color-by", "mean(1/previous)"))
                .contains("The colouring has no value");
    }

    @Test
    void aViewInsideTheMandelbrotSetGetsNoNotice() {
        assertThat(errorsOf("-x", "-0.1", "-y", "0", "-w", "0.01")).isEmpty();
    }
}
