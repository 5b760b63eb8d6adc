package cardioid.ui;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.kernel.escape.ReferenceShelf;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.InvalidInputException;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Workers;
import cardioid.state.LastRun;
import cardioid.state.Launch;
import cardioid.state.Preferences;
import cardioid.state.StateFolder;
import cardioid.ui.dialog.UnfinishedPosters;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.TaskBar;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Starts the window where the last run left off, or where the command line says. */
public final class Application {
    private static final int SCREEN_SAMPLES = 4;

    /** How long the menus and panels wait for the first picture. */
    private static final int PATIENCE_MILLIS = 1000;

    private final Launch launch;
    private final Workers workers;
    private final StateFolder state;

    /** Notices and files can come from any thread, and before there is a window to show them. */
    private final CompletableFuture<MainWindow> shown = new CompletableFuture<>();

    public Application(Launch launch, LaneMathSelector selector, Path stateRoot) {
        this.launch = launch;
        // One reference for the screen, and one for the last picture that was saved.
        workers = new Workers(launch.threads(), selector, new ReferenceShelf(2));
        state = new StateFolder(stateRoot, this::notice);
    }

    /** Takes over the process: closing the window ends it. Call this off the event thread, before AWT is used. */
    public static void start(Launch launch, LaneMathSelector selector, Path stateRoot) {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Cardioid");
        System.setProperty("apple.awt.application.appearance", "system");
        Application application = new Application(launch, selector, stateRoot);
        if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
            // Finder names a file by an event and not by an argument, even the one that started the program.
            Desktop.getDesktop()
                    .setOpenFileHandler(event ->
                            application.openFromDesktop(event.getFiles().get(0).toPath()));
        }
        application.open(Application::takeOverProcess);
    }

    private static void takeOverProcess(MainWindow window) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> SwingUtilities.invokeLater(() -> window.context.report(failure)));
        window.frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                // The full screen may have disposed of the frame and shown it again.
                if (!window.frame.isDisplayable()) {
                    System.exit(0);
                }
            }
        });
        if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
            Desktop desktop = Desktop.getDesktop();
            desktop.setAboutHandler(event -> window.showAbout());
            desktop.setQuitHandler((event, response) -> {
                if (!window.quit()) {
                    response.cancelQuit();
                }
            });
        }
    }

    /** Call this off the event thread. The window is handed over on it, once it is showing and complete. */
    public void open(Consumer<MainWindow> onShown) {
        assert !SwingUtilities.isEventDispatchThread();
        LastRun lastRun = new LastRun(state);
        // The TOML parser and Swing each take a while to load, so they load side by side.
        CompletableFuture<Optional<Scene>> scene = CompletableFuture.supplyAsync(lastRun::scene, workers.executor());
        Optional<Preferences> saved = lastRun.preferences();
        // With no usable display this fails here, where the caller can tell the user.
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        SwingUtilities.invokeLater(() -> show(saved, scene, onShown));
    }

    /** Opens a file that was double-clicked, as soon as the window can. */
    void openFromDesktop(Path file) {
        onceShown(window -> window.opener.open(file, failure -> {
            if (failure instanceof InvalidInputException) {
                RefusalDialog.show(window.frame, String.valueOf(failure.getMessage()));
            } else {
                window.context.report(failure);
            }
        }));
    }

    private void notice(String message) {
        onceShown(window -> window.context.banner().guard(message, null));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
    private void onceShown(Consumer<MainWindow> work) {
        shown.thenAccept(window -> SwingUtilities.invokeLater(() -> work.accept(window)));
    }

    private void show(
            Optional<Preferences> saved, CompletableFuture<Optional<Scene>> lastScene, Consumer<MainWindow> onShown) {
        Preferences preferences = saved.orElse(Preferences.FIRST_START);
        MainWindow.installTheme(preferences.dark());
        Scene defaults = Scene.home(Palettes.DEFAULT).withSamples(SCREEN_SAMPLES);
        Context context = new Context(
                new ViewportModel(Workers.await(lastScene).orElse(defaults)),
                workers,
                workers.sibling(),
                state,
                new Banner(),
                new TaskBar());
        BareWindow bare = BareWindow.create(context, preferences);
        Consumer<MainWindow> complete = window -> {
            if (saved.isEmpty()) {
                context.banner()
                        .hint("Drag to move, scroll to zoom, and press "
                                + window.commands.savePng.keys().orElse("") + " to save the picture.");
            }
            bare.layOut();
            if (launch.pictureSize() != null) {
                bare.fitPicture(launch.pictureSize());
            }
            applyLaunch(window, defaults);
            bare.frame().setVisible(true);
            bare.frame().repaint();
            bare.view().requestFocusInWindow();
            shown.complete(window);
            bare.view().observe(new WarmUp(workers.selector()));
            new UnfinishedPosters(context, bare.view(), window.saver).offer();
            onShown.accept(window);
        };
        // A view or a size that was asked for depends on exactly how much room the picture gets.
        if (launch.view() != null || launch.pictureSize() != null) {
            MainWindow window = new MainWindow(bare, context, preferences);
            window.stepsToComplete(preferences).forEach(Runnable::run);
            complete.accept(window);
        } else {
            bare.layOut();
            bare.view().show(context.scene());
            bare.frame().setVisible(true);
            bare.view().afterFirstPicture(PATIENCE_MILLIS, () -> {
                MainWindow window = new MainWindow(bare, context, preferences);
                runInTurn(window.stepsToComplete(preferences), () -> complete.accept(window));
            });
        }
    }

    /** Each step is an event of its own. What follows shares the last one's, so nothing is painted half laid out. */
    private static void runInTurn(List<Runnable> steps, Runnable then) {
        SwingUtilities.invokeLater(() -> {
            steps.get(0).run();
            if (steps.size() == 1) {
                then.run();
            } else {
                runInTurn(steps.subList(1, steps.size()), then);
            }
        });
    }

    /** The last run's view stays one step back in the history. */
    private void applyLaunch(MainWindow window, Scene defaults) {
        BiFunction<Scene, ImageSize, Entry.Opened> wanted = launch.view();
        if (wanted != null) {
            window.context.attempt(() -> {
                Entry.Opened opened = wanted.apply(defaults, window.explorer.view.pixelSize());
                window.context.model().go(opened.scene(), new Gesture("Open"));
                opened.notice().ifPresent(window.context.banner()::notice);
            });
        }
        Document choice = launch.choice();
        if (choice != null) {
            SwingUtilities.invokeLater(() -> window.opener.open(choice));
        }
    }
}
