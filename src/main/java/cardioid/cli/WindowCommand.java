package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.model.ImageSize;
import cardioid.model.Scene;
import cardioid.state.Launch;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "cardioid",
        description = "Opens the fractal explorer, at the given view or else where it was left.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
final class WindowCommand implements Callable<Integer> {
    private final Surroundings surroundings;
    private final Consumer<Launch> window;

    @Spec
    private CommandSpec spec;

    @Mixin
    private SceneOptions options = new SceneOptions();

    /** Accepted so that a render command opens in the window once the word "render" is taken out. */
    @Option(
            names = {"-o", "--output", "--counts", "--dpi"},
            hidden = true)
    private List<String> forRender = new ArrayList<>();

    WindowCommand(Surroundings surroundings, Consumer<Launch> window) {
        this.surroundings = surroundings;
        this.window = window;
    }

    @Override
    public Integer call() throws IOException {
        Document choice = options.leavesChoice() ? options.document() : null;
        ImageSize size = options.size();
        if (choice == null) {
            // Bad input is refused here, before any window opens.
            options.open(Scene.home(Palettes.DEFAULT), size, surroundings.state());
        }
        Launch launch = new Launch(
                options.threads(),
                options.hasSize() ? size : null,
                choice != null || !namesAView()
                        ? null
                        : (defaults, canvas) -> options.open(defaults, canvas, surroundings.state()),
                choice);
        if (GraphicsEnvironment.isHeadless()) {
            throw new IOException("there is no display to open a window on; 'cardioid render' needs none");
        }
        if (!forRender.isEmpty()) {
            surroundings.terminal().say("opening the window; put 'render' first to write a file instead");
        }
        window.accept(launch);
        return Cli.WINDOW_IS_OPEN;
    }

    private boolean namesAView() {
        return !spec.commandLine().getParseResult().matchedArgs().stream()
                .allMatch(given -> given instanceof CommandLine.Model.OptionSpec option
                        && List.of("--threads", "-W", "-H").contains(option.longestName()));
    }
}
