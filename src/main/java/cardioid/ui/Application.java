package cardioid.ui;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.kernel.LaneMathSelector;
import cardioid.kernel.LoopFamily;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.model.ViewportModel;
import cardioid.render.RenderStatus;
import cardioid.render.Workers;
import cardioid.state.LastRun;
import cardioid.state.Launch;
import cardioid.state.Preferences;
import cardioid.state.StateFolder;
import cardioid.ui.canvas.PictureView;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.TaskBar;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Container;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Starts the window where the last run left off, or where the command line says. */
public final class Application {
    private static final int SCREEN_SAMPLES = 4;

    private final Launch launch;
    private final Workers workers;
    private final StateFolder state;

    /** Notices can come from any thread, and before there is a banner to show them. */
    private final CompletableFuture<Banner> banner = new CompletableFuture<>();

    /** What the last run left. */
    private record Saved(Optional<Preferences> preferences, Optional<Scene> scene) {}

    public Application(Launch launch, LaneMathSelector selector, Path stateRoot) {
        this.launch = launch;
        workers = new Workers(launch.threads(), selector);
        state = new StateFolder(stateRoot, this::notice);
    }

    /** Takes over the process: closing the window ends it. Call this off the event thread, before AWT is used. */
    public static void start(Launch launch, LaneMathSelector selector, Path stateRoot) {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Cardioid");
        System.setProperty("apple.awt.application.appearance", "system");
        new Application(launch, selector, stateRoot).open(Application::takeOverProcess);
    }

    private static void takeOverProcess(MainWindow window) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> SwingUtilities.invokeLater(() -> window.context.report(failure)));
        window.frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                System.exit(0);
            }
        });
        if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
            Desktop desktop = Desktop.getDesktop();
            desktop.setAboutHandler(event -> window.showAbout());
            desktop.setOpenFileHandler(
                    event -> window.opener.open(event.getFiles().get(0).toPath()));
            desktop.setQuitHandler((event, response) -> {
                if (!window.quit()) {
                    response.cancelQuit();
                }
            });
        }
    }

    /** Call this off the event thread. The window is handed over on it, once it is showing. */
    public void open(Consumer<MainWindow> onShown) {
        LastRun lastRun = new LastRun(state);
        // The TOML parser and AWT each take a while to load, so they load side by side.
        CompletableFuture<Saved> saved = CompletableFuture.supplyAsync(
                () -> new Saved(lastRun.preferences(), lastRun.scene()), workers.executor());
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        SwingUtilities.invokeLater(() -> onShown.accept(show(Workers.await(saved))));
    }

    private void notice(String message) {
        CompletableFuture<Void> unused = banner.thenAcceptAsync(
                shown -> shown.offer((shown.message() + "\n" + message).strip(), null), SwingUtilities::invokeLater);
    }

    private MainWindow show(Saved saved) {
        Preferences preferences = saved.preferences.orElse(Preferences.FIRST_START);
        MainWindow.installTheme(preferences.dark());
        Scene defaults = Scene.home(Palettes.DEFAULT).withSamples(SCREEN_SAMPLES);
        Context context = new Context(
                new ViewportModel(saved.scene.orElse(defaults)),
                workers,
                workers.sibling(),
                state,
                new Banner(),
                new TaskBar());
        MainWindow window = new MainWindow(context, preferences);
        window.frame.addNotify();
        window.frame.validate();
        PictureView view = window.explorer.view;
        ImageSize asked = launch.pictureSize();
        if (asked != null) {
            Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
            window.frame.setExtendedState(Frame.NORMAL);
            Container content = window.frame.getContentPane();
            content.setPreferredSize(new Dimension(
                    Math.min(
                            room.width,
                            content.getWidth() - view.getWidth() + (int) (asked.width() / view.deviceScale())),
                    Math.min(
                            room.height,
                            content.getHeight() - view.getHeight() + (int) (asked.height() / view.deviceScale()))));
            window.frame.pack();
            window.frame.setLocationRelativeTo(null);
            window.frame.validate();
        }
        if (saved.preferences.isEmpty()) {
            hint(window);
        }
        applyLaunch(window, defaults);
        view.show(context.scene());
        window.frame.setVisible(true);
        banner.complete(context.banner());
        warmUpAfterFirstPicture(view);
        window.saver.offerUnfinishedPosters();
        return window;
    }

    /** Any sooner, the compiler would compete with the start for the cores. */
    private void warmUpAfterFirstPicture(PictureView view) {
        view.observe(new PictureView.Observer() {
            @Override
            public void statusChanged(RenderStatus status) {
                if (status.phase().compareTo(RenderStatus.Phase.RENDERING) > 0) {
                    workers.selector().warmUp(LoopFamily.QUADRATIC);
                    workers.selector().warmUp(LoopFamily.PERTURBED);
                }
            }
        });
    }

    /** The last run's view stays one step back in the history. */
    private void applyLaunch(MainWindow window, Scene defaults) {
        BiFunction<Scene, ImageSize, Entry.Opened> wanted = launch.view();
        if (wanted != null) {
            window.context.attempt(() -> {
                Entry.Opened opened = wanted.apply(defaults, window.explorer.view.pixelSize());
                window.context.model().go(opened.scene());
                opened.notice().ifPresent(window.context.banner()::notice);
            });
        }
        Document choice = launch.choice();
        if (choice != null) {
            SwingUtilities.invokeLater(() -> window.opener.open(choice));
        }
    }

    /** It goes once the user has made a move. */
    private static void hint(MainWindow window) {
        Banner shown = window.context.banner();
        String hint = "Drag to move, scroll to zoom, and press "
                + window.commands.savePng.keys().orElse("") + " to save the picture.";
        window.context.model().observe(Scene::viewport, view -> {
            if (shown.message().equals(hint) && window.frame.isShowing()) {
                shown.notice(hint);
            }
        });
        shown.offer(hint, null);
    }
}
