package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Find Minibrot's stops, and what the status bar says of the minibrot. */
class MinibrotWindowTest extends WindowTestBase {
    /** The minibrot of period 8 that is nearest to the tip is framed by a width of 1.24e-7, 13 doublings below. */
    private static final Scene START = Scenes.mandelbrot("-1.99977404869", "0", "0.001", 100);

    private static final String FACTS = "Period 8, depth ×3.548e7";

    @BeforeEach
    void start() {
        go(START);
        window.focusPicture();
        window.moveTo(window.view(), 320, 280);
    }

    private void go(Scene scene) {
        WindowDriver.tell(() -> window.main.context.model().go(scene));
    }

    private void awaitReadout(String text) {
        WindowDriver.until(
                "the status bar says '" + text + "'",
                () -> !window.main.explorer.navigator.isMoving()
                        && WindowDriver.showing(JLabel.class, "Minibrot")
                                .map(JLabel::getText)
                                .orElse("")
                                .equals(text));
    }

    @Test
    void goesFromStopToStopAndUndoesEach() {
        awaitReadout("");

        window.press(KeyEvent.VK_SHIFT, KeyEvent.VK_M);
        awaitReadout(FACTS + ", 6 doublings to go");
        Viewport half = viewport();
        assertThat(half.doublingsBelow(START.viewport())).isCloseTo(6.49, within(0.02));
        assertThat(window.scene().iterations().limit()).isEqualTo(1600);

        // Nothing could be found out here, so going on cannot be a search.
        window.moveTo(window.view(), 20, 20);
        window.press(KeyEvent.VK_N);
        awaitReadout(FACTS + ", 3 doublings to go");
        window.click(window.find(JButton.class, "Go to Whole Minibrot"));
        awaitReadout(FACTS);
        assertThat(viewport().centre()).isEqualTo(half.centre());

        window.command(KeyEvent.VK_Z);
        window.command(KeyEvent.VK_Z);
        awaitReadout(FACTS + ", 6 doublings to go");
        assertThat(viewport()).isEqualTo(half);
        window.command(KeyEvent.VK_Z);
        awaitReadout(FACTS + ", 13 doublings to go");
        assertThat(viewport()).isEqualTo(START.viewport());
        assertThat(window.scene().iterations()).isEqualTo(START.iterations());
    }

    @Test
    void theFactsShowWhileTheyAreTrueOfTheView() {
        WindowDriver.tell(window.main.explorer.minibrots.findThreeQuarters::run);
        awaitReadout(FACTS + ", 3 doublings to go");
        Scene stop = window.scene();

        go(stop.withViewport(stop.viewport().moved(1, 0)));
        awaitReadout("");
        window.press(KeyEvent.VK_ALT, KeyEvent.VK_LEFT);
        awaitReadout(FACTS + ", 3 doublings to go");
        go(stop.withFractal(Formula.MANDELBROT.withPower(3)));
        awaitReadout("");
        assertThat(WindowDriver.ask(window.main.explorer.minibrots.toNextStop::isEnabled))
                .isFalse();
    }

    @Test
    void undoingASecondSearchShowsTheFirstMinibrotAgain() {
        window.press(KeyEvent.VK_M);
        awaitReadout(FACTS);

        // On its antenna, at the copy of period 3.
        window.moveTo(window.view(), 320 - 125, 280);
        window.press(KeyEvent.VK_M);
        awaitMessage("period 24 ");
        window.settle();
        assertThat(WindowDriver.ask(window.find(JLabel.class, "Minibrot")::getText))
                .startsWith("Period 24, ");

        window.command(KeyEvent.VK_Z);
        awaitReadout(FACTS);
    }
}
