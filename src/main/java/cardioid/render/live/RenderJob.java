package cardioid.render.live;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Profiles;
import cardioid.model.sample.Measures;
import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.render.Region;
import cardioid.render.survey.Blank;
import cardioid.render.survey.BlankWatch;
import cardioid.render.survey.Lattice;
import cardioid.render.survey.ProfileFit;
import cardioid.render.survey.Survey;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings one view from its stand-ins to a finished picture. The painter thread owns it. Workers only fill batches of
 * their own and post them back, and a batch whose job was cancelled is dropped there, so a stale tile cannot land.
 */
final class RenderJob {
    /** Antialiasing waits this long, so that it does not compete with the user's next move. */
    private static final long SMOOTHING_DELAY_MILLIS = 120;

    private static final long STATUS_INTERVAL_NANOS = 30_000_000;

    /** Tiles handed out at a time. More keep the workers fed while the painter is busy, and each holds a batch. */
    private static final int TILES_PER_WORKER = 8;

    /** Fewer are handed out if their batches would take more bytes than this, as those of many layers do. */
    private static final int MAX_BATCH_BYTES = 8 << 20;

    private final RenderContext context;
    private final SampleFrame frame;
    private final LiveRenderer.Request request;
    private final CancelToken cancel;
    private final long startNanos = System.nanoTime();
    private final Deque<PixelBatch> freeBatches = new ArrayDeque<>();

    /** The scene on show. Its layers may have changed since the request, but need no other samples. */
    private Scene showing;

    private RowMap rows;
    /** Null until the survey has ended. */
    private @Nullable Lattice surveyed;

    private @Nullable RenderStatus status;
    private Deque<Pass> passes = new ArrayDeque<>();
    private Deque<Region> tiles = new ArrayDeque<>();
    private Pass pass = new Pass(1, 0);
    private @Nullable Blank blank;
    /** What the surveyor, who owns this, found last. */
    private @Nullable Blank latestBlank;

    private int tilesInPass;
    private int tilesPending;
    private long computed;
    private long millis;
    private long nextStatusNanos;

    RenderJob(RenderContext context, LiveRenderer.Request request) {
        this.context = context;
        this.request = request;
        cancel = context.lifetime().child();
        frame = context.stage().frameFor(request.scene(), request.size());
        showing = request.scene();
        rows = Objects.requireNonNull(frame.rowsFor(showing));
    }

    LiveRenderer.Request request() {
        return request;
    }

    /** Null unless the job's samples hold all that the scene's layers need. */
    @Nullable
    RowMap rowsFor(Scene scene) {
        return frame.rowsFor(scene);
    }

    /** Goes on with the same work, for a scene whose layers it {@link #rowsFor serves}. */
    void showAs(Scene scene, RowMap itsRows) {
        showing = scene;
        rows = itsRows;
        context.stage().showAs(frame, scene, rows);
        if (surveyed != null) {
            watchForBlank(rows.view(surveyed.samples));
        }
    }

    /** Hiding a layer can make the picture blank, and showing one can end that. */
    private void watchForBlank(Samples points) {
        Scene scene = showing;
        context.surveyor()
                .execute(() -> attempt(() -> {
                    Blank found = blankIn(scene, points);
                    if (found != latestBlank) {
                        latestBlank = found;
                        later(() -> {
                            blank = found;
                            RenderStatus last = Objects.requireNonNull(status);
                            report(last.phase(), last.activity(), last.share());
                        });
                    }
                }));
    }

    private @Nullable Blank blankIn(Scene scene, Samples points) {
        BlankWatch watch = new BlankWatch(scene, points.counts.length);
        watch.note(points, points.counts.length);
        return cancel.govern(watch::verdict).orElse(null);
    }

    boolean hasSurveyed() {
        return surveyed != null;
    }

    /** Tunes the scene on show from the survey's points, with no iteration. It starts from these profiles. */
    Scene tuneShowing(Profiles profiles) {
        Scene scene = showing.withIterations(frame.scene().iterations()).withProfiles(profiles);
        Samples points = rows.view(Objects.requireNonNull(surveyed).samples);
        return scene.tunedTo(scene.iterations().limit(), ProfileFit.steady(scene, points));
    }

    /**
     * Starts with a survey, whose tuned scene is handed over on the painter thread before any tile is. A slow one also
     * hands over the colours of the coarse pictures that it shows meanwhile.
     */
    void start(Consumer<Scene> onInterim, Consumer<Scene> onTuned) {
        assert Painter.isCurrent();
        report(RenderStatus.Phase.PREPARING, "Rendering", 0);
        Lattice lattice = frame.lattice();
        computed = Arrays.stream(lattice.counts()).filter(Double::isNaN).count();
        Progress progress = (activity, share) -> later(() -> report(RenderStatus.Phase.PREPARING, activity, share));
        context.surveyor()
                .execute(() -> attempt(() -> {
                    Survey survey = new Survey(
                            request.scene(),
                            request.size(),
                            lattice,
                            context.kernels(),
                            context.workers(),
                            cancel,
                            progress);
                    Scene tuned = survey.run(Iterations.MAX, interim -> showInterim(interim, lattice, onInterim));
                    Kernel kernel = context.kernels().prepare(tuned, request.size(), cancel, progress);
                    Blank found = blankIn(tuned, lattice.samples);
                    latestBlank = found;
                    later(() -> {
                        blank = found;
                        surveyed = lattice;
                        if (!showing.equals(request.scene())) {
                            watchForBlank(rows.view(lattice.samples));
                        }
                        frame.changeLimit(tuned.iterations());
                        onTuned.accept(tuned);
                        afterSurvey(lattice, survey.workPerPixel(), kernel);
                    });
                }));
    }

    /** Runs on the surveyor's thread, which goes on with its lattice. */
    private void showInterim(Scene interim, Lattice lattice, Consumer<Scene> onInterim) {
        assert Daemons.isCurrent(LiveRenderer.SURVEYOR);
        Lattice copy = Lattice.copyOf(request.size(), lattice.samples);
        later(() -> {
            if (context.stage().comesQuietly(frame)) {
                return;
            }
            frame.changeLimit(interim.iterations());
            frame.accept(copy);
            onInterim.accept(interim);
            context.stage().show(frame);
        });
    }

    void cancel() {
        cancel.cancel();
    }

    boolean isCancelled() {
        return cancel.isCancelled();
    }

    boolean isOnShow() {
        return context.stage().isShowing(frame);
    }

    /** Runs work off the painter thread, and takes its failure there. */
    private void attempt(Runnable work) {
        assert !Painter.isCurrent();
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            later(() -> {
                throw failure;
            });
        }
    }

    private void later(Runnable task) {
        later(0, task);
    }

    private void later(long delayMillis, Runnable task) {
        context.painter().postAfter(delayMillis, () -> {
            if (!cancel.isCancelled()) {
                task.run();
            }
        });
    }

    private void afterSurvey(Lattice lattice, double workPerPixel, Kernel kernel) {
        boolean changed = frame.accept(lattice);
        if (context.stage().comesQuietly(frame)) {
            passes.add(new Pass(1, 0));
            startNextPass(kernel);
            return;
        }
        // A frame that is on show is repainted if the lattice improved it. Any other is shown now only if it is slow: a
        // quick view is not worth a flash of its coarsest pass.
        if (isOnShow() ? changed && frame.sampleCount() == 1 : workPerPixel >= Pass.QUICK_VIEW) {
            context.stage().show(frame);
        }
        passes = Pass.toFullResolution(lattice.stride, workPerPixel);
        startNextPass(kernel);
    }

    private void startNextPass(Kernel kernel) {
        pass = passes.remove();
        tiles = pass.tiles(frame.size, request.focusX(), request.focusY());
        tilesInPass = tiles.size();
        dispatch(kernel);
    }

    private void dispatch(Kernel kernel) {
        Measures measures = frame.held().measures();
        int threads = context.workers().threads();
        int affordable = MAX_BATCH_BYTES / PixelBatch.CAPACITY / measures.bytesPerPixel();
        while (tilesPending < Math.min(TILES_PER_WORKER * threads, Math.max(threads + 1, affordable))
                && !tiles.isEmpty()) {
            Region tile = tiles.remove();
            PixelBatch batch =
                    freeBatches.isEmpty() ? new PixelBatch(PixelBatch.CAPACITY, measures) : freeBatches.pop();
            batch.clear();
            frame.collect(pass, tile, batch);
            if (batch.count() == 0) {
                freeBatches.push(batch);
                continue;
            }
            tilesPending++;
            context.workers()
                    .executor()
                    .execute(() -> attempt(() -> {
                        kernel.compute(batch, cancel);
                        later(() -> land(tile, batch, kernel));
                    }));
        }
        if (tilesPending == 0) {
            endPass(kernel);
        }
    }

    private void land(Region tile, PixelBatch batch, Kernel kernel) {
        assert Painter.isCurrent();
        tilesPending--;
        computed += batch.count();
        context.stage().update(frame, frame.accept(pass, tile, batch));
        freeBatches.push(batch);
        if (System.nanoTime() > nextStatusNanos) {
            nextStatusNanos = System.nanoTime() + STATUS_INTERVAL_NANOS;
            reportPass(1 - (double) (tiles.size() + tilesPending) / tilesInPass);
        }
        dispatch(kernel);
    }

    /**
     * A pass ends with 1/stride² of the pixels done. It is taken to start with a quarter of those from the one before.
     */
    private void reportPass(double shareOfPass) {
        if (pass.sample() == 0) {
            report(
                    RenderStatus.Phase.RENDERING,
                    "Rendering",
                    (0.25 + 0.75 * shareOfPass) / (pass.stride() * pass.stride()));
        } else {
            report(
                    RenderStatus.Phase.SMOOTHING,
                    "Smoothing",
                    (pass.sample() - 1 + shareOfPass) / (frame.sampleCount() - 1));
        }
    }

    private void endPass(Kernel kernel) {
        if (!isOnShow()) {
            context.stage().show(frame);
        }
        if (!passes.isEmpty()) {
            startNextPass(kernel);
        } else if (pass.sample() == 0) {
            endCentres(kernel);
        } else {
            report(RenderStatus.Phase.DONE, "", 1);
        }
    }

    private void endCentres(Kernel kernel) {
        millis = (System.nanoTime() - startNanos) / 1_000_000;
        context.cost().record(computed, System.nanoTime() - startNanos);
        FrameStore store = context.stage().store;
        int samples = Math.min(request.scene().samples(), store.affordableSamples(frame));
        if (frame.sampleCount() > samples) {
            store.setSampleCount(frame, samples);
            context.stage().show(frame);
        }
        if (samples == 1) {
            context.stage().remember(frame);
            report(RenderStatus.Phase.DONE, "", 1);
            return;
        }
        report(RenderStatus.Phase.SMOOTHING, "Smoothing", 0);
        later(SMOOTHING_DELAY_MILLIS, () -> {
            context.stage().remember(frame);
            store.setSampleCount(frame, samples);
            IntStream.range(1, samples).forEach(sample -> passes.add(new Pass(1, sample)));
            startNextPass(kernel);
        });
    }

    private void report(RenderStatus.Phase phase, String activity, double share) {
        assert Painter.isCurrent();
        if (!phase.isBusy()) {
            freeBatches.clear();
        }
        status = new RenderStatus(phase, activity, share, millis, computed, blank);
        context.listener().statusChanged(status);
    }
}
