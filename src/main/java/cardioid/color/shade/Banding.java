package cardioid.color.shade;

import cardioid.color.encode.ColorRow;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.ValueProfile;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.scene.ShownLayers;
import java.util.List;

/**
 * Foretells from a scene whether 8 bits would show bands, which the dither then hides. A dither makes a PNG about a
 * third larger and slower to deflate, so a picture that has no use for one goes without. Any doubt counts as a yes.
 */
final class Banding {
    /** In pixels, by the estimate below. It is tuned: most real steps are under half as wide, and are not seen. */
    private static final double WIDEST_UNSEEN = 16;

    /** The colours that are looked at in each share of the profile, so that a turn of the palette is not missed. */
    private static final int STEPS = 8;

    private Banding() {}

    /** The longest side, in pixels, that the scene's picture can have without bands. */
    static double longestCleanSide(Scene scene, Shader shader) {
        List<Integer> shown = ShownLayers.indicesIn(scene);
        boolean isStepped = true;
        for (int layer : shown) {
            isStepped &= isStepped(scene, layer);
        }
        if (isStepped || !scene.get(Scene.DITHER)) {
            return Double.POSITIVE_INFINITY;
        }
        ValueProfile profile = scene.profiles().get(shown.get(0));
        if (profile == null || shown.size() > 1 || !showsCountsAlone(scene, shown.get(0))) {
            return 0;
        }
        // At worst the shares of the profile lie side by side along the picture.
        return WIDEST_UNSEEN * fewestLevels(scene, shown.get(0), profile, shader) * ValueProfile.SHARES;
    }

    private static boolean showsCountsAlone(Scene scene, int layer) {
        return scene.measures().layer(layer).channels().size() == 1;
    }

    /** Whether the layer is made of flat areas, with no gradient at all. */
    private static boolean isStepped(Scene scene, int layer) {
        ColorSettings colors = scene.layers().get(layer).colors();
        return scene.fractalOf(layer).levelCount().isPresent()
                || (colors.get(Paint.MAPPING) == Mapping.BANDS
                        && colors.get(Paint.SOURCE) != ColorSource.MAGNITUDE
                        && colors.get(Light.RELIEF) == 0
                        && !colors.typesInside()
                        && !scene.measures().has(layer, Channel.RED)
                        && !scene.measures().has(layer, Channel.OPACITY));
    }

    /** The fewest 8-bit levels through which the colour passes within any one share of the layer's profile. */
    private static double fewestLevels(Scene scene, int layer, ValueProfile profile, Shader shader) {
        List<Double> quantiles = profile.quantiles();
        int length = ValueProfile.SHARES * STEPS;
        Samples samples = new Samples(length + 1, scene.measures());
        double[] counts = samples.row(layer, Channel.COUNT);
        for (int i = 0; i < length; i++) {
            double from = quantiles.get(i / STEPS);
            counts[i] = from + (quantiles.get(i / STEPS + 1) - from) * (i % STEPS) / STEPS;
        }
        counts[length] = quantiles.get(ValueProfile.SHARES);
        ColorRow colors = new ColorRow(length + 1);
        shader.shade(samples, 0, length + 1, colors);
        double fewest = Double.POSITIVE_INFINITY;
        for (int first = 0; first < length; first += STEPS) {
            double levels = 0;
            for (int i = first; i < first + STEPS; i++) {
                levels += 255
                        * Math.max(
                                Math.max(step(colors.red, i), step(colors.green, i)),
                                Math.max(step(colors.blue, i), step(colors.opacity, i)));
            }
            fewest = Math.min(fewest, levels);
        }
        return fewest;
    }

    private static double step(float[] part, int index) {
        return Math.abs(part[index + 1] - part[index]);
    }
}
