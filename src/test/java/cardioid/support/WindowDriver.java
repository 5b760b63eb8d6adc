package cardioid.support;

import cardioid.model.scene.Scene;
import cardioid.render.FreshPicture;
import cardioid.render.live.RenderStatus;
import cardioid.state.Launch;
import cardioid.ui.Application;
import cardioid.ui.MainWindow;
import cardioid.ui.canvas.PictureView;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The real window, driven with real mouse and key events. */
public final class WindowDriver implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    public final MainWindow main;
    public final Robot robot = new Robot();

    private volatile RenderStatus status;

    public WindowDriver(Path stateFolder, Launch launch) throws Exception {
        robot.setAutoDelay(5);
        CompletableFuture<MainWindow> shown = new CompletableFuture<>();
        new Application(launch, Scenes.SELECTOR, stateFolder).open(window -> {
            window.explorer.view.observe(new PictureView.Observer() {
                @Override
                public void statusChanged(RenderStatus reported) {
                    status = reported;
                }
            });
            shown.complete(window);
        });
        main = shown.get(60, TimeUnit.SECONDS);
        focusPicture();
        settle();
    }

    public static <T> T ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        try {
            return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
        } catch (ExecutionException | InterruptedException failure) {
            throw new AssertionError("the event thread failed", failure);
        } catch (TimeoutException frozen) {
            Thread.getAllStackTraces().forEach((thread, stack) -> {
                Throwable where = new Throwable(thread.getName());
                where.setStackTrace(stack);
                frozen.addSuppressed(where);
            });
            throw new AssertionError("the event thread froze", frozen);
        }
    }

    public static void tell(Runnable work) {
        ask(Executors.callable(work));
    }

    /** The condition is asked on the event thread. */
    public static void until(String what, Callable<Boolean> condition) {
        for (long deadline = System.nanoTime() + PATIENCE_NANOS; !ask(condition); LockSupport.parkNanos(5_000_000)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("waited in vain until " + what);
            }
        }
    }

    public PictureView view() {
        return main.explorer.view;
    }

    public Scene scene() {
        return ask(main.context::scene);
    }

    public String message() {
        return ask(main.context.banner()::message);
    }

    public void focusPicture() {
        until("the picture has the focus", () -> {
            view().requestFocus();
            return view().isFocusOwner();
        });
    }

    /** Waits until nothing moves and the picture is finished. */
    public void settle() {
        robot.waitForIdle();
        until("the picture is finished", () -> {
            boolean[] current = {false};
            view().display().read(picture -> current[0] = picture.grid().equals(view().grid()));
            return current[0]
                    && status != null
                    && status.phase() == RenderStatus.Phase.DONE
                    && main.context.scene().tuned()
                    && !main.explorer.navigator.isMoving()
                    && main.context.tasks().isIdle();
        });
    }

    /** The picture as the renderer has it, with no overlays. */
    public int[] pixels() {
        int[][] pixels = new int[1][];
        view().display().read(picture -> pixels[0] = Scenes.rgb(picture.image()));
        return pixels[0];
    }

    /** Colours glide and samples arrive for a moment after a change, so this keeps looking. */
    public void awaitFreshPicture(double chaoticShare) {
        settle();
        FreshPicture fresh = new FreshPicture(scene(), ask(view()::pixelSize));
        for (long deadline = System.nanoTime() + PATIENCE_NANOS;
                !fresh.matches(pixels(), chaoticShare);
                robot.delay(20)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("the picture is not a fresh render: " + fresh.describe(pixels()));
            }
        }
    }

    public void moveTo(Component component, int x, int y) {
        Point corner = ask(component::getLocationOnScreen);
        robot.mouseMove(corner.x + x, corner.y + y);
    }

    public void click(Component component, int x, int y, int times) {
        moveTo(component, x, y);
        for (int i = 0; i < times; i++) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        robot.waitForIdle();
    }

    public void click(JComponent component) {
        tell(() -> component.scrollRectToVisible(new Rectangle(component.getSize())));
        click(component, Math.min(12, component.getWidth() / 2), component.getHeight() / 2, 1);
    }

    /** The hand comes to rest before it lets go. */
    public void drag(Component component, int fromX, int fromY, int toX, int toY) {
        moveTo(component, fromX, fromY);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int step = 1; step <= 10; step++) {
            moveTo(component, fromX + (toX - fromX) * step / 10, fromY + (toY - fromY) * step / 10);
        }
        robot.delay(100);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    /** Holds the keys down together. */
    public void press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        IntStream.range(0, keys.length).forEach(i -> robot.keyRelease(keys[keys.length - 1 - i]));
        robot.waitForIdle();
    }

    public void command(int key) {
        press(SystemInfo.isMacOS ? KeyEvent.VK_META : KeyEvent.VK_CONTROL, key);
    }

    /** Replaces the text of the field that has the focus, and presses Enter. */
    public void enter(String text) {
        until(
                "a text field has the focus",
                () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextComponent);
        command(KeyEvent.VK_A);
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(key -> {
            robot.keyPress(key);
            robot.keyRelease(key);
        });
        press(KeyEvent.VK_ENTER);
    }

    public void enter(String field, String text) {
        click(find(JTextField.class, field));
        enter(text);
    }

    /** Waits for a control with that accessible name to show, in any window. */
    public <T extends Component> T find(Class<T> type, String name) {
        until(name + " shows", () -> showing(type, name).isPresent());
        return ask(() -> showing(type, name).orElseThrow());
    }

    public static <T extends Component> Optional<T> showing(Class<T> type, String name) {
        return Arrays.stream(Window.getWindows())
                .flatMap(WindowDriver::descendants)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(control -> name.equals(control.getAccessibleContext().getAccessibleName()))
                .findFirst();
    }

    public static Stream<Component> descendants(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container parent
                        ? Arrays.stream(parent.getComponents()).flatMap(WindowDriver::descendants)
                        : Stream.empty());
    }

    /** Work that has got far asks before it is thrown away. Each such question gets its first answer. */
    public void cancelTasks() {
        CompletableFuture<Void> cancelled =
                CompletableFuture.runAsync(main.context.tasks()::cancelAll, SwingUtilities::invokeLater);
        until("every task is cancelled", () -> {
            Arrays.stream(main.frame.getOwnedWindows())
                    .filter(Window::isShowing)
                    .flatMap(WindowDriver::descendants)
                    .filter(JOptionPane.class::isInstance)
                    .map(JOptionPane.class::cast)
                    .forEach(question -> question.setValue(
                            question.getOptions() == null ? JOptionPane.YES_OPTION : question.getOptions()[0]));
            return cancelled.isDone();
        });
        cancelled.join();
    }

    public void awaitDialog(String title) {
        JDialog dialog = find(JDialog.class, title);
        until(title + " has the focus", dialog::isFocused);
        robot.waitForIdle();
    }

    @Override
    public void close() {
        tell(() -> Arrays.stream(main.frame.getOwnedWindows()).forEach(Window::dispose));
        until("exports have ended", () -> !main.saver.isExporting());
        tell(main::quit);
        main.context.workers().close();
        main.context.exportWorkers().close();
    }
}
