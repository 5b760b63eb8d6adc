package cardioid.work;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that may use some object, for assertions at its entry points: {@code assert owner.isCurrent()}. It is
 * the first thread to ask, so the object can be made on another.
 */
public final class Owner {
    private final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();

    public boolean isCurrent() {
        Thread current = Thread.currentThread();
        thread.compareAndSet(null, current);
        return current.equals(thread.get());
    }
}
