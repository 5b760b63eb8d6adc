package cardioid.format;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import cardioid.formula.text.Vocabulary;
import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A text that is nothing but a formula, as a user would type it. */
record PlainFormula(String name, FormulaText text) implements Entry {
    private static final Pattern LONE_Z = Pattern.compile("(?i)(?<![a-z])z(?![a-z])");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4,}+");

    /**
     * None if it is no formula.
     *
     * @throws InvalidInputException if it is meant as one, but has a fault
     */
    static List<Entry> read(SourceText source) {
        String text = source.text().strip();
        try {
            return List.of(new PlainFormula(source.title(), FormulaText.typed(text)));
        } catch (FormulaException fault) {
            if (looksLikeFormula(text)) {
                throw source.fault(source.text().indexOf(text) + fault.start(), String.valueOf(fault.getMessage()));
            }
            return List.of();
        }
    }

    /** Outside its comments it has a z and arithmetic, and fewer long words than signs. Prose and settings do not. */
    private static boolean looksLikeFormula(String text) {
        if (text.length() > 2 * Limits.MAX_LENGTH || text.indexOf(0) >= 0) {
            return false;
        }
        String code = text.replaceAll("#.*", "");
        long signs = code.chars().filter(c -> "+*/^(²−".indexOf(c) >= 0).count();
        long words = LONG_WORD
                .matcher(code)
                .results()
                .filter(word -> !Vocabulary.isReserved(word.group()))
                .count();
        return LONE_Z.matcher(code).find() && signs >= Math.max(1, words);
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        return Opened.ofFormula(current, Formula.of(text));
    }

    @Override
    public boolean hasView() {
        return false;
    }

    @Override
    public Optional<Palette> palette() {
        return Optional.empty();
    }
}
