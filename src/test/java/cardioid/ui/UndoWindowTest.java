package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.Coloring;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.support.Fixtures;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.CodeArea;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class UndoWindowTest extends WindowTestBase {
    private void undo() {
        window.command(KeyEvent.VK_Z);
    }

    private void awaitMenu(String undo) {
        JMenuItem item = WindowDriver.ask(
                () -> window.main.frame.getJMenuBar().getMenu(1).getItem(0));
        WindowDriver.until("the menu says " + undo, () -> item.getText().equals(undo));
    }

    @Test
    void aFileADragAndCyclingAreAStepEach() {
        Scene first = window.scene();
        window.command(KeyEvent.VK_4);
        JSlider density = window.find(JSlider.class, "Density");
        window.drag(density, density.getWidth() / 2, density.getHeight() / 2, 15, density.getHeight() / 2);
        awaitMenu("Undo Density");
        WindowDriver.tell(() -> window.main.opener.open(Fixtures.path("three.map")));
        awaitMenu("Undo Open three.map");
        Scene opened = window.scene();
        window.focusPicture();
        window.press(KeyEvent.VK_C);
        awaitScene("it cycles", scene -> scene.colors().get(Paint.OFFSET) > 0.01);

        undo();
        awaitMenu("Undo Open three.map");
        undo();
        undo();
        awaitMenu("Undo");
        assertThat(window.scene()).isEqualTo(first);
        window.awaitFreshPicture(0.002);

        window.command(KeyEvent.VK_Y);
        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z);
        awaitScene("both are redone", opened::equals);
    }

    @Test
    void aSettingOfTheFinishIsAStepByItsDeclaredName() {
        window.command(KeyEvent.VK_5);
        window.click(window.find(JButton.class, "Inside opacity and finish"));
        window.enter("Contrast value", "2");
        awaitMenu("Undo Contrast");
        assertThat(window.scene().get(Finish.CONTRAST)).isEqualTo(2);

        undo();
        assertThat(window.scene().get(Finish.CONTRAST)).isEqualTo(1);
    }

    @Test
    void typingIsUndoneWhereItWasTyped() {
        WindowDriver.tell(() -> window.main.context.changeColors(colors -> colors.withChoice(Coloring.typed("n"))));
        window.command(KeyEvent.VK_5);
        CodeArea area = window.find(CodeArea.class, "Colouring text");
        window.click(area, 100, 8, 1);
        // Without waiting for the window, which could make a pause of it.
        " - 1 -".chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(key -> {
            window.robot.keyPress(key);
            window.robot.keyRelease(key);
        });
        window.find(JTextArea.class, "Colouring text error");
        window.command(KeyEvent.VK_A);
        window.press(KeyEvent.VK_2);
        awaitScene(
                "it is drawn",
                scene -> Coloring.typed("2").equals(scene.colors().coloring()));

        undo();
        WindowDriver.until("the faulty text is back", () -> area.getText().equals("n - 1 -"));
        window.find(JTextArea.class, "Colouring text error");
        assertThat(window.scene().colors().coloring()).asString().startsWith("n");

        JTextField field = window.find(JTextField.class, "Density value");
        window.click(field, field.getWidth() - 8, 8, 1);
        window.press(KeyEvent.VK_7);
        undo();
        assertThat(WindowDriver.ask(() -> field.getText())).isEqualTo("1");
        assertThat(WindowDriver.ask(() -> area.getText())).isEqualTo("n - 1 -");
        undo();
        WindowDriver.until("the burst is undone", () -> area.getText().equals("n"));
    }

    @Test
    void theGradientEditorUndoesItsOwnEditsAndItsCancelCanBeUndone() {
        window.press(KeyEvent.VK_P);
        Palette chosen = window.scene().colors().palette();
        window.press(KeyEvent.VK_G);
        window.awaitDialog("Gradient Editor");
        window.drag(window.find(JPanel.class, "Gradient stops"), 11, 20, 45, 20);
        awaitMenu("Undo Move Stop");
        Palette edited = window.scene().colors().palette();

        undo();
        undo();
        assertThat(window.scene().colors().palette()).isEqualTo(chosen);
        assertThat(window.find(JTextField.class, "Position").getText()).isEqualTo("0");

        window.command(KeyEvent.VK_Y);
        window.press(KeyEvent.VK_ESCAPE);
        awaitMenu("Undo Discard Gradient");
        window.focusPicture();
        undo();
        awaitScene("the edit is back", scene -> scene.colors().palette().equals(edited));
    }
}
