package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.Document;
import cardioid.format.TourReader;
import cardioid.model.scene.Scene;
import cardioid.model.tour.Tour;
import cardioid.model.view.Viewport;
import cardioid.state.KeptTours;
import cardioid.support.Fixtures;
import cardioid.support.LayeredScenes;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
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
        return new KeptTours(window.main.context.state()).load();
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

        // On a busy machine the whole tour may pass before the click returns.
        List<Viewport> passed = new ArrayList<>();
        WindowDriver.tell(() -> window.main.context.model().observe(Scene::viewport, passed::add));
        press("Play");
        WindowDriver.until(
                "it is on its way",
                () -> passed.stream().anyMatch(view -> view.width().doubleValue() > 1e-10));
        awaitScene("it has arrived", scene -> scene.viewport().equals(deep.viewport()));
        window.awaitFreshPicture(0.002);

        restart();
        assertThat(keptStops())
                .extracting(stop -> stop.scene().viewport())
                .containsExactly(Viewport.HOME, deep.viewport());
        assertThat(keptStops().get(1).travel()).isEqualTo(1.5);
    }

    @Test
    void aTourFileFillsTheStripAndItsEditsCanBeUndone() {
        WindowDriver.tell(() -> window.main.opener.open(Fixtures.path("format-2.tour.toml")));
        press("Move Later");
        assertThat(keptStops()).extracting(Tour.Stop::hold).containsExactly(0.0, 0.5);

        press("Remove Stop");
        assertThat(keptStops()).hasSize(1);
        window.press(KeyEvent.VK_T);
        window.command(KeyEvent.VK_Z);
        window.find(AbstractButton.class, "Add This View");
        assertThat(keptStops()).extracting(Tour.Stop::hold).containsExactly(0.0, 0.5);

        window.command(KeyEvent.VK_Z);
        assertThat(keptStops()).extracting(Tour.Stop::hold).containsExactly(0.5, 0.0);
    }

    @Test
    void oneUndoBringsBackTheTourAndTheViewThatAFileReplaced() throws Exception {
        Path file = Files.writeString(
                folder.resolve("other.toml"), "program = \"cardioid\"\nformat = 2\n[[stop]]\ncaptoin = \"a\"\n");
        window.press(KeyEvent.VK_T);
        press("Add This View");
        press("Add This View");
        List<Tour.Stop> mine = keptStops();

        Scene before = window.scene();
        WindowDriver.tell(() -> window.main.opener.open(file));
        awaitMessage("captoin");
        assertThat(keptStops()).hasSize(1);
        WindowDriver.tell(() -> {
            window.main.explorer.stop();
            window.main.context.banner().error("anything else");
        });
        window.command(KeyEvent.VK_Z);

        assertThat(keptStops()).isEqualTo(mine);
        assertThat(window.scene()).isEqualTo(before);
        assertThat(window.message()).isEqualTo("Anything else.");
    }

    @Test
    void aReplacedTourComesBackAfterARestart() throws Exception {
        window.press(KeyEvent.VK_T);
        press("Add This View");
        List<Tour.Stop> mine = keptStops();
        WindowDriver.tell(() -> window.main.opener.open(Fixtures.path("format-2.tour.toml")));
        awaitMessage("Earlier Tours");

        restart();
        window.press(KeyEvent.VK_T);
        press("More");
        JMenu shelf = window.find(JMenu.class, "Earlier Tours");
        WindowDriver.tell(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            shelf.getItem(0).doClick(0);
        });

        assertThat(keptStops()).isEqualTo(mine);
        assertThat(new KeptTours(window.main.context.state()).shelf())
                .extracting(KeptTours.Shelved::stopCount)
                .containsExactly(2);

        window.focusPicture();
        window.command(KeyEvent.VK_Z);
        assertThat(keptStops()).hasSize(2);
        assertThat(new KeptTours(window.main.context.state()).shelf())
                .extracting(KeptTours.Shelved::stopCount)
                .contains(1);
    }

    @Test
    void aTourThatTheDiskRefusedIsShelvedAsTheStripShowsIt() throws Exception {
        window.press(KeyEvent.VK_T);
        window.find(AbstractButton.class, "Add This View");
        Path obstacle =
                Files.createDirectories(window.main.context.state().root().resolve("tour.toml"));
        press("Add This View");
        awaitMessage("will not be remembered");
        Files.delete(obstacle);

        WindowDriver.tell(() -> window.main.opener.open(Fixtures.path("format-2.tour.toml")));
        awaitMessage("Earlier Tours");

        assertThat(new KeptTours(window.main.context.state()).shelf())
                .extracting(KeptTours.Shelved::stopCount)
                .containsExactly(1);
    }

    @Test
    void aCaptionThatIsBeingTypedOutlivesAQuit() throws Exception {
        window.press(KeyEvent.VK_T);
        press("Add This View");
        JTextField caption = window.find(JTextField.class, "Caption");
        WindowDriver.tell(() -> caption.setText("The whole set"));

        restart();

        assertThat(keptStops()).extracting(Tour.Stop::caption).containsExactly("The whole set");
    }

    @Test
    void theStopsOfAnotherWindowAreKeptAndCanBeAdded() throws Exception {
        window.press(KeyEvent.VK_T);
        window.find(AbstractButton.class, "Add This View");
        List<Tour.Stop> theirs = TourReader.shipped().stops().subList(0, 2);
        new KeptTours(window.main.context.state()).save(theirs);

        press("Add This View");
        press("Add Its Stops");

        assertThat(keptStops()).hasSize(3).endsWith(theirs.get(0), theirs.get(1));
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

    @Test
    void aStopKeepsItsLayersAndUndoTakesBackThePlaying() {
        Scene layered = LayeredScenes.stack(4, 100);
        window.press(KeyEvent.VK_T);
        press("Add This View");
        window.enter("Stay", "0");
        WindowDriver.tell(() -> window.main.context.model().go(layered));
        press("Add This View");
        window.enter("Travel", "1");
        window.enter("Stay", "0");
        WindowDriver.tell(() -> window.main.context.model().go(Scenes.HOME));

        press("Play");
        awaitScene("it has arrived", scene -> scene.viewport().equals(layered.viewport()));
        window.awaitFreshPicture(0.002);

        assertThat(window.scene().withProfiles(layered.profiles()).layers()).isEqualTo(layered.layers());
        window.command(KeyEvent.VK_Z);
        assertThat(window.scene().layers()).hasSize(1);
    }
}
