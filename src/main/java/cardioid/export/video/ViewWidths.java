package cardioid.export.video;

import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;

/**
 * What a scene measures in widths of the view. A dive's frame is made from two keys whose widths differ from its own,
 * so such a thing would show the smaller key as a rectangle.
 */
final class ViewWidths {
    private ViewWidths() {}

    /** Whether a colouring reads such a length. Its samples then hold for their own view only. */
    static boolean areReadBy(Scene scene) {
        for (Layer layer : scene.layers()) {
            Coloring coloring = layer.colors().coloring();
            if (coloring != null && coloring.rule().readsViewWidth()) {
                return true;
            }
        }
        return false;
    }

    /** The scene that lights a key's samples as they would be lit in a view that is so many times as wide. */
    static Scene litFor(Scene scene, double width) {
        Scene lit = scene;
        for (int index = 0; index < scene.layers().size(); index++) {
            Layer layer = scene.layers().get(index);
            if (scene.measures().has(index, Channel.RISE_UP)) {
                lit = lit.withLayer(index, layer.withColors(scaled(layer.colors(), Light.HEIGHT, width)));
            } else if (scene.measures().has(index, Channel.NEARNESS)) {
                lit = lit.withLayer(index, layer.withColors(scaled(layer.colors(), Light.REACH, width)));
            }
        }
        return lit;
    }

    private static ColorSettings scaled(ColorSettings colors, Setting<Double> length, double factor) {
        Range allowed = length.range();
        return colors.with(length, Math.max(allowed.min(), Math.min(allowed.max(), factor * colors.get(length))));
    }
}
