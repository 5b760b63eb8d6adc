package cardioid.format;

import cardioid.format.text.Entry;
import cardioid.format.text.SourceText;
import cardioid.formula.graph.FormulaException;
import cardioid.model.Formula;
import cardioid.model.FormulaText;
import cardioid.model.ImageSize;
import cardioid.model.Palette;
import cardioid.model.Scene;
import java.util.List;
import java.util.Optional;

/** A text that is nothing but a formula, as a user would type it. */
record PlainFormula(String name, FormulaText text) implements Entry {
    /** None if it is no formula. */
    static List<Entry> read(SourceText source) {
        try {
            return List.of(new PlainFormula(
                    source.title(), FormulaText.typed(source.text().strip())));
        } catch (FormulaException somethingElse) {
            return List.of();
        }
    }

    @Override
    public Opened open(Scene current, ImageSize size) {
        return new Opened(current.atHomeOf(Formula.of(text)), List.of());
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
