package cardioid.cli;

import cardioid.model.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** An option of a command, or a file that it takes, with the values that a parser has found for it. */
final class Option {
    enum Kind {
        VALUE,
        HIDDEN,
        REPEATABLE,
        FLAG,
        TOGGLE,
        FILE,
        MORE_FILES
    }

    final Kind kind;

    /** The short one first. A file has none. */
    final List<String> names;

    final String label;
    final String description;
    private List<String> values = List.of();

    private Option(Syntax command, Kind kind, List<String> names, String label, String description) {
        this.kind = kind;
        this.names = names;
        this.label = label;
        this.description = description;
        command.options().add(this);
    }

    /** One that takes a value. The names are separated by spaces. */
    static Option of(Syntax command, String names, String label, String description) {
        return new Option(command, Kind.VALUE, List.of(names.split(" ", -1)), label, description);
    }

    /** One that takes a value, and that the help leaves out. */
    static Option hidden(Syntax command, String... names) {
        return new Option(command, Kind.HIDDEN, List.of(names), "", "");
    }

    /** One that takes a value each time that it is given. */
    static Option repeatable(Syntax command, String name, String label, String description) {
        return new Option(command, Kind.REPEATABLE, List.of(name), label, description);
    }

    /** One that is only there or not. */
    static Option flag(Syntax command, String name, String description) {
        return new Option(command, Kind.FLAG, List.of(name), "", description);
    }

    /** One that is turned on by its name, and off by that with "no-". */
    static Option toggle(Syntax command, String name, String description) {
        return new Option(command, Kind.TOGGLE, List.of(name), "", description);
    }

    /** The first word that belongs to no option. */
    static Option file(Syntax command, String label, String description) {
        return new Option(command, Kind.FILE, List.of(), label, description);
    }

    /** Such words after the first. */
    static Option moreFiles(Syntax command, String label, String description) {
        return new Option(command, Kind.MORE_FILES, List.of(), label, description);
    }

    boolean answersTo(String name) {
        return names.contains(name)
                || (kind == Kind.TOGGLE && name.startsWith("--no-") && names.contains("--" + name.substring(5)));
    }

    /** Whether a value follows its name. */
    boolean takesValue() {
        return kind == Kind.VALUE || kind == Kind.HIDDEN || kind == Kind.REPEATABLE;
    }

    void fill(List<String> given) {
        values = List.copyOf(given);
    }

    /** All that were given, in order. */
    List<String> values() {
        return values;
    }

    /** What a message calls it. */
    String name() {
        return names.isEmpty() ? label : names.get(names.size() - 1);
    }

    /** Hands each value of a repeatable option to the reader. A fault is told with the option's name. */
    void forEach(Consumer<String> reader) {
        try {
            values.forEach(reader);
        } catch (InvalidInputException invalid) {
            throw invalid.at(name());
        }
    }

    /** The last value that was given. A toggle's is "true" or "false". */
    Optional<String> text() {
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    boolean isGiven() {
        return !values.isEmpty();
    }

    /** Of an option that takes one value, only the last counts. */
    boolean isRepeated() {
        return values.size() > 1;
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
            throw invalid.at(name());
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
