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

    @Test
    void aKeptColouringIsChosenByItsName() throws IOException {
        Coloring kept = Coloring.typed("param k = 2; k count").withParameter("k", PlanePoint.of("3", "0"));
        new UserColorings(new StateFolder(folder.resolve("state"), notice -> {})).save(kept.named("Mine 2"));

        assertThat(rendered("--color-by mine-2").coloring()).isEqualTo(kept);
        assertThat(CommandRun.in(folder, "render --color-by mine").err()).contains("curvature", "mine-2");
    }
}
