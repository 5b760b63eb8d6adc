package cardioid.model.edit;

import cardioid.model.scene.Scene;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The places behind and ahead of the current one. */
final class History {
    static final int CAPACITY = 500;

    private final Deque<Scene> behind = new ArrayDeque<>();
    private final Deque<Scene> ahead = new ArrayDeque<>();

    /** The gesture that last left a place. It leaves no other while it goes on. */
    private @Nullable Gesture leaving;

    /** Does nothing if the next scene is the same place in another look. */
    void leave(Scene current, Scene next, Gesture gesture) {
        if (gesture.whole().equals(leaving) || isSamePlace(current, next)) {
            return;
        }
        leaving = gesture.whole();
        behind.push(current);
        ahead.clear();
        if (behind.size() > CAPACITY) {
            behind.removeLast();
        }
    }

    /** An automatic limit changes with the colouring too, so it does not tell places apart. */
    private static boolean isSamePlace(Scene one, Scene other) {
        return one.viewport().equals(other.viewport())
                && one.fractal().equals(other.fractal())
                && (one.iterations().equals(other.iterations())
                        || (one.iterations().auto() && other.iterations().auto()));
    }

    boolean canGoBack() {
        return !behind.isEmpty();
    }

    boolean canGoForward() {
        return !ahead.isEmpty();
    }

    Scene back(Scene current) {
        leaving = null;
        ahead.push(current);
        return behind.pop();
    }

    Scene forward(Scene current) {
        leaving = null;
        behind.push(current);
        return ahead.pop();
    }
}
