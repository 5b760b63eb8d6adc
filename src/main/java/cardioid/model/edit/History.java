package cardioid.model.edit;

import cardioid.model.scene.Scene;
import java.util.ArrayDeque;
import java.util.Deque;

/** The scenes behind and ahead of the current one. */
final class History {
    static final int CAPACITY = 500;

    private final Deque<Scene> behind = new ArrayDeque<>();
    private final Deque<Scene> ahead = new ArrayDeque<>();

    void leave(Scene current) {
        behind.push(current);
        ahead.clear();
        if (behind.size() > CAPACITY) {
            behind.removeLast();
        }
    }

    boolean canGoBack() {
        return !behind.isEmpty();
    }

    boolean canGoForward() {
        return !ahead.isEmpty();
    }

    Scene back(Scene current) {
        ahead.push(current);
        return behind.pop();
    }

    Scene forward(Scene current) {
        behind.push(current);
        return ahead.pop();
    }
}
