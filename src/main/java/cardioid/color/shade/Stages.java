package cardioid.color.shade;

import cardioid.color.Gradient;
import cardioid.formula.code.Value;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Palette;
import cardioid.model.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chains the stages for a scene: each layer's palette, light and masks, then their blend, and the finish. */
final class Stages {
    final Channels channels;

    /** Those that the scene uses. */
    final List<Gradient> gradients = new ArrayList<>();

    final Rgba picture;

    private final Scene scene;
    private final double revealed;
    private final Purpose purpose;
    private final List<Gradient> known;
    private final List<Value> places = new ArrayList<>();

    /**
     * @param revealed counts from this upward are drawn as inside
     * @param known gradients that need not be tabled again
     */
    Stages(Scene scene, double revealed, Purpose purpose, List<Gradient> known) {
        this.scene = scene;
        this.revealed = revealed;
        this.purpose = purpose;
        this.known = new ArrayList<>(known);
        channels = new Channels(scene.measures());
        picture = blended();
    }

    private Rgba blended() {
        List<Layer> layers = scene.layers();
        Rgba below = null;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            if (!layer.get(Layer.HIDDEN) && !layer.get(Layer.MASK)) {
                Rgba source = masked(index);
                below = below == null
                        ? source
                        : new BlendStage(channels.code).over(below, source, layer.get(Layer.BLEND));
            }
        }
        Value zero = channels.code.constant(0);
        return below != null
                ? below.withColor(FinishStage.finished(channels.code, below.color(), scene))
                : new Rgba(Rgb.grey(zero), zero);
    }

    private Rgba masked(int index) {
        List<Layer> layers = scene.layers();
        Rgba source = shaded(index).faded(opacityOf(index));
        for (int above = index + 1; above < layers.size() && layers.get(above).get(Layer.MASK); above++) {
            if (!layers.get(above).get(Layer.HIDDEN)) {
                source = MaskStage.masked(source, shaded(above), opacityOf(above));
            }
        }
        return source;
    }

    private Rgba shaded(int index) {
        Layer layer = scene.layers().get(index);
        PaletteStage palette = new PaletteStage(
                channels, scene, index, gradientOf(layer.colors().palette()), revealed, purpose);
        places.add(palette.place);
        return LightStage.lit(channels, index, layer.colors(), palette);
    }

    private Value opacityOf(int index) {
        return Rgba.opacity(channels.code, scene.layers().get(index).get(Layer.OPACITY));
    }

    private Gradient gradientOf(Palette palette) {
        for (Gradient gradient : known) {
            if (gradient.palette().equals(palette)) {
                gradients.add(gradient);
                return gradient;
            }
        }
        Gradient made = Gradient.of(palette);
        known.add(made);
        gradients.add(made);
        return made;
    }

    /** The place in a palette that settles the picture's colour by itself, if there is one. */
    @Nullable
    Value decidingPlace() {
        for (Value place : places) {
            if (channels.code.followFrom(picture.parts(), place)) {
                return place;
            }
        }
        return null;
    }
}
