package cardioid.model.fractal;

import cardioid.formula.code.Point;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Substitution;
import cardioid.formula.text.PlaneParser;
import cardioid.model.view.PlanePoint;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A typed map from a pixel p to the point that a formula gets in its place, such as the inversion 1/p. */
public final class Plane {
    /** Stands for infinity. Its square is still within a double's range. */
    private static final PlanePoint FAR_AWAY = PlanePoint.of("1e150", "0");

    private final String text;
    private final Node map;

    private Plane(String text, Node map) {
        this.text = text;
        this.map = map;
    }

    /**
     * Null for a blank text or the pixel itself.
     *
     * @throws InvalidInputException at the text's first fault
     */
    public static @Nullable Plane read(String text) {
        try {
            Node map = PlaneParser.parse(text.isBlank() ? PlaneParser.PIXEL : text.strip());
            return map.isInput(PlaneParser.PIXEL) ? null : new Plane(text.strip(), map);
        } catch (FormulaException fault) {
            throw FormulaText.describe(fault, text.strip());
        }
    }

    public String text() {
        return text;
    }

    public Node of(Node pixel) {
        return new Substitution(Map.of(PlaneParser.PIXEL, pixel)).of(map);
    }

    /** In doubles. A pole gives a point beyond all limits. */
    PlanePoint of(PlanePoint pixel) {
        Point point = Point.of(of(pixel.toConstant()));
        return Double.isFinite(point.abs()) ? PlanePoint.of(point.toConstant()) : FAR_AWAY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane that && text.equals(that.text);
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
