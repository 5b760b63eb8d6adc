package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import java.awt.Frame;
import java.awt.Point;
import java.util.Optional;

/** Flies toward the pointer, or away from it, for as long as a button is held. */
final class HeldFlight implements Motion {
    /** Doublings a second. */
    private static final double PACE = 1.6;
    /** Seconds to reach that pace, and to come to rest from it. */
    private static final double RAMP = 0.3;

    private final PictureView view;
    private final int direction;
    private Point pointer;
    private boolean held = true;
    private double pace;
    private long lastNanos = System.nanoTime();

    HeldFlight(PictureView view, Point pointer, boolean inward) {
        this.view = view;
        this.pointer = pointer;
        direction = inward ? 1 : -1;
    }

    void steer(Point position) {
        pointer = position;
    }

    void release() {
        held = false;
    }

    @Override
    public Optional<Frame> next(Scene now, long nanos) {
        double seconds = Math.min(RAMP, (nanos - lastNanos) / 1e9);
        lastNanos = nanos;
        pace = Math.min(PACE, pace + (held ? 1 : -1) * PACE * seconds / RAMP);
        if (pace < 0) {
            return Optional.empty();
        }
        double right = view.grid().widthsRight(pointer.x * view.deviceScale());
        double up = view.grid().widthsUp(pointer.y * view.deviceScale());
        Viewport next = now.viewport().zoomed(Math.pow(2, direction * pace * seconds), right, up);
        double expected = held ? direction * PACE : 0;
        Course course =
                new Course(PACE, time -> next.zoomed(Math.pow(2, expected * (time - nanos) / 1e9), right, up), null);
        return Optional.of(new Frame(now.withViewport(next), course));
    }
}
