package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.Banner;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** The picture among the controls around it. */
class CanvasWindowTest extends WindowTestBase {
    @Test
    void escapeLeavesAFieldAndOnlyThenStopsTheRender() {
        WindowDriver.tell(() -> window.main.context.model().go(Scenes.ENDLESS));
        window.find(JProgressBar.class, "Rendering");
        JTextField field = window.find(JTextField.class, "Real");
        window.click(field);
        WindowDriver.until("the field has the focus", field::isFocusOwner);

        window.press(KeyEvent.VK_ESCAPE);
        WindowDriver.until("the picture has the focus", window.view()::isFocusOwner);
        assertThat(window.message()).doesNotContain("Rendering stopped");

        window.press(KeyEvent.VK_ESCAPE);
        awaitMessage("Rendering stopped");
    }

    @Test
    void aHintWrapsWithinANarrowPicture() {
        Banner banner = window.main.context.banner();
        WindowDriver.tell(() -> {
            banner.hint("Drag to move, scroll to zoom, and press Ctrl+S to save the picture.");
            window.main.frame.setSize(window.main.frame.getMinimumSize());
        });
        WindowDriver.until("the picture is narrow", () -> window.view().getWidth() < 400);

        WindowDriver.until(
                "the hint lies within the picture",
                () -> new Rectangle(window.view().getSize()).contains(banner.getBounds()));
        JTextArea text = window.find(JTextArea.class, "Message");
        assertThat(WindowDriver.ask(text::getHeight))
                .isGreaterThanOrEqualTo(2 * text.getFontMetrics(text.getFont()).getHeight());
    }
}
