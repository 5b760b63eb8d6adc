package cardioid;

import cardioid.cli.Cli;
import cardioid.cli.Gui;
import cardioid.cli.host.Host;
import cardioid.export.poster.Rehearsal;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.render.Workers;
import cardioid.state.Launch;
import cardioid.state.StateFolder;
import cardioid.ui.Application;
import cardioid.ui.RefusalDialog;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Starts the window or a command. */
public final class Program {
    private Program() {}

    public static void run(String[] args) {
        Rehearsal.startColors();
        LaneMathSelector selector = LaneMathSelector.fastest();
        Path state = StateFolder.usualPlace();
        if (args.length == 0 && !GraphicsEnvironment.isHeadless()) {
            // A double-click has no need of the commands and their options.
            Rehearsal.startPicture();
            Application.start(Launch.plain(Workers.defaultThreads()), selector, state);
            return;
        }

        Host host = Host.of(args);
        Gui gui = new Gui() {
            @Override
            public void open(Launch launch) {
                Rehearsal.startPicture();
                Application.start(launch, selector, state);
            }

            @Override
            public Optional<Consumer<String>> refusalDialog() {
                return host.isUnheard() && !GraphicsEnvironment.isHeadless()
                        ? Optional.of(reason -> RefusalDialog.showAlone(reason, state))
                        : Optional.empty();
            }
        };
        int status = Cli.run(host.arguments().toArray(String[]::new), selector, state, gui, host.out(), host.err());
        if (status != Cli.WINDOW_IS_OPEN) {
            System.exit(status);
        }
    }
}
