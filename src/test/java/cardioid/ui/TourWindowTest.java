package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.Document;
import cardioid.format.TourReader;
import cardioid.model.Scene;
import cardioid.model.Tour;
import cardioid.model.Viewport;
import cardioid.state.LastRun;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

class TourWindowTest extends WindowTestBase {
    private void choose(String menu, String item) {
        WindowDriver.tell(() -> Arrays.stream(window.main.frame.getJMenuBar().getComponents())
                .map(JMenu.class::cast)
                .filter(each -> each.getText().equals(menu))
                .flatMap(each -> Arrays.stream(each.getMenuComponents()))
                .filter(each ->
                        each instanceof JMenuItem entry && entry.getText().equals(item))
                .forEach(each -> ((JMenuItem) each).doClick(0)));
    }

    @Test
    void theShippedTourShowsItsCaptionUntilAClickTakesOver() {
        choose("Help", "Take the Tour");
        WindowDriver.until(
                "a caption shows", () -> window.main.explorer.tours.caption().isPresent());

        window.click(window.view(), 50, 50, 1);

        assertThat(WindowDriver.ask(window.main.explorer.tours::caption)).isEmpty();
        assertThat(WindowDriver.ask(window.main.explorer.navigator::isMoving)).isFalse();
    }

    private List<Tour.Stop> keptStops() {
        return new LastRun(window.main.context.state()).tourStops();
    }

    private void press(String button) {
        window.click(window.find(AbstractButton.class, button));
    }

    @Test
    void viewsAreLinedUpTimedPlayedAndKeptForTheNextRun() throws Exception {
        Scene deep = Scenes.mandelbrot("0", "1", "1e-20", 500);
        window.press(KeyEvent.VK_T);
        AbstractButton add = window.find(AbstractButton.class, "Add This View");
        Point place = WindowDriver.ask(add::getLocationOnScreen);
        press("Add This View");
        assertThat(WindowDriver.ask(add::getLocationOnScreen)).isEqualTo(place);
        WindowDriver.tell(() -> window.main.context.model().go(deep));
        press("Add This View");
        window.enter("Travel", "1.5");
        window.enter("Stay", "0");

        press("Play");
        awaitScene("it is on its way", scene -> scene.viewport().width().doubleValue() > 1e-10);
        awaitScene("it has arrived", scene -> scene.viewport().equals(deep.viewport()));
        window.awaitFreshPicture(0.002);

        restart();
        assertThat(keptStops())
                .extracting(stop -> stop.scene().viewport())
                .containsExactly(Viewport.HOME, deep.viewport());
        assertThat(keptStops().get(1).travel()).isEqualTo(1.5);
    }

    @Test
    void aTourFileFillsTheStripAndARemovalCanBeUndone() {
        WindowDriver.tell(() -> window.main.opener.open(Fixtures.path("format-2.tour.toml")));
        press("Move Later");
        assertThat(keptStops()).extracting(Tour.Stop::hold).containsExactly(0.0, 0.5);

        press("Remove Stop");
        assertThat(keptStops()).hasSize(1);
        press("Undo");

        assertThat(keptStops()).hasSize(2);

        press("Remove Stop");
        awaitMessage("removed");
        press("Add This View");

        assertThat(window.message()).isEmpty();
    }

    @Test
    void stopCancelsATourThatHasNotBegun() {
        WindowDriver.tell(() -> {
            window.main.explorer.tours.play(TourReader.shipped(), null);
            window.main.explorer.stop();
        });
        WindowDriver.until("it is prepared", window.main.context.tasks()::isIdle);

        assertThat(WindowDriver.ask(window.main.explorer.navigator::isMoving)).isFalse();
    }

    @Test
    void aFileIsAddedAsAStopAndTheTourIsSaved() {
        Path saved = folder.resolve("lesson.toml");
        window.press(KeyEvent.VK_T);
        press("Add This View");
        pressUnderMore("Add File…");
        chooseFile(Fixtures.path("format-2.toml"));
        WindowDriver.until("it is a stop", () -> keptStops().size() == 2);
        pressUnderMore("Save Tour…");
        chooseFile(saved);
        WindowDriver.until("it is saved", () -> Files.exists(saved));

        assertThat(viewport()).isEqualTo(Viewport.HOME);
        assertThat(((TourReader) Document.read(saved).entry(null)).read().tour().stops())
                .isEqualTo(keptStops());
        assertThat(keptStops().get(1).scene().fractal().kind().title()).isEqualTo("Bent Lambda");
    }

    private void pressUnderMore(String item) {
        press("More");
        window.click(window.find(JMenuItem.class, item));
    }
}
