package cardioid.ui.canvas;

import cardioid.model.ViewportModel;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Turns drags, clicks and the wheel into moves. */
public final class MouseNavigation extends MouseAdapter {
    /** A shakier click than this is a drag, and a smaller box than this is a slip. */
    private static final int SLACK = 3;

    private static final int BACK_BUTTON = 4;
    private static final int FORWARD_BUTTON = 5;

    private final ViewportModel model;
    private final PictureView view;
    private final Navigator navigator;

    private @Nullable Point pressed;
    private @Nullable Rectangle box;
    private Object drag = new Object();
    private boolean dragging;

    /** Device pixels. Rounding the whole drag, not each step of it, keeps the picture under the pointer. */
    private long draggedX;

    private long draggedY;

    private MouseNavigation(ViewportModel model, PictureView view, Navigator navigator) {
        this.model = model;
        this.view = view;
        this.navigator = navigator;
    }

    public static void install(ViewportModel model, PictureView view, Navigator navigator) {
        MouseNavigation mouse = new MouseNavigation(model, view, navigator);
        view.addMouseListener(mouse);
        view.addMouseMotionListener(mouse);
        view.addMouseWheelListener(mouse);
        view.addOverlay(mouse::paintBox);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        if (SwingUtilities.isLeftMouseButton(event)) {
            navigator.stop();
            pressed = event.getPoint();
            box = event.isShiftDown() ? new Rectangle(pressed) : null;
            drag = new Object();
            dragging = false;
            draggedX = 0;
            draggedY = 0;
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (pressed == null || (!dragging && pressed.distance(event.getPoint()) < SLACK)) {
            return;
        }
        dragging = true;
        if (box != null) {
            box.setFrameFromDiagonal(pressed, event.getPoint());
            view.repaint();
            return;
        }
        long x = Math.round((event.getX() - pressed.x) * view.deviceScale());
        long y = Math.round((event.getY() - pressed.y) * view.deviceScale());
        model.go(view.grid().draggedBy((double) (x - draggedX), (double) (y - draggedY)), drag);
        draggedX = x;
        draggedY = y;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (!SwingUtilities.isLeftMouseButton(event)) {
            return;
        }
        if (box != null && Math.max(box.width, box.height) > 2 * SLACK) {
            double factor = Math.min((double) view.getWidth() / box.width, (double) view.getHeight() / box.height);
            navigator.centreAndZoom(box.getCenterX(), box.getCenterY(), factor);
        }
        pressed = null;
        box = null;
        view.repaint();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        // X11 numbers sideways scrolling as buttons 4 and 5, and the thumb buttons after them.
        int thumb = event.getButton() - (SystemInfo.isLinux ? 2 : 0);
        if (event.getClickCount() % 2 == 0 && SwingUtilities.isLeftMouseButton(event)) {
            navigator.centreAndZoom(event.getX(), event.getY(), navigator.zoomFactor());
        } else if (event.getClickCount() % 2 == 0 && SwingUtilities.isRightMouseButton(event)) {
            navigator.centreAndZoom(event.getX(), event.getY(), 1.0 / navigator.zoomFactor());
        } else if (thumb == BACK_BUTTON) {
            model.back();
        } else if (thumb == FORWARD_BUTTON) {
            model.forward();
        }
    }

    /** A trackpad sends fractions of a notch, and its sideways scrolling arrives with Shift down. */
    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (!event.isShiftDown()) {
            navigator.wheel(event.getPreciseWheelRotation(), event.getPoint());
        }
    }

    private void paintBox(Graphics2D g) {
        if (box != null && dragging) {
            g.setColor(new Color(255, 255, 255, 40));
            g.fill(box);
            Ink.line(g, box, Color.WHITE);
        }
    }
}
