package cardioid.render.flight;

import cardioid.model.view.Viewport;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a moving view is expected to go, so that it can be rendered before it gets there. It may turn out wrong.
 *
 * @param pace doublings a second, or moves that look as fast
 * @param viewAt the view to have ready at a time of {@link System#nanoTime}. Any thread may call it.
 * @param destination where the view will come to rest, if that is known
 */
public record Course(
        double pace,
        LongFunction<Viewport> viewAt,
        @Nullable Viewport destination) {}
