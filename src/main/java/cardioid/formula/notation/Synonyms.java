package cardioid.formula.notation;

import java.util.HashMap;
import java.util.Map;

/** A table of spellings. Each of its lines has some spellings, and last the one that is used for them. */
final class Synonyms {
    private final Map<String, String> usual = new HashMap<>();

    Synonyms(String table) {
        table.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            for (int i = 0; i + 1 < words.length; i++) {
                usual.put(words[i], words[words.length - 1]);
            }
        });
    }

    boolean has(String spelling) {
        return usual.containsKey(spelling);
    }

    /** One that is not listed stands for itself. */
    String of(String spelling) {
        return usual.getOrDefault(spelling, spelling);
    }
}
