package cardioid.model.edit;

import cardioid.formula.graph.ColorRule;
import cardioid.model.Named;
import cardioid.model.layer.Blend;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;

/**
 * Colourings that speak only of the inside. By itself, one leaves the outside to the count. Above other layers that
 * would hide them, so there its text gets a line that clears the outside.
 */
public final class InsideOnly {
    private static final String CLEAR_OUTSIDE = "\noutside opacity = 0";

    private InsideOnly() {}

    /** The scene in which the selected layer has this choice of colouring. */
    public static Scene choose(Selection selection, Named choice) {
        Layer layer = selection.layer();
        if (selection.index() == 0
                || layer.get(Layer.MASK)
                || !(choice instanceof Coloring coloring)
                || !isOne(coloring)) {
            return selection.withColors(layer.colors().withChoice(choice));
        }
        Coloring cleared = Coloring.read(clearedText(coloring)).withValuesOf(coloring);
        Layer chosen = layer.withColors(layer.colors().withChoice(cleared));
        Coloring before = layer.colors().coloring();
        if (before != null && isCleared(before)) {
            return selection.withLayer(chosen);
        }
        // The inside below is usually black, which Overlay and many other blends leave black.
        return selection.withLayer(chosen.with(Layer.BLEND, Blend.NORMAL)
                .withColors(chosen.colors().with(Paint.INSIDE_OPACITY, 1.0)));
    }

    /** Whether the first is what {@link #choose} makes of the second, whatever their parameters are. */
    public static boolean isMadeFrom(Coloring shown, Coloring original) {
        return isCleared(shown) && shown.text().equals(clearedText(original));
    }

    private static String clearedText(Coloring coloring) {
        return isCleared(coloring) ? coloring.text() : coloring.text().stripTrailing() + CLEAR_OUTSIDE;
    }

    private static boolean isCleared(Coloring coloring) {
        return coloring.text().endsWith(CLEAR_OUTSIDE);
    }

    private static boolean isOne(Coloring coloring) {
        ColorRule rule = coloring.rule();
        return rule.inside() != null
                && (isCleared(coloring)
                        || rule.outside()
                                .outputs()
                                .equals(Coloring.COUNT.rule().outside().outputs()));
    }
}
