package cardioid.ui;

import cardioid.export.poster.PngExport;
import cardioid.format.TourReader;
import cardioid.model.edit.ViewportModel;
import cardioid.model.fractal.Catalogue;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.tour.Tour;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Fixtures;
import cardioid.support.Scenes;
import cardioid.support.WindowDriver;
import cardioid.ui.kit.CodeArea;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.panel.LayerCommands;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** What a restless user does to the window, in an order that a seed decides. */
final class RandomActions {
    /** Keys that open no dialog. Each is pressed with and without Shift. */
    private static final String KEYS = "AOLKJPEDRXCVFMNHS";

    private static final int[] MOVES = {
        KeyEvent.VK_LEFT,
        KeyEvent.VK_UP,
        KeyEvent.VK_RIGHT,
        KeyEvent.VK_DOWN,
        KeyEvent.VK_EQUALS,
        KeyEvent.VK_MINUS,
        KeyEvent.VK_HOME,
        KeyEvent.VK_ESCAPE,
        KeyEvent.VK_F9,
        KeyEvent.VK_PAGE_UP,
        KeyEvent.VK_PAGE_DOWN
    };

    /** Files of one entry each, which open without a question. */
    private static final List<String> FILES = List.of(
            "spiral.kfr",
            "hybrid.kfr",
            "ship.f3.toml",
            "rust.toml",
            "rabbit.xpf",
            "user.xpf",
            "leaf.par",
            "curves.ggr",
            "three.map",
            "format-1.png",
            "format-2.toml",
            "format-2.tour.toml",
            "missing");

    /** Sums of these make thousands of different programs, so that compiled ones have to be dropped. */
    private static final List<String> TERMS = List.of(
            "z^2",
            "z^3/3",
            "z^5/7",
            "conj(z)^2",
            "fold(z)^2",
            "abs(re z)",
            "sin z",
            "a z",
            "z c",
            "1/(z + 3)",
            "exp(z)/9",
            "i im(z) z",
            "sqrt(z + 2)");

    /** Longer than a press takes to become a flight. */
    private static final int HOLD_MILLIS = 400;

    private final WindowDriver window;
    private final Path folder;
    private final Random random;

    /** @param folder takes the pictures that are saved */
    RandomActions(WindowDriver window, Path folder, long seed) {
        this.window = window;
        this.folder = folder;
        random = new Random(seed);
    }

    void take(int count) {
        for (int action = 0; action < count; action++) {
            window.focusPicture();
            int x = 20 + random.nextInt(250);
            int y = 20 + random.nextInt(200);
            switch (random.nextInt(20)) {
                case 0 -> window.drag(window.view(), x, y, 20 + random.nextInt(250), 20 + random.nextInt(200));
                case 1, 2 -> {
                    window.moveTo(window.view(), x, y);
                    window.robot.mouseWheel(random.nextInt(13) - 8);
                }
                case 3 -> window.click(window.view(), x, y, 2);
                case 4 -> window.press(MOVES[random.nextInt(MOVES.length)]);
                case 5 -> window.press(KEYS.charAt(random.nextInt(KEYS.length())));
                case 6 -> window.press(KeyEvent.VK_SHIFT, KEYS.charAt(random.nextInt(KEYS.length())));
                case 7 -> window.press(KeyEvent.VK_ALT, random.nextInt(3) == 0 ? KeyEvent.VK_RIGHT : KeyEvent.VK_LEFT);
                case 8 -> WindowDriver.tell(this::editFormula);
                case 9 -> fly(x, y);
                case 10 -> WindowDriver.tell(() -> window.main.opener.open(Fixtures.path(any(FILES))));
                case 11 -> window.cancelTasks();
                case 12 -> undoOrRedo();
                case 13 -> WindowDriver.tell(this::editLayers);
                case 14 -> window.press(KeyEvent.VK_ALT, random.nextBoolean() ? KeyEvent.VK_UP : KeyEvent.VK_DOWN);
                default -> WindowDriver.tell(this::actOnTheModel);
            }
            window.robot.delay(random.nextInt(3) == 0 ? random.nextInt(60) : 0);
        }
    }

    private void undoOrRedo() {
        int key = random.nextInt(3) == 0 ? KeyEvent.VK_Y : KeyEvent.VK_Z;
        for (int times = 1 + random.nextInt(3); times > 0; times--) {
            window.command(key);
        }
    }

    /** As many are deleted as are added, so that most of the run has only a few. */
    private void editLayers() {
        LayerCommands layers = window.main.commands.layers;
        Command command = any(List.of(layers.add, layers.duplicate, layers.delete, layers.delete));
        if (command.isEnabled()) {
            command.run();
        }
        ViewportModel model = window.main.context.model();
        if (model.selection().index() > 0) {
            Layer layer = model.selection().layer();
            model.adjust(model.selection()
                    .withLayer(layer.with(Layer.BLEND, any(List.of(Blend.values())))
                            .with(Layer.MASK, random.nextInt(5) == 0)));
        }
    }

    /** One edit in five has a fault. */
    private void editFormula() {
        String text = any(TERMS) + " + " + any(TERMS) + " - " + any(TERMS) + (random.nextInt(5) == 0 ? " + (" : " + c");
        WindowDriver.showing(CodeArea.class, "Formula").ifPresent(area -> area.setText(text));
    }

    /** The autopilot and a tour go on until a later action takes over. */
    private void fly(int x, int y) {
        int millis = 200 + random.nextInt(500);
        switch (random.nextInt(3)) {
            case 0 -> {
                int button = random.nextBoolean() ? InputEvent.BUTTON1_DOWN_MASK : InputEvent.BUTTON3_DOWN_MASK;
                window.moveTo(window.view(), x, y);
                window.robot.mousePress(button);
                window.robot.delay(HOLD_MILLIS + millis);
                window.robot.mouseRelease(button);
                return;
            }
            case 1 -> window.press(KeyEvent.VK_SPACE);
            default -> WindowDriver.tell(this::playTour);
        }
        window.robot.delay(millis);
    }

    private void playTour() {
        Tour there = new Tour(List.of(
                new Tour.Stop(window.main.context.scene(), 0, 0, ""), new Tour.Stop(Scenes.HOME, 1, 1, "Home")));
        window.main.explorer.tours.play(random.nextBoolean() ? there : TourReader.shipped(), null);
    }

    /** What would take a dialog, or minutes of scrolling. */
    private void actOnTheModel() {
        ViewportModel model = window.main.context.model();
        Context context = window.main.context;
        switch (random.nextInt(8)) {
            case 0 -> window.main.frame.setSize(660 + random.nextInt(500), 440 + random.nextInt(300));
            case 1 -> model.goToKind(any(Fractal.kinds()));
            case 2 -> model.goToPower(2 + random.nextInt(7));
            case 3 -> context.changeColors(colors -> colors.withChoice(any(ColorSettings.choices())));
            case 4 -> context.changeColors(colors -> colors.with(Paint.MAPPING, any(List.of(Mapping.values()))));
            case 5 -> model.goToKind(any(Catalogue.ALL));
            case 6 ->
                window.main.saver.export(new PngExport(
                        model.scene(), new ImageSize(400, 300), 0, folder.resolve(random.nextInt(20) + ".png")));
            default -> {
                // Just above each switch of method, so that the next zooms cross it.
                String width = any(List.of("2e-10", "1e-57", "1e-132", "1e-305", "1e-700"));
                model.go(model.scene()
                        .at(
                                Formula.MANDELBROT,
                                new Viewport(PlanePoint.of("0", "1"), new BigDecimal(width)),
                                Iterations.AUTO));
            }
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
