package cardioid.format.foreign;

import cardioid.format.text.Fields;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The fields of a format whose values are plain text, as its parser gathers them. */
final class Settings implements Fields<String> {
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

    @Override
    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name)).map(Value::text);
    }

    @Override
    public InvalidInputException fault(String name, String cause) {
        Value value = values.get(name);
        return value == null ? source.fault(cause) : source.fault(value.offset, cause);
    }

    String text(String name, String fallback) {
        return find(name).orElse(fallback);
    }

    double real(String name, double fallback) {
        return read(name, fallback, Numbers::real);
    }

    int whole(String name, int fallback) {
        return read(name, fallback, Numbers::whole);
    }
}
