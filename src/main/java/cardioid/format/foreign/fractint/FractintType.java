package cardioid.format.foreign.fractint;

import cardioid.format.foreign.Import;
import cardioid.model.InvalidInputException;
import cardioid.model.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One of Fractint's built-in types. Its facts are the key=value words on its line in fractint-types.txt, which explains
 * them.
 */
record FractintType(String name, Map<String, String> facts) {
    /** Its text comes from a .frm file. */
    static final FractintType FORMULA = new FractintType("formula", Map.of());

    private static final Map<String, String> SECTIONS = Resources.sections(FractintType.class, "fractint-types.txt");

    static FractintType named(String given) {
        // The oldest files name a type's floating-point twin.
        String name = given.toLowerCase(Locale.ROOT).replaceFirst("(?<=^mandel|^julia)fp$", "");
        if (name.equals(FORMULA.name)) {
            return FORMULA;
        }
        return Objects.requireNonNull(SECTIONS.get("types"))
                .lines()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(words -> words.get(0).equals(name))
                .findFirst()
                .map(words -> new FractintType(
                        name,
                        words.stream()
                                .skip(1)
                                .map(word -> word.split("=", 2))
                                .collect(Collectors.toMap(fact -> fact[0], fact -> fact[1]))))
                .orElseThrow(() -> Import.unsupported("the type " + InvalidInputException.quote(given)));
    }

    String fact(String key, String usual) {
        return facts.getOrDefault(key, usual);
    }

    boolean isOfKind(String kind) {
        return fact("kind", "").equals(kind);
    }

    /**
     * The type's text in Fractint's formula language: what it adds to the start, a colon, and its loop. Some types have
     * a text of their own for a certain first function.
     */
    String body(String function) {
        return SECTIONS.entrySet().stream()
                .filter(section -> List.of(section.getKey().split(" ", -1)).contains(name + ":" + function))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> Objects.requireNonNull(SECTIONS.get(fact("body", name))));
    }
}
