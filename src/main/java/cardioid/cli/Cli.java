package cardioid.cli;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.InvalidInputException;
import cardioid.state.StateFolder;
import java.awt.AWTError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Runs a command line. Exit 2 means bad input and exit 1 any other failure, each with one line of explanation. */
public final class Cli {
    /** Not an exit status: the program lives on in its window. */
    public static final int WINDOW_IS_OPEN = -1;

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Cli() {}

    private static CommandLine parserFor(@Nullable Subcommand opener, List<Subcommand> writers) {
        CommandLine commands =
                new CommandLine(opener == null ? CommandSpec.create().name("cardioid") : opener.spec());
        for (Subcommand writer : writers) {
            commands.addSubcommand(writer.spec().name(), writer.spec());
        }
        return commands;
    }

    /** Building a command's options takes some milliseconds, so one that is named first is the only one built. */
    private static List<Subcommand> writersFor(String[] args, Surroundings surroundings) {
        return switch (args.length == 0 ? "" : args[0]) {
            case "render" -> List.of(new RenderCommand(surroundings));
            case "video" -> List.of(new VideoCommand(surroundings));
            default -> List.of(new RenderCommand(surroundings), new VideoCommand(surroundings));
        };
    }

    public static int run(
            String[] args, LaneMathSelector selector, Path stateRoot, Gui gui, PrintWriter out, PrintWriter err) {
        // Every option is read as text, so picocli need not look up its converters for dates and SQL.
        System.setProperty("picocli.converters.excludes", ".*");
        Terminal terminal = new Terminal(err, Terminal.isAttached());
        Surroundings surroundings = new Surroundings(selector, new StateFolder(stateRoot, terminal::say), terminal);
        List<Subcommand> writers = writersFor(args, surroundings);
        Subcommand opener = writers.size() == 1 ? null : new WindowCommand(surroundings, gui);
        CommandLine commands = parserFor(opener, writers);
        commands.setOut(out).setErr(err).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        // A command that writes files may be part of a script, which a dialog would hold up.
        boolean opensWindow = Collections.disjoint(commands.getSubcommands().keySet(), Arrays.asList(args));
        Consumer<String> refuse = reason -> {
            terminal.say(reason);
            if (opensWindow) {
                gui.refusalDialog().ifPresent(dialog -> dialog.accept(reason));
            }
        };
        try {
            CommandLine.ParseResult parsed = commands.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            String named =
                    parsed.hasSubcommand() ? parsed.subcommand().commandSpec().name() : "";
            if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
                throw new InvalidInputException("put '" + named + "' before the file and the options");
            }
            for (Subcommand writer : writers) {
                if (writer.spec().name().equals(named)) {
                    return writer.run();
                }
            }
            return Objects.requireNonNull(opener).run();
        } catch (CommandLine.ParameterException | InvalidInputException bad) {
            refuse.accept(String.valueOf(bad.getMessage()));
            return BAD_INPUT;
        } catch (IOException | ViewTooLargeException failure) {
            refuse.accept(String.valueOf(failure.getMessage()));
            return FAILED;
        } catch (AWTError noDisplay) {
            terminal.say(String.valueOf(noDisplay.getMessage()));
            return FAILED;
        } catch (OutOfMemoryError full) {
            refuse.accept(String.valueOf(new ViewTooLargeException().getMessage()));
            return FAILED;
        } catch (RuntimeException unexpected) {
            refuse.accept("unexpected error: " + unexpected
                    + surroundings
                            .state()
                            .log(unexpected)
                            .map(log -> "; see " + log)
                            .orElse(""));
            return FAILED;
        } finally {
            terminal.clearProgress();
        }
    }
}
