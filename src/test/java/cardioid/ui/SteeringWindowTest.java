package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringWindowTest extends WindowTestBase {
    @ParameterizedTest
    @CsvSource({InputEvent.BUTTON1_DOWN_MASK + ", 1", InputEvent.BUTTON3_DOWN_MASK + ", -1"})
    void aHeldButtonFliesAboutThePointerAsOneStepInTheHistory(int button, int direction) {
        PixelGrid before = grid();
        window.moveTo(window.view(), 300, 230);

        window.robot.mousePress(button);
        try {
            awaitScene("it has flown", scene -> direction * scene.viewport().doublingsBelow(before.viewport()) > 1);
        } finally {
            window.robot.mouseRelease(button);
        }
        window.awaitFreshPicture(0.002);

        PixelMap map = before.mapTo(grid());
        assertThat(Point2D.distance(map.x(300, 230), map.y(300, 230), 300, 230)).isLessThan(0.01);
        window.press(KeyEvent.VK_ALT, KeyEvent.VK_LEFT);
        assertThat(viewport()).isEqualTo(before.viewport());
    }

    @Test
    void aThrownPictureSlidesOnByWholePixels() {
        PixelGrid before = grid();

        // The events carry their own times, so the speed does not depend on the machine.
        WindowDriver.tell(() -> {
            send(MouseEvent.MOUSE_PRESSED, 0);
            IntStream.rangeClosed(1, 10).forEach(step -> send(MouseEvent.MOUSE_DRAGGED, step));
            send(MouseEvent.MOUSE_RELEASED, 10);
        });
        window.settle();

        PixelMap map = before.mapTo(grid());
        assertThat(map.isWholePixelShift()).isTrue();
        assertThat(map.x0()).isCloseTo(100 + 120, within(1.5));
    }

    private void send(int id, int step) {
        window.view()
                .dispatchEvent(new MouseEvent(
                        window.view(),
                        id,
                        10L * step,
                        InputEvent.BUTTON1_DOWN_MASK,
                        100 + 10 * step,
                        200,
                        1,
                        false,
                        MouseEvent.BUTTON1));
    }

    @Test
    void sidewaysScrollingPansAndDoesNotZoom() {
        PixelGrid before = grid();
        window.moveTo(window.view(), 300, 230);

        window.robot.keyPress(KeyEvent.VK_SHIFT);
        window.robot.mouseWheel(2);
        window.robot.keyRelease(KeyEvent.VK_SHIFT);
        window.settle();

        assertThat(viewport().width()).isEqualTo(before.viewport().width());
        assertThat(before.mapTo(grid()).x0()).isCloseTo(-80, within(0.01));
    }

    @Test
    void aViewWithoutDetailSaysSoAndOneClickLeadsToAnEdge() {
        WindowDriver.tell(() -> window.main.context.model().go(Scenes.mandelbrot("-0.2", "0.1", "1e-5", 1000)));
        awaitMessage("no detail");

        window.click(window.find(JButton.class, "Go to the Nearest Edge"));
        awaitScene("it has left", scene -> scene.viewport().width().doubleValue() > 0.01);
        window.settle();

        assertThat(window.message()).isEmpty();
        assertThat(Arrays.stream(window.pixels()).distinct().count()).isGreaterThan(200);
    }

    @Test
    void theAutopilotDivesUntilAnyKeyTakesOver() {
        window.press(KeyEvent.VK_SPACE);
        awaitScene("it has dived", scene -> scene.viewport().doublingsBelow(Viewport.HOME) > 2);

        window.press(KeyEvent.VK_P);
        window.awaitFreshPicture(0.01);

        assertThat(WindowDriver.ask(window.main.explorer.autopilot::isOn)).isFalse();
    }

    @Test
    void theAutopilotsButtonTurnsItOnAndOff() {
        JToggleButton button = window.find(JToggleButton.class, "Autopilot");
        window.click(button);
        awaitScene("it has set off", scene -> !scene.viewport().equals(Viewport.HOME));

        window.click(button);

        assertThat(WindowDriver.ask(window.main.explorer.navigator::isMoving)).isFalse();
    }

    @Test
    void theFullScreenHasOnlyThePictureAndKeepsTheKeys() {
        ImageSize before = grid().size();
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();

        window.press(KeyEvent.VK_F11);
        WindowDriver.until(
                "the picture fills the screen", () -> window.view().getSize().equals(screen));
        window.focusPicture();
        window.press(KeyEvent.VK_X);
        assertThat(viewport().mirrored()).isTrue();

        window.press(KeyEvent.VK_ESCAPE);
        WindowDriver.until(
                "the picture has its old size", () -> window.view().pixelSize().equals(before));
    }

    @Test
    void aFailureEndsTheFlightAndIsReported() throws IOException {
        window.settle();
        window.main.context.workers().close();

        window.press(KeyEvent.VK_SPACE);

        awaitMessage("Something went wrong");
        assertThat(WindowDriver.ask(window.main.explorer.navigator::isMoving)).isFalse();
        assertThat(WindowDriver.ask(window.main.explorer.autopilot::isOn)).isFalse();
        window.close();
        window = null;
        assertThat(Files.readString(folder.resolve("state/errors.log"))).contains("RejectedExecutionException");
    }
}
