package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.support.FakeFfmpeg;
import cardioid.support.WindowDriver;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;

class VideoWindowTest extends WindowTestBase {
    private void openDialog() {
        SwingUtilities.invokeLater(window.main.saver::exportVideo);
        window.awaitDialog("Export Zoom Video");
    }

    private void choose(Path program) {
        JButton choose = window.find(JButton.class, "Choose…");
        WindowDriver.until("the search has ended", choose::isEnabled);
        window.click(choose);
        chooseFile(program);
    }

    private void awaitText(String name, String part) {
        JTextComponent text = window.find(JTextComponent.class, name);
        WindowDriver.until(name + " says " + part, () -> text.getText().contains(part));
    }

    @Test
    void aPoorFfmpegIsRefusedAndAGoodOneIsRememberedAndUsed() throws Exception {
        Path good = FakeFfmpeg.in(folder.resolve("good"), "libx264");
        openDialog();

        choose(FakeFfmpeg.in(folder.resolve("poor"), "mpeg4"));
        awaitText("ffmpeg remark", "no libx264");
        assertThat(folder.resolve("state/ffmpeg.toml")).doesNotExist();
        choose(good);
        awaitText("ffmpeg program", good.toString());

        restart();
        openDialog();
        awaitText("ffmpeg program", good.toString());
        window.enter("Seconds", "0.04");
        window.click(window.find(JButton.class, "Export…"));
        chooseFile(folder.resolve("dive.mp4"));
        awaitMessage("Saved");
        assertThat(FakeFfmpeg.writerOf(folder.resolve("dive.mp4"))).isEqualTo(good.toString());
    }
}
