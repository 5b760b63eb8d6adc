package cardioid.render.tour;

import cardioid.color.ColorGlide;
import cardioid.model.layer.Layer;
import cardioid.model.scene.Scene;
import cardioid.model.tour.ColoringMorph;
import cardioid.model.tour.Morph;
import org.jspecify.annotations.Nullable;

/** One layer on the way from a scene to another. If only one of them shows it, it fades in or out. */
final class LayerGlide {
    private final Layer from;
    private final Layer to;
    private final ColorGlide colors;
    /** Null if the layer has the bottom one's fractal all the way. */
    private final @Nullable Morph morph;

    /** At least one of the scenes must have the layer. */
    LayerGlide(Scene start, Scene end, int index) {
        Scene first = index < start.layers().size() ? start : end;
        Scene last = index < end.layers().size() ? end : start;
        boolean showsFirst = shows(start, index);
        boolean showsLast = shows(end, index);
        from = faded(first.layers().get(index), !showsFirst && showsLast, !showsFirst && !showsLast);
        to = faded(last.layers().get(index), showsFirst && !showsLast, !showsFirst && !showsLast);
        colors = new ColorGlide(from.colors(), to.colors());
        morph = from.fractal() == null && to.fractal() == null
                ? null
                : new Morph(first.fractalOf(index), last.fractalOf(index));
    }

    private static boolean shows(Scene scene, int index) {
        return index < scene.layers().size() && !scene.layers().get(index).get(Layer.HIDDEN);
    }

    private static Layer faded(Layer layer, boolean isFadedOut, boolean staysHidden) {
        return (isFadedOut ? layer.with(Layer.OPACITY, 0) : layer).with(Layer.HIDDEN, staysHidden);
    }

    /** @param cut the share of the way at which what cannot glide switches over */
    Layer at(double share, double cut) {
        return new Layer(
                morph == null ? null : morph.at(share, cut),
                new ColoringMorph(from.colors(), to.colors()).applyTo(colors.at(share, cut), share),
                Layer.TABLE.between(from, to, share, cut));
    }
}
