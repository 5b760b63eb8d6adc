package cardioid.ui.canvas;

import cardioid.model.scene.Scene;
import cardioid.render.flight.Course;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A move of the view that takes time. The {@link Navigator} asks it for each frame, on the event thread. */
interface Motion {
    /** @param course null for a pan by whole pixels, which reuses its samples without one */
    record Frame(Scene scene, @Nullable Course course) {}

    /** Empty once the move is over. The time is that of {@link System#nanoTime}. */
    Optional<Frame> next(Scene now, long nanos);

    /** Called once, however the move ends. */
    default void ended() {}
}
