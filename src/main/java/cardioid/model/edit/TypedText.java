package cardioid.model.edit;

import cardioid.formula.graph.FormulaException;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.model.scene.Scene;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The texts of a layer that the user can type. */
public enum TypedText {
    FORMULA("Type Formula"),
    COLORING("Type Colouring");

    private final String stepName;

    TypedText(String stepName) {
        this.stepName = stepName;
    }

    public Gesture startTyping() {
        return new Gesture(stepName);
    }

    /** The text that the layer is drawn with. It is empty if the layer has none. */
    public String in(Selection layer) {
        if (this == FORMULA) {
            return layer.fractal() instanceof Formula formula ? formula.text().written() : "";
        }
        Coloring coloring = layer.colors().adjustable();
        return coloring == null ? "" : coloring.text();
    }

    /** What is wrong with that text although it could be read: a colouring may need a parameter of another formula. */
    public Optional<FormulaException> faultIn(Selection layer) {
        Coloring coloring = layer.colors().coloring();
        return this == COLORING && coloring != null && layer.fractal() instanceof Formula formula
                ? coloring.faultWith(formula)
                : Optional.empty();
    }

    /** Those of all layers. */
    public List<String> in(Scene scene) {
        return IntStream.range(0, scene.layers().size())
                .mapToObj(index -> in(new Selection(scene, index)))
                .toList();
    }
}
