package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.view.Viewport;
import cardioid.support.Fixtures;
import cardioid.support.WindowDriver;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class BrowsingWindowTest extends WindowTestBase {
    private void open(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        window.command(KeyEvent.VK_O);
        chooseFile(file);
    }

    @SuppressWarnings("unchecked")
    private JLabel tile(int place) {
        JList<Object> list = window.find(JList.class, "Entries");
        return WindowDriver.ask(() -> (JLabel) list.getCellRenderer()
                .getListCellRendererComponent(list, list.getModel().getElementAt(place), place, false, false));
    }

    @Test
    void anEntryThatCannotBeDrawnSaysWhyAndLeavesTheView() throws IOException {
        open("two.par", "<html><b>a { reset type=ifs }\nb { reset center-mag=0/1/100 }");
        window.awaitDialog("two.par");

        JTextArea remark = window.find(JTextArea.class, "About the entry");
        WindowDriver.until("the reason shows", () -> remark.getText().contains("the type 'ifs'"));
        assertThat(BasicHTML.isHTMLString(tile(0).getText())).isFalse();
        window.press(KeyEvent.VK_ENTER);

        awaitMessage("two.par, line 1: the type 'ifs'");
        assertThat(viewport()).isEqualTo(Viewport.HOME);
        assertThat(WindowDriver.ask(window.main.opener::recentFiles)).isEmpty();
    }

    @Test
    void aSearchFindsOneOfThousandsAndItsThumbnailComesAtOnce() throws IOException {
        open(
                "many.par",
                IntStream.range(0, 5000)
                        .mapToObj(i -> "e%d { reset maxiter=%d }\n".formatted(i, 100 + i))
                        .collect(Collectors.joining("", "", "last { reset type=plasma }\nlast2 { reset maxiter=77 }")));
        window.awaitDialog("many.par");
        JTextField search = window.find(JTextField.class, "Search");
        JTextArea remark = window.find(JTextArea.class, "About the entry");

        WindowDriver.tell(() -> search.setText("LAST"));
        WindowDriver.until(
                "the match has been looked at", () -> remark.getText().contains("plasma"));
        WindowDriver.tell(() -> search.setText("st 2"));
        WindowDriver.until("the other is chosen", () -> remark.getText().isEmpty());
        assertThat(tile(0).getText()).isEqualTo("last2");
        window.press(KeyEvent.VK_ENTER);

        awaitScene("it is open", scene -> scene.iterations().limit() == 77);
    }

    @Test
    void aMissingFormulaIsPointedToOnce() throws Exception {
        Path formulas = Files.writeString(
                Files.createDirectory(folder.resolve("frm")).resolve("mine.frm"),
                "Leaf { z = pixel: z = z*z, |z| < 4 }");
        String entry = "A { reset type=formula formulafile=mine.frm formulaname=leaf maxiter=%d }";

        open("a.par", entry.formatted(31));
        awaitMessage("needs the file 'mine.frm'");
        window.click(window.find(JButton.class, "Find It…"));
        chooseFile(formulas);
        awaitScene("it is open", scene -> scene.iterations().limit() == 30);

        restart();
        open("b.par", entry.formatted(41));
        awaitScene("the next opens by itself", scene -> scene.iterations().limit() == 40);
        assertThat(window.scene().fractal().kind().title()).isEqualTo("Leaf");
    }

    @Test
    void aTourInAFolderOpensWithAllItsStops() throws IOException {
        Path tours = Files.createDirectory(folder.resolve("tours"));
        Files.copy(Fixtures.path("format-2.tour.toml"), tours.resolve("mine.toml"));

        WindowDriver.tell(() -> window.main.opener.open(tours));

        assertThat(window.find(JList.class, "Stops").getModel().getSize()).isEqualTo(2);
    }

    @Test
    void whatIsNotCarriedOverIsNamed() throws IOException {
        open("a.par", "A { reset passes=o }");

        awaitMessage("Not carried over: 'passes=o'.");
    }
}
