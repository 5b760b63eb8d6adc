package cardioid.ui;

import cardioid.model.scene.Scene;
import cardioid.state.LastRun;
import cardioid.state.Preferences;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.work.Owner;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Writes the view and the preferences soon after they change, so that even a kill loses at most a moment. */
final class Autosave {
    private static final int DELAY_MILLIS = 500;

    private final Context context;
    private final Supplier<Preferences> preferences;
    private final LastRun lastRun;
    private final Timer timer = Controls.once(DELAY_MILLIS, this::save);
    private final ExecutorService writer = Executors.newSingleThreadExecutor();

    // The writer thread owns these.
    private final Owner owner = new Owner();
    private @Nullable Scene savedScene;
    private @Nullable Preferences savedPreferences;
    private boolean warned;

    Autosave(Context context, Supplier<Preferences> preferences) {
        this.context = context;
        this.preferences = preferences;
        lastRun = new LastRun(context.state());
        context.model().observe(scene -> touch());
    }

    /** The timer is not restarted, or an animation would keep it from ever firing. */
    void touch() {
        if (!timer.isRunning() && !writer.isShutdown()) {
            timer.start();
        }
    }

    private void save() {
        assert SwingUtilities.isEventDispatchThread();
        Scene scene = context.scene();
        Preferences current = preferences.get();
        writer.execute(() -> write(scene, current));
    }

    private void write(Scene scene, Preferences current) {
        assert owner.isCurrent();
        try {
            if (!scene.equals(savedScene)) {
                lastRun.save(scene);
                savedScene = scene;
            }
            if (savedPreferences == null) {
                lastRun.save(current);
            } else if (!current.equals(savedPreferences)) {
                lastRun.saveChanges(savedPreferences, current);
            }
            savedPreferences = current;
        } catch (IOException failure) {
            if (!warned) {
                warned = true;
                context.state().notices().accept("The view will not be remembered: " + failure.getMessage() + ".");
            }
        }
    }

    /** Saves one last time, and waits for that. */
    void close() {
        if (writer.isShutdown()) {
            return;
        }
        timer.stop();
        save();
        writer.shutdown();
        try {
            writer.awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
