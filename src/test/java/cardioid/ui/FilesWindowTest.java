package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.export.poster.PngExport;
import cardioid.export.poster.UnfinishedPng;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.state.LastRun;
import cardioid.state.Launch;
import cardioid.support.CommandRun;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.dialog.UnfinishedPosters;
import cardioid.work.CancelToken;
import com.formdev.flatlaf.FlatLaf;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;

class FilesWindowTest extends WindowTestBase {
    private static Clipboard clipboard() {
        return Toolkit.getDefaultToolkit().getSystemClipboard();
    }

    @Test
    void savingWritesThePictureOnScreenAndAsksBeforeReplacing() throws Exception {
        window.click(window.view(), 300, 230, 2);
        window.awaitFreshPicture(0);
        Path png = Files.writeString(folder.resolve("view.png"), "older");

        window.command(KeyEvent.VK_S);
        chooseFile(folder.resolve("view"));
        JButton replace = window.find(JButton.class, "Replace");
        assertThat(png).hasContent("older");
        window.click(replace);
        awaitMessage("Saved");

        assertThat(Scenes.read(png)).isEqualTo(window.pixels());
        assertThat(CommandRun.sceneIn(png)).isEqualTo(window.scene());
    }

    @Test
    void locationsAndPicturesGoThroughTheClipboard() throws Exception {
        clipboard().setContents(new StringSelection("#0_1_1e-500_3000"), null);
        window.command(KeyEvent.VK_V);
        awaitScene("the pasted place shows", scene -> scene.iterations().limit() == 3000);
        window.awaitFreshPicture(0.002);

        window.command(KeyEvent.VK_C);
        assertThat(clipboard().getData(DataFlavor.stringFlavor)).isEqualTo("0_1_1e-500_3000");
        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_C);
        awaitMessage("Copied the picture");
        assertThat(Scenes.shareDiffering(
                        Scenes.rgb((BufferedImage) clipboard().getData(DataFlavor.imageFlavor)), window.pixels()))
                .isLessThan(0.002);
    }

    @Test
    void aDroppedFileOpens() {
        Transferable files = new StringSelection("") {
            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(Fixtures.path("spiral.kfr").toFile());
            }
        };

        WindowDriver.tell(() -> window.main
                .frame
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(window.main.frame, files)));

        awaitScene("the file's limit holds", scene -> scene.iterations().limit() == 9000);
        assertThat(WindowDriver.ask(window.main.opener::recentFiles))
                .containsExactly(Fixtures.path("spiral.kfr").toString());
    }

    @Test
    void theViewTheThemeAndBookmarksComeBack() throws Exception {
        window.press(KeyEvent.VK_EQUALS);
        window.settle();
        Scene marked = window.scene();
        window.command(KeyEvent.VK_D);
        window.awaitDialog("Add Bookmark");
        window.enter("mine");
        awaitMessage("Bookmarked");
        window.focusPicture();
        window.press(KeyEvent.VK_UP);
        window.command(KeyEvent.VK_T);
        window.settle();
        Scene left = window.scene();

        restart();

        assertThat(window.scene()).isEqualTo(left);
        assertThat(FlatLaf.isLafDark()).isFalse();
        window.command(KeyEvent.VK_B);
        window.awaitDialog("Bookmarks");
        window.click(window.find(JButton.class, "Delete"));
        window.click(window.find(JButton.class, "Undo Delete"));
        window.click(window.find(JButton.class, "Go There"));
        awaitScene("the bookmark shows", marked::equals);
    }

    @Test
    void aStateFolderThatCannotBeWrittenStopsNothing() throws Exception {
        window.close();
        window = new WindowDriver(Files.createFile(folder.resolve("file")).resolve("state"), Launch.plain(2));

        window.press(KeyEvent.VK_EQUALS);

        awaitMessage("will not be remembered");
        window.settle();
        assertThat(viewport().width()).isEqualByComparingTo("2.2");
    }

    @Test
    void aPosterRunsInTheBackgroundAndQuittingAsksFirst() throws Exception {
        window.command(KeyEvent.VK_E);
        window.awaitDialog("Export Poster");
        window.enter("Height", "900000");
        window.click(window.find(JButton.class, "Export…"));
        chooseFile(folder.resolve("poster.png"));
        awaitCheckpoint();
        window.focusPicture();

        window.command(KeyEvent.VK_Q);
        window.click(window.find(JButton.class, "Keep Working"));
        window.click(window.find(JButton.class, "Cancel"));
        window.click(window.find(JButton.class, "Discard"));
        window.settle();

        assertThat(CommandRun.filesIn(folder)).containsExactly("state");
    }

    private void awaitCheckpoint() {
        WindowDriver.until(
                "the export has a checkpoint",
                () -> CommandRun.filesIn(folder).stream().anyMatch(name -> name.endsWith(".progress")));
    }

    @Test
    void cancellingAResumedPosterAsksAndKeepsItsWork() throws Exception {
        Path png = folder.resolve("poster.png");
        WindowDriver.tell(
                () -> window.main.saver.export(new PngExport(Scenes.HOME, new ImageSize(2000, 900_000), 0, png)));
        awaitCheckpoint();
        double share = 0;
        for (int run = 0; run < 2; run++) {
            window.click(window.find(JButton.class, "Cancel"));
            window.click(window.find(JButton.class, "Keep for Later"));
            awaitMessage("Kept");
            window.settle();

            assertThat(UnfinishedPng.findAll(png)).hasSize(1);
            assertThat(UnfinishedPng.findAll(png).get(0).share()).isGreaterThan(share);
            share = UnfinishedPng.findAll(png).get(0).share();
            if (run == 0) {
                window.click(window.find(JButton.class, "Resume Now"));
                WindowDriver.until(
                        "it has resumed",
                        () -> WindowDriver.descendants(window.main.context.tasks())
                                .anyMatch(shown -> shown instanceof JLabel label
                                        && label.getText().contains("Resuming")));
            }
        }
    }

    @Test
    void anUnfinishedPosterIsOfferedAtTheNextStart() throws Exception {
        PngExport export = new PngExport(Scenes.HOME, new ImageSize(300, 200), 150, folder.resolve("poster.png"));
        assertThatThrownBy(() -> export.run(Scenes.WORKERS, new CancelToken(), (activity, share) -> {
                    LockSupport.parkNanos(share == 0 ? 1_100_000_000 : 0);
                    if (share > 0.5) {
                        throw new IllegalStateException("as if it were killed");
                    }
                }))
                .hasMessageContaining("killed");
        new LastRun(window.main.context.state()).remember(new LastRun.Poster(export.target(), 150));

        WindowDriver.tell(new UnfinishedPosters(window.main.context, window.view(), window.main.saver)::offer);
        window.click(window.find(JButton.class, "Resume"));
        awaitMessage("Saved");

        assertThat(Scenes.read(export.target())).isEqualTo(Scenes.pixels(Scenes.HOME, export.size()));
    }

    @Test
    void anUnexpectedErrorInAWorkerReachesTheUserAndTheLog() throws Exception {
        window.main.context.workers().close();

        window.press(KeyEvent.VK_EQUALS);

        awaitMessage("errors.log");
        assertThat(folder.resolve("state/errors.log")).content().contains("RejectedExecutionException");
        WindowDriver.tell(window.main::quit);
        window = null;
    }

    @Test
    void aPosterStartsWithTheViewsOwnAntialiasing() {
        WindowDriver.tell(() ->
                window.main.context.model().adjust(window.main.context.scene().withSamples(2)));

        window.command(KeyEvent.VK_E);

        assertThat(window.find(JComboBox.class, "Antialiasing").getSelectedItem())
                .isEqualTo("2 samples");
    }
}
