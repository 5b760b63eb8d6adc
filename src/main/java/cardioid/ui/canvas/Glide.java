package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import java.awt.Frame;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A flight along a route, in a given time. */
final class Glide implements Motion {
    /** Below this pace, in doublings a second, the keys ahead would be planned for too distant a future. */
    private static final double MIN_PACE = 1;

    private final Route route;
    private final DoubleUnaryOperator easing;
    private final long startNanos;
    private final double nanos;
    private Course course;
    private long endNanos;
    private boolean arrived;

    Glide(Route route, long startNanos, double seconds, DoubleUnaryOperator easing) {
        this.route = route;
        this.easing = easing;
        this.startNanos = startNanos;
        nanos = 1e9 * seconds;
        endNanos = startNanos + (long) nanos;
        course = new Course(Math.max(MIN_PACE, route.length() / seconds), this::viewAt, destination());
    }

    /** For an answer to an input, which starts at full speed. */
    static double easeOut(double time) {
        return time * (2 - time);
    }

    static double easeInAndOut(double time) {
        return time * time * (3 - 2 * time);
    }

    /** Another step is likely, so the renderer goes on along this course until the given time. */
    void expect(Course further, long untilNanos) {
        course = further;
        endNanos = Math.max(endNanos, untilNanos);
    }

    Viewport destination() {
        return route.at(1);
    }

    private Viewport viewAt(long time) {
        return route.at(easing.applyAsDouble(Math.max(0, Math.min(1, (time - startNanos) / nanos))));
    }

    @Override
    public Optional<Frame> next(Scene now, long time) {
        if (arrived && time > endNanos) {
            return Optional.empty();
        }
        arrived = time >= startNanos + nanos;
        return Optional.of(new Frame(now.withViewport(viewAt(time)), course));
    }
}
