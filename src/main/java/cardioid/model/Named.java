package cardioid.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A choice that has one name for people and one for files and the command line. */
public interface Named {
    /** The enum constant's name. Keys come from it, so renaming a constant would break saved files. */
    String name();

    String title();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Named> T find(T[] choices, String key, String what) {
        for (T choice : choices) {
            if (choice.key().equalsIgnoreCase(key.strip())) {
                return choice;
            }
        }
        String known = Arrays.stream(choices).map(Named::key).collect(Collectors.joining(", "));
        throw new InvalidInputException(
                InvalidInputException.quote(key) + " is not a known " + what + "; choose from " + known);
    }
}
