package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.render.survey.Survey;
import cardioid.support.FormulaView;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each pixel is computed within its own tile, as in a real picture, since a small batch would take no patch series. */
class TruthTest {
    private static final int TILE_WIDTH = 64;
    private static final int TILE_HEIGHT = 32;

    /** A kernel's counts, with infinity for every orbit that does not stop. Any thread may use it. */
    private record Counts(Kernel kernel, Map<List<Integer>, double[]> tiles) {
        Counts(Kernel kernel) {
            this(kernel, new ConcurrentHashMap<>());
        }

        double at(int column, int row) {
            double[] tile = tiles.computeIfAbsent(
                    List.of(column - column % TILE_WIDTH, row - row % TILE_HEIGHT), this::tileFrom);
            double count = tile[row % TILE_HEIGHT * TILE_WIDTH + column % TILE_WIDTH];
            return count == SmoothCount.UNESCAPED ? SmoothCount.INSIDE : count;
        }

        private double[] tileFrom(List<Integer> corner) {
            PixelBatch tile = Scenes.tile(Measures.COUNTS, corner.get(0), corner.get(1), TILE_WIDTH, TILE_HEIGHT);
            kernel.compute(tile, new CancelToken());
            return tile.samples().counts;
        }
    }

    private static void check(Scene scene, List<TruthView.Pixel> pixels) {
        Counts counts = new Counts(Scenes.kernel(scene, TruthView.SIZE));
        pixels.parallelStream()
                .forEach(pixel -> assertThat(counts.at(pixel.column(), pixel.row()))
                        .as("%s", pixel)
                        .isCloseTo(pixel.count(), within(pixel.tolerance())));
    }

    static List<TruthView> views() {
        return TruthView.matching(".*");
    }

    @ParameterizedTest
    @MethodSource("views")
    void everySampledPixelIsRight(TruthView view) {
        Scene scene = view.scene().iterations().auto()
                ? Survey.tune(
                        view.scene(),
                        TruthView.SIZE,
                        Scenes.WORKERS.newKernelFactory(),
                        Scenes.WORKERS,
                        new CancelToken(),
                        Progress.IGNORED)
                : view.scene();

        assertThat(view.pixels()).hasSizeGreaterThanOrEqualTo(30);
        check(scene, view.pixels());
    }

    static List<TruthView> minibrotViews() {
        return TruthView.minibrots(".*");
    }

    @ParameterizedTest
    @MethodSource("minibrotViews")
    void everySampledPixelNearADeepMinibrotIsRight(TruthView view) {
        assertThat(view.pixels()).hasSizeGreaterThanOrEqualTo(12);
        check(view.scene(), view.pixels());
    }

    static Stream<FormulaView> formulaViews() {
        return Stream.concat(FormulaView.atEdges(".*").stream(), FormulaView.atMinibrots(".*").stream());
    }

    @ParameterizedTest
    @MethodSource("formulaViews")
    void everySampledPixelOfOtherFormulasHasItsStepsAndItsSmoothCount(FormulaView view) {
        KernelFactory kernels = Scenes.WORKERS.newKernelFactory();
        Counts steps =
                new Counts(kernels.prepareSteps(view.scene(), FormulaView.SIZE, new CancelToken(), Progress.IGNORED));
        Counts smooth =
                new Counts(kernels.prepare(view.scene(), FormulaView.SIZE, new CancelToken(), Progress.IGNORED));

        assertThat(view.pixels()).hasSizeGreaterThanOrEqualTo(20);
        view.pixels().parallelStream().forEach(pixel -> {
            assertThat(steps.at(pixel.column(), pixel.row()))
                    .as("steps of %s", pixel)
                    .isEqualTo(pixel.steps());
            assertThat(smooth.at(pixel.column(), pixel.row()))
                    .as("count of %s", pixel)
                    .isCloseTo(pixel.count(), within(pixel.tolerance()));
        });
    }
}
