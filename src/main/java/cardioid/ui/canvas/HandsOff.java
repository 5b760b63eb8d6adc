package cardioid.ui.canvas;

import cardioid.ui.kit.Command;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Set;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JFrame;
import javax.swing.KeyStroke;

/** Switches a move that runs by itself, such as the autopilot. Any key, click or scroll in the window takes over. */
public final class HandsOff {
    /** These stop it by other means, or change only the frame around the picture. */
    private static final Set<Integer> PASSIVE_KEYS = Set.of(
            KeyEvent.VK_ESCAPE,
            KeyEvent.VK_F9,
            KeyEvent.VK_F11,
            KeyEvent.VK_SHIFT,
            KeyEvent.VK_CONTROL,
            KeyEvent.VK_ALT,
            KeyEvent.VK_META);

    public final Command toggle;
    private final Navigator navigator;
    private final Function<Runnable, Motion> motions;
    private final AWTEventListener watcher = this::watch;

    /** @param motions makes the move, given what it must run when it has ended */
    HandsOff(String name, Navigator navigator, Function<Runnable, Motion> motions) {
        this.navigator = navigator;
        this.motions = motions;
        toggle = Command.toggle(name, false, this::turn);
    }

    private void turn(boolean on) {
        navigator.stop();
        if (on) {
            toggle.putValue(Action.SELECTED_KEY, true);
            Toolkit.getDefaultToolkit()
                    .addAWTEventListener(
                            watcher,
                            AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
            navigator.start(motions.apply(() -> {
                Toolkit.getDefaultToolkit().removeAWTEventListener(watcher);
                toggle.putValue(Action.SELECTED_KEY, false);
            }));
        }
    }

    /** The switch's own key and button are let through, or they would find it off and turn it on again. */
    private void watch(AWTEvent event) {
        boolean takesOver = event instanceof KeyEvent key
                ? key.getID() == KeyEvent.KEY_PRESSED
                        && !PASSIVE_KEYS.contains(key.getKeyCode())
                        && !KeyStroke.getKeyStrokeForEvent(key).equals(toggle.getValue(Action.ACCELERATOR_KEY))
                : (event.getID() == MouseEvent.MOUSE_PRESSED || event.getID() == MouseEvent.MOUSE_WHEEL)
                        && !(event.getSource() instanceof JFrame)
                        && !(event.getSource() instanceof AbstractButton button && toggle.equals(button.getAction()));
        if (takesOver) {
            navigator.stop();
        }
    }
}
