package cardioid.render.live;

import cardioid.color.Palettes;
import cardioid.color.encode.Encoder;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Shades made-up samples with every kind of stage, so that the JIT has compiled all the interpreter's loops before the
 * user first chooses a blend or a light. Any other routine is then made of loops that are ready.
 */
final class ShadingRehearsal {
    private static final int LENGTH = 256;

    /** The JIT optimises a loop after some hundreds of calls. */
    private static final int ROUNDS = 1500;

    private ShadingRehearsal() {}

    static void run() {
        Scene scene = scene();
        Samples samples = new Samples(LENGTH, scene.measures());
        Random random = new Random(0);
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            for (Channel channel : Channel.values()) {
                // A branch that is never taken here would be left out, and compiled again later.
                Arrays.setAll(samples.row(layer, channel), i -> switch (i % 16) {
                    case 0 -> SmoothCount.UNKNOWN;
                    case 1 -> SmoothCount.INSIDE;
                    default -> 10 * random.nextGaussian();
                });
            }
        }
        Shader shader = new Shader(scene);
        Raster raster = new Raster(new Encoder(shader.hasAlpha(), true), new int[LENGTH], LENGTH, 0);
        for (int round = 0; round < ROUNDS; round++) {
            shader.paint(samples, 0, raster, 0, 0, LENGTH, 1);
        }
    }

    private static Scene scene() {
        ColorSettings lit = ColorSettings.of(Palettes.DEFAULT)
                .with(Paint.INSIDE_OPACITY, 0.5)
                .with(Light.RELIEF, 0.5)
                .with(Light.GLOSS, 0.5)
                .with(Light.ELEVATION, 30);
        return Scene.home(Palettes.DEFAULT)
                .withLayers(List.of(
                        Layer.of(Formula.MANDELBROT, lit.with(Light.REACH, 0.1).with(Light.FILAMENTS, true)),
                        Layer.of(
                                        null,
                                        lit.with(Paint.MAPPING, Mapping.HISTOGRAM)
                                                .with(Paint.INSIDE_BY_PERIOD, true))
                                .with(Layer.BLEND, Blend.HUE),
                        Layer.of(null, lit.with(Light.FOLLOWS_VALUE, true)).with(Layer.BLEND, Blend.SOFT_LIGHT)))
                .with(Finish.EXPOSURE, 1);
    }
}
