package cardioid.ui.kit;

import cardioid.work.CancelToken;
import cardioid.work.Daemons;
import cardioid.work.Progress;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Work on a thread of its own, whose outcome arrives on the event thread. After a cancel nothing arrives. */
public final class Task<T> {
    /** Runs off the event thread. */
    public interface Work<T> {
        T run(CancelToken cancel, Progress progress) throws IOException;
    }

    /** Asks the user whether to cancel, in the task's own words or else with the plain question. */
    public interface CancelQuestion {
        boolean confirm(BooleanSupplier plainQuestion);
    }

    private final CancelToken cancel = new CancelToken();
    private final Work<T> work;
    private final Consumer<T> onSuccess;
    private final Consumer<Throwable> onFailure;
    private Progress progress = Progress.IGNORED;
    private Runnable onEnd = () -> {};
    private CancelQuestion cancelQuestion = BooleanSupplier::getAsBoolean;
    private boolean cancelled;
    private boolean ended;

    public Task(Work<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
        this.work = work;
        this.onSuccess = onSuccess;
        this.onFailure = onFailure;
    }

    /** Both are called on the event thread. Must come before {@link #start}. */
    void watch(Progress onProgress, Runnable whenEnded) {
        progress = Progress.throttled(
                (activity, share) -> SwingUtilities.invokeLater(() -> onProgress.report(activity, share)));
        onEnd = whenEnded;
    }

    public void start() {
        Daemons.start("task", () -> end(cancel.govern(this::run)));
    }

    /** Gives what is to be done with the outcome. */
    private Runnable run() {
        assert !SwingUtilities.isEventDispatchThread();
        try {
            T result = work.run(cancel, progress);
            return () -> onSuccess.accept(result);
        } catch (IOException | RuntimeException | Error failure) {
            return () -> onFailure.accept(failure);
        }
    }

    private void end(Runnable outcome) {
        SwingUtilities.invokeLater(() -> {
            ended = true;
            onEnd.run();
            if (!cancelled) {
                outcome.run();
            }
        });
    }

    public void setCancelQuestion(CancelQuestion question) {
        cancelQuestion = question;
    }

    void cancelIfConfirmed(BooleanSupplier plainQuestion) {
        if (!cancelled && cancelQuestion.confirm(plainQuestion)) {
            cancel();
        }
    }

    public void cancel() {
        assert SwingUtilities.isEventDispatchThread();
        cancelled = true;
        cancel.cancel();
    }

    public boolean isRunning() {
        assert SwingUtilities.isEventDispatchThread();
        return !ended;
    }
}
