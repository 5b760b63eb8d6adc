package cardioid.work;

import java.util.concurrent.CancellationException;

/** Stops the work of one job. Any thread may use it. */
public final class CancelToken {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void throwIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
