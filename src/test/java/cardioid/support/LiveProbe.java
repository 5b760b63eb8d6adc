package cardioid.support;

import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.render.live.LiveRenderer;
import cardioid.render.live.RenderListener;
import cardioid.render.live.RenderStatus;
import cardioid.work.Memory;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Drives a live renderer with no window, and waits for what it reports. */
public final class LiveProbe implements RenderListener, AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    public final LiveRenderer renderer;
    public final BlockingQueue<Throwable> failures = new LinkedBlockingQueue<>();

    private final BlockingQueue<RenderStatus> statuses = new LinkedBlockingQueue<>();
    private final Semaphore pictures = new Semaphore(0);
    private final Semaphore keys = new Semaphore(0);
    private volatile Runnable onEachPicture = () -> {};
    private volatile Scene drawn;
    private volatile double resolution = 1;

    public LiveProbe(Workers workers, long cacheBytes) {
        this(workers, Memory.HEAP, cacheBytes);
    }

    public LiveProbe(Workers workers, Memory memory, long cacheBytes) {
        renderer = new LiveRenderer(workers, memory, cacheBytes, this);
    }

    public void show(Scene scene, ImageSize size) {
        statuses.clear();
        pictures.drainPermits();
        drawn = scene;
        renderer.show(new LiveRenderer.Request(scene, size));
    }

    /** Shows the scene and waits until it is finished. */
    public RenderStatus finish(Scene scene, ImageSize size) throws InterruptedException {
        show(scene, size);
        await(RenderStatus.Phase.PREPARING);
        return await(RenderStatus.Phase.DONE);
    }

    public RenderStatus await(RenderStatus.Phase phase) throws InterruptedException {
        while (true) {
            RenderStatus status = statuses.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (status == null || (!failures.isEmpty() && phase != RenderStatus.Phase.STOPPED)) {
                throw new AssertionError("never got to " + phase, failures.peek());
            }
            if (status.phase() == phase) {
                return status;
            }
        }
    }

    public void awaitPicture() throws InterruptedException {
        if (!pictures.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("the picture never changed", failures.peek());
        }
    }

    /** Waits until a flight has rendered one more key. */
    public void awaitKey() throws InterruptedException {
        if (!keys.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("no key was rendered", failures.peek());
        }
    }

    @Override
    public void sharpPaceChanged(double pace) {
        keys.release();
    }

    /** It runs on the painter thread. */
    public void onEachPicture(Runnable task) {
        onEachPicture = task;
    }

    /** Waits until the display shows just these pixels. */
    public void awaitPixels(int[] expected) throws InterruptedException {
        while (!Arrays.equals(pixels(), expected)) {
            awaitPicture();
        }
    }

    /** The share of the pixels across that the picture has. */
    public double resolution() {
        return resolution;
    }

    @Override
    public void resolutionChanged(double share) {
        resolution = share;
    }

    public boolean hasReportedWork() {
        return !statuses.isEmpty();
    }

    public boolean hasFinished() {
        return statuses.stream().anyMatch(status -> status.phase() == RenderStatus.Phase.DONE);
    }

    /** The last scene, as it was tuned. */
    public Scene drawn() {
        return drawn;
    }

    public int[] pixels() {
        int[][] pixels = new int[1][];
        renderer.display().read(picture -> pixels[0] = Scenes.rgb(picture.image()));
        return pixels[0];
    }

    @Override
    public void pictureChanged() {
        onEachPicture.run();
        pictures.release();
    }

    @Override
    public void tuned(Tuning tuning) {
        drawn = tuning.applyTo(tuning.untuned());
    }

    @Override
    public void statusChanged(RenderStatus status) {
        statuses.add(status);
    }

    @Override
    public void failed(Throwable cause) {
        failures.add(cause);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
