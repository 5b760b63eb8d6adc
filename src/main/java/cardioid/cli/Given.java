package cardioid.cli;

import java.util.function.BiFunction;

/** Applies the options that were given to a value, one after another. */
final class Given<T> {
    private T value;

    Given(T start) {
        value = start;
    }

    Given<T> then(Option option, BiFunction<T, String, T> change) {
        if (option.isGiven()) {
            value = option.read(value, text -> change.apply(value, text));
        }
        return this;
    }

    Given<T> thenEach(Option option, BiFunction<T, String, T> change) {
        option.forEach(text -> value = change.apply(value, text));
        return this;
    }

    T value() {
        return value;
    }
}
