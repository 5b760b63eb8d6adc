package cardioid;

import cardioid.cli.Cli;
import cardioid.export.Rehearsal;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.render.Workers;
import cardioid.state.Launch;
import cardioid.state.StateFolder;
import cardioid.ui.Application;
import java.awt.GraphicsEnvironment;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Starts the window or a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Rehearsal.start();
        LaneMathSelector selector = LaneMathSelector.fastest();
        Path state = StateFolder.usualPlace();
        Consumer<Launch> window = launch -> Application.start(launch, selector, state);
        if (args.length == 0 && !GraphicsEnvironment.isHeadless()) {
            // A double-click has no need of the command-line parser, which takes a fifth of a second to load.
            window.accept(Launch.plain(Workers.defaultThreads()));
            return;
        }

        Charset charset = Charset.defaultCharset();
        int status = Cli.run(
                args,
                selector,
                state,
                window,
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset));
        if (status != Cli.WINDOW_IS_OPEN) {
            System.exit(status);
        }
    }
}
