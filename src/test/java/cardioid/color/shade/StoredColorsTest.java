package cardioid.color.shade;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Palettes;
import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Mapping;
import cardioid.model.layer.Paint;
import cardioid.model.layer.Palette;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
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

/** Random settings of release 2, on random samples with all their special values. */
class StoredColorsTest {
    private static final int WIDTH = 70;
    private static final int HEIGHT = 20;
    private static final Coloring TYPED = Coloring.typed("outside = re(z)");
    private static final Coloring TYPED_INSIDE = Coloring.typed("outside = count; inside = re(z)");
    private static final List<Fractal> FRACTALS =
            List.of(Formula.MANDELBROT, Formula.MANDELBROT, Fractal.named("newton"), Figure.of(Figure.Shape.TREE));

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static Scene randomScene(Random random) {
        Palette noisy = Palette.cycle("", random.ints(256, 0, 1 << 24).toArray());
        ColorSettings colors = ColorSettings.of(random.nextInt(4) == 0 ? noisy : pick(random, Palettes.ALL))
                .with(Paint.MAPPING, pick(random, List.of(Mapping.values())))
                .with(Paint.DENSITY, Math.exp(random.nextDouble(-2, 4)))
                .with(Paint.OFFSET, random.nextDouble())
                .with(Paint.INSIDE, random.nextInt(1 << 24))
                .with(Paint.INSIDE_BY_PERIOD, random.nextInt(3) == 0)
                .with(Light.RELIEF, random.nextBoolean() ? 0 : random.nextDouble())
                .with(Light.REACH, random.nextBoolean() ? 0 : random.nextDouble())
                .with(Light.ANGLE, random.nextDouble(360))
                .with(Light.FILAMENTS, random.nextInt(3) == 0);
        Fractal fractal = pick(random, FRACTALS);
        if (fractal instanceof Formula && random.nextBoolean()) {
            colors = colors.withChoice(
                    pick(random, List.of(ColorSource.STRIPES, ColorSource.MAGNITUDE, TYPED, TYPED_INSIDE)));
        }
        ValueProfile profile = ValueProfile.of(
                random.doubles(200, 0, 7).map(Math::exp).sorted().toArray());
        return Scenes.HOME.withFractal(fractal).withColors(colors).tunedTo(3000, Profiles.of(profile));
    }

    static Samples randomSamples(Scene scene, Random random) {
        Samples samples = new Samples(WIDTH * HEIGHT, scene.measures());
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            boolean isShare = scene.layers().get(layer).colors().get(Paint.SOURCE) == ColorSource.MAGNITUDE;
            for (Channel channel : Channel.values()) {
                Arrays.setAll(samples.row(layer, channel), index -> randomNumber(channel, isShare, random));
            }
        }
        return samples;
    }

    private static double randomNumber(Channel channel, boolean isShare, Random random) {
        boolean isSpecial = random.nextInt(5) == 0;
        double wide = Math.exp(random.nextDouble(-4, 8));
        return switch (channel) {
            case COUNT ->
                isSpecial
                        ? pick(random, List.of(SmoothCount.INSIDE, SmoothCount.UNESCAPED, SmoothCount.UNKNOWN))
                        : wide;
            case VALUE -> isShare ? random.nextDouble() : isSpecial ? Double.NaN : wide - 10;
            case ROOT -> isSpecial ? Double.NaN : random.nextDouble();
            case PERIOD -> random.nextInt(9);
            case SLOPE_RIGHT, SLOPE_UP ->
                isSpecial
                        ? pick(random, List.of(0.0, Double.NaN, Double.POSITIVE_INFINITY, 1e200))
                        : random.nextGaussian();
            case NEARNESS -> wide;
            case RISE_RIGHT, RISE_UP ->
                isSpecial ? pick(random, List.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e200)) : wide;
            default -> random.nextDouble();
        };
    }

    @Test
    void everyPixelStaysWithinTwoLevelsOfRelease2() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Scene scene = randomScene(random);
            Samples samples = randomSamples(scene, random);
            double revealed = random.nextBoolean() ? SmoothCount.UNESCAPED : 300;
            Release2Colors stored = new Release2Colors(scene, samples, revealed);

            int[] pixels = Scenes.colors(new Shader(scene, revealed, Scenes.SELECTOR.fuser()), samples);

            assertThat(IntStream.range(0, pixels.length).filter(i -> Scenes.distance(pixels[i], stored.at(i)) > 2))
                    .as("seed %d, %s", seed, scene.colors().values())
                    .isEmpty();
        }
    }

    @Test
    void anExportsShadersGiveKnownSamplesTheWindowsColours() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Scene scene = randomScene(random);
            Samples samples = randomSamples(scene, random);
            Arrays.setAll(samples.counts, i -> Double.isNaN(samples.counts[i]) ? i : samples.counts[i]);
            int[] shown = Scenes.colors(new Shader(scene), samples);
            int[] smooth = Scenes.colors(Shader.smooth(scene, Scenes.SELECTOR.fuser()), samples);

            assertThat(Scenes.colors(new Shader(scene, Scenes.SELECTOR.fuser()), samples))
                    .isEqualTo(shown);
            assertThat(IntStream.range(0, shown.length)).allMatch(i -> Scenes.distance(smooth[i], shown[i]) <= 1);
        }
    }

    /** The window decodes each sample and a still looks its light up, and their averages must be the same. */
    @Test
    void lightThatIsLookedUpIsThatOfTheColours() {
        Scene scene = Scenes.shaded(
                Scenes.HOME, colors -> colors.with(Paint.INSIDE, 0x80C040).with(Paint.INSIDE_OPACITY, 0.3));
        Samples samples = randomSamples(scene, new Random(1));
        int length = WIDTH * HEIGHT;
        Shader shader = new Shader(scene);
        ColorRow colors = new ColorRow(length);
        LightRow decoded = new LightRow(length, true);
        LightRow lookedUp = new LightRow(length, true);

        shader.shade(samples, 0, length, colors);
        decoded.set(colors, length);

        assertThat(shader.lookUpLight(samples, length, lookedUp)).isTrue();
        assertThat(lookedUp.planes).isDeepEqualTo(decoded.planes);
    }

    @Test
    void coloursInFlightAreThoseOfAStillToTheEye() {
        for (double density : new double[] {1, FoldedCounts.MAX_DENSITY, 50}) {
            Scene scene = Scenes.shaded(
                    Scenes.HOME,
                    colors -> colors.with(Paint.DENSITY, density).withProfile(ValueProfile.even(500, 700)));
            Samples samples = randomSamples(scene, new Random(1));
            samples.counts[0] = 5e6;
            int[] still = Scenes.colors(new Shader(scene), samples);

            int[] moving = Scenes.colors(new Shader(Scenes.HOME).inMotion(scene, SmoothCount.UNESCAPED), samples);

            assertThat(IntStream.range(0, still.length)).allMatch(i -> Scenes.distance(still[i], moving[i]) <= 3);
        }
    }

    @Test
    void paintingGivesTheBytesOfShadingAndThenRounding() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Scene scene = randomScene(random);
            Samples samples = randomSamples(scene, random);
            Shader shader = new Shader(scene);
            Encoder encoder = new Encoder(random.nextBoolean(), random.nextBoolean());
            Raster painted = new Raster(encoder, new int[99 * HEIGHT], 99, 5);
            int[] rounded = new int[99 * HEIGHT];
            ColorRow colors = new ColorRow(WIDTH * HEIGHT);

            shader.paint(samples, 0, painted, 3, 5, WIDTH, HEIGHT);
            shader.shade(samples, 0, WIDTH * HEIGHT, colors);
            for (int row = 0; row < HEIGHT; row++) {
                encoder.round(colors, row * WIDTH, WIDTH, 3, 5 + row, rounded, row * 99 + 3);
            }

            assertThat(painted.pixels).as("seed %d", seed).isEqualTo(rounded);
        }
    }
}
