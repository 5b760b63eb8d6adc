package cardioid.model.layer;

import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.text.ColoringParser;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.Resources;
import cardioid.model.fractal.FormulaText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A colouring as it was typed. It never changes, and any thread may use it. */
public final class Coloring implements Named {
    public static final Coloring COUNT = new Coloring("", "outside = count");

    /** Those that come with the program. In their file each has its name in square brackets, and then its text. */
    public static final List<Coloring> NAMED = Resources.sections(Coloring.class, "colorings.txt").entrySet().stream()
            .map(section -> new Coloring(section.getKey(), section.getValue()))
            .toList();

    private final String name;
    private final String text;
    private volatile @Nullable ColorRule rule;

    private Coloring(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /**
     * If the text is that of a named colouring, it is that one.
     *
     * @throws FormulaException at the text's first fault
     */
    public static Coloring typed(String text) {
        Coloring typed = new Coloring("", text);
        typed.rule();
        return NAMED.contains(typed) ? NAMED.get(NAMED.indexOf(typed)) : typed;
    }

    /** As {@link #typed}, but a fault is an {@link InvalidInputException} that gives its line and column. */
    public static Coloring read(String text) {
        try {
            return typed(text);
        } catch (FormulaException fault) {
            throw FormulaText.describe(fault, text);
        }
    }

    public String text() {
        return text;
    }

    public ColorRule rule() {
        ColorRule parsed = rule;
        if (parsed == null) {
            parsed = ColoringParser.parse(text);
            rule = parsed;
        }
        return parsed;
    }

    /** Empty unless it is one of {@link #NAMED}. */
    @Override
    public String name() {
        return name;
    }

    @Override
    public String key() {
        return Named.keyOf(name);
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
