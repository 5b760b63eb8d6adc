package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cardioid.state.Launch;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that Finder names by an event. */
class DesktopFilesWindowTest {
    @TempDir
    Path folder;

    @Test
    void oneThatComesBeforeTheWindowOpensAndARefusalGetsADialog() throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        Application application = new Application(Launch.plain(2), Scenes.SELECTOR, folder.resolve("state"));
        CompletableFuture<MainWindow> shown = new CompletableFuture<>();

        application.openFromDesktop(Files.writeString(folder.resolve("a.kfr"), "Re: -1.25\nIm: 0\nZoom: 10\n"));
        application.open(shown::complete);
        MainWindow window = shown.get(60, TimeUnit.SECONDS);
        try {
            WindowDriver.until(
                    "the file shows",
                    () -> window.context.scene().viewport().centre().roughRe() == -1.25);

            application.openFromDesktop(Files.writeString(folder.resolve("letter.kfr"), "Dear Sir,"));
            WindowDriver.until(
                    "a dialog shows",
                    () -> WindowDriver.showing(JTextArea.class, "Reason").isPresent());
            assertThat(WindowDriver.ask(() -> WindowDriver.showing(JTextArea.class, "Reason")
                            .orElseThrow()
                            .getText()))
                    .contains("letter.kfr");
        } finally {
            WindowDriver.tell(
                    () -> Arrays.stream(window.frame.getOwnedWindows()).forEach(Window::dispose));
            WindowDriver.tell(window::quit);
            window.context.workers().close();
            window.context.exportWorkers().close();
        }
    }
}
