package cardioid.ui;

import cardioid.ui.kit.MacWindows;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;

/** Stands in for com.apple.eawt, with the same names and signatures. */
public final class FakeApple {
    static final MacWindows MAC = new MacWindows(FakeApple.class.getName() + "$", FakeApple.class.getName() + "$");
    static final List<Object> LISTENERS = new ArrayList<>();
    static final List<Window> TOGGLED = new ArrayList<>();

    private FakeApple() {}

    static <T> T latest(Class<T> type) {
        return type.cast(LISTENERS.remove(LISTENERS.size() - 1));
    }

    public interface GestureListener {}

    public interface MagnificationListener extends GestureListener {
        void magnify(MagnificationEvent event);
    }

    public record MagnificationEvent(double getMagnification) {}

    public interface GestureUtilities {
        static void addGestureListenerTo(JComponent component, GestureListener listener) {
            LISTENERS.add(listener);
        }
    }

    public interface FullScreenListener {
        void windowEnteringFullScreen(Object event);

        void windowEnteredFullScreen(Object event);

        void windowExitedFullScreen(Object event);
    }

    public interface FullScreenUtilities {
        static void addFullScreenListenerTo(Window window, FullScreenListener listener) {
            LISTENERS.add(listener);
        }
    }

    public static final class Application {
        public static Application getApplication() {
            return new Application();
        }

        public void requestToggleFullScreen(Window window) {
            TOGGLED.add(window);
        }
    }
}
