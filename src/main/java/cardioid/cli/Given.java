package cardioid.cli;

import cardioid.model.InvalidInputException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies the options that were given to a value, one after another. A fault is told with its option's name. */
final class Given<T> {
    private T value;

    Given(T start) {
        value = start;
    }

    <O> Given<T> then(String option, @Nullable O given, BiFunction<T, O, T> change) {
        if (given != null) {
            try {
                value = change.apply(value, given);
            } catch (InvalidInputException invalid) {
                throw invalid.at(option);
            }
        }
        return this;
    }

    T value() {
        return value;
    }
}
