package cardioid.ui;

import cardioid.support.WindowDriver;
import java.util.Arrays;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class TourWindowTest extends WindowTestBase {
    private void choose(String menu, String item) {
        WindowDriver.tell(() -> Arrays.stream(window.main.frame.getJMenuBar().getComponents())
                .map(JMenu.class::cast)
                .filter(each -> each.getText().equals(menu))
                .flatMap(each -> Arrays.stream(each.getMenuComponents()))
                .filter(each -> each instanceof JMenuItem entry && entry.getText().equals(item))
                .forEach(each -> ((JMenuItem) each).doClick(0)));
    }

    @Test
    void theShippedTourShowsItsCaptionUntilAClickTakesOver() {
        choose("Help", "Take the Tour");
        WindowDriver.until("a caption shows", () -> window.main.explorer.tours.caption().isPresent());

        window.click(window.view(), 50, 50, 1);

        assertThat(WindowDriver.ask(window.main.explorer.tours::caption)).isEmpty();
        assertThat(WindowDriver.ask(window.main.explorer.navigator::isMoving)).isFalse();
    }
}
