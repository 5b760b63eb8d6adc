package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.ui.kit.Command;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Runs a move that needs no hand, such as the autopilot. Any key, click or scroll in the window takes over. */
final class HandsOff {
    /** These stop it by other means, or change only the frame around the picture. */
    private static final Set<Integer> PASSIVE_KEYS = Set.of(
            KeyEvent.VK_ESCAPE,
            KeyEvent.VK_F9,
            KeyEvent.VK_F11,
            KeyEvent.VK_SHIFT,
            KeyEvent.VK_CONTROL,
            KeyEvent.VK_ALT,
            KeyEvent.VK_META);

    private final Navigator navigator;
    private final AWTEventListener watcher = this::watch;
    private @Nullable Command toggle;

    HandsOff(Navigator navigator) {
        this.navigator = navigator;
    }

    /**
     * @param motion must call {@link #ended}
     * @param itsToggle is on until then, if there is one
     */
    void start(Motion motion, Gesture gesture, @Nullable Command itsToggle) {
        navigator.stop();
        toggle = itsToggle;
        showRunning(true);
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        watcher, AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
        navigator.start(motion, gesture);
    }

    void ended() {
        Toolkit.getDefaultToolkit().removeAWTEventListener(watcher);
        showRunning(false);
    }

    private void showRunning(boolean running) {
        if (toggle != null) {
            toggle.putValue(Action.SELECTED_KEY, running);
        }
    }

    private void watch(AWTEvent event) {
        boolean takesOver = event instanceof KeyEvent key
                ? key.getID() == KeyEvent.KEY_PRESSED && !PASSIVE_KEYS.contains(key.getKeyCode())
                : (event.getID() == MouseEvent.MOUSE_PRESSED || event.getID() == MouseEvent.MOUSE_WHEEL)
                        && !(event.getSource() instanceof JFrame);
        if (takesOver && !worksToggle(event)) {
            navigator.stop();
        }
    }

    /** Whether the event operates the toggle. Stopping first would turn it off, and the event on again. */
    private boolean worksToggle(AWTEvent event) {
        return toggle != null
                && (event instanceof KeyEvent key
                        ? KeyStroke.getKeyStrokeForEvent(key).equals(toggle.getValue(Action.ACCELERATOR_KEY))
                        : event.getSource() instanceof AbstractButton button && toggle.equals(button.getAction()));
    }
}
