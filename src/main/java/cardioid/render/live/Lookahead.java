package cardioid.render.live;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.layer.Profiles;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.render.Region;
import cardioid.render.Workers;
import cardioid.render.flight.KeyFit;
import cardioid.render.flight.KeyPlanner;
import cardioid.render.flight.KeyView;
import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** Renders keys ahead of one flight, on the surveyor's thread, until it is cancelled. The painter steers it. */
final class Lookahead {
    /** The wait before planning again when no key is needed: about one frame. */
    private static final long IDLE_NANOS = 15_000_000;
    /**
     * After this many times its budget, a key's remaining tiles are skipped. The measured cost then makes the next key
     * coarser.
     */
    private static final double PATIENCE = 1.8;

    private final RenderContext context;
    private final CancelToken cancel;
    private final Queue<PixelBatch> freeBatches = new ConcurrentLinkedQueue<>();
    /** Held by the painter during a frame. It guards no data: a worker waits on it to give up its core. */
    private final ReentrantLock frameInHand = new ReentrantLock();

    /** Whether a worker is waiting on that lock. One is enough. */
    private final AtomicBoolean isMakingWay = new AtomicBoolean();

    private volatile LiveRenderer.Request request;
    private volatile Tuning fit;

    Lookahead(RenderContext context, LiveRenderer.Request request, int limit) {
        this.context = context;
        this.request = request;
        cancel = context.lifetime().child();
        fit = new Tuning(request.scene(), limit, new Profiles(List.of()));
    }

    void start() {
        context.surveyor().execute(() -> {
            try {
                run();
            } catch (RuntimeException | Error failure) {
                context.painter().post(() -> {
                    if (!cancel.isCancelled()) {
                        throw failure;
                    }
                });
            }
        });
    }

    void steer(LiveRenderer.Request latest) {
        assert Painter.isCurrent();
        request = latest;
    }

    void cancel() {
        cancel.cancel();
    }

    /** The limit and the profiles that the latest key asks for. Any thread may call this. */
    Tuning fit() {
        return fit;
    }

    private void run() {
        assert Daemons.isCurrent(LiveRenderer.SURVEYOR);
        int limit = fit.limit();
        int asked = request.scene().iterations().limit();
        while (!cancel.isCancelled()) {
            LiveRenderer.Request now = request;
            Scene scene = now.scene();
            // A fixed limit is obeyed. A new automatic one, as from the autopilot, can only raise the keys' own.
            if (!scene.iterations().auto() || scene.iterations().limit() != asked) {
                asked = scene.iterations().limit();
                limit = scene.iterations().auto() ? Math.max(limit, asked) : asked;
            }
            Optional<KeyPlanner.Key> key = new KeyPlanner(
                            context.stage().keys, scene, now.size(), Objects.requireNonNull(now.course()))
                    .next(System.nanoTime(), context.cost().seconds());
            if (key.isEmpty()) {
                LockSupport.parkNanos(IDLE_NANOS);
                continue;
            }
            Scene ahead = scene.withViewport(key.get().view())
                    .withIterations(scene.iterations().withLimit(limit));
            fit = KeyFit.of(render(ahead, key.get()));
            limit = fit.limit();
            double pace =
                    KeyPlanner.sharpPace(context.cost().seconds() * now.size().pixels());
            context.painter().post(() -> context.listener().sharpPaceChanged(pace));
        }
    }

    private KeyView render(Scene scene, KeyPlanner.Key key) {
        Kernel kernel = context.kernels().prepare(scene, key.size(), cancel, Progress.IGNORED);
        long start = System.nanoTime();
        long deadline = start + (long) (1e9 * PATIENCE * key.seconds());
        cancel.throwIfCancelled();
        context.stage().keys.expect(key.size(), scene.measures());
        KeyView view = new KeyView(scene, key.size(), true);
        context.stage().keys.add(view, cancel);
        List<Region> tiles = view.tiles();
        tiles.sort(Comparator.comparingDouble(tile -> tile.squaredDistanceTo(view.width / 2.0, view.height / 2.0)));
        AtomicLong computed = new AtomicLong();
        Workers.await(context.workers().forEach(tiles.size(), index -> {
            if (computed.get() == 0 || System.nanoTime() < deadline || isAwaited(key)) {
                computed.addAndGet(render(tiles.get(index), kernel, view));
            }
        }));
        context.cost().record(computed.get(), System.nanoTime() - start);
        return view;
    }

    /** Whether the key is the view that the flight ends on. That one has no deadline, as it is needed anyway. */
    private boolean isAwaited(KeyPlanner.Key key) {
        LiveRenderer.Request now = request;
        return key.size().equals(now.size())
                && key.view().equals(Objects.requireNonNull(now.course()).destination());
    }

    /** Runs the painter's work on a frame, while one worker leaves its core to that. */
    void withRightOfWay(Runnable painting) {
        frameInHand.lock();
        try {
            painting.run();
        } finally {
            frameInHand.unlock();
        }
    }

    /** Most systems ignore a Java thread's priority, and would give the painter only its share of a busy core. */
    private void makeWayForFrame() {
        if (frameInHand.isLocked() && !isMakingWay.getAndSet(true)) {
            withRightOfWay(() -> isMakingWay.set(false));
        }
    }

    private int render(Region tile, Kernel kernel, KeyView key) {
        assert Workers.isCurrent();
        cancel.throwIfCancelled();
        makeWayForFrame();
        PixelBatch batch = freeBatches.poll();
        if (batch == null || !batch.samples().measures().equals(key.samples.measures())) {
            batch = new PixelBatch(PixelBatch.CAPACITY, key.samples.measures());
        }
        tile.putSamplesInto(batch, 0);
        kernel.compute(batch, cancel);
        key.accept(tile, batch.samples());
        int count = batch.count();
        freeBatches.add(batch);
        return count;
    }
}
