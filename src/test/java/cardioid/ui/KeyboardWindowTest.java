package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.support.WindowDriver;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JViewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window as someone meets it who has no mouse, or a screen reader. */
class KeyboardWindowTest extends WindowTestBase {
    private static Component focused() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    }

    private static List<Component> controlsIn(Component root) {
        return WindowDriver.ask(() -> WindowDriver.descendants(root)
                .filter(part -> part instanceof AbstractButton
                        || part instanceof JSlider
                        || part instanceof JTextField
                        || part instanceof JComboBox
                        || part instanceof JList)
                .filter(part -> part.isShowing()
                        && !(part.getParent() instanceof JComboBox)
                        && !(part.getParent() instanceof JScrollBar))
                .toList());
    }

    /** Presses Tab until the focus is back, and checks that it is never out of sight on the way. */
    private List<Component> tabRound() {
        List<Component> visited = new ArrayList<>();
        for (Component at = WindowDriver.ask(KeyboardWindowTest::focused);
                !visited.contains(at);
                at = WindowDriver.ask(KeyboardWindowTest::focused)) {
            JComponent control = (JComponent) at;
            visited.add(control);
            // A long text scrolls within its frame, which is what must be in sight.
            JComponent whole = control.getParent() instanceof JViewport own ? (JComponent) own.getParent() : control;
            WindowDriver.until(
                    control.getAccessibleContext().getAccessibleName() + " is in sight",
                    () -> whole.getVisibleRect().height == whole.getHeight() || control instanceof JList);
            window.press(KeyEvent.VK_TAB);
            WindowDriver.until("the focus moves on", () -> focused() != null && focused() != control);
        }
        return visited;
    }

    private void assertTabReachesNamedControls(Component root) {
        List<Component> controls = controlsIn(root);
        List<Component> visited = tabRound();

        assertThat(controls).isNotEmpty();
        assertThat(visited)
                .containsAll(controls.stream().filter(Component::isEnabled).toList());
        assertThat(Stream.concat(controls.stream(), visited.stream()))
                .allSatisfy(control -> assertThat(control.getAccessibleContext().getAccessibleName())
                        .as(control.toString())
                        .isNotBlank());
    }

    @Test
    void tabReachesEveryControlOfTheWindow() {
        window.command(KeyEvent.VK_L);
        window.settle();
        WindowDriver.tell(() -> window.main.sidebar.sections().values().forEach(section -> section.setOpen(true)));
        window.robot.waitForIdle();

        assertThat(controlsIn(window.main.frame.getContentPane())).hasSizeGreaterThan(30);
        assertTabReachesNamedControls(window.main.frame.getContentPane());
    }

    @ParameterizedTest
    @CsvSource({"Export Poster, true, E", "Gradient Editor, false, G"})
    void tabReachesEveryControlOfADialog(String title, boolean withMenuKey, char key) {
        if (withMenuKey) {
            window.command(key);
        } else {
            window.press(key);
        }
        window.awaitDialog(title);

        assertTabReachesNamedControls(window.find(JDialog.class, title));
    }
}
