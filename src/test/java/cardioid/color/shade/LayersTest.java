package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.ColorGlide;
import cardioid.color.Gradient;
import cardioid.color.encode.ColorRow;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Blend;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Finish;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Masks, transparency and the finish, on flat colours. Pixels are 0xRRGGBB where the picture is opaque. */
class LayersTest {
    private static final Coloring OWN_COLOR = Coloring.typed("color = rgb(0, 0, re(z)); opacity = im(z)");
    private static final Layer RED = flat(0xFF0000, 1);
    private static final Layer BLUE = flat(0x0000FF, 1);
    private static final Layer GREY_MASK = flat(0x333333, 1).with(Layer.MASK, true);

    private static Layer flat(int rgb, double opacity) {
        return Layer.of(
                Formula.MANDELBROT, ColorSettings.of(new Palette("", List.of(new Palette.Stop(0, rgb, opacity)))));
    }

    private static Scene stack(Layer... layers) {
        return Scenes.HOME.withLayers(List.of(layers));
    }

    private static String pixel(Scene scene) {
        return pixel(scene, 5, 0);
    }

    private static String pixel(Scene scene, double count, double slope) {
        Samples samples = new Samples(1, scene.measures());
        samples.counts[0] = count;
        Arrays.fill(samples.row(0, Channel.SLOPE_UP), slope);
        Shader shader = new Shader(scene);
        return String.format(shader.hasAlpha() ? "%08x" : "%06x", Scenes.colors(shader, samples)[0]);
    }

    @Test
    void aMaskGovernsTheNearestLayerBelowThatIsNoMask() {
        Layer faint = flat(0xFFFFFF, 0.5).with(Layer.MASK, true).with(Layer.OPACITY, 0.8);

        assertThat(pixel(stack(RED, BLUE, GREY_MASK))).isEqualTo("cc0033");
        assertThat(pixel(stack(RED, BLUE, faint))).isEqualTo("660099");
        assertThat(pixel(stack(RED, BLUE, GREY_MASK.with(Layer.OPACITY, 0)))).isEqualTo("0000ff");
        assertThat(pixel(stack(RED, GREY_MASK, faint))).isEqualTo("1fff0000");
        assertThat(pixel(stack(RED, GREY_MASK, BLUE))).isEqualTo("0000ff");
        assertThat(pixel(stack(GREY_MASK, RED))).isEqualTo("ff0000");
    }

    @Test
    void aHiddenLayerIsLeftOutWithItsMasks() {
        assertThat(pixel(stack(RED, BLUE.with(Layer.HIDDEN, true), GREY_MASK))).isEqualTo("ff0000");
        assertThat(pixel(stack(RED, BLUE, GREY_MASK.with(Layer.HIDDEN, true)))).isEqualTo("0000ff");
        assertThat(pixel(stack(RED.with(Layer.HIDDEN, true), BLUE.with(Layer.BLEND, Blend.MULTIPLY))))
                .isEqualTo("0000ff");
        assertThat(pixel(stack(RED.with(Layer.HIDDEN, true)).with(Finish.EXPOSURE, 1)))
                .isEqualTo("00000000");
    }

    @Test
    void oneOpaqueLayerMakesThePictureOpaque() {
        for (Blend mode : Blend.values()) {
            assertThat(new Shader(stack(flat(0, 0.5), RED.with(Layer.BLEND, mode), flat(0, 0))).hasAlpha())
                    .isFalse();
        }
        assertThat(pixel(stack(RED.with(Layer.OPACITY, 0.2)))).isEqualTo("33ff0000");
    }

    @Test
    void filamentsFadeTowardTheInsidesOpacityAndTakeNoColourFromIt() {
        Scene scene = Scenes.shaded(
                stack(RED), colors -> colors.with(Paint.INSIDE_OPACITY, 0).with(Light.FILAMENTS, true));

        assertThat(List.of(pixel(scene, 5, 0.5), pixel(scene, 5, 25), pixel(scene, SmoothCount.INSIDE, 0)))
                .containsExactly("ffff0000", "33ff0000", "00000000");
    }

    @Test
    void aTransparentStopDoesNotTingeItsNeighbour() {
        Palette clear = new Palette("", List.of(new Palette.Stop(0, 0x00FF00, 0)));
        Palette fading = new Palette("", List.of(new Palette.Stop(0, 0xFF0000), new Palette.Stop(1, 0x00FF00, 0)));
        Gradient gradient = new Gradient(fading);

        assertThat(gradient.at(0.75)).isEqualTo(0xFF0000);
        assertThat(List.of(gradient.opacityAt(0.75), gradient.opacityAt(1), gradient.opacityAt(1.25)))
                .containsExactly(0.25, 0.0, 0.25);
        assertThat(new ColorGlide(RED.colors(), ColorSettings.of(clear))
                        .at(0.25, 0.5)
                        .palette()
                        .stops())
                .allMatch(stop -> stop.rgb() == 0xFF0000 && stop.opacity() == 0.75);
    }

    @Test
    void aColouringsOwnColourAndOpacityShowOutsideAndInside() {
        Scene scene = Scenes.shaded(
                stack(flat(0xFF0000, 0.5)),
                colors -> colors.withChoice(OWN_COLOR).with(Paint.INSIDE, 0x0000FF));
        Samples samples = new Samples(6, scene.measures());
        double none = Double.NaN;
        double[] counts = {5, 5, SmoothCount.INSIDE, SmoothCount.UNESCAPED, 500, SmoothCount.UNKNOWN};
        double[] greys = {0.2, none, 0.6, none, 0.2, 0.2};
        System.arraycopy(counts, 0, samples.counts, 0, 6);
        for (Channel channel : List.of(Channel.RED, Channel.GREEN, Channel.BLUE)) {
            System.arraycopy(greys, 0, samples.row(0, channel), 0, 6);
        }
        Arrays.fill(samples.row(0, Channel.OPACITY), 0.8);

        // The count of 500 is not revealed yet.
        assertThat(Scenes.colors(new Shader(scene).inMotion(scene, 100), samples))
                .containsExactly(0xCC333333, 0x66FF0000, 0xCC999999, 0xCC0000FF, 0xFF0000FF, 0x80FF0000);
    }

    /** One NaN would spoil every average and every blur that it is part of. */
    @Test
    void anyStackGivesNumbersFrom0To1() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Scene scene = stack(randomLayer(random), randomLayer(random), randomLayer(random))
                    .with(Finish.EXPOSURE, random.nextInt(3) - 1)
                    .with(Finish.CONTRAST, random.nextInt(3));
            Samples samples = StoredColorsTest.randomSamples(scene, random);
            int length = samples.counts.length;
            ColorRow colors = new ColorRow(length);

            new Shader(scene).shade(samples, 0, length, colors);

            for (float[] part : List.of(colors.red, colors.green, colors.blue, colors.opacity)) {
                assertThat(IntStream.range(0, length).filter(i -> !(Math.abs(part[i] - 0.5) < 0.5001)))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }

    private static Layer randomLayer(Random random) {
        Scene stored = StoredColorsTest.randomScene(random);
        ColorSettings colors = stored.colors()
                .with(Paint.INSIDE_OPACITY, random.nextInt(3) / 2.0)
                .with(Light.FOLLOWS_VALUE, random.nextBoolean())
                .with(Light.GLOSS, random.nextInt(2))
                .with(Light.ELEVATION, 45 * random.nextInt(3))
                .with(Light.COLOR, random.nextInt(1 << 24));
        boolean hasOwnColor = stored.fractal() instanceof Formula && random.nextInt(4) == 0;
        return Layer.of(stored.fractal(), hasOwnColor ? colors.withChoice(OWN_COLOR) : colors)
                .with(Layer.BLEND, Blend.values()[random.nextInt(Blend.values().length)])
                .with(Layer.OPACITY, random.nextInt(3) / 2.0)
                .with(Layer.MASK, random.nextInt(5) == 0);
    }

    @Test
    void theFinishFollowsItsFormulas() {
        Scene brown = stack(flat(0xC08040, 1));

        // Levels c0, 80 and 40 are 0.527, 0.216 and 0.051 of full light.
        assertThat(pixel(brown.with(Finish.EXPOSURE, 1))).isEqualTo("ffb05a");
        assertThat(pixel(brown.with(Finish.CONTRAST, 1.5))).isEqualTo("e08020");
        assertThat(pixel(brown.with(Finish.SATURATION, 0))).isEqualTo("8c8c8c");
        assertThat(pixel(brown.with(Finish.SATURATION, 4))).isEqualTo("ff5c00");
    }

    @Test
    void aSmoothShaderHasNoStepsButAPalettesEdges() {
        Palette edged = new Palette(
                "", List.of(new Palette.Stop(0, 0x808080), new Palette.Stop(0.5, 0xFFFFFF), new Palette.Stop(0.5, 0)));
        Scene scene = Scenes.HOME.withColors(ColorSettings.of(edged).with(Paint.SPACING, Gradient.SIZE));
        Samples samples = new Samples(100, scene.measures());
        Arrays.setAll(samples.counts, i -> Gradient.SIZE / 2 - 5 + i / 20.0);
        ColorRow colors = new ColorRow(100);

        Shader.smooth(scene, Scenes.SELECTOR.fuser()).shade(samples, 0, 100, colors);

        assertThat(IntStream.range(0, 80)).allMatch(i -> colors.red[i + 1] > colors.red[i]);
        assertThat(IntStream.range(0, 100)).allMatch(i -> colors.red[i] > 0.99 || colors.red[i] < 0.01);
    }
}
