package cardioid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.state.Launch;
import cardioid.support.Scenes;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A start with no console, as after a double-click. */
class RefusalTest implements Gui {
    @TempDir
    Path folder;

    private final List<String> dialogs = new ArrayList<>();
    private final List<Launch> launches = new ArrayList<>();

    @Override
    public void open(Launch launch) {
        launches.add(launch);
    }

    @Override
    public Optional<Consumer<String>> refusalDialog() {
        return Optional.of(dialogs::add);
    }

    private int run(String... args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Cli.run(args, Scenes.SELECTOR, folder.resolve("state"), this, nowhere, nowhere);
    }

    @Test
    void aRefusedFileGetsADialog() {
        assertThat(run(folder.resolve("gone.kfr").toString())).isEqualTo(2);
        assertThat(dialogs).singleElement().asString().contains("gone.kfr");
        assertThat(launches).isEmpty();
    }

    @Test
    void aScriptsRenderIsNeverHeldUpByOne() {
        assertThat(run("render", folder.resolve("gone.kfr").toString())).isEqualTo(2);
        assertThat(dialogs).isEmpty();
    }

    @Test
    void aMissingFormulaIsLeftToTheWindowWhichCanOfferToFindIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.par"), "a { reset=2004 type=formula formulafile=lost.frm formulaname=lost }");

        run(file.toString());

        assertThat(dialogs).noneMatch(reason -> reason.contains("--library"));
        if (GraphicsEnvironment.isHeadless()) {
            assertThat(dialogs).singleElement().asString().contains("no display");
        } else {
            assertThat(launches).singleElement().extracting(Launch::choice).isNotNull();
        }
    }
}
