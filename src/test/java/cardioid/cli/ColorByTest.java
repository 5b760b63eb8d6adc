package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.view.PlanePoint;
import cardioid.state.StateFolder;
import cardioid.state.UserColorings;
import cardioid.support.CommandRun;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorByTest {
    @TempDir
    Path folder;

    private ColorSettings rendered(String options) {
        CommandRun.in(folder, "render -W 8 -H 6 -o @out.png " + options).succeeded();
        return CommandRun.sceneIn(folder.resolve("out.png")).colors();
    }

    @ParameterizedTest
    @CsvSource({
        "stripes, STRIPES",
        "trap-point, TRAP_POINT",
        "trap-cross, TRAP_CROSS",
        "trap-circle, TRAP_CIRCLE",
        "trap-ring, TRAP_CIRCLE"
    })
    void aBuiltInSourceServesUntilAParameterIsSet(String name, ColorSource source) {
        assertThat(rendered("--color-by " + name).get(Paint.SOURCE)).isEqualTo(source);

        ColorSettings set = rendered("@out.png --color-param fade=0.125");

        assertThat(set.choice().title()).isEqualTo(source.title());
        assertThat(set.coloring().parameter("fade").orElseThrow().value()).isEqualTo(PlanePoint.of("0.125", "0"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "opacity = 1 - 10 distance: outside opacity",
                "color = count / 30: outside color",
                "color = rgb(1, 0, 0); alpha = 0.5: outside opacity",
                "inside_opacity = 0: inside opacity",
                "inside_colour = rgb(0, 0, 1): inside color",
                "param opacity = 0.5; n: outside opacity"
            })
    void aLineThatOnlyLooksLikeAResultGetsANotice(String text, String meant) {
        assertThat(noticesFor(text)).contains("nothing reads it", meant + " = ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "opacity = n / 3; opacity + 1",
                "outside opacity = 0.5",
                "color = rgb(1, 0, 0); opacity = 0.5",
                "param alpha = 0.5; opacity = alpha",
                "spare = 2; n"
            })
    void otherLinesGetNone(String text) {
        assertThat(noticesFor(text)).isEmpty();
    }

    @Test
    void aTourGivesTheNoticeOnce() {
        rendered("-w 3");

        CommandRun run = CommandRun.in(folder, "video @out.png @out.png --frames 0-0 --color-by opacity=0.5 -o @film");

        assertThat(run.succeeded().err()).containsOnlyOnce("nothing reads it");
    }

    private String noticesFor(String text) {
        String out = folder.resolve("out.png").toString();
        return CommandRun.of(folder, "render", "-W", "8", "-H", "6", "--color-by", text, "-o", out)
                .succeeded()
                .err();
    }

    @Test
    void aKeptColouringIsChosenByItsName() throws IOException {
        Coloring kept = Coloring.typed("param k = 2; k count").withParameter("k", PlanePoint.of("3", "0"));
        new UserColorings(new StateFolder(folder.resolve("state"), notice -> {})).save(kept.named("Mine 2"));

        assertThat(rendered("--color-by mine-2").coloring()).isEqualTo(kept);
        assertThat(CommandRun.in(folder, "render --color-by mine").err()).contains("curvature", "mine-2");
    }
}
