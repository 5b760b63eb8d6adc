package cardioid.ui.kit;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.model.InvalidInputException;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.scene.Scene;
import cardioid.render.Workers;
import cardioid.state.StateFolder;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * What all parts of one window share.
 *
 * @param workers for the pictures on screen
 * @param exportWorkers for everything that may take its time
 */
public record Context(
        ViewportModel model, Workers workers, Workers exportWorkers, StateFolder state, Banner banner, TaskBar tasks) {

    public Scene scene() {
        return model.scene();
    }

    /** The selected layer's. */
    public Fractal fractal() {
        return model.selection().fractal();
    }

    /** The selected layer's. */
    public ColorSettings colors() {
        return model.selection().colors();
    }

    public void changeColors(UnaryOperator<ColorSettings> change) {
        changeColors(change, new Gesture());
    }

    public void changeColors(UnaryOperator<ColorSettings> change, Gesture gesture) {
        model.adjust(model.selection().withColors(change.apply(colors())), gesture);
    }

    /** For the selected layer, in the same view. */
    public void setFractal(Fractal fractal, Gesture gesture) {
        model.go(model.selection().withFractal(fractal), gesture);
    }

    /** Tells the user of a failure. One that no message was written for also goes to the log. */
    public void report(Throwable failure) {
        if (failure instanceof InvalidInputException
                || failure instanceof IOException
                || failure instanceof ViewTooLargeException) {
            banner.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            report(new ViewTooLargeException());
        } else if (!(failure instanceof CancellationException)) {
            banner.error("something went wrong: " + failure
                    + state.log(failure)
                            .map(log -> ". The details are in " + log)
                            .orElse(""));
        }
    }

    /** Work with files that is brief enough for the event thread. */
    public interface FileWork {
        void run() throws IOException;
    }

    /** Gives whether it succeeded. If not, the user has been told. */
    public boolean attempt(FileWork work) {
        try {
            work.run();
            return true;
        } catch (IOException | InvalidInputException failure) {
            report(failure);
            return false;
        }
    }

    /** Runs work in the background, with its progress and a cancel button in the status bar. */
    public <T> Task<T> runTask(String title, Task.Work<T> work, Consumer<T> onSuccess) {
        return runTask(title, work, onSuccess, this::report);
    }

    public <T> Task<T> runTask(String title, Task.Work<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
        Task<T> task = new Task<>(work, onSuccess, onFailure);
        tasks.show(title, task);
        task.start();
        return task;
    }
}
