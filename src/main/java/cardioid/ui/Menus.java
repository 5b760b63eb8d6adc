package cardioid.ui;

import cardioid.export.TextExport;
import cardioid.format.TourReader;
import cardioid.model.Named;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Setting;
import cardioid.ui.canvas.Explorer;
import cardioid.ui.canvas.MinibrotTool;
import cardioid.ui.canvas.Navigator;
import cardioid.ui.dialog.Copier;
import cardioid.ui.dialog.HelpDialogs;
import cardioid.ui.dialog.Opener;
import cardioid.ui.dialog.Saver;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Texts;
import cardioid.ui.panel.LayerCommands;
import cardioid.ui.panel.PaletteLibrary;
import com.formdev.flatlaf.util.SystemInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;

/** Everything that the window can do, with its keys. */
final class Menus {
    private static final double RELIEF_STRENGTH = 0.7;

    private final MainWindow window;
    private final Context context;
    private final ViewportModel model;
    private final Explorer explorer;
    private final Commands commands;
    private final MenuBuilder menus = new MenuBuilder();

    private Menus(MainWindow window) {
        this.window = window;
        context = window.context;
        model = context.model();
        explorer = window.explorer;
        commands = window.commands;
    }

    static JMenuBar create(MainWindow window) {
        return create(window, SystemInfo.isMacOS);
    }

    static JMenuBar create(MainWindow window, boolean onMac) {
        Menus all = new Menus(window);
        all.file(onMac);
        all.edit();
        all.view();
        all.go();
        all.fractal();
        all.color();
        all.layers();
        all.tools();
        all.help();
        return all.menus.bar;
    }

    private void file(boolean onMac) {
        Saver saver = window.saver;
        Opener opener = window.opener;
        menus.menu("File", 'F')
                .group(
                        new Command("Open…", opener::chooseFile).key("menu O"),
                        new Command("Open Folder…", opener::chooseFolder))
                .submenu(
                        "Open Recent",
                        () -> opener.recentFiles().stream()
                                .map(path ->
                                        new JMenuItem(new Command(Texts.plain(path), () -> opener.open(Path.of(path)))))
                                .toList())
                .group(
                        commands.savePng,
                        new Command("Save Scene…", () -> saver.saveText(TextExport.SCENE)).key("menu shift S"),
                        new Command("Save for Kalles Fraktaler…", () -> saver.saveText(TextExport.KALLES_FRAKTALER)))
                .group(
                        new Command("Export Poster…", saver::exportPoster).key("menu E"),
                        new Command("Export Zoom Video…", saver::exportVideo).key("menu shift E"),
                        new Command("Export CSS Page…", () -> saver.saveText(TextExport.CSS_PAGE)),
                        new Command("Cancel Exports", context.tasks()::cancelAll));
        Command quit = new Command("Quit", window::quit).key("menu Q");
        if (onMac) {
            // The application menu has Quit and its key, and a second binding would ask twice.
            menus.listOnly(quit);
        } else {
            menus.group(quit);
        }
    }

    private void edit() {
        menus.menu("Edit", 'E')
                .group(commands.history.undo, commands.history.redo)
                .group(
                        commands.copyLocation,
                        commands.paste,
                        new Command("Copy Image", new Copier(context, explorer.view)::copyImage).key("menu shift C"));
    }

    private void view() {
        Navigator navigator = explorer.navigator;
        Command zoomIn = new Command("Zoom In", () -> navigator.zoom(2)).key("typed +");
        // On many keyboards + needs Shift.
        zoomIn.bind(window.frame.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "typed =");
        menus.menu("View", 'V')
                .group(zoomIn, new Command("Zoom Out", () -> navigator.zoom(0.5)).key("typed -"))
                .group(
                        new Command("Move Left", () -> navigator.pan(-1, 0)).key("LEFT"),
                        new Command("Move Right", () -> navigator.pan(1, 0)).key("RIGHT"),
                        new Command("Move Up", () -> navigator.pan(0, -1)).key("UP"),
                        new Command("Move Down", () -> navigator.pan(0, 1)).key("DOWN"))
                .group(
                        new Command("Rotate Right", () -> navigator.rotate(15)).key("R"),
                        new Command("Rotate Left", () -> navigator.rotate(-15)).key("shift R"),
                        toggle(
                                        "Mirror",
                                        scene -> scene.viewport().mirrored(),
                                        on -> model.go(model.viewport().withMirrored(on)))
                                .key("X"))
                .group(window.fullScreen, window.panels, window.darkTheme);
        List<Command> sections = new ArrayList<>();
        window.sidebar
                .sections()
                .forEach((title, section) -> sections.add(new Command(title + " Panel", () -> {
                            window.revealPanels();
                            section.enter();
                        })
                        .key("menu " + (sections.size() + 1))));
        menus.group(sections.toArray(new Command[0]));
    }

    private void go() {
        MinibrotTool minibrots = explorer.minibrots;
        menus.menu("Go", 'G')
                .group(commands.back, commands.forward, commands.home)
                .group(explorer.autopilot, commands.stop)
                .group(
                        minibrots.find,
                        minibrots.findHalf,
                        minibrots.findThreeQuarters,
                        minibrots.toNextStop,
                        minibrots.toWhole)
                .group(commands.gallery, commands.bookmarks, commands.addBookmark, window.tourStrip);
    }

    private void fractal() {
        menus.menu("Fractal", 'R')
                .group(
                        commands.formulas,
                        new Command("Type a Formula", window::typeFormula).key("menu shift F"),
                        forFormulas(commands.keepFormula))
                .choices(
                        "Type",
                        () -> Stream.<Named>concat(Catalogue.CLASSICS.stream(), Arrays.stream(Figure.Shape.values()))
                                .toList(),
                        Named::title,
                        () -> context.fractal().kind(),
                        model::goToKind)
                .choices(
                        "Power",
                        () -> Formula.POWERS,
                        String::valueOf,
                        () -> context.fractal() instanceof Formula formula ? formula.classicPower() : 0,
                        model::goToPower);
        enableLast(scene -> scene.fractal() instanceof Formula formula && formula.classicPower() > 0);
        menus.group(
                        forFormulas(new Command("Enter or Leave Julia Set", explorer.julia::enterOrLeave).key("J")),
                        forFormulas(Command.toggle("Julia Preview", false, explorer.julia::setPreviewShown)
                                .key("shift J")))
                .group(
                        new Command("More Iterations or Levels", () -> model.changeDetail(true)).key("I"),
                        new Command("Fewer Iterations or Levels", () -> model.changeDetail(false)).key("shift I"),
                        forEscapes(toggle(
                                        "Automatic Iterations",
                                        scene -> scene.iterations().auto(),
                                        model::setAutomaticLimit)
                                .key("menu I")));
    }

    private void color() {
        PaletteLibrary palettes = window.palettes;
        menus.menu("Colour", 'C')
                .choices(
                        "Palette",
                        palettes::all,
                        Palette::name,
                        () -> context.colors().palette(),
                        palettes::choose)
                .choices(
                        "Colour By",
                        window.colorings::all,
                        Named::title,
                        window.colorings::current,
                        window.colorings::choose);
        enableLast(Menus::hasFormula);
        menus.choices(
                "Mapping",
                () -> List.of(Mapping.values()),
                Named::title,
                () -> context.colors().get(Paint.MAPPING),
                mapping -> context.changeColors(colors -> colors.with(Paint.MAPPING, mapping)));
        enableLast(Scene::showsEscapes);
        menus.group(window.coloringCommands.keep, window.coloringCommands.delete)
                .group(
                        new Command("Next Palette", () -> palettes.chooseNext(1)).key("P"),
                        new Command("Previous Palette", () -> palettes.chooseNext(-1)).key("shift P"),
                        commands.editGradient,
                        commands.cycle,
                        new Command(
                                        "Fit Colours to View",
                                        () -> context.changeColors(ColorSettings::fitted, new Gesture("Fit Colours")))
                                .key("F"))
                .group(
                        shadingToggle(
                                        "Relief",
                                        colors -> colors.get(Light.RELIEF) > 0,
                                        (colors, on) -> colors.with(Light.RELIEF, on ? RELIEF_STRENGTH : 0))
                                .key("E"),
                        shadingToggle("Crisp Filaments", Light.FILAMENTS).key("D"),
                        shadingToggle("Inside by Period", Paint.INSIDE_BY_PERIOD)
                                .key("shift D"))
                .group(commands.layers.add);
    }

    /** It shows once there are layers. */
    private void layers() {
        LayerCommands layers = commands.layers;
        Command panel = new Command("Layers Panel", () -> {
                    window.revealPanels();
                    window.sidebar.enterLayers();
                })
                .key("menu 6");
        menus.menu("Layers", 'L')
                .group(layers.add, layers.duplicate, layers.delete)
                .group(layers.selectAbove, layers.selectBelow, layers.raise, layers.lower)
                .group(layers.hide, layers.solo)
                .group(panel);
        model.observe(LayerCommands::hasLayers, menus.bar.getMenu(menus.bar.getMenuCount() - 1)::setVisible);
    }

    private void tools() {
        menus.menu("Tools", 'T')
                .group(
                        Command.toggle("Axes", false, explorer.axes::setShown).key("A"),
                        forFormulas(Command.toggle("Orbit", false, explorer.orbit::setShown)
                                .key("O")),
                        forFormulas(Command.toggle("Trap Handles", true, explorer.trap::setShown)),
                        forEscapes(new Command("Reveal", explorer.reveal::playOrStop).key("V")))
                .group(
                        Command.toggle("Loupe", false, explorer.loupe::setShown).key("L"),
                        new Command("Stronger Loupe", () -> explorer.loupe.changePower(2)).key("K"),
                        new Command("Weaker Loupe", () -> explorer.loupe.changePower(0.5)).key("shift K"));
    }

    private void help() {
        menus.menu("Help", 'H')
                .group(new Command("Take the Tour", () -> explorer.tours.play(TourReader.shipped(), null)))
                .group(
                        new Command("Keys and Mouse", () -> HelpDialogs.showKeys(explorer.view, menus.commands))
                                .key("F1"),
                        commands.formulaHelp,
                        new Command("About Cardioid", window::showAbout));
    }

    /** A toggle that follows the selected layer. */
    private Command toggle(String name, Predicate<Scene> state, Consumer<Boolean> change) {
        Command command = Command.toggle(name, false, change);
        model.observeSelection(
                selection -> state.test(selection.alone()), on -> command.putValue(Action.SELECTED_KEY, on));
        return command;
    }

    private Command shadingToggle(String name, Setting<Boolean> setting) {
        return shadingToggle(name, colors -> colors.get(setting), (colors, on) -> colors.with(setting, on));
    }

    private Command shadingToggle(
            String name, Predicate<ColorSettings> state, BiFunction<ColorSettings, Boolean, ColorSettings> change) {
        return enabledWhere(
                Scene::showsEscapes,
                toggle(
                        name,
                        scene -> state.test(scene.colors()),
                        on -> context.changeColors(colors -> change.apply(colors, on))));
    }

    private Command forFormulas(Command command) {
        return enabledWhere(Menus::hasFormula, command);
    }

    /** For a command that concerns all layers. */
    private Command forEscapes(Command command) {
        model.observe(Scene::showsEscapes, command::setEnabled);
        return command;
    }

    private Command enabledWhere(Predicate<Scene> applies, Command command) {
        model.observeSelection(selection -> applies.test(selection.alone()), command::setEnabled);
        return command;
    }

    private void enableLast(Predicate<Scene> applies) {
        model.observeSelection(selection -> applies.test(selection.alone()), menus.lastItem()::setEnabled);
    }

    private static boolean hasFormula(Scene scene) {
        return scene.fractal() instanceof Formula;
    }
}
