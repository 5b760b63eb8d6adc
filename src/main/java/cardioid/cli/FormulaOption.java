package cardioid.cli;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.text.FormulaParser;
import cardioid.formula.text.Vocabulary;
import cardioid.model.InvalidInputException;
import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.state.StateFolder;
import cardioid.state.UserFormulas;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the value of --formula, which is a name or a formula. */
final class FormulaOption {
    /** What could be a name, right or misspelt. It may still be a formula, such as "czz" or "z-c". */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d _-]+");

    private FormulaOption() {}

    /** @param parameters the names that --param gives a value */
    static Fractal applyTo(Fractal base, String given, List<String> parameters, StateFolder state) {
        String key = given.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        for (Named kind : Fractal.kinds()) {
            if (kind.key().equals(key)) {
                return base.withKind(kind);
            }
        }
        List<Fractal> own =
                new UserFormulas(state).list().stream().map(Scene::fractal).toList();
        for (Fractal fractal : own) {
            if (fractal.kind().key().replace('_', '-').equals(key)) {
                return fractal;
            }
        }
        List<String> keys = Stream.concat(Fractal.kinds().stream(), own.stream().map(Fractal::kind))
                .map(Named::key)
                .toList();
        // A text that is close to a known name is taken for a misspelling of it. One or two letters are close to too
        // much.
        Optional<String> nearest = NAME.matcher(given).matches() && key.length() > 2 && key.length() < 100
                ? Vocabulary.nearest(key, keys)
                : Optional.empty();
        if (nearest.isPresent() && !isFormulaOfZAndC(given)) {
            throw new InvalidInputException(InvalidInputException.quote(given)
                    + " is not a known formula; did you mean '" + nearest.get() + "'?");
        }
        try {
            return Formula.of(FormulaText.typed(given, parameters));
        } catch (FormulaException fault) {
            // A word of four letters or more that is no formula was probably meant as a name.
            if (given.matches("[\\p{L}_-]{4,}")) {
                throw new InvalidInputException(InvalidInputException.quote(given)
                        + " is not a known formula; choose from " + String.join(", ", keys));
            }
            throw FormulaText.describe(fault, given);
        }
    }

    /** As "sin z" is, however close it comes to "sine". */
    private static boolean isFormulaOfZAndC(String text) {
        try {
            return FormulaParser.parse(text).parameters().isEmpty();
        } catch (FormulaException misspelt) {
            return false;
        }
    }
}
