package cardioid.kernel.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.SegmentCache;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Places;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The method for any program against that for power maps and against doubles, on whole tiles of views that both can
 * draw.
 */
class GraphMethodTest {
    private static final ImageSize SIZE = TruthView.SIZE;

    private static Kernel general(KernelView view) {
        return kernelOf(new Reference(Reference.Key.of(view, false)), view);
    }

    private static Kernel kernelOf(Reference reference, KernelView view) {
        return reference
                .kernelFor(view, Scenes.SELECTOR, new CancelToken(), Progress.IGNORED)
                .orElseThrow();
    }

    private static KernelView viewOf(Scene scene) {
        return new KernelView(
                (Formula) scene.fractal(),
                new PixelGrid(scene.viewport(), SIZE),
                scene.iterations().limit(),
                Tracking.of(scene.measures().layer(0)));
    }

    private static Samples tile(Kernel kernel, Scene scene, int left, int top) {
        PixelBatch tile = Scenes.tile(scene.measures(), left, top, 64, 32);
        kernel.compute(tile, new CancelToken());
        return tile.samples();
    }

    /** Pixels within a tenth of a pixel of the set are chaotic, and are left out. */
    private static void assertAlike(Samples ours, Samples theirs, Function<Samples, double[]> channel) {
        int[] calm = IntStream.range(0, theirs.counts.length)
                .filter(i -> SmoothCount.escaped(theirs.counts[i])
                        && Math.hypot(theirs.row(0, Channel.SLOPE_RIGHT)[i], theirs.row(0, Channel.SLOPE_UP)[i]) < 10)
                .toArray();
        assertThat(calm).hasSizeGreaterThan(200);
        for (int i : channel.apply(theirs).length == 0 ? new int[0] : calm) {
            assertThat(channel.apply(ours)[i]).isCloseTo(channel.apply(theirs)[i], within(0.01));
        }
    }

    static List<TruthView> deepViews() {
        return TruthView.matching("deep.*|.*-deep|hard-(power|julia).*");
    }

    @ParameterizedTest
    @MethodSource("deepViews")
    void itDrawsThePowerMapsExactPixelsToo(TruthView view) {
        Kernel kernel = general(viewOf(view.scene()));
        for (TruthView.Pixel pixel : view.pixels().subList(0, 12)) {
            double count = tile(kernel, view.scene(), pixel.column() / 64 * 64, pixel.row() / 32 * 32)
                    .counts[pixel.row() % 32 * 64 + pixel.column() % 64];

            assertThat(count == SmoothCount.UNESCAPED ? SmoothCount.INSIDE : count)
                    .as("%s", pixel)
                    .isCloseTo(pixel.count(), within(pixel.tolerance()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "newton, COUNT",
        "newton, STRIPES",
        "lambda, TRAP_POINT",
        "phoenix, STRIPES",
        "hybrid, COUNT",
        "magnet-1, COUNT",
        "sine, TRAP_CROSS",
        "heart, STRIPES",
        "nova, COUNT",
        "real-power, TRAP_CIRCLE",
        "barnsley, COUNT"
    })
    void countsValuesAndSlopesAreThoseOfDoubles(String name, ColorSource source) {
        Scene home = Scenes.HOME.atHomeOf(Fractal.named(name)).withIterations(Iterations.fixed(300));
        Scene scene = Scenes.shaded(
                Places.wander(home, -16, 4, new Random(1)),
                colors -> colors.with(Paint.SOURCE, source).with(Light.RELIEF, 1));
        assertThat(Places.isPerturbed(scene, SIZE)).isFalse();

        Samples direct = tile(Scenes.kernel(scene, SIZE), scene, 900, 500);
        Samples perturbed = tile(general(viewOf(scene)), scene, 900, 500);

        assertAlike(perturbed, direct, samples -> samples.counts);
        assertAlike(perturbed, direct, samples -> samples.row(0, Channel.VALUE));
        assertAlike(perturbed, direct, samples -> samples.row(0, Channel.SLOPE_RIGHT));
        assertAlike(perturbed, direct, samples -> samples.row(0, Channel.SLOPE_UP));
    }

    @ParameterizedTest
    @CsvSource({"1e-20", "1e-330"})
    void theInsideOfADeepMinibrotIsFoundLongBeforeTheLimit(BigDecimal width) {
        Formula lambda = (Formula) Fractal.named("lambda");
        Minibrot minibrot = new MinibrotFinder(lambda, new CancelToken(), Progress.IGNORED)
                .findNear(PlanePoint.of("3.9", "0"), Viewport.HOME.withWidth(width), 10_000)
                .orElseThrow();
        Scene scene = Scenes.HOME.at(lambda, minibrot.view(Viewport.HOME), Iterations.fixed(Iterations.MAX));
        PixelBatch centre = Scenes.tile(scene.measures(), 950, 530, 20, 20);

        Scenes.kernel(scene, SIZE).compute(centre, new CancelToken());

        assertThat(centre.samples().counts).containsOnly(SmoothCount.INSIDE);
    }

    @Test
    void aPixelDependsOnlyOnItsViewAndItsBatch() {
        Scene scene = Scenes.of(Fractal.named("newton"), "0", "0", "1e-30", 900);
        Kernel used = Scenes.kernel(scene, SIZE);
        tile(used, scene, 100, 100);
        tile(used, scene, 1000, 520);

        assertThat(tile(used, scene, 930, 520).counts)
                .isEqualTo(tile(Scenes.kernel(scene, SIZE), scene, 930, 520).counts);
    }

    @Test
    void segmentsThatWereClosedAreWalkedAgainTheSame() {
        Scene scene =
                Scenes.shaded(TruthView.named("deep-1e50"), colors -> colors.with(Paint.SOURCE, ColorSource.STRIPES));
        KernelView view = viewOf(scene);
        Reference cramped = new Reference(
                Reference.Key.of(view, false),
                format -> new SegmentCache.Pair(new SegmentCache(2), new SegmentCache(2)));
        Kernel kernel = kernelOf(cramped, view);

        assertThat(cramped.stepsComputed()).isGreaterThan(3 * 1024);
        assertThat(tile(kernel, scene, 640, 320))
                .usingRecursiveComparison()
                .isEqualTo(tile(general(view), scene, 640, 320));
    }
}
