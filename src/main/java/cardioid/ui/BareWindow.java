package cardioid.ui;

import cardioid.model.view.ImageSize;
import cardioid.state.Preferences;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Context;
import cardioid.ui.panel.Sidebar;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;

/**
 * The frame with nothing in it but the picture. Swing takes most of a second to load the menus and the panels, so the
 * picture shows first, with room left around it.
 */
record BareWindow(JFrame frame, PictureView view) {
    private static final Dimension FIRST_SIZE = new Dimension(1280, 800);
    private static final Dimension MIN_SIZE = new Dimension(640, 420);

    /**
     * About what the menus with the tool bar, and the status bar, will take. Windows has the menus in the title bar,
     * and a Mac at the top of the screen.
     */
    private static final int ROOM_ABOVE = SystemInfo.isWindows || SystemInfo.isMacOS ? 31 : 54;

    private static final int ROOM_BELOW = 27;

    static BareWindow create(Context context, Preferences preferences) {
        PictureView view = Explorer.pictureFor(context);
        JPanel content = new JPanel(new BorderLayout());
        content.setBorder(BorderFactory.createEmptyBorder(
                UIScale.scale(ROOM_ABOVE),
                0,
                UIScale.scale(ROOM_BELOW),
                UIScale.scale(preferences.panelsShown() ? Sidebar.WIDTH : 0)));
        content.add(view);
        JFrame frame = new JFrame("Cardioid");
        frame.setContentPane(content);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension least = UIScale.scale(MIN_SIZE);
        frame.setMinimumSize(new Dimension(Math.min(least.width, room.width), Math.min(least.height, room.height)));
        frame.setBounds(onScreen(preferences.bounds()));
        frame.setExtendedState(preferences.maximized() ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        return new BareWindow(frame, view);
    }

    /** Gives the picture this many device pixels, as far as the screen allows. */
    void fitPicture(ImageSize size) {
        Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Container content = frame.getContentPane();
        content.setPreferredSize(new Dimension(
                Math.min(room.width, content.getWidth() - view.getWidth() + (int) (size.width() / view.deviceScale())),
                Math.min(
                        room.height,
                        content.getHeight() - view.getHeight() + (int) (size.height() / view.deviceScale()))));
        frame.setExtendedState(Frame.NORMAL);
        frame.pack();
        frame.setLocationRelativeTo(null);
    }

    void layOut() {
        if (!frame.isDisplayable()) {
            frame.addNotify();
        }
        frame.validate();
    }

    /** The saved place, made to fit the screen that it is on, or with no such screen the middle of the main one. */
    private static Rectangle onScreen(Rectangle saved) {
        GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
        for (GraphicsDevice device : screens.getScreenDevices()) {
            Rectangle screen = device.getDefaultConfiguration().getBounds();
            if (!saved.isEmpty() && screen.contains(saved.getCenterX(), saved.getCenterY())) {
                int width = Math.min(saved.width, screen.width);
                int height = Math.min(saved.height, screen.height);
                return new Rectangle(
                        Math.max(screen.x, Math.min(saved.x, screen.x + screen.width - width)),
                        Math.max(screen.y, Math.min(saved.y, screen.y + screen.height - height)),
                        width,
                        height);
            }
        }
        Rectangle room = screens.getMaximumWindowBounds();
        int width = Math.min(room.width, UIScale.scale(FIRST_SIZE.width));
        int height = Math.min(room.height, UIScale.scale(FIRST_SIZE.height));
        return new Rectangle(room.x + (room.width - width) / 2, room.y + (room.height - height) / 2, width, height);
    }
}
