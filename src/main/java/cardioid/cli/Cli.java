package cardioid.cli;

import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.InvalidInputException;
import cardioid.state.StateFolder;
import java.awt.AWTError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a command line. Exit 2 means bad input and exit 1 any other failure, each with one line of explanation. */
public final class Cli {
    /** Not an exit status: the program lives on in its window. */
    public static final int WINDOW_IS_OPEN = -1;

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private static final List<String> WRITERS = List.of(RenderCommand.NAME, VideoCommand.NAME);

    private Cli() {}

    /** The command that the words mean, with its options filled in. Empty if they only asked for help. */
    private static Optional<Subcommand> parse(List<String> words, Surroundings surroundings, Gui gui) {
        boolean namesWriter = !words.isEmpty() && WRITERS.contains(words.get(0));
        if (namesWriter || Collections.disjoint(WRITERS, words)) {
            Subcommand command = command(namesWriter ? words.get(0) : WindowCommand.NAME, surroundings, gui);
            if (PlainParser.read(command.syntax(), words.subList(namesWriter ? 1 : 0, words.size()))) {
                return Optional.of(command);
            }
        }
        Map<String, Subcommand> commands = new HashMap<>();
        Function<String, Syntax> syntaxOf =
                name -> commands.computeIfAbsent(name, first -> command(name, surroundings, gui))
                        .syntax();
        return FullParser.read(
                        syntaxOf.apply(WindowCommand.NAME),
                        WRITERS.stream().map(syntaxOf).toList(),
                        words,
                        surroundings.out())
                .map(commands::get);
    }

    static Subcommand command(String name, Surroundings surroundings, Gui gui) {
        return switch (name) {
            case RenderCommand.NAME -> new RenderCommand(surroundings);
            case VideoCommand.NAME -> new VideoCommand(surroundings);
            default -> new WindowCommand(surroundings, gui);
        };
    }

    public static int run(
            String[] args, LaneMathSelector selector, Path stateRoot, Gui gui, PrintWriter out, PrintWriter err) {
        Terminal terminal = new Terminal(err, Terminal.isAttached());
        Surroundings surroundings =
                new Surroundings(selector, new StateFolder(stateRoot, terminal::say), terminal, out);
        List<String> words = List.of(args);
        // A command that writes files may be part of a script, which a dialog would hold up.
        boolean opensWindow = Collections.disjoint(WRITERS, words);
        Consumer<String> refuse = reason -> {
            terminal.say(reason);
            if (opensWindow) {
                gui.refusalDialog().ifPresent(dialog -> dialog.accept(reason));
            }
        };
        try {
            Optional<Subcommand> command = parse(words, surroundings, gui);
            return command.isPresent() ? command.get().run() : 0;
        } catch (InvalidInputException bad) {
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
