package cardioid.ui.canvas;

import cardioid.model.view.PlanePoint;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the mouse is over a picture. */
public final class Pointer {
    private final PictureView view;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Point position;

    public Pointer(PictureView view) {
        this.view = view;
        MouseAdapter tracker = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                moveTo(event.getPoint());
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                moveTo(event.getPoint());
            }

            @Override
            public void mouseEntered(MouseEvent event) {
                moveTo(event.getPoint());
            }

            @Override
            public void mouseExited(MouseEvent event) {
                moveTo(null);
            }
        };
        view.addMouseListener(tracker);
        view.addMouseMotionListener(tracker);
    }

    private void moveTo(@Nullable Point next) {
        position = next;
        view.setFocusPoint(next);
        listeners.forEach(Runnable::run);
    }

    public void onMove(Runnable listener) {
        listeners.add(listener);
    }

    /** Empty while the mouse is elsewhere. */
    public Optional<Point> position() {
        return Optional.ofNullable(position);
    }

    /** The middle of the picture stands in while the mouse is elsewhere, so every tool works from the keyboard. */
    public Point2D positionOrMiddle() {
        return position != null ? position : new Point2D.Double(view.getWidth() / 2.0, view.getHeight() / 2.0);
    }

    public PlanePoint point() {
        return position != null
                ? view.pointAt(position)
                : view.grid().viewport().centre();
    }
}
