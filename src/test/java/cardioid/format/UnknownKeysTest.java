package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Figure;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownKeysTest {
    private static final String HEAD = "program = \"cardioid\"\nformat = 1\n";

    @TempDir
    Path folder;

    @Test
    void aMisspeltKeyIsNamedAndThePictureIsStillDrawn() throws IOException {
        Files.writeString(folder.resolve("typo.toml"), HEAD + "[view]\nre = \"-0.7\"\nwidht = \"2e-3\"\n");

        CommandRun run =
                CommandRun.in(folder, "render @typo.toml -W 8 -H 8 -o @out.png").succeeded();

        assertThat(run.err()).contains("unknown key 'view.widht' on line 5").hasLineCount(1);
        assertThat(CommandRun.sceneIn(folder.resolve("out.png"))
                        .viewport()
                        .centre()
                        .re())
                .isEqualByComparingTo("-0.7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[view]~[colour]~density = 2 | 'colour' on line 4",
                "zoom = 3~[view] | 'zoom' on line 3",
                "[fractal]~level = 3 | 'fractal.level' on line 4",
                "[view]~width = 1~Width = 2 | 'view.Width' on line 5",
                "[palette]~name = \"Ember\"~stop = 3 | 'palette.stop' on line 5"
            })
    void whateverHasNoEffectIsNamed(String lines, String key) {
        assertThat(Fixtures.paste(HEAD + lines.replace('~', '\n')).passedOver())
                .containsExactly("the unknown key " + key);
    }

    @Test
    void ourOwnFilesHaveNoUnknownKeys() {
        assertThat(Fixtures.open(Fixtures.path("format-1.toml"), null).notice()).isEmpty();
        assertThat(Fixtures.paste(SceneWriter.write(Scenes.HOME.atHomeOf(Figure.of(Figure.Shape.TREE))))
                        .notice())
                .isEmpty();
    }
}
