package cardioid.render.live;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.render.Region;
import cardioid.render.Workers;
import cardioid.render.survey.Blank;
import cardioid.render.survey.BlankWatch;
import cardioid.render.survey.Lattice;
import cardioid.render.survey.Survey;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Memory;
import cardioid.work.Progress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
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

    /**
     * What all of a renderer's jobs share.
     *
     * @param lifetime is cancelled when the renderer closes, and with it all their work
     */
    record Context(
            Painter painter,
            Executor surveyor,
            Workers workers,
            KernelFactory kernels,
            Stage stage,
            CancelToken lifetime,
            PixelCost cost,
            RenderListener listener) {}

    private final Context context;
    private final SampleFrame frame;
    private final LiveRenderer.Request request;
    private final CancelToken cancel;
    private final long startNanos = System.nanoTime();
    private final Deque<PixelBatch> freeBatches = new ArrayDeque<>();

    private Deque<Pass> passes = new ArrayDeque<>();
    private Deque<Region> tiles = new ArrayDeque<>();
    private Pass pass = new Pass(1, 0);
    private @Nullable Blank blank;
    private int tilesInPass;
    private int tilesPending;
    private long computed;
    private long millis;
    private long nextStatusNanos;

    RenderJob(Context context, LiveRenderer.Request request) {
        this.context = context;
        this.request = request;
        cancel = context.lifetime.child();
        frame = context.stage.frameFor(request.scene(), request.size());
    }

    /**
     * Starts with a survey, whose tuned scene is handed over on the painter thread before any tile is. A slow one also
     * hands over the colours of the coarse pictures that it shows meanwhile.
     */
    void start(Consumer<ValueProfile> onInterim, Consumer<Scene> onTuned) {
        assert Painter.isCurrent();
        report(RenderStatus.Phase.PREPARING, "Rendering", 0);
        Lattice lattice = frame.lattice();
        computed = Arrays.stream(lattice.counts()).filter(Double::isNaN).count();
        Progress progress = (activity, share) -> later(() -> report(RenderStatus.Phase.PREPARING, activity, share));
        context.surveyor.execute(() -> attempt(() -> {
            Survey survey = new Survey(
                    request.scene(), request.size(), lattice, context.kernels, context.workers, cancel, progress);
            Scene tuned = survey.run(Iterations.MAX, interim -> showInterim(interim, lattice, onInterim));
            Kernel kernel = context.kernels.prepare(tuned, request.size(), cancel, progress);
            BlankWatch watch = new BlankWatch(tuned);
            watch.note(lattice.samples, lattice.counts().length);
            Optional<Blank> found = cancel.govern(watch::verdict);
            later(() -> {
                blank = found.orElse(null);
                frame.changeLimit(tuned.iterations());
                onTuned.accept(tuned);
                afterSurvey(lattice, survey.workPerPixel(), kernel);
            });
        }));
    }

    /** Runs on the surveyor's thread, which goes on with its lattice. */
    private void showInterim(Scene interim, Lattice lattice, Consumer<ValueProfile> onInterim) {
        assert Daemons.isCurrent(LiveRenderer.SURVEYOR);
        Lattice copy = new Lattice(request.size(), lattice.samples.measures());
        copy.samples.setRange(0, lattice.samples, 0, lattice.counts().length);
        later(() -> {
            frame.changeLimit(interim.iterations());
            frame.accept(copy);
            onInterim.accept(Objects.requireNonNull(interim.colors().profile()));
            context.stage.show(frame);
        });
    }

    void cancel() {
        cancel.cancel();
    }

    boolean isCancelled() {
        return cancel.isCancelled();
    }

    boolean isOnShow() {
        return context.stage.isShowing(frame);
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
        context.painter.postAfter(delayMillis, () -> {
            if (!cancel.isCancelled()) {
                task.run();
            }
        });
    }

    private void afterSurvey(Lattice lattice, double workPerPixel, Kernel kernel) {
        boolean changed = frame.accept(lattice);
        // A frame that is on show is repainted if the lattice improved it. Any other is shown now only if it is slow: a
        // quick view is not worth a flash of its coarsest pass.
        if (isOnShow() ? changed && frame.jittered.isEmpty() : workPerPixel >= Pass.QUICK_VIEW) {
            context.stage.show(frame);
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
        while (tilesPending < TILES_PER_WORKER * context.workers.threads() && !tiles.isEmpty()) {
            Region tile = tiles.remove();
            PixelBatch batch = freeBatches.isEmpty()
                    ? new PixelBatch(PixelBatch.CAPACITY, frame.centres.measures())
                    : freeBatches.pop();
            batch.clear();
            frame.collect(pass, tile, batch);
            if (batch.count() == 0) {
                freeBatches.push(batch);
                continue;
            }
            tilesPending++;
            context.workers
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
        context.stage.update(frame, frame.accept(pass, tile, batch));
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
                    (pass.sample() - 1 + shareOfPass) / frame.jittered.size());
        }
    }

    private void endPass(Kernel kernel) {
        if (!isOnShow()) {
            context.stage.show(frame);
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
        context.cost.record(computed, System.nanoTime() - startNanos);
        long bytesPerSample = frame.size.pixels() * frame.centres.measures().bytesPerPixel();
        long affordable = 1 + Memory.HEAP.ceiling(Memory.Use.SAMPLES) / bytesPerSample;
        int samples = (int) Math.min(request.scene().samples(), affordable);
        if (frame.jittered.size() >= samples) {
            frame.setSampleCount(samples);
            context.stage.show(frame);
        }
        if (samples == 1) {
            context.stage.remember(frame);
            report(RenderStatus.Phase.DONE, "", 1);
            return;
        }
        report(RenderStatus.Phase.SMOOTHING, "Smoothing", 0);
        later(SMOOTHING_DELAY_MILLIS, () -> {
            context.stage.remember(frame);
            frame.setSampleCount(samples);
            IntStream.range(1, samples).forEach(sample -> passes.add(new Pass(1, sample)));
            startNextPass(kernel);
        });
    }

    private void report(RenderStatus.Phase phase, String activity, double share) {
        assert Painter.isCurrent();
        context.listener.statusChanged(new RenderStatus(phase, activity, share, millis, computed, blank));
    }
}
