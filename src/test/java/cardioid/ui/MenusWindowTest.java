package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.support.WindowDriver;
import java.util.Arrays;
import java.util.List;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

class MenusWindowTest extends WindowTestBase {
    private List<String> fileMenu(boolean onMac) {
        return WindowDriver.ask(() -> Arrays.stream(
                        Menus.create(window.main, onMac).getMenu(0).getMenuComponents())
                .map(item -> item instanceof JMenuItem named ? named.getText() : "-")
                .toList());
    }

    @Test
    void aMacLeavesQuitToItsApplicationMenu() {
        assertThat(fileMenu(false)).endsWith("Cancel Exports", "-", "Quit");
        assertThat(fileMenu(true)).endsWith("Cancel Exports").doesNotContain("Quit");
    }
}
