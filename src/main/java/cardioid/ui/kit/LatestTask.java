package cardioid.ui.kit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest counts: starting one cancels the one before. */
public final class LatestTask {
    private final Context context;
    private @Nullable Task<?> running;

    public LatestTask(Context context) {
        this.context = context;
    }

    public <T> void start(Task.Work<T> work, Consumer<T> onSuccess) {
        cancel();
        running = new Task<>(work, onSuccess, context::report);
        running.start();
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }
}
