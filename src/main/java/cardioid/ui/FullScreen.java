package cardioid.ui;

import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Command;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import javax.swing.JFrame;

/** Gives the picture the whole screen. The keys go on working. */
final class FullScreen {
    final Command toggle = Command.toggle("Full Screen", false, this::turn).key("F11");

    private final JFrame frame;
    private final PictureView view;
    private final Banner banner;
    private List<Component> hidden = List.of();
    private Rectangle bounds = new Rectangle();

    FullScreen(JFrame frame, PictureView view, Banner banner) {
        this.frame = frame;
        this.view = view;
        this.banner = banner;
    }

    private void turn(boolean on) {
        if (on) {
            bounds = frame.getBounds();
            hidden = Arrays.stream(frame.getContentPane().getComponents())
                    .filter(part -> part.isVisible() && !part.equals(view))
                    .toList();
            banner.notice("Press F11 or Esc to leave the full screen.");
        }
        hidden.forEach(part -> part.setVisible(!on));
        // A menu bar that is hidden no longer answers to its keys, but one with no height does.
        frame.getJMenuBar().setPreferredSize(on ? new Dimension() : null);
        frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(on ? frame : null);
        if (!on) {
            frame.setBounds(bounds);
        }
        frame.getRootPane().revalidate();
        view.requestFocusInWindow();
    }
}
