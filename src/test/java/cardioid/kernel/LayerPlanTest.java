package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.plan.Plan;
import cardioid.kernel.source.KernelRequest;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayerPlanTest {
    private static final ImageSize SIZE = new ImageSize(32, 24);

    private static final List<String> PLACES = List.of(
            "home",
            "valley",
            "julia",
            "cubic",
            "newton",
            "mixed",
            "phoenix",
            "costly",
            "deep",
            "deep cut",
            "deep julia",
            "deep mixed");

    private static final List<String> MIXES = List.of(
            "count & stripes & trap-point",
            "trap-cross +period & magnitude & count +reach & trap-circle +relief & count +period",
            "mean(re z / |z|) +relief & min(|z - 1|) + count & stripes +relief"
                    + " & trap-point & -log(distance) & count +period",
            "radius = 2; n + re z / 9 & stripes & radius = 5; n +relief & count",
            "radius = 1000; count + mean(|im z|) & radius = 2; count + max(re z) & radius = 1.5; n"
                    + " & trap-point +relief & n + re z / 99999 +relief",
            "n + re z / 99999 & count + im z / 99999 +relief & trap-point & radius = 1.5; n",
            "inside = min(|z|) & inside = max(|z|); outside = sum(1/(1 + |z|))"
                    + " & inside = mean(re z) & inside = re c & count");

    static Stream<Arguments> mixes() {
        return PLACES.stream().flatMap(place -> MIXES.stream().map(mix -> Arguments.of(place, mix)));
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void eachLayerHasTheChannelsThatItHasAlone(String place, String mix) {
        assertEachLayerAsAlone(Stacks.of(Stacks.place(place), mix));
    }

    @Test
    void aLayerMayHaveAFormulaOrAFigureOfItsOwnAtAnyDepth() {
        for (String place : List.of("home", "deep")) {
            Scene scene =
                    Stacks.of(Stacks.place(place), "stripes & count & mean(re z) & count & trap-point & count +relief");
            scene = scene.withLayer(1, scene.layers().get(1).withFractal(Fractal.named("tree")));
            scene = scene.withLayer(
                    2,
                    scene.layers().get(2).withFractal(Stacks.place("deep mixed").fractal()));
            scene = scene.withLayer(
                    4,
                    scene.layers().get(4).withFractal(Stacks.place("deep mixed").fractal()));
            assertEachLayerAsAlone(scene);
            assertEachLayerAsAlone(scene.withLayers(scene.layers().subList(1, 4)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"home", "valley", "julia", "cubic"})
    void aTypedLayerShowsThePeriodsThatItShowsAlone(String place) {
        Scene scene = Stacks.of(Stacks.place(place).withIterations(Iterations.fixed(90)), "count & mean(re z) +period");
        assertThat(periodsShown(Scenes.samples(scene, SIZE), 1))
                .isEqualTo(periodsShown(Scenes.samples(scene.only(1), SIZE), 0));
    }

    private static double[] periodsShown(Samples samples, int layer) {
        return IntStream.range(0, samples.counts.length)
                .mapToDouble(pixel -> samples.row(layer, Channel.COUNT)[pixel] == SmoothCount.INSIDE
                        ? samples.row(layer, Channel.PERIOD)[pixel]
                        : 0)
                .toArray();
    }

    private static void assertEachLayerAsAlone(Scene scene) {
        Samples together = Scenes.samples(scene, SIZE);
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            Samples alone = Scenes.samples(scene.only(layer), SIZE);
            for (Channel channel : Channel.values()) {
                double[] expected = alone.row(0, channel);
                double[] found = together.row(layer, channel);
                assertThat(found).hasSameSizeAs(expected);
                List<String> wrong = new ArrayList<>();
                for (int pixel = 0; pixel < expected.length; pixel++) {
                    if (holds(channel, alone.counts[pixel]) && !agree(channel, alone, pixel, found[pixel])) {
                        wrong.add(pixel + ": " + found[pixel] + " for " + expected[pixel]);
                    }
                }
                assertThat(wrong).as("%s of layer %d", channel, layer).isEmpty();
            }
        }
    }

    private static boolean holds(Channel channel, double count) {
        return switch (channel) {
            case ROOT, SLOPE_RIGHT, SLOPE_UP, NEARNESS -> SmoothCount.escaped(count);
            case PERIOD -> count == SmoothCount.INSIDE;
            default -> true;
        };
    }

    /** Kernels differ in how soon they know a pixel to be inside, and in how far past the radius they read a count. */
    private static boolean agree(Channel channel, Samples alone, int pixel, double found) {
        double expected = alone.row(0, channel)[pixel];
        if (channel == Channel.COUNT && !SmoothCount.escaped(expected)) {
            return found >= SmoothCount.UNESCAPED && (found == SmoothCount.INSIDE || !hasPeriod(alone, pixel));
        }
        double size = switch (channel) {
            case COUNT -> 1;
            case SLOPE_RIGHT, SLOPE_UP ->
                Math.hypot(alone.row(0, Channel.SLOPE_RIGHT)[pixel], alone.row(0, Channel.SLOPE_UP)[pixel]);
            default -> Math.abs(expected) + 1e-3;
        };
        return Double.compare(found, expected) == 0 || Math.abs(found - expected) < 2e-4 * size;
    }

    private static boolean hasPeriod(Samples alone, int pixel) {
        return alone.measures().has(0, Channel.PERIOD)
                && alone.counts[pixel] == SmoothCount.INSIDE
                && alone.row(0, Channel.PERIOD)[pixel] > 0;
    }

    /** The views that the plan asks kernels for. */
    private static List<KernelView> passesOf(Scene scene) {
        KernelRequest request = new KernelRequest(
                scene.measures(),
                IntStream.range(0, scene.layers().size()).boxed().toList(),
                new PixelGrid(scene.viewport(), SIZE),
                scene.iterations().limit(),
                Scenes.SELECTOR,
                new CancelToken(),
                Progress.IGNORED);
        List<KernelView> views = new ArrayList<>();
        new Plan((Formula) scene.fractal(), request).kernel(view -> {
            views.add(view);
            return (batch, cancel) -> 0;
        });
        return views;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "home: count & stripes +relief & trap-point & -log(distance): 1",
                "home: count & stripes & mean(re z) & min(|z|) +relief: 1",
                "julia: count & stripes & mean(re z): 1",
                "newton: count & stripes & mean(re z): 1",
                "home: radius = 9; mean(re z) & radius = 9; n +relief: 1",
                "costly: radius = 1000; mean(re z) & radius = 2; n & radius = 300; n: 1",
                "costly: radius = 4; mean(re z) & count +relief: 1",
                "deep: count & stripes & radius = 2; n & radius = 9; arg z: 3",
                "costly: count +relief & radius = 2; n & radius = 9; mean(re z): 1",
                "deep: count & stripes & arg z: 1",
                "deep: mean(re z) & min(|z|) & radius = 9; max(re z): 2",
                "deep: argmin(re z) & radius = 9; argmin(|z|): 1",
                "deep mixed: count & radius = 256; mean(re z): 2",
                "deep: count & stripes & mean(re z): 2",
                "deep mixed: count & stripes & mean(re z): 1",
                "home: count +period & stripes +period & mean(re z) +period: 3",
                "home: inside = min(|z|) & inside = max(|z|) & count: 2",
                "costly: radius = 2; n +relief & radius = 9; n: 2"
            })
    void layersShareTheirPasses(String place, String mix, int passes) {
        assertThat(passesOf(Stacks.of(Stacks.place(place), mix))).hasSize(passes);
    }

    private static long stepsOf(Scene scene) {
        return Scenes.kernel(scene, SIZE)
                .compute(Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height()), new CancelToken());
    }

    static Stream<Scene> skipping() {
        return Stream.of(
                Stacks.place("home"), TruthView.named("deep-flora"), Stacks.place("deep"), Stacks.place("deep mixed"));
    }

    @ParameterizedTest
    @MethodSource("skipping")
    void threeLayersTakeTheStepsOfTheCostliestAlone(Scene place) {
        Scene scene = Stacks.of(place, "count & stripes & trap-point");
        long costliest = IntStream.range(0, 3)
                .mapToLong(layer -> stepsOf(scene.only(layer)))
                .max()
                .orElseThrow();

        assertThat(stepsOf(scene)).isLessThanOrEqualTo(costliest + costliest / 20);
    }

    @Test
    void onlyAnOldTextsRadiusStopsOrbitsThatSettleInside() {
        Scene lambda = Scenes.of(Fractal.named("lambda"), "0.3", "0.1", "0.1", 200);
        Samples samples =
                Scenes.samples(Stacks.of(lambda, "radius = 99; count & param k = 1; radius = 99; k count"), SIZE);

        assertThat(Arrays.stream(samples.row(0, Channel.COUNT))).allMatch(SmoothCount::escaped);
        assertThat(Arrays.stream(samples.row(1, Channel.COUNT))).noneMatch(SmoothCount::escaped);
    }

    @Test
    void layersThatMeasureTheSameShareTheirRows() {
        Measures measures = Stacks.of(
                        Stacks.place("home"),
                        "count +relief & stripes +relief & stripes & count & distance & mean(re z) & min(|z|)")
                .measures();

        // Two kinds of count, one slope, and four different values.
        assertThat(measures.bytesPerPixel()).isEqualTo((2 + 2 + 4) * Double.BYTES);
    }

    @ParameterizedTest
    @CsvSource({"20, 60", "60, 20"})
    void whatSurvivesANewLimitIsWhatThatLimitGives(int from, int to) {
        Scene scene = Stacks.of(Stacks.place("valley"), "radius = 2; n & stripes +period & count & count +rise");
        scene = scene.withLayer(2, scene.layers().get(2).withFractal(Fractal.named("tricorn")));
        Samples before = Scenes.samples(scene.withIterations(Iterations.fixed(from)), SIZE);
        Samples after = Scenes.samples(scene.withIterations(Iterations.fixed(to)), SIZE);
        int[] survivors = IntStream.range(0, before.counts.length)
                .filter(pixel -> before.survives(pixel, from, to))
                .toArray();

        assertThat(survivors).hasSizeBetween(1, before.counts.length - 1);
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            for (Channel channel : Channel.values()) {
                for (int pixel : survivors) {
                    if (scene.measures().has(layer, channel)
                            && holds(channel, after.row(layer, Channel.COUNT)[pixel])) {
                        assertThat(Double.valueOf(before.row(layer, channel)[pixel]))
                                .as("%s of layer %d", channel, layer)
                                .isEqualTo(Double.valueOf(after.row(layer, channel)[pixel]));
                    }
                }
            }
        }
    }
}
