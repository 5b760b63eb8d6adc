package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.TourReader;
import cardioid.format.foreign.MissingFormulaException;
import cardioid.format.text.Entry;
import cardioid.model.InvalidInputException;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.state.Launch;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.List;

/** Opens the window. It is what runs when no command is named. */
final class WindowCommand implements Subcommand {
    static final String NAME = "cardioid";

    private final Surroundings surroundings;
    private final Gui gui;
    private final Syntax syntax =
            new Syntax(NAME, "Opens the fractal explorer, at the given view or else where it was left.");
    private final SceneOptions options;

    /** Accepted so that a render command opens in the window once the word "render" is taken out. */
    private final Option forRender;

    WindowCommand(Surroundings surroundings, Gui gui) {
        this.surroundings = surroundings;
        this.gui = gui;
        options = new SceneOptions(syntax, surroundings.state());
        forRender = Option.hidden(syntax, "-o", "--output", "--counts", "--steps", "--dpi");
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run() throws IOException {
        ImageSize size = options.size();
        Document choice = needsTheUser(size) ? options.file.document() : null;
        if (choice == null) {
            // Bad input is refused here, before any window opens.
            options.open(Scene.home(Palettes.DEFAULT), size);
        }
        Launch launch = new Launch(
                options.threads(),
                options.hasSize() ? size : null,
                choice != null || !namesAView() ? null : options::open,
                choice);
        if (GraphicsEnvironment.isHeadless()) {
            throw new IOException("there is no display to open a window on; 'cardioid render' needs none");
        }
        if (forRender.isGiven()) {
            surroundings.terminal().say("opening the window; put 'render' first to write a file instead");
        }
        gui.open(launch);
        return Cli.WINDOW_IS_OPEN;
    }

    /** Whether the window must take the file as if it had been dropped there. */
    private boolean needsTheUser(ImageSize size) {
        if (options.file.leavesChoice()) {
            return true;
        }
        Entry entry = options.file.chosen();
        return entry instanceof TourReader
                || (entry != null && gui.refusalDialog().isPresent() && lacksItsFormula(entry, size));
    }

    /** After a double-click there is no adding --library, but the window offers to find the formula. */
    private static boolean lacksItsFormula(Entry entry, ImageSize size) {
        try {
            entry.open(Scene.home(Palettes.DEFAULT), size);
            return false;
        } catch (InvalidInputException refused) {
            return refused instanceof MissingFormulaException;
        }
    }

    /** Whether any argument says what to show. If none does, the window opens on the last run's view. */
    private boolean namesAView() {
        return syntax.options().stream()
                .anyMatch(option ->
                        option.isGiven() && !List.of("--threads", "-W", "-H").contains(option.name()));
    }
}
