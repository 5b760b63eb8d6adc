package cardioid.cli;

import cardioid.model.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An option of a command. Picocli's annotations would say the same, but reading them doubles the time to start. */
final class Option {
    private final OptionSpec spec;

    private Option(CommandSpec command, OptionSpec.Builder builder) {
        spec = builder.build();
        command.addOption(spec);
    }

    /** One that takes a value. The names are separated by spaces. */
    static Option of(CommandSpec command, String names, String label, String description) {
        return new Option(
                command,
                OptionSpec.builder(names.split(" ", -1))
                        .type(String.class)
                        .paramLabel(label)
                        .description(description));
    }

    /** One that takes a value each time that it is given. */
    static Option repeatable(CommandSpec command, String name, String label, String description) {
        return new Option(
                command,
                OptionSpec.builder(name)
                        .type(String[].class)
                        .arity("1")
                        .paramLabel(label)
                        .description(description));
    }

    /** Hands each value of a repeatable option to the reader. A fault is told with the option's name. */
    void forEach(Consumer<String> reader) {
        try {
            spec.originalStringValues().forEach(reader);
        } catch (InvalidInputException invalid) {
            throw invalid.at(spec.longestName());
        }
    }

    /** One that is only there or not. */
    static Option flag(CommandSpec command, String name, String description) {
        return new Option(command, OptionSpec.builder(name).type(Boolean.class).description(description));
    }

    /** One that is turned on by its name, and off by that with "no-". */
    static Option toggle(CommandSpec command, String name, String description) {
        return new Option(
                command,
                OptionSpec.builder(name).type(Boolean.class).negatable(true).description(description));
    }

    /** The value that was given. A toggle's is "true" or "false". */
    Optional<String> text() {
        return Optional.ofNullable(spec.<Object>getValue()).map(Object::toString);
    }

    boolean isGiven() {
        return text().isPresent();
    }

    /** Of an option that takes one value, only the last counts. */
    boolean isRepeated() {
        return spec.originalStringValues().size() > 1;
    }

    static boolean anyGiven(Option... options) {
        for (Option option : options) {
            if (option.isGiven()) {
                return true;
            }
        }
        return false;
    }

    /** The value as the reader takes it, or the fallback. A fault is told with the option's name. */
    <T> T read(T fallback, Function<String, T> reader) {
        try {
            return text().map(reader).orElse(fallback);
        } catch (InvalidInputException invalid) {
            throw invalid.at(spec.longestName());
        }
    }

    Optional<Path> path() {
        return read(Optional.empty(), text -> Optional.of(toPath(text)));
    }

    static Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new InvalidInputException(
                    InvalidInputException.quote(text) + " is not a file name: " + invalid.getReason());
        }
    }
}
