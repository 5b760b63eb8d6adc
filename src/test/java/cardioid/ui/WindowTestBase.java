package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.state.Launch;
import cardioid.support.WindowDriver;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh window for each test. With no display the tests are skipped. */
abstract class WindowTestBase {
    @TempDir
    Path folder;

    WindowDriver window;

    @BeforeEach
    void open() throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        window = new WindowDriver(folder.resolve("state"), new Launch(16, new ImageSize(640, 560), null, null));
    }

    @AfterEach
    void close() {
        if (window != null) {
            window.close();
            assertThat(folder.resolve("state/errors.log")).doesNotExist();
        }
    }

    void restart() throws Exception {
        window.close();
        open();
    }

    Viewport viewport() {
        return window.scene().viewport();
    }

    PixelGrid grid() {
        return WindowDriver.ask(window.view()::grid);
    }

    void awaitScene(String what, Predicate<Scene> condition) {
        WindowDriver.until(what, () -> condition.test(window.main.context.scene()));
    }

    void awaitMessage(String part) {
        WindowDriver.until(
                "a message with " + part,
                () -> window.main.context.banner().message().contains(part));
    }

    /** Names a file in the open file dialog. */
    void chooseFile(Path file) {
        WindowDriver.until("a file chooser has the focus", () -> chooser().isPresent());
        WindowDriver.tell(() -> chooser().orElseThrow().setSelectedFile(file.toFile()));
        window.press(KeyEvent.VK_ENTER);
    }

    private static Optional<JFileChooser> chooser() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return Optional.ofNullable((JFileChooser) SwingUtilities.getAncestorOfClass(JFileChooser.class, focused));
    }
}
