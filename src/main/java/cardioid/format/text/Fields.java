package cardioid.format.text;

import cardioid.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Named values from a file. Names match in any letter case, and a fault is told with its name and line. */
public interface Fields<V> {
    /** The value as the file has it. */
    Optional<V> find(String name);

    /** A fault at the name's line. */
    InvalidInputException fault(String name, String cause);

    default boolean has(String name) {
        return find(name).isPresent();
    }

    /** The value as the reader takes it, or the fallback if there is none. */
    default <T> T read(String name, T fallback, Function<V, T> reader) {
        try {
            return find(name).map(reader).orElse(fallback);
        } catch (InvalidInputException invalid) {
            String cause = String.valueOf(invalid.getMessage());
            // Avoid a message such as "width: the width must be ...".
            boolean namesItself = cause.startsWith("the " + name.toLowerCase(Locale.ROOT) + " ");
            throw fault(name, namesItself ? cause : name + ": " + cause);
        }
    }

    /** For names that change no picture, so that they do not count as unread. */
    default void ignore(String... names) {
        Arrays.stream(names).forEach(this::find);
    }

    default void ifPresent(String name, Consumer<V> reader) {
        read(name, false, value -> {
            reader.accept(value);
            return true;
        });
    }
}
