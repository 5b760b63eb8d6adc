package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.Paint;
import cardioid.state.LastRun;
import cardioid.support.CommandRun;
import cardioid.support.WindowDriver;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

/** A file is what its name says, and what a kill left is told. */
class SavingWindowTest extends WindowTestBase {
    @Test
    void anEndingThatCannotBeWrittenIsRefusedAndAJpegIsAJpeg() throws Exception {
        window.command(KeyEvent.VK_S);
        chooseFile(folder.resolve("art.tiff"));
        window.click(window.find(JButton.class, "OK"));
        chooseFile(folder.resolve("art.jpg"));
        awaitMessage("Saved");

        assertThat(CommandRun.filesIn(folder)).containsExactly("art.jpg", "state");
        assertThat(Files.readAllBytes(folder.resolve("art.jpg"))).startsWith(0xFF, 0xD8, 0xFF);
        assertThat(CommandRun.sceneIn(folder.resolve("art.jpg")).viewport()).isEqualTo(viewport());
    }

    @Test
    void aPosterThatIsTooTallForAJpegIsRefusedInItsDialog() throws Exception {
        window.command(KeyEvent.VK_E);
        window.awaitDialog("Export Poster");
        window.enter("Height", "70000");
        window.click(window.find(JButton.class, "Export…"));
        chooseFile(folder.resolve("art.jpg"));
        window.click(window.find(JButton.class, "OK"));

        window.enter("Height", "50");
        window.click(window.find(JButton.class, "Export…"));
        chooseFile(folder.resolve("art.jpg"));
        awaitMessage("Saved");

        assertThat(CommandRun.filesIn(folder)).containsExactly("art.jpg", "state");
        assertThat(Files.readAllBytes(folder.resolve("art.jpg"))).startsWith(0xFF, 0xD8, 0xFF);
    }

    @Test
    void quittingDoesNotPromiseToResumeAJpeg() {
        window.command(KeyEvent.VK_E);
        window.awaitDialog("Export Poster");
        window.enter("Height", "65000");
        window.click(window.find(JButton.class, "Export…"));
        chooseFile(folder.resolve("art.jpg"));
        WindowDriver.until("it is being written", window.main.saver::isExporting);

        SwingUtilities.invokeLater(window.main::quit);
        JButton stay = window.find(JButton.class, "Keep Working");
        JOptionPane pane = (JOptionPane) SwingUtilities.getAncestorOfClass(JOptionPane.class, stay);
        Object question = WindowDriver.ask(pane::getMessage);
        WindowDriver.tell(() -> stay.doClick(0));
        window.cancelTasks();

        assertThat(question).asString().contains("a JPEG is lost");
    }

    @Test
    void theNextStartSaysOnceWhereAKilledVideoIs() throws Exception {
        Path part = Files.writeString(folder.resolve("dive.mp4.1a2b.part"), "half a video");
        LastRun lastRun = new LastRun(window.main.context.state());
        lastRun.remember(new LastRun.Poster(folder.resolve("dive.mp4"), 0));

        restart();

        awaitMessage(part.getFileName().toString());
        WindowDriver.until("the note has gone", () -> lastRun.posters().isEmpty());
        assertThat(part).exists();
    }

    @Test
    void theRemarkOnATransparentJpegPassesWithTheNextMessage() {
        WindowDriver.tell(() -> window.main.context.changeColors(colors -> colors.with(Paint.INSIDE_OPACITY, 0)));
        window.command(KeyEvent.VK_S);
        chooseFile(folder.resolve("clear.jpg"));
        awaitMessage("Saved");
        assertThat(window.message()).contains("cannot be transparent");

        WindowDriver.tell(() -> window.main.context.banner().dismiss());
        assertThat(window.message()).isEmpty();
    }
}
