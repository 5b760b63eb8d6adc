package cardioid.format.foreign;

import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Named values from a file, each with its place there. Names match in any letter case. */
final class Settings {
    /** Real files have a few hundred. Past this, further names are not kept. */
    private static final int MAX_NAMES = 10_000;

    private record Value(String text, int offset) {}

    private final SourceText source;
    private final Map<String, Value> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Settings(SourceText source) {
        this.source = source;
    }

    void put(String name, String text, int offset) {
        if (values.size() < MAX_NAMES) {
            values.put(name, new Value(text.strip(), offset));
        }
    }

    void remove(String... names) {
        Arrays.stream(names).forEach(values::remove);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String text(String name, String fallback) {
        return read(name, fallback, text -> text);
    }

    /** The value as the reader takes it, or the fallback. A fault is told with the name and its line. */
    <T> T read(String name, T fallback, Function<String, T> reader) {
        Value value = values.get(name);
        if (value == null) {
            return fallback;
        }
        try {
            return reader.apply(value.text);
        } catch (InvalidInputException invalid) {
            throw source.fault(value.offset, name + ": " + invalid.getMessage());
        }
    }

    /** Hands over the value if there is one. */
    void ifPresent(String name, Consumer<String> reader) {
        read(name, false, text -> {
            reader.accept(text);
            return true;
        });
    }

    double real(String name, double fallback) {
        return read(name, fallback, Numbers::real);
    }

    int whole(String name, int fallback) {
        return read(name, fallback, Numbers::whole);
    }
}
