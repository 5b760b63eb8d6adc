package cardioid.model.fractal;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.fractint.FractintParser;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.notation.Notation;
import cardioid.formula.notation.Reading;
import cardioid.formula.text.FormulaParser;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.view.PlanePoint;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A formula as it was written. It is read when it is first needed, and never changes. Any thread may use it. */
public final class FormulaText implements Named {
    /** The size of each cache below: enough for the picture, its insets, and a step back. */
    private static final int ANALYSES_KEPT = 8;

    private static final int MAX_TITLE_LENGTH = 40;

    /** What the text is written in. */
    public enum Language implements Named {
        CARDIOID("Cardioid"),
        FRACTINT("Fractint");

        private final String title;

        Language(String title) {
            this.title = title;
        }

        @Override
        public String title() {
            return title;
        }
    }

    private final Language language;
    private final String name;
    private final String text;

    /** What the user typed, if that was rewritten to give the text, and otherwise the text. */
    private final String written;

    private final List<String> remarks;

    /** Empty unless this is an entry of the catalogue. An edited copy does not keep it, since it would be wrong. */
    private final String description;

    /** The "view" statement of an entry of the catalogue, or empty. It is kept out of the text for the same reason. */
    private final String viewLine;

    // Guarded by this. The lock is not held while a value is worked out, so a slow analysis keeps no other thread
    // waiting.
    private final Map<Map<String, PlanePoint>, Dynamics> analyses = new LinkedHashMap<>();
    private final Map<List<Object>, Dynamics> analysesWithPlane = new LinkedHashMap<>();
    private final Map<List<Object>, Definition.Frame> frames = new LinkedHashMap<>();
    private final Map<Formula, List<Double>> roots = new LinkedHashMap<>();

    private final Map<String, FormulaText> extended = new LinkedHashMap<>();

    private volatile @Nullable Definition definition;
    private volatile @Nullable Boolean mayConverge;

    /** Does not parse the text, so the caller must know that it has no fault, or call {@link #definition} at once. */
    FormulaText(Language language, String name, String text, String description, String viewLine) {
        this(language, name, text, text, List.of(), description, viewLine);
    }

    private FormulaText(String name, String written, Reading reading) {
        this(Language.CARDIOID, name, reading.plain(), written, reading.remarks(), "", "");
        definition = reading.outline().definition();
    }

    private FormulaText(
            Language language,
            String name,
            String text,
            String written,
            List<String> remarks,
            String description,
            String viewLine) {
        this.written = written;
        this.remarks = remarks;
        this.description = description;
        this.viewLine = viewLine;
        this.language = language;
        this.name = name;
        this.text = text;
    }

    /**
     * @param name empty if it has none
     * @throws FormulaException at the text's first fault
     */
    public static FormulaText read(Language language, String name, String text) {
        FormulaText read = new FormulaText(language, name, text, "", "");
        if (Catalogue.ALL.contains(read)) {
            return Catalogue.ALL.get(Catalogue.ALL.indexOf(read));
        }
        if (language == Language.CARDIOID) {
            return new FormulaText(name, text, Notation.readStored(text));
        }
        read.definition();
        return read;
    }

    /** What a user has typed. If that is an entry of the catalogue again, it is that entry. */
    public static FormulaText typed(String text) {
        return typed(text, List.of());
    }

    /** @param given names that have a value from elsewhere, and so are parameters */
    public static FormulaText typed(String text, Collection<String> given) {
        return Catalogue.ALL.stream()
                .filter(entry -> entry.text.equals(text))
                .findFirst()
                .orElseGet(() -> new FormulaText("", text, Notation.read(text, given)));
    }

    /** The same formula under another name. */
    public FormulaText named(String newName) {
        return read(language, newName, text).writtenAs(written);
    }

    /**
     * With the form in which it was typed, for a scene that has stored both. The text alone decides the picture, so a
     * form that no longer says the same, as after an edit of the file, is dropped.
     */
    public FormulaText writtenAs(String form) {
        if (form.equals(written) || language != Language.CARDIOID) {
            return this;
        }
        try {
            Reading reading = Notation.read(form, definition().parameters().keySet());
            return reading.plain().equals(text)
                    ? new FormulaText(name, form, new Reading(text, reading.outline(), remarks))
                    : this;
        } catch (FormulaException outdated) {
            return this;
        }
    }

    /** The fault as a message with its line and column, for callers that have no editor to mark it in. */
    public static InvalidInputException describe(FormulaException fault, String text) {
        String before = text.substring(0, Math.min(fault.start(), text.length()));
        String line = text.contains("\n") ? "line " + before.split("\n", -1).length + ", " : "";
        return new InvalidInputException(String.valueOf(fault.getMessage()))
                .at(line + "column " + (before.length() - before.lastIndexOf('\n')));
    }

    public Language language() {
        return language;
    }

    /** In its language's own grammar. */
    public String text() {
        return text;
    }

    /** As it was typed, which may be in another notation. */
    public String written() {
        return written;
    }

    /** The guesses that reading it took, and its likely slips. Each is a line without a full stop. */
    public List<String> remarks() {
        return remarks;
    }

    /** A sentence or two, if it is in the catalogue. */
    public String description() {
        return description;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String key() {
        return Named.keyOf(name);
    }

    /** Its name, or else the text itself if that is short. */
    @Override
    public String title() {
        return !name.isEmpty()
                ? name
                : isShort(written) ? written.strip() : isShort(text) ? text.strip() : "Typed formula";
    }

    private static boolean isShort(String form) {
        return form.length() <= MAX_TITLE_LENGTH && !form.contains("\n");
    }

    public Definition definition() {
        Definition parsed = definition;
        if (parsed == null) {
            parsed = language == Language.FRACTINT
                    ? FractintParser.parse(text)
                    : FormulaParser.parse(viewLine.isEmpty() ? text : text + "\n" + viewLine);
            definition = parsed;
        }
        return parsed;
    }

    /** This text with lines appended. They are not checked here, so they must have no fault. */
    FormulaText followedBy(String lines) {
        return cached(extended, lines, () -> new FormulaText(language, name, text + "\n" + lines, "", ""));
    }

    public boolean mayConverge() {
        Boolean known = mayConverge;
        if (known == null) {
            known = Dynamics.mayConverge(definition());
            mayConverge = known;
        }
        return known;
    }

    /** @param parameters those that differ from their defaults */
    Dynamics dynamics(Map<String, PlanePoint> parameters) {
        return cached(analyses, parameters, () -> {
            Map<String, Node> values = new HashMap<>(definition().parameters());
            parameters.forEach((key, value) -> values.put(key, value.toConstant()));
            return new Dynamics(definition(), values);
        });
    }

    Dynamics dynamics(Map<String, PlanePoint> parameters, Plane plane, boolean isJulia) {
        return cached(
                analysesWithPlane,
                List.of(parameters, plane, isJulia),
                () -> dynamics(parameters).mapping(isJulia ? Inputs.FIRST_Z : Inputs.C, plane::of));
    }

    /** The home view of a formula that has this text. The text's own view holds only for its default settings. */
    Definition.Frame frame(Formula formula) {
        Definition.Frame given = definition().home();
        PlanePoint julia = formula.julia();
        if (given != null && formula.parameters().isEmpty() && julia == null && formula.plane() == null) {
            return given;
        }
        return cached(
                frames,
                List.of(formula.parameters(), Optional.ofNullable(julia), Optional.ofNullable(formula.plane())),
                () -> formula.dynamics().frame(julia == null ? null : julia.rough()));
    }

    /** Every frame of a flight or of a turning palette asks again for the {@link Roots} of the same formula. */
    List<Double> roots(Formula formula, Supplier<List<Double>> search) {
        return cached(roots, formula, search);
    }

    /** Drops the least recently used value when the cache is full. Two threads may both make a missing value. */
    private <K, V> V cached(Map<K, V> cache, K key, Supplier<V> maker) {
        V value;
        synchronized (this) {
            value = cache.remove(key);
            if (value != null) {
                cache.put(key, value);
                return value;
            }
        }
        value = maker.get();
        synchronized (this) {
            cache.put(key, value);
            if (cache.size() > ANALYSES_KEPT) {
                cache.remove(cache.keySet().iterator().next());
            }
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormulaText that
                && language == that.language
                && name.equals(that.name)
                && text.equals(that.text)
                && written.equals(that.written);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? text : name;
    }
}
