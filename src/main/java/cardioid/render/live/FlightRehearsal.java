package cardioid.render.live;

import cardioid.color.Palettes;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Route;
import cardioid.model.view.Viewport;
import cardioid.render.Workers;
import cardioid.render.flight.Course;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Memory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;

/**
 * Flies a short way off screen, so that the JIT has compiled a flight's code before the user's first zoom. On two cores
 * it would otherwise do so in the middle of that, at a third of the frame rate.
 */
public final class FlightRehearsal implements RenderListener {
    private static final ImageSize SIZE = new ImageSize(384, 256);
    /** A point of the boundary where orbits are short. The dive ends just past the reach of doubles. */
    private static final Viewport TARGET =
            new Viewport(PlanePoint.of("-0.10109636384562216", "0.95628651080914150"), new BigDecimal("1e-14"));

    /** A longer rehearsal compiles more, and keeps a core busy for longer after the start. */
    private static final double SECONDS = 3;
    /** Frames come much faster than on screen, because the JIT compiles by the number of calls. */
    private static final long FRAME_NANOS = 3_000_000;

    private FlightRehearsal() {}

    /** Returns at once. */
    public static void start(LaneMathSelector selector, CancelToken cancel) {
        Daemons.start("rehearsal", () -> {
            ShadingRehearsal.run();
            // Code that is compiled around the array loops would be thrown away when the vector loops take over.
            Arrays.stream(LoopFamily.values()).forEach(selector::awaitVectors);
            try (Workers workers = new Workers(1, selector);
                    LiveRenderer renderer = new LiveRenderer(workers, Memory.HEAP, 0, new FlightRehearsal())) {
                fly(renderer, cancel);
            }
        });
    }

    private static void fly(LiveRenderer renderer, CancelToken cancel) {
        Scene home = Scene.home(Palettes.DEFAULT);
        Route route = Route.arch(home.viewport(), TARGET);
        long start = System.nanoTime();
        LongFunction<Viewport> viewAt = nanos -> route.at((nanos - start) / 1e9 / SECONDS);
        Course course = new Course(route.length() / SECONDS, viewAt, null);
        for (long now = start; now - start < 1e9 * SECONDS && !cancel.isCancelled(); now = System.nanoTime()) {
            renderer.show(new LiveRenderer.Request(
                    home.withViewport(viewAt.apply(now)), SIZE, 0, 0, SmoothCount.UNESCAPED, course));
            LockSupport.parkNanos(FRAME_NANOS);
        }
    }

    @Override
    public void pictureChanged() {}

    /** Nobody sees this flight, and a real one tells of its own failures. */
    @Override
    public void failed(Throwable cause) {}
}
