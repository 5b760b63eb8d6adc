package cardioid.formula.text;

import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Substitution;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a colouring's lines have said so far about the outside and the inside: a number, a colour and an opacity. */
final class Results {
    static final String OUTSIDE = "outside";
    static final String INSIDE = "inside";
    static final String COLOR = "color";
    static final String OPACITY = "opacity";

    private static final Pattern LOOKALIKE = Pattern.compile("((in|out)side_?)?(colou?r|opacity|alpha)");

    /** By the side alone for its number, and otherwise as in "inside color". */
    private final Map<String, Node> given = new HashMap<>();

    /** Those that look like a colour or an opacity of the picture, are only names, and have not been read. */
    private final Set<String> lookalikes = new LinkedHashSet<>();

    /** Takes note of a line, if its name makes it a result. In the language of format 2 only the numbers are. */
    void note(Token first, String name, Node value, boolean extended) {
        boolean isColor = extended && Colors.isColor(value);
        String result = switch (name) {
            case OUTSIDE, INSIDE -> isColor ? name + " " + COLOR : name;
            case COLOR, "colour" -> isColor ? OUTSIDE + " " + COLOR : name;
            case OPACITY -> extended ? OUTSIDE + " " + OPACITY : name;
            default -> name;
        };
        if (isColor && result.endsWith(" " + OPACITY)) {
            throw first.fault("an opacity is a number from 0 to 1, and not a colour");
        }
        given.put(result, value);
        if (result.equals(name)) {
            noteName(name);
        }
    }

    /** Takes note of a name that has been given a value, and is no result. */
    void noteName(String name) {
        if (LOOKALIKE.matcher(name).matches()) {
            lookalikes.add(name);
        }
    }

    void noteUse(String name) {
        lookalikes.remove(name);
    }

    /** A sentence for the user, if a line seems meant to set a colour or an opacity and does nothing. */
    @Nullable
    String remark() {
        if (lookalikes.isEmpty()) {
            return null;
        }
        String name = lookalikes.iterator().next();
        String meant = (name.startsWith(INSIDE) ? INSIDE : OUTSIDE) + " " + (name.endsWith("r") ? COLOR : OPACITY);
        return "Here '" + name + "' is only a name, and nothing reads it. To change the picture, write " + meant
                + " = ...";
    }

    boolean speaksOf(String side) {
        return given.containsKey(side)
                || given.containsKey(side + " " + COLOR)
                || given.containsKey(side + " " + OPACITY);
    }

    /**
     * @param usual the number, if no line gives one
     * @param onThisSide puts in what the words stand for on this side
     */
    ColorRule.Outputs of(String side, Node usual, Substitution onThisSide) {
        Node color = given.get(side + " " + COLOR);
        Node opacity = given.get(side + " " + OPACITY);
        return new ColorRule.Outputs(
                onThisSide.of(given.getOrDefault(side, usual)).re(),
                color == null
                        ? List.of()
                        : Colors.componentsOf(onThisSide.of(color)).stream()
                                .map(Functions::share)
                                .toList(),
                opacity == null ? null : Functions.share(onThisSide.of(opacity)));
    }
}
