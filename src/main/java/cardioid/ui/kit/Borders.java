package cardioid.ui.kit;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;

/** Takes a frame's border away or gives it back. AWT allows that only between disposing of it and showing it again. */
public final class Borders {
    private static final Object CHANGING = new Object();

    private Borders() {}

    /** @param place sets the bounds, while the frame is off the screen */
    public static void set(JFrame frame, boolean bordered, Runnable place) {
        List<Window> dialogs = Arrays.stream(frame.getOwnedWindows())
                .filter(owned -> owned.isShowing() && owned instanceof Dialog)
                .toList();
        frame.getRootPane().putClientProperty(CHANGING, true);
        frame.dispose();
        frame.getRootPane().putClientProperty(CHANGING, null);
        frame.setUndecorated(!bordered);
        place.run();
        frame.setVisible(true);
        dialogs.forEach(dialog -> dialog.setVisible(true));
    }

    /** Whether the component is leaving the screen only for that moment. */
    public static boolean areChangingAround(Component component) {
        JRootPane root = SwingUtilities.getRootPane(component);
        return root != null && root.getClientProperty(CHANGING) != null;
    }
}
