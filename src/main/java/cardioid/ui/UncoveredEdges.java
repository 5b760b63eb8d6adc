package cardioid.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTEvent;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;

/**
 * On X11 at scale 2, what a menu, a tooltip or a dialog uncovers is rounded inward, which leaves a line of it on the
 * screen. So the frame is repainted whenever one of them goes or moves.
 */
final class UncoveredEdges {
    private UncoveredEdges() {}

    static void keepPainted(JFrame frame) {
        if (!SystemInfo.isLinux) {
            return;
        }
        AWTEventListener listener = event -> {
            boolean uncovers =
                    event.getID() == ComponentEvent.COMPONENT_HIDDEN || event.getID() == ComponentEvent.COMPONENT_MOVED;
            if (uncovers && event.getSource() instanceof Window other && other.getOwner() != null) {
                frame.repaint();
            }
        };
        frame.getToolkit().addAWTEventListener(listener, AWTEvent.COMPONENT_EVENT_MASK);
        frame.addWindowListener(new WindowAdapter() {
            /** The window manager takes a dialog's border away later than the dialog. */
            @Override
            public void windowActivated(WindowEvent event) {
                frame.repaint();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                frame.getToolkit().removeAWTEventListener(listener);
            }
        });
    }
}
