package cardioid.ui.canvas;

import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.MacWindows;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Turns drags, clicks, held buttons and the wheel into moves. */
public final class MouseNavigation extends MouseAdapter {
    /** A shakier click than this is a drag, and a smaller box than this is a slip. */
    private static final int SLACK = 3;

    /** A button that stays down and still for this long starts a flight. */
    private static final int HOLD_MILLIS = 350;
    /** In the component's units, for each notch of sideways scrolling. */
    private static final int SIDEWAYS_STEP = 40;

    private static final int LEFTWARD_BUTTON = 4;
    private static final int RIGHTWARD_BUTTON = 5;
    private static final int BACK_BUTTON = 4;
    private static final int FORWARD_BUTTON = 5;

    private final ViewportModel model;
    private final PictureView view;
    private final Navigator navigator;

    private @Nullable Point pressed;
    private @Nullable Rectangle box;
    private Gesture drag = new Gesture();
    private boolean dragging;
    private final Timer hold = Controls.once(HOLD_MILLIS, this::takeOff);
    private boolean leftIsDown;
    private @Nullable HeldFlight flight;
    private Throw slide;

    /** Device pixels. Rounding the whole drag, not each step of it, keeps the picture under the pointer. */
    private long draggedX;

    private long draggedY;

    private MouseNavigation(ViewportModel model, PictureView view, Navigator navigator) {
        this.model = model;
        this.view = view;
        this.navigator = navigator;
        slide = new Throw(view);
    }

    public static void install(ViewportModel model, PictureView view, Navigator navigator) {
        MouseNavigation mouse = new MouseNavigation(model, view, navigator);
        view.addMouseListener(mouse);
        view.addMouseMotionListener(mouse);
        view.addMouseWheelListener(mouse);
        view.addOverlay(mouse::paintBox);
        MacWindows.ifOnMac().ifPresent(mac -> zoomOnPinch(mac, view, navigator));
    }

    /** A pinch says nothing of where it is, so it zooms about the pointer. */
    public static void zoomOnPinch(MacWindows mac, PictureView view, Navigator navigator) {
        mac.onPinch(view, factor -> {
            Point pointer = view.getMousePosition();
            if (factor > 0 && factor != 1) {
                navigator.zoomAbout(
                        factor, pointer != null ? pointer : new Point(view.getWidth() / 2, view.getHeight() / 2));
            }
        });
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        int button = event.getButton();
        // X11 numbers sideways scrolling as buttons 4 and 5, and the thumb buttons after them.
        if (SystemInfo.isLinux && (button == LEFTWARD_BUTTON || button == RIGHTWARD_BUTTON)) {
            scrollSideways(button == LEFTWARD_BUTTON ? -1 : 1);
        } else if (button == MouseEvent.BUTTON1 || button == MouseEvent.BUTTON3) {
            navigator.stop();
            leftIsDown = button == MouseEvent.BUTTON1;
            pressed = event.getPoint();
            box = leftIsDown && event.isShiftDown() ? new Rectangle(pressed) : null;
            flight = null;
            slide = new Throw(view);
            hold.restart();
            drag = new Gesture();
            dragging = false;
            draggedX = 0;
            draggedY = 0;
        }
    }

    private void takeOff() {
        if (pressed != null && box == null && !dragging) {
            flight = new HeldFlight(view, pressed, leftIsDown);
            navigator.start(flight);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (flight != null) {
            flight.steer(event.getPoint());
            return;
        }
        if (pressed != null && !leftIsDown) {
            pressed = event.getPoint();
        }
        if (pressed == null || (!dragging && pressed.distance(event.getPoint()) < SLACK)) {
            return;
        }
        dragging = true;
        if (box != null) {
            box.setFrameFromDiagonal(pressed, event.getPoint());
            view.repaint();
            return;
        }
        slide.follow(event);
        long x = Math.round((event.getX() - pressed.x) * view.deviceScale());
        long y = Math.round((event.getY() - pressed.y) * view.deviceScale());
        model.go(view.grid().draggedBy((double) (x - draggedX), (double) (y - draggedY)), drag);
        draggedX = x;
        draggedY = y;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() != (leftIsDown ? MouseEvent.BUTTON1 : MouseEvent.BUTTON3)) {
            return;
        }
        hold.stop();
        if (flight != null) {
            flight.release();
        } else if (box == null && dragging && slide.letGo(event)) {
            navigator.start(slide, drag);
        } else if (box != null && Math.max(box.width, box.height) > 2 * SLACK) {
            double factor = Math.min((double) view.getWidth() / box.width, (double) view.getHeight() / box.height);
            navigator.centreAndZoom(box.getCenterX(), box.getCenterY(), factor);
        }
        pressed = null;
        box = null;
        view.repaint();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        boolean isDouble = event.getClickCount() % 2 == 0 && flight == null;
        int thumb = event.getButton() - (SystemInfo.isLinux ? 2 : 0);
        if (isDouble && SwingUtilities.isLeftMouseButton(event)) {
            navigator.centreAndZoom(event.getX(), event.getY(), navigator.zoomFactor());
        } else if (isDouble && SwingUtilities.isRightMouseButton(event)) {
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
        if (event.isShiftDown()) {
            scrollSideways(event.getPreciseWheelRotation());
        } else if (event.getPreciseWheelRotation() != 0) {
            navigator.wheel(event.getPreciseWheelRotation(), event.getPoint());
        }
    }

    private void scrollSideways(double notches) {
        navigator.drag(Math.round(-notches * SIDEWAYS_STEP * view.deviceScale()), 0, "sideways");
    }

    private void paintBox(Graphics2D g) {
        if (box != null && dragging) {
            g.setColor(new Color(255, 255, 255, 40));
            g.fill(box);
            Ink.line(g, box, Color.WHITE);
        }
    }
}
