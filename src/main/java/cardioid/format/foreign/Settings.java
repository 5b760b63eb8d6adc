package cardioid.format.foreign;

import cardioid.format.text.Fields;
import cardioid.format.text.Numbers;
import cardioid.format.text.SourceText;
import cardioid.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;

/** The fields of a format whose values are plain text, as its parser gathers them. */
public final class Settings implements Fields<String> {
    /** Real files have a few hundred. Past this, further names are not kept. */
    private static final int MAX_NAMES = 10_000;

    private record Value(String text, int offset) {}

    private final SourceText source;
    private final Map<String, Value> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> asked = new ConcurrentSkipListSet<>(String.CASE_INSENSITIVE_ORDER);

    public Settings(SourceText source) {
        this.source = source;
    }

    public void put(String name, String text, int offset) {
        if (values.size() < MAX_NAMES) {
            values.put(name, new Value(text.strip(), offset));
        }
    }

    public void remove(String... names) {
        Arrays.stream(names).forEach(values::remove);
    }

    @Override
    public Optional<String> find(String name) {
        asked.add(name);
        return Optional.ofNullable(values.get(name)).map(Value::text);
    }

    /** Unlike {@link #find}, this does not mark the setting as read. */
    @Override
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The settings that nobody has read, each as "name=value", except those that the pattern matches in that form. */
    public List<String> unread(Pattern harmless) {
        return values.entrySet().stream()
                .filter(entry -> !asked.contains(entry.getKey()))
                .map(entry -> entry.getKey() + "=" + entry.getValue().text)
                .filter(setting -> !harmless.matcher(setting).matches())
                .map(setting -> InvalidInputException.quote(setting.replaceFirst("=$", "")))
                .toList();
    }

    @Override
    public InvalidInputException fault(String name, String cause) {
        Value value = values.get(name);
        return value == null ? source.fault(cause) : source.fault(value.offset, cause);
    }

    public String text(String name, String fallback) {
        return find(name).orElse(fallback);
    }

    public double real(String name, double fallback) {
        return read(name, fallback, Numbers::real);
    }

    public boolean flag(String name) {
        return whole(name, 0) != 0;
    }

    public int whole(String name, int fallback) {
        return read(name, fallback, Numbers::whole);
    }
}
