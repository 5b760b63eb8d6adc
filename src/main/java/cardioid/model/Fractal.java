package cardioid.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What is drawn: an escape-time formula or a geometric figure. */
public sealed interface Fractal permits Formula, Figure {
    /** A view that shows all of it. */
    Viewport home();

    /** Its family: a {@link Fold} or a {@link Figure.Shape}. */
    Named kind();

    /** A member of another family. Between formulas, the other settings carry over. */
    default Fractal withKind(Named other) {
        if (this instanceof Formula formula && other instanceof Fold fold) {
            return formula.withFold(fold);
        }
        return other.equals(kind()) ? this : of(other);
    }

    static List<Named> kinds() {
        return Stream.<Named>concat(Arrays.stream(Fold.values()), Arrays.stream(Figure.Shape.values()))
                .toList();
    }

    /** The family's plainest member. */
    static Fractal of(Named kind) {
        return kind instanceof Fold fold ? Formula.MANDELBROT.withFold(fold) : Figure.of((Figure.Shape) kind);
    }

    static Fractal named(String key) {
        return of(Named.find(kinds().toArray(new Named[0]), key, "formula"));
    }
}
