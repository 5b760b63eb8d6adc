package cardioid.ui.kit;

import cardioid.model.edit.Gesture;
import java.awt.EventQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts inputs that have no press and release, such as keys, into gestures. A pause starts the next. */
public final class Bursts {
    private static final long PAUSE_MILLIS = 1000;

    private final Supplier<Gesture> starter;
    private @Nullable Gesture current;
    private long lastMillis;

    public Bursts(Supplier<Gesture> starter) {
        this.starter = starter;
    }

    /** The gesture of the input in hand. The event's own time is used, since a busy machine may deliver it late. */
    public Gesture next() {
        long now = EventQueue.getMostRecentEventTime();
        if (current == null || now - lastMillis > PAUSE_MILLIS) {
            current = starter.get();
        }
        lastMillis = now;
        return current;
    }

    public void end() {
        current = null;
    }
}
