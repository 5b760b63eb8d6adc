package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import java.awt.Frame;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Follows a drag, and lets the picture slide on a little if it is let go while it moves. */
final class Throw implements Motion {
    /** The speed is taken over the drag's last moments. A hand that has rested for this long has stopped. */
    private static final long RECENT_MILLIS = 70;
    /** In the component's units a second. */
    private static final double MIN_SPEED = 250;

    private static final double MAX_SPEED = 2500;
    /** Seconds in which the speed falls to 1/e. */
    private static final double FRICTION = 0.12;

    private final PictureView view;
    private final Deque<MouseEvent> recent = new ArrayDeque<>();
    private long startNanos;
    /** The whole slide, and the part that is behind, in device pixels. */
    private double reachX;

    private double reachY;
    private long slidX;
    private long slidY;

    Throw(PictureView view) {
        this.view = view;
    }

    void follow(MouseEvent event) {
        recent.add(event);
        recent.removeIf(old -> old.getWhen() < event.getWhen() - RECENT_MILLIS);
    }

    /** Gives whether the drag was still fast enough to slide. */
    boolean letGo(MouseEvent release) {
        follow(release);
        MouseEvent first = recent.element();
        double seconds = (release.getWhen() - first.getWhen()) / 1000.0;
        double distance = first.getPoint().distance(release.getPoint());
        // Less than a quarter of the span is too little to take a speed from.
        if (1000 * seconds < RECENT_MILLIS / 4.0 || distance < MIN_SPEED * seconds) {
            return false;
        }
        double scale = Math.min(MAX_SPEED, distance / seconds) * FRICTION * view.deviceScale() / distance;
        reachX = (release.getX() - first.getX()) * scale;
        reachY = (release.getY() - first.getY()) * scale;
        startNanos = System.nanoTime();
        return true;
    }

    @Override
    public Optional<Frame> next(Scene now, long nanos) {
        if (slidX == (long) reachX && slidY == (long) reachY) {
            return Optional.empty();
        }
        double share = -Math.expm1(-(nanos - startNanos) / 1e9 / FRICTION);
        // The last hundredth would only creep.
        long x = (long) (reachX * Math.min(1, share * 1.01));
        long y = (long) (reachY * Math.min(1, share * 1.01));
        Viewport next = view.grid().draggedBy((double) (x - slidX), (double) (y - slidY));
        slidX = x;
        slidY = y;
        return Optional.of(new Frame(now.withViewport(next), null));
    }
}
