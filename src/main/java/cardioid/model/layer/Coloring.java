package cardioid.model.layer;

import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Node;
import cardioid.formula.text.ColoringParser;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.Resources;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.setting.Range;
import cardioid.model.view.PlanePoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A colouring as it was typed, with values for its parameters. It never changes, and any thread may use it. */
public final class Coloring implements Named {
    public static final Coloring COUNT = new Coloring("", "outside = count", Map.of(), null);

    /** Those that come with the program. In their file each has its name in square brackets, and then its text. */
    public static final List<Coloring> NAMED = Resources.sections(Coloring.class, "colorings.txt").entrySet().stream()
            .map(section -> new Coloring(section.getKey(), section.getValue(), Map.of(), null))
            .toList();

    /** As for a formula's parameter. */
    private static final double MAX_PARAMETER = 1e300;

    /**
     * @param usual the value that the text gives it
     * @param range that of a real one's slider. The value may lie outside it.
     */
    public record Parameter(String name, PlanePoint value, PlanePoint usual, boolean real, Range range) {}

    private final String name;
    private final String text;

    /** The parameters that differ from their usual values. */
    private final Map<String, PlanePoint> changed;

    private volatile @Nullable ColorRule rule;

    private Coloring(String name, String text, Map<String, PlanePoint> changed, @Nullable ColorRule rule) {
        this.name = name;
        this.text = text;
        this.changed = changed;
        this.rule = rule;
    }

    /** As {@link #typed(String, Formula)}, for a text that reads no parameter of a formula. */
    public static Coloring typed(String text) {
        return parsed(text, Set.of());
    }

    /**
     * If the text is that of a named colouring, it is that one.
     *
     * @throws FormulaException at the text's first fault, which may be a name that neither it nor the formula has
     */
    public static Coloring typed(String text, Formula formula) {
        return parsed(text, formula.allParameters().keySet());
    }

    /**
     * For a stored text, whose formula may have changed since it was typed. Any unknown name is taken for a parameter
     * of the formula, until {@link #check} says otherwise.
     *
     * @throws InvalidInputException with the line and column of the first fault
     */
    public static Coloring read(String text) {
        try {
            return parsed(text, null);
        } catch (FormulaException fault) {
            throw FormulaText.describe(fault, text);
        }
    }

    private static Coloring parsed(String text, @Nullable Set<String> available) {
        Coloring typed = new Coloring(
                "", text, Map.of(), ColoringParser.parse(text, available).with(Map.of()));
        return NAMED.contains(typed) ? NAMED.get(NAMED.indexOf(typed)) : typed;
    }

    /** The fault, if it reads a name that the formula lacks. Whatever depends on that name is then {@code none}. */
    public Optional<FormulaException> faultWith(Formula formula) {
        if (!rule().borrowed().isEmpty() && !formula.allParameters().keySet().containsAll(rule().borrowed())) {
            try {
                typed(text, formula);
            } catch (FormulaException fault) {
                return Optional.of(fault);
            }
        }
        return Optional.empty();
    }

    /** @throws InvalidInputException with its line and column, if there is a {@link #faultWith} the formula */
    public void check(Formula formula) {
        Optional<FormulaException> fault = faultWith(formula);
        if (fault.isPresent()) {
            throw FormulaText.describe(fault.get(), text);
        }
    }

    public String text() {
        return text;
    }

    /** Its parameters have their values in it. */
    public ColorRule rule() {
        ColorRule parsed = rule;
        if (parsed == null) {
            parsed = ColoringParser.parse(text, Set.of()).with(Map.of());
            rule = parsed;
        }
        return parsed;
    }

    /** Whether a reader of scene format 2 knows all the text's words, and draws the same picture from it. */
    public boolean fitsFormat2() {
        return !rule().extended();
    }

    /** In the text's order. */
    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>();
        for (ColorRule.Parameter declared : rule().parameters()) {
            PlanePoint usual = PlanePoint.of(declared.usual());
            all.add(new Parameter(
                    declared.name(),
                    changed.getOrDefault(declared.name(), usual),
                    usual,
                    declared.real(),
                    Range.linear(declared.min(), declared.max(), declared.steps())));
        }
        return all;
    }

    public Optional<Parameter> parameter(String parameterName) {
        return parameters().stream()
                .filter(each -> each.name.equals(parameterName))
                .findFirst();
    }

    /** @throws InvalidInputException if it has no such parameter, or if the value does not suit it */
    public Coloring withParameter(String parameterName, PlanePoint value) {
        Parameter parameter = parameter(parameterName).orElseThrow(() -> noSuchParameter(parameterName));
        if (!(value.distanceFromOrigin() <= MAX_PARAMETER)) {
            throw new InvalidInputException("a parameter must lie within 1e300 of the origin");
        }
        if (parameter.real && value.im().signum() != 0) {
            throw new InvalidInputException(InvalidInputException.quote(parameterName) + " must be a real number");
        }
        Map<String, PlanePoint> next = new HashMap<>(changed);
        next.put(parameterName, value);
        next.remove(parameterName, parameter.usual);
        Map<String, Node> constants = new HashMap<>();
        next.forEach((key, point) -> constants.put(key, point.toConstant()));
        return new Coloring(name, text, Map.copyOf(next), rule().with(constants));
    }

    private InvalidInputException noSuchParameter(String parameterName) {
        List<String> known = parameters().stream().map(Parameter::name).toList();
        return new InvalidInputException("this colouring has no parameter " + InvalidInputException.quote(parameterName)
                + (known.isEmpty() ? "" : "; it has " + String.join(", ", known)));
    }

    /**
     * After an edit of the other's text. It keeps that one's value for each parameter whose line gives the same usual
     * value as before. Where that has changed, the edit is the more recent wish.
     */
    public Coloring withValuesOf(Coloring before) {
        Coloring next = this;
        for (Parameter old : before.parameters()) {
            if (parameter(old.name)
                    .filter(now -> now.usual.equals(old.usual) && now.real == old.real)
                    .isPresent()) {
                next = next.withParameter(old.name, old.value);
            }
        }
        return next;
    }

    /** A name is no part of a scene, and does not count in {@link #equals}. */
    public Coloring named(String newName) {
        return new Coloring(newName, text, changed, rule);
    }

    /** The same text, with the values that it gives its parameters. */
    public Coloring withUsualParameters() {
        return changed.isEmpty() ? this : new Coloring(name, text, Map.of(), rule().with(Map.of()));
    }

    /** Empty unless it is one of {@link #NAMED}, or one that the user has kept. */
    @Override
    public String name() {
        return name;
    }

    @Override
    public String key() {
        return keyOf(name);
    }

    /** "Trap: line" gives "trap-line". */
    public static String keyOf(String name) {
        return Named.keyOf(name.strip().replace(": ", " "));
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that && text.equals(that.text) && changed.equals(that.changed);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + changed.hashCode();
    }

    @Override
    public String toString() {
        return changed.isEmpty() ? text : text + " with " + new TreeMap<>(changed);
    }
}
