package cardioid.render;

import cardioid.kernel.KernelFactory;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.InvalidInputException;
import cardioid.work.CancelToken;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A pool of escape-time workers and the loops that they run. Any thread may use it. */
public final class Workers implements AutoCloseable {
    public static final int MAX_THREADS = 1024;

    private static final long POLL_MILLIS = 10;

    private final ForkJoinPool pool;
    private final LaneMathSelector selector;
    private final ReferenceShelf shelf;

    public Workers(int threads, LaneMathSelector selector) {
        this(threads, selector, ReferenceShelf.NONE);
    }

    public Workers(int threads, LaneMathSelector selector, ReferenceShelf shelf) {
        this.shelf = shelf;
        this.selector = selector;
        // First in, first out: tiles are handed over in the order in which they should appear.
        pool = new ForkJoinPool(checkedThreads(threads), Worker::new, null, true);
    }

    private static final class Worker extends ForkJoinWorkerThread {
        Worker(ForkJoinPool pool) {
            super(pool);
        }
    }

    /** Whether the calling thread is a worker, of any pool. For assertions. */
    public static boolean isCurrent() {
        return Thread.currentThread() instanceof Worker;
    }

    public static int checkedThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException("the threads must be from 1 to 1024");
        }
        return threads;
    }

    public static int defaultThreads() {
        return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** A pool of its own, so that a long export does not queue ahead of the screen's tiles. */
    public Workers sibling() {
        return new Workers(threads(), selector, shelf);
    }

    public Executor executor() {
        return pool;
    }

    public int threads() {
        return pool.getParallelism();
    }

    public LaneMathSelector selector() {
        return selector;
    }

    public KernelFactory newKernelFactory() {
        return new KernelFactory(selector, shelf);
    }

    /** Runs the task for each index from 0 up to the count. The result fails with what any of them throws. */
    public CompletableFuture<Void> forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        CompletableFuture<?>[] runners = new CompletableFuture<?>[Math.min(count, threads())];
        for (int i = 0; i < runners.length; i++) {
            runners[i] = CompletableFuture.runAsync(
                    () -> {
                        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                            task.accept(index);
                        }
                    },
                    pool);
        }
        return CompletableFuture.allOf(runners);
    }

    /** Waits for the result, and throws what the worker threw, unwrapped. Not for use on a worker. */
    public static <T> T await(CompletableFuture<T> future) {
        assert !isCurrent();
        try {
            return future.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (wrapped.getCause() instanceof Error cause) {
                throw cause;
            }
            throw wrapped;
        }
    }

    /** As {@link #await}, but a cancel ends the wait, even if the work is still queued behind another job's. */
    public static <T> T await(CompletableFuture<T> future, CancelToken cancel) {
        assert !isCurrent();
        while (!future.isDone()) {
            cancel.throwIfCancelled();
            try {
                future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException toldBelow) {
                // The loop looks again, and a failure is unwrapped after it.
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
        return await(future);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
