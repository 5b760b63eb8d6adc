package cardioid.ui;

import cardioid.ui.kit.Borders;
import cardioid.ui.kit.MacWindows;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Frame;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFrame;

/**
 * Makes a frame cover its screen, in a way that lets dialogs show over it. AWT's own full screen does that only on X11.
 * On Windows a dialog minimises it, and on a Mac the dialog stays beneath.
 */
interface ScreenFiller {
    void fill(boolean on);

    /**
     * @param normalBounds where the frame is when it is not maximised
     * @param onLeft runs when the system has ended the full screen unasked
     */
    static ScreenFiller of(JFrame frame, Supplier<Rectangle> normalBounds, Runnable onLeft) {
        return MacWindows.ifOnMac()
                .flatMap(mac -> MacSpace.of(mac, frame, onLeft))
                .orElseGet(() -> SystemInfo.isLinux ? new ByWindowManager(frame) : new Borderless(frame, normalBounds));
    }

    final class ByWindowManager implements ScreenFiller {
        private final JFrame frame;
        private Rectangle bounds = new Rectangle();

        ByWindowManager(JFrame frame) {
            this.frame = frame;
        }

        @Override
        public void fill(boolean on) {
            bounds = on ? frame.getBounds() : bounds;
            frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(on ? frame : null);
            if (!on) {
                frame.setBounds(bounds);
            }
        }
    }

    /** Windows hides its task bar behind a window that has no border and the size of the screen. */
    final class Borderless implements ScreenFiller {
        private final Supplier<Rectangle> normalBounds;
        private final JFrame frame;
        private Rectangle bounds = new Rectangle();
        private int state;

        Borderless(JFrame frame, Supplier<Rectangle> normalBounds) {
            this.normalBounds = normalBounds;
            this.frame = frame;
        }

        @Override
        public void fill(boolean on) {
            Rectangle screen = frame.getGraphicsConfiguration().getBounds();
            if (on) {
                state = frame.getExtendedState();
                bounds = state == Frame.NORMAL ? frame.getBounds() : normalBounds.get();
            }
            Borders.set(frame, !on, () -> {
                frame.setExtendedState(on ? Frame.NORMAL : state);
                frame.setBounds(on ? screen : bounds);
            });
        }
    }

    /** The full screen of the green button. It drops a request during its animation, so the next waits for the end. */
    final class MacSpace implements ScreenFiller {
        private final MacWindows mac;
        private final JFrame frame;
        private final Runnable onLeft;
        private boolean wanted;
        private boolean filled;
        private boolean moving;

        private MacSpace(MacWindows mac, JFrame frame, Runnable onLeft) {
            this.mac = mac;
            this.frame = frame;
            this.onLeft = onLeft;
        }

        static Optional<ScreenFiller> of(MacWindows mac, JFrame frame, Runnable onLeft) {
            MacSpace space = new MacSpace(mac, frame, onLeft);
            return mac.onFullScreen(frame, space::arrived) ? Optional.of(space) : Optional.empty();
        }

        @Override
        public void fill(boolean on) {
            wanted = on;
            if (!moving && wanted != filled) {
                moving = mac.toggleFullScreen(frame);
            }
        }

        private void arrived(boolean isFilled) {
            boolean wasAsked = moving;
            moving = false;
            filled = isFilled;
            if (wasAsked) {
                fill(wanted);
            } else if (!isFilled) {
                onLeft.run();
            }
        }
    }
}
