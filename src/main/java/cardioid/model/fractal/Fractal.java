package cardioid.model.fractal;

import cardioid.model.Named;
import cardioid.model.view.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What is drawn: an escape-time formula or a geometric figure. */
public sealed interface Fractal extends Source permits Formula, Figure {
    /** A view that shows all of it. */
    Viewport home();

    /** A home view that stays put while a setting is dragged. */
    default Viewport steadyHome() {
        return home();
    }

    /** Its family: a {@link FormulaText} or a {@link Figure.Shape}. */
    Named kind();

    /** Whether a limit and a colour profile that were fitted to this one can serve the other. */
    default boolean lendsFitTo(Fractal other) {
        return kind().equals(other.kind());
    }

    /** A member of another family. Between the classic formulas, the other settings carry over. */
    default Fractal withKind(Named other) {
        if (this instanceof Formula formula
                && other instanceof FormulaText text
                && Catalogue.CLASSICS.containsAll(List.of(formula.text(), text))) {
            return formula.withText(text);
        }
        return other.equals(kind()) ? this : of(other);
    }

    static List<Named> kinds() {
        return Stream.<Named>concat(Catalogue.ALL.stream(), Arrays.stream(Figure.Shape.values()))
                .toList();
    }

    /** The family's plainest member. */
    static Fractal of(Named kind) {
        return kind instanceof FormulaText text ? Formula.of(text) : Figure.of((Figure.Shape) kind);
    }

    static Fractal named(String key) {
        return of(Named.find(kinds().toArray(new Named[0]), key, "formula"));
    }
}
