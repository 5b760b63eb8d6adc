package cardioid.ui.kit;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Window;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.swing.JComponent;

/**
 * What only Apple's extensions to AWT can do. Other systems' JDKs lack them, so they are reached by reflection, through
 * the exports in the jar's manifest. Each method gives whether it worked, and does nothing if it cannot.
 *
 * @param windows what the name of a class in com.apple.eawt starts with
 * @param events likewise for com.apple.eawt.event
 */
public record MacWindows(String windows, String events) {
    public static Optional<MacWindows> ifOnMac() {
        return SystemInfo.isMacOS
                ? Optional.of(new MacWindows("com.apple.eawt.", "com.apple.eawt.event."))
                : Optional.empty();
    }

    /** Reports each part of a pinch, as the factor by which the fingers have spread. */
    public boolean onPinch(JComponent component, DoubleConsumer listener) {
        return attempt(() -> {
            Method amount = Class.forName(events + "MagnificationEvent").getMethod("getMagnification");
            Object magnifier = implement(
                    events + "MagnificationListener",
                    (method, event) -> listener.accept(1 + (Double) amount.invoke(event)));
            Class.forName(events + "GestureUtilities")
                    .getMethod("addGestureListenerTo", JComponent.class, Class.forName(events + "GestureListener"))
                    .invoke(null, component, magnifier);
        });
    }

    /** Reports when the window has entered or left the system's full screen, by whatever means. */
    public boolean onFullScreen(Window window, Consumer<Boolean> listener) {
        return attempt(() -> {
            Object watcher = implement(windows + "FullScreenListener", (method, event) -> {
                if (method.equals("windowEnteredFullScreen") || method.equals("windowExitedFullScreen")) {
                    listener.accept(method.equals("windowEnteredFullScreen"));
                }
            });
            Class.forName(windows + "FullScreenUtilities")
                    .getMethod("addFullScreenListenerTo", Window.class, Class.forName(windows + "FullScreenListener"))
                    .invoke(null, window, watcher);
        });
    }

    /** Does what the window's green button does. */
    public boolean toggleFullScreen(Window window) {
        return attempt(() -> {
            Class<?> type = Class.forName(windows + "Application");
            Object application = type.getMethod("getApplication").invoke(null);
            type.getMethod("requestToggleFullScreen", Window.class).invoke(application, window);
        });
    }

    private interface Reflection {
        void run() throws ReflectiveOperationException;
    }

    private interface Handler {
        void handle(String method, Object event) throws ReflectiveOperationException;
    }

    private static boolean attempt(Reflection calls) {
        try {
            calls.run();
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
            return false;
        }
    }

    private static Object implement(String listener, Handler handler) throws ClassNotFoundException {
        Class<?>[] types = {Class.forName(listener)};
        return Proxy.newProxyInstance(MacWindows.class.getClassLoader(), types, (proxy, method, args) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(handler, args);
            }
            handler.handle(method.getName(), args[0]);
            return null;
        });
    }
}
