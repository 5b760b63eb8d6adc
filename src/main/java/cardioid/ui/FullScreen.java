package cardioid.ui;

import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Command;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JFrame;

/** Gives the picture the whole screen. The keys go on working. */
final class FullScreen {
    /** A Mac keeps F11 for showing the desktop. */
    private static final String KEY = SystemInfo.isMacOS ? "control meta F" : "F11";

    final Command toggle = Command.toggle("Full Screen", false, this::turn).key(KEY);

    private final JFrame frame;
    private final PictureView view;
    private final Banner banner;
    private final ScreenFiller filler;
    private List<Component> hidden = List.of();

    FullScreen(JFrame frame, PictureView view, Banner banner, Supplier<Rectangle> normalBounds) {
        this.frame = frame;
        this.view = view;
        this.banner = banner;
        filler = ScreenFiller.of(frame, normalBounds, () -> toggle.turn(false));
    }

    private void turn(boolean on) {
        if (on) {
            hidden = Arrays.stream(frame.getContentPane().getComponents())
                    .filter(part -> part.isVisible() && !part.equals(view))
                    .toList();
            banner.notice("Press " + toggle.keys().orElseThrow() + " or Esc to leave the full screen.");
        }
        hidden.forEach(part -> part.setVisible(!on));
        // A menu bar that is hidden no longer answers to its keys, but one with no height does.
        frame.getJMenuBar().setPreferredSize(on ? new Dimension() : null);
        filler.fill(on);
        frame.getRootPane().revalidate();
        view.requestFocusInWindow();
    }
}
