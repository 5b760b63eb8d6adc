package cardioid.work;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Stops the work of one job. Any thread may use it. */
public final class CancelToken {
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
}
