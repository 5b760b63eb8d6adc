package cardioid.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A choice that has one name for people and one for files and the command line. */
public interface Named {
    /**
     * An enum constant's name, or a formula's or colouring's. Keys come from it, so renaming one would break saved
     * files.
     */
    String name();

    /** What menus and panels show. */
    String title();

    /** What files and the command line call it. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The key for a name that is written as words: "Burning Ship" gives "burning-ship". */
    static String keyOf(String words) {
        return words.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** The choice with that key, in any letter case. The error lists them all, and calls one a {@code what}. */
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
