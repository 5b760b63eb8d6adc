package cardioid.render.live;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.layer.Profiles;
import cardioid.model.sample.RowMap;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.LayerMatch;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.flight.Course;
import cardioid.render.flight.KeyViews;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Memory;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Display} up to date with the latest scene that it was asked for. Its methods return at once, and any
 * thread may call them. Everything else here belongs to the painter thread.
 */
public final class LiveRenderer implements AutoCloseable {
    static final String SURVEYOR = "surveyor";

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

        Request scaledTo(ImageSize other) {
            double scale = (double) other.width() / size.width();
            return new Request(scene, other, scale * focusX, scale * focusY, revealed, course);
        }
    }

    private final Display display = new Display();
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final AtomicBoolean isShortOfMemory = new AtomicBoolean();
    private final AtomicLong requests = new AtomicLong();
    private final Painter painter = new Painter(this::takeRequest, this::fail);
    private final ExecutorService surveyor = Executors.newSingleThreadExecutor(Daemons.named(SURVEYOR));
    private final ProfileEasing easing = new ProfileEasing();
    private final TuningKeeper tunings = new TuningKeeper();
    private final LiveColors colors;
    private final RenderContext context;

    private @Nullable Thumbnailer thumbnailer;
    private @Nullable RenderJob job;
    /** The flight in hand, or the last one until a survey has taken over from it. */
    private @Nullable Flight flight;

    private @Nullable Request current;
    private double resolution = 1;

    public LiveRenderer(Workers workers, Memory memory, long cacheBytes, RenderListener listener) {
        FrameStore store = new FrameStore(memory, cacheBytes, this::noteShortage);
        Stage stage = new Stage(display, store, new KeyViews(cacheBytes / 2, memory), painter, this::pictureChanged);
        colors = new LiveColors(easing, painter, stage, workers.selector().fuser(), this::recolor);
        context = new RenderContext(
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

    /**
     * From now on, hands over thumbnails within these bounds as the picture changes, a few times a second at most. The
     * listener is called on a thread of their own, and replaces any other.
     */
    public void observeLayers(ImageSize bounds, Consumer<LayerThumbnails> listener) {
        painter.post(() -> {
            thumbnailer = new Thumbnailer(context, bounds, this::onShow, listener);
            thumbnailer.pictureChanged();
        });
    }

    private @Nullable Request onShow() {
        Request flying = flight == null ? null : flight.onShow();
        return flying != null || current == null ? flying : current.withScene(scene().withProfiles(easing.current()));
    }

    private void pictureChanged() {
        context.listener().pictureChanged();
        if (thumbnailer != null) {
            thumbnailer.pictureChanged();
        }
    }

    /** For tests: returns once the latest request has been taken. */
    void awaitPainter() {
        CompletableFuture.runAsync(() -> {}, painter::post).join();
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
        } else if (last == null || !goesOnWithJob(last, request, scene)) {
            startJob(request, scene);
        }
    }

    /** Lets the job in hand serve the request, if that takes no other samples. Gives whether it does. */
    private boolean goesOnWithJob(Request last, Request request, Scene carried) {
        RenderJob inHand = job;
        Scene scene = request.scene;
        RowMap rows = inHand == null || inHand.isCancelled() ? null : inHand.rowsFor(scene);
        if (inHand == null
                || rows == null
                || !last.size.equals(request.size)
                || !last.scene.viewport().equals(scene.viewport())
                || last.scene.samples() != scene.samples()
                || !tunings.keepsLimit(last.scene, scene, rows)
                || (resolution < 1 && couldBeLarger(inHand, request, rows))) {
            return false;
        }
        inHand.showAs(scene, rows);
        tunings.note(scene);
        if (!scene.tuned() && inHand.hasSurveyed()) {
            tune(inHand, scene.profiles());
        } else {
            easing.aimAt(carried, true);
        }
        recolor();
        return true;
    }

    /** Whether a picture that was scaled down could be larger with the layers that are left. */
    private boolean couldBeLarger(RenderJob inHand, Request request, RowMap rows) {
        return !rows.changesNothing()
                && context.stage().store.sizeFor(request.scene, request.size).width()
                        > inHand.request().size.width();
    }

    private void startJob(Request request, Scene scene) {
        cancelJob();
        job = null;
        ImageSize size = context.stage().plan(scene, request.size);
        setResolution((double) size.width() / request.size.width());
        tunings.jobStarted(request.scene);
        // A tuned scene was stored with its colours, and after a flight the scene has the flight's, so those apply at
        // once. Any other scene is a move, during which the colours glide.
        easing.aimAt(scene, !scene.tuned() && flight == null);
        updateLook();
        RenderJob next = new RenderJob(context, request.withScene(scene).scaledTo(size));
        job = next;
        next.start(
                interim -> {
                    easing.aimAt(scene().withProfiles(profilesFrom(interim)), next.isOnShow());
                    recolor();
                },
                surveyed -> {
                    flight = null;
                    if (!scene().tuned()) {
                        tune(next, profilesFrom(surveyed));
                    }
                    recolor();
                });
    }

    private void setResolution(double share) {
        if (share != resolution) {
            resolution = share;
            context.listener().resolutionChanged(share);
        }
    }

    private Scene scene() {
        return Objects.requireNonNull(current).scene;
    }

    /** Another scene's profiles, for the layers as they are now. */
    private Profiles profilesFrom(Scene other) {
        return new LayerMatch(other, scene()).carry(other.profiles());
    }

    private void takeOff(Request request, Scene carried) {
        cancelJob();
        job = null;
        tunings.forget();
        if (flight == null) {
            easing.halt(carried);
        } else {
            easing.aimAt(carried, false);
        }
        updateLook();
        context.stage().store.expectImages(request.size);
        Flight next = new Flight(context, request, carried.iterations().limit(), easing.current());
        flight = next;
        next.show(request);
    }

    private void tune(RenderJob surveyed, Profiles startingFrom) {
        assert Painter.isCurrent();
        Scene untuned = scene();
        Scene tuned = tunings.settle(untuned, surveyed.tuneShowing(startingFrom));
        current = Objects.requireNonNull(current).withScene(tuned);
        easing.aimAt(tuned, surveyed.isOnShow());
        context.listener().tuned(new Tuning(untuned, tuned.iterations().limit(), tuned.profiles()));
    }

    private void recolor() {
        updateLook();
        if (job != null) {
            context.stage().refreshColors();
        }
    }

    private void updateLook() {
        colors.update(Objects.requireNonNull(current));
    }

    /** Any thread may call it. */
    private void noteShortage() {
        if (!isShortOfMemory.getAndSet(true)) {
            painter.post(() -> {
                isShortOfMemory.set(false);
                if (context.stage().shed() && job != null && !job.isCancelled()) {
                    restartJob();
                }
            });
        }
    }

    private void restartJob() {
        startJob(Objects.requireNonNull(current), flight == null ? scene() : flight.carryOver(scene()));
    }

    private void fail(Throwable cause) {
        assert Painter.isCurrent();
        if (cause instanceof OutOfMemoryError) {
            cancelJob();
            context.stage().releaseMemory();
            Request failed = current;
            if (failed != null && failed.course == null && context.stage().store.settleForLess()) {
                waiting.compareAndSet(null, failed);
                painter.post(() -> {});
                return;
            }
        }
        abandonJob();
        if (!(cause instanceof CancellationException)) {
            context.listener().failed(cause instanceof OutOfMemoryError ? new ViewTooLargeException() : cause);
        }
    }

    @Override
    public void close() {
        context.lifetime().cancel();
        painter.close();
        surveyor.shutdown();
        context.stage().store.close();
        context.stage().keys.clear();
    }
}
