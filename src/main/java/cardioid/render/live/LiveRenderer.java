package cardioid.render.live;

import cardioid.color.shade.Shader;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.flight.Course;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Display} up to date with the latest scene that it was asked for. Its methods return at once, and any
 * thread may call them. Everything else here belongs to the painter thread.
 */
public final class LiveRenderer implements AutoCloseable {
    static final String SURVEYOR = "surveyor";

    private static final long FRAME_MILLIS = 16;

    /**
     * What to draw.
     *
     * @param focusX the column from which tiles spread
     * @param focusY the row from which they spread
     * @param revealed counts from this upward are drawn as inside
     * @param course null unless the view is in flight
     */
    public record Request(
            Scene scene,
            ImageSize size,
            double focusX,
            double focusY,
            double revealed,
            @Nullable Course course) {
        public Request(Scene scene, ImageSize size) {
            this(scene, size, size.width() / 2.0, size.height() / 2.0, SmoothCount.UNESCAPED, null);
        }

        Request withScene(Scene other) {
            return new Request(other, size, focusX, focusY, revealed, course);
        }
    }

    /** What a shader is made from. While it stays the same, so do the pixels on show. */
    private record Look(ColorSettings colors, Fractal fractal, int limit, double revealed) {}

    private final Display display = new Display();
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final AtomicLong requests = new AtomicLong();
    private final Painter painter = new Painter(this::takeRequest, this::fail);
    private final ExecutorService surveyor = Executors.newSingleThreadExecutor(Daemons.named(SURVEYOR));
    private final ProfileEasing easing = new ProfileEasing();
    private final RenderJob.Context context;

    private @Nullable RenderJob job;
    /** The flight in hand, or the last one until a survey has taken over from it. */
    private @Nullable Flight flight;

    private @Nullable Request current;
    private @Nullable Look look;
    private boolean easingScheduled;

    public LiveRenderer(Workers workers, long cacheBytes, RenderListener listener) {
        Stage stage = new Stage(display, cacheBytes, listener::pictureChanged);
        context = new RenderJob.Context(
                painter,
                surveyor,
                workers,
                workers.newKernelFactory(),
                stage,
                new CancelToken(),
                new PixelCost(),
                listener);
    }

    public Display display() {
        return display;
    }

    /** A request that has not been started yet is replaced. */
    public void show(Request request) {
        requests.incrementAndGet();
        if (waiting.getAndSet(request) == null) {
            // The painter takes the waiting request before each task, so an empty one is enough to wake it.
            painter.post(() -> {});
        }
    }

    /** Stops the work in hand, and leaves the picture as it is. */
    public void stop() {
        long before = requests.get();
        painter.post(() -> {
            // A request that came after this call has been started by now, and must go on.
            if (requests.get() == before) {
                abandonJob();
            }
        });
    }

    private void abandonJob() {
        cancelJob();
        endFlight();
        context.listener().statusChanged(new RenderStatus(RenderStatus.Phase.STOPPED, "", 0, 0, 0));
    }

    private void cancelJob() {
        if (job != null) {
            job.cancel();
        }
    }

    private void endFlight() {
        if (flight != null) {
            flight.end();
        }
    }

    private void takeRequest() {
        assert Painter.isCurrent();
        Request request = waiting.getAndSet(null);
        if (request == null) {
            return;
        }
        Request last = current;
        current = request;
        if (flight != null && flight.continuesWith(request)) {
            flight.show(request);
            return;
        }
        endFlight();
        Scene scene = flight == null ? request.scene : flight.carryOver(request.scene);
        if (request.course != null) {
            takeOff(request, scene);
            return;
        }
        if (job != null
                && !job.isCancelled()
                && last != null
                && last.size.equals(request.size)
                && last.scene.differsOnlyInColorFrom(request.scene)) {
            easing.aimAt(scene.colors().profile(), true);
            recolor();
            return;
        }
        cancelJob();
        // A tuned scene was stored with its colours, and after a flight the scene has the flight's, so those apply at
        // once. Any other scene is a move, during which the colours glide.
        easing.aimAt(scene.colors().profile(), !scene.tuned() && flight == null);
        updateLook();
        RenderJob next = new RenderJob(context, request.withScene(scene));
        job = next;
        next.start(
                profile -> {
                    easing.aimAt(profile, next.isOnShow());
                    recolor();
                },
                tuned -> acceptTuning(next, tuned));
    }

    private void takeOff(Request request, Scene carried) {
        cancelJob();
        job = null;
        easing.aimAt(
                flight == null && easing.current() != null
                        ? easing.current()
                        : carried.colors().profile(),
                false);
        updateLook();
        Flight next = new Flight(context, request, carried.iterations().limit(), easing.current());
        flight = next;
        next.show(request);
    }

    private void acceptTuning(RenderJob tunedJob, Scene tuned) {
        assert Painter.isCurrent();
        flight = null;
        Request request = Objects.requireNonNull(current);
        ValueProfile profile = Objects.requireNonNull(tuned.colors().profile());
        if (!request.scene.tuned()) {
            current = request.withScene(request.scene.tunedTo(tuned.iterations().limit(), Profiles.of(profile)));
            easing.aimAt(profile, tunedJob.isOnShow());
            context.listener()
                    .tuned(new Tuning(request.scene, tuned.iterations().limit(), tuned.profiles()));
        }
        recolor();
    }

    private void recolor() {
        updateLook();
        if (job != null && job.isOnShow()) {
            context.stage().refreshColors();
        }
    }

    private void updateLook() {
        assert Painter.isCurrent();
        Request request = Objects.requireNonNull(current);
        Scene scene = request.scene.withColors(request.scene.colors().withProfile(easing.current()));
        int limit = scene.colors().get(Paint.MAPPING) == Mapping.LIMIT
                ? scene.iterations().limit()
                : 0;
        Look next = new Look(scene.colors(), scene.fractal(), limit, request.revealed);
        if (!next.equals(look)) {
            look = next;
            context.stage()
                    .setColors(new Shader(
                            scene,
                            request.revealed,
                            context.workers().selector().fuser()));
        }
        if (easing.isMoving() && !easingScheduled) {
            easingScheduled = true;
            painter.postAfter(FRAME_MILLIS, () -> {
                easingScheduled = false;
                easing.advance();
                recolor();
            });
        }
    }

    private void fail(Throwable cause) {
        assert Painter.isCurrent();
        abandonJob();
        if (cause instanceof OutOfMemoryError) {
            context.stage().releaseMemory();
        }
        if (!(cause instanceof CancellationException)) {
            context.listener().failed(cause instanceof OutOfMemoryError ? new ViewTooLargeException() : cause);
        }
    }

    @Override
    public void close() {
        context.lifetime().cancel();
        painter.close();
        surveyor.shutdown();
    }
}
