package cardioid.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops the work of one job. Any thread may use it. */
public final class CancelToken {
    /** How long a thread waits for a lock between two polls. */
    private static final long POLL_MILLIS = 5;

    private static final ThreadLocal<@Nullable CancelToken> GOVERNING = new ThreadLocal<>();

    private final @Nullable CancelToken parent;
    private volatile boolean cancelled;

    public CancelToken() {
        parent = null;
    }

    private CancelToken(CancelToken parent) {
        this.parent = parent;
    }

    /** A token for a part of the job, which stops with the job but can also be cancelled alone. */
    public CancelToken child() {
        return new CancelToken(this);
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    public void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Does the work on this thread, and lets each {@link #poll} within it answer to this token. */
    public <T> T govern(Supplier<T> work) {
        CancelToken outer = GOVERNING.get();
        GOVERNING.set(this);
        try {
            return work.get();
        } finally {
            GOVERNING.set(outer);
        }
    }

    /**
     * Throws if the job that {@link #govern governs} this thread has been cancelled. It is for code that outlives a job
     * and so can hold no token, such as a reference orbit's arithmetic. Shared state must be whole wherever it is
     * called.
     */
    public static void poll() {
        CancelToken governing = GOVERNING.get();
        if (governing != null) {
            governing.throwIfCancelled();
        }
    }

    /** Takes the lock, and {@link #poll polls} while another job holds it. */
    public static void acquire(Lock lock) {
        try {
            while (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                poll();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
