package cardioid.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.view.PlanePoint;
import cardioid.support.WindowDriver;
import cardioid.ui.canvas.MouseNavigation;
import cardioid.ui.kit.MacWindows;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;

/** What the window does on Windows and on a Mac, as far as any system can show it. */
class PlatformsWindowTest extends WindowTestBase {
    @Test
    void aBorderlessFullScreenKeepsItsPictureAndItsDialogs() {
        JFrame frame = window.main.frame;
        Rectangle before = WindowDriver.ask(frame::getBounds);
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        ScreenFiller filler = new ScreenFiller.Borderless(frame, () -> before);

        WindowDriver.tell(() -> filler.fill(true));
        WindowDriver.until("it covers the screen", () -> frame.getBounds().equals(screen));
        // The frame has a new native window, which has its bounds before the system has shown it and sent it keys.
        window.settle();
        WindowDriver.until("the frame has the focus", frame::isFocused);
        window.focusPicture();
        window.robot.waitForIdle();
        window.press(KeyEvent.VK_X);
        awaitScene("the key has mirrored the view", scene -> scene.viewport().mirrored());

        window.command(KeyEvent.VK_G);
        window.awaitDialog("Gallery");
        assertThat(frame.getExtendedState()).isEqualTo(Frame.NORMAL);
        window.press(KeyEvent.VK_ESCAPE);

        WindowDriver.tell(() -> filler.fill(false));
        WindowDriver.until("it has its old size", () -> frame.getSize().equals(before.getSize()));
        assertThat(frame.isUndecorated()).isFalse();
        window.settle();
    }

    @Test
    void typingAFormulaLeavesTheFullScreen() {
        WindowDriver.tell(() -> window.main.fullScreen.turn(true));
        WindowDriver.tell(window.main::typeFormula);

        assertThat(WindowDriver.ask(window.main.sidebar::isShowing)).isTrue();
        WindowDriver.until(
                "the editor has the focus",
                () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextComponent);
    }

    @Test
    void aMacsFullScreenWaitsForItsAnimationAndFollowsTheGreenButton() {
        AtomicInteger left = new AtomicInteger();
        ScreenFiller filler = ScreenFiller.MacSpace.of(FakeApple.MAC, window.main.frame, left::incrementAndGet)
                .orElseThrow();
        FakeApple.FullScreenListener system = FakeApple.latest(FakeApple.FullScreenListener.class);

        filler.fill(true);
        system.windowEnteringFullScreen("");
        filler.fill(false);
        assertThat(FakeApple.TOGGLED).hasSize(1);
        system.windowEnteredFullScreen("");
        assertThat(FakeApple.TOGGLED).hasSize(2);
        system.windowExitedFullScreen("");
        assertThat(left).hasValue(0);

        system.windowEnteredFullScreen("");
        filler.fill(true);
        system.windowExitedFullScreen("");
        assertThat(FakeApple.TOGGLED).hasSize(2);
        assertThat(left).hasValue(1);
        FakeApple.TOGGLED.clear();
    }

    @Test
    void aPinchZoomsTowardThePointer() {
        double width = viewport().width().doubleValue();
        PlanePoint centre = viewport().centre();
        MouseNavigation.zoomOnPinch(FakeApple.MAC, window.view(), window.main.explorer.navigator);
        FakeApple.MagnificationListener fingers = FakeApple.latest(FakeApple.MagnificationListener.class);
        window.moveTo(window.view(), window.view().getWidth() / 4, window.view().getHeight() / 2);
        window.robot.waitForIdle();

        WindowDriver.tell(() -> {
            fingers.magnify(new FakeApple.MagnificationEvent(0.25));
            fingers.magnify(new FakeApple.MagnificationEvent(0.6));
        });
        window.settle();

        assertThat(viewport().width().doubleValue()).isCloseTo(width / 2, within(1e-9));
        assertThat(viewport().centre().roughRe()).isCloseTo(centre.roughRe() - width / 8, within(width / 200));
    }

    @Test
    void withoutApplesClassesNothingBreaks() {
        MacWindows absent = new MacWindows("absent.", "absent.");

        assertThat(absent.onPinch(window.view(), factor -> {})).isFalse();
        assertThat(ScreenFiller.MacSpace.of(absent, window.main.frame, () -> {}))
                .isEmpty();
    }
}
