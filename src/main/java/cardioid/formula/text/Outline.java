package cardioid.formula.text;

import cardioid.formula.graph.Definition;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formula with the statements that it was read from, for showing and for checking.
 *
 * @param lines in the text's order, without the lines that only give a parameter, a view or a smoothing
 * @param declared the names that the text gives a value
 */
public record Outline(Definition definition, List<Line> lines, Set<String> declared) {
    public enum Role {
        START,
        SET,
        IF,
        ELSE,
        NEXT,
        STOP
    }

    /**
     * @param name of the variable that is started or set, and otherwise empty
     * @param value null for "else" and "next"
     * @param depth the number of branches that it lies within
     */
    public record Line(Role role, String name, @Nullable Expression value, int depth) {}
}
