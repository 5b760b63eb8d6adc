package cardioid.render.live;

import cardioid.work.Daemons;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The one thread on which a live renderer's frames are touched. It sleeps while there is nothing to do. */
final class Painter implements AutoCloseable {
    private static final String NAME = "painter";

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, Daemons.named(NAME));
    private final Runnable beforeEachTask;
    private final Consumer<Throwable> onFailure;

    Painter(Runnable beforeEachTask, Consumer<Throwable> onFailure) {
        this.beforeEachTask = beforeEachTask;
        this.onFailure = onFailure;
        thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** For assertions. */
    static boolean isCurrent() {
        return Daemons.isCurrent(NAME);
    }

    /** Any thread may post. */
    void post(Runnable task) {
        postAfter(0, task);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches everything.
    void postAfter(long millis, Runnable task) {
        Runnable guarded = () -> {
            runGuarded(beforeEachTask);
            runGuarded(task);
        };
        thread.schedule(guarded, millis, TimeUnit.MILLISECONDS);
    }

    private void runGuarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            // A task that was running at the close may find the workers gone.
            if (!thread.isShutdown()) {
                onFailure.accept(failure);
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
