package cardioid.ui;

import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.state.Preferences;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.dialog.ColoringCommands;
import cardioid.ui.dialog.Dialogs;
import cardioid.ui.dialog.FileDialogs;
import cardioid.ui.dialog.HelpDialogs;
import cardioid.ui.dialog.Opener;
import cardioid.ui.dialog.Saver;
import cardioid.ui.dialog.TourStrip;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.ui.kit.Icons;
import cardioid.ui.panel.ColoringLibrary;
import cardioid.ui.panel.PaletteLibrary;
import cardioid.ui.panel.Sidebar;
import cardioid.ui.panel.StatusBar;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Frame;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The window: puts the panels and the menus around the picture. */
public final class MainWindow {

    private static final Color ERROR = new Color(0xF0524F);

    public final JFrame frame;
    public final Context context;
    public final Explorer explorer;
    public final Opener opener;
    public final Saver saver;

    final PaletteLibrary palettes;
    final ColoringLibrary colorings;
    final ColoringCommands coloringCommands;
    final Commands commands;
    final Sidebar sidebar;
    final Command panels;
    final Command darkTheme;
    final Command fullScreen;
    final Command tourStrip =
            Command.toggle("Make a Tour", false, this::showTourStrip).key("T");

    private final Image icon = Toolkit.getDefaultToolkit().getImage(MainWindow.class.getResource("icon.png"));
    private final Autosave autosave;
    private Rectangle normalBounds;
    /** Holds the strip from the first time that it is asked for, which keeps the start quick. */
    private final JPanel stripHolder = new JPanel(new BorderLayout());

    private @Nullable TourStrip strip;

    MainWindow(BareWindow bare, Context context, Preferences preferences) {
        frame = bare.frame();
        this.context = context;
        normalBounds = preferences.maximized() ? preferences.bounds() : frame.getBounds();
        explorer = new Explorer(context, bare.view());
        explorer.navigator.setZoomFactor(preferences.zoomFactor());
        palettes = new PaletteLibrary(context);
        colorings = new ColoringLibrary(context);
        coloringCommands = new ColoringCommands(context, colorings, explorer.view);
        FileDialogs files = new FileDialogs();
        opener = new Opener(context, explorer.view, palettes, files, preferences.recentFiles());
        saver = new Saver(context, explorer.view, files);
        fullScreen = new FullScreen(frame, explorer.view, context.banner(), () -> normalBounds).toggle;
        commands = new Commands(context, explorer, opener, saver, palettes, this::typeFormula, fullScreen);
        sidebar = new Sidebar(
                context,
                explorer,
                palettes,
                colorings,
                commands.layers,
                new Sidebar.Buttons(
                        commands.copyLocation,
                        commands.paste,
                        commands.editGradient,
                        commands.cycle,
                        commands.keepFormula,
                        commands.formulaHelp,
                        coloringCommands.keep,
                        coloringCommands.delete));
        sidebar.setVisible(preferences.panelsShown());
        autosave = new Autosave(context, this::preferences);
        panels = Command.toggle("Show Panels", preferences.panelsShown(), this::showPanels)
                .key("F9");
        darkTheme = Command.toggle("Dark Theme", preferences.dark(), this::changeTheme)
                .key("menu T");
    }

    /** What is left to build. Each step loads classes for a while, so the picture is best served in between. */
    List<Runnable> stepsToComplete(Preferences preferences) {
        List<Runnable> steps = new ArrayList<>();
        sidebar.sections().forEach((title, section) -> {
            if (preferences.openPanels().contains(title)) {
                steps.add(() -> section.setOpen(true));
                steps.add(section::getPreferredSize);
            }
        });
        List<JMenuBar> menus = new ArrayList<>();
        steps.add(() -> menus.add(Menus.create(this)));
        steps.add(() -> assemble(menus.get(0)));
        return steps;
    }

    private void assemble(JMenuBar menus) {
        frame.setJMenuBar(menus);
        MigLayout layout = new MigLayout("insets 0, gap 0, fill, hidemode 3");
        layout.addLayoutComponent(explorer.view, "grow, push");
        ((JComponent) frame.getContentPane()).setBorder(null);
        frame.setLayout(layout);
        frame.add(toolBar(), "dock north");
        frame.add(new StatusBar(context, explorer, commands.stop), "dock south");
        frame.add(new JSeparator(), "dock south, h 1!");
        frame.add(sidebar, "dock east, w " + Sidebar.WIDTH + "!, hmin 0");

        stripHolder.setVisible(false);
        frame.add(stripHolder, "dock south, wmin 0");
        opener.sendToursTo((tour, opening) -> {
            tourStrip.turn(true);
            Objects.requireNonNull(strip).replace(tour.stops(), opening);
        });
        frame.setTransferHandler(opener.dropHandler());
        // X11 rejects the full-size icon at scale 2, so a small one is given too.
        frame.setIconImages(List.of(icon.getScaledInstance(64, 64, Image.SCALE_SMOOTH), icon));
        listenToFrame();
        autosave.touch();
    }

    private JComponent toolBar() {
        JPanel bar = new JPanel(new MigLayout("insets 3 6 3 6, gap 2"));
        bar.add(Controls.iconButton(commands.back, Icons.BACK));
        bar.add(Controls.iconButton(commands.forward, Icons.FORWARD));
        bar.add(Controls.iconButton(commands.home, Icons.HOME));
        bar.add(Controls.toolButton(explorer.autopilot, "Autopilot", Icons.AUTOPILOT), "gapleft 12");
        bar.add(Controls.toolButton(commands.formulas, "Formulas", Icons.FORMULA));
        bar.add(Controls.toolButton(commands.gallery, "Gallery", Icons.GALLERY));
        bar.add(Controls.toolButton(commands.bookmarks, "Bookmarks", Icons.BOOKMARK));
        bar.add(Controls.toolButton(commands.savePng, "Save", Icons.SAVE), "pushx");
        bar.add(Controls.iconButton(
                new Command("Show or Hide Panels", () -> panels.turn(!panels.isOn())).key("F9"), Icons.PANELS));
        return bar;
    }

    private void listenToFrame() {
        UncoveredEdges.keepPainted(frame);

        frame.addWindowListener(new WindowAdapter() {

            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        frame.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentMoved(ComponentEvent event) {
                autosave.touch();
            }

            @Override
            public void componentResized(ComponentEvent event) {
                autosave.touch();
            }
        });
    }

    private Preferences preferences() {
        boolean maximized = (frame.getExtendedState() & Frame.MAXIMIZED_BOTH) != 0;
        normalBounds = maximized || fullScreen.isOn() ? normalBounds : frame.getBounds();
        return new Preferences(
                normalBounds,
                maximized,
                darkTheme.isOn(),
                panels.isOn(),
                sidebar.openTitles(),
                explorer.navigator.zoomFactor(),
                opener.recentFiles());
    }

    private void showPanels(boolean shown) {
        fullScreen.turn(false);
        sidebar.setVisible(shown);
        frame.revalidate();
        autosave.touch();
    }

    private void showTourStrip(boolean shown) {
        fullScreen.turn(false);
        if (strip == null) {
            strip = new TourStrip(context, explorer, saver, opener, () -> tourStrip.turn(true));
            stripHolder.add(strip);
        }
        stripHolder.setVisible(shown);
        frame.revalidate();
        explorer.view.requestFocusInWindow();
    }

    /** A figure has no text to start from, so the Mandelbrot set takes its place. */
    void typeFormula() {
        if (!(context.fractal() instanceof Formula)) {
            context.model().goToKind(Catalogue.MANDELBROT);
        }
        revealPanels();
        sidebar.enterFormula();
    }

    /** The full screen hides the panels even while they are turned on. */
    void revealPanels() {
        fullScreen.turn(false);
        panels.turn(true);
    }

    private void changeTheme(boolean dark) {
        installTheme(dark);
        FlatLaf.updateUI();
        autosave.touch();
    }

    static void installTheme(boolean dark) {
        // The stock outline of a refused value is too faint to notice.
        UIManager.put("Component.error.borderColor", ERROR);
        UIManager.put("Component.error.focusedBorderColor", ERROR);
        // The order of buttons that MigLayout gives our own dialogs.
        UIManager.put("OptionPane.isYesLast", !SystemInfo.isWindows);
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
    }

    void showAbout() {
        HelpDialogs.showAbout(explorer.view, context, icon);
    }

    /** Gives whether the window has closed. */
    public boolean quit() {
        String question = "An export is still running. A PNG poster can be resumed, but an .mp4 or a JPEG is lost.";
        if (saver.isExporting() && Dialogs.ask(frame, "Quit Cardioid", question, "Quit", "Keep Working") != 0) {
            return false;
        }
        autosave.close();
        explorer.close();
        frame.dispose();
        return true;
    }
}
