package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.survey.Survey;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TruthTest {
    static List<TruthView> views() {
        return TruthView.matching(".*");
    }

    /** Each pixel is computed within its own tile, as in a real picture. */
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
        Kernel kernel = Scenes.kernel(scene, TruthView.SIZE);
        assertThat(view.pixels()).hasSizeGreaterThanOrEqualTo(30);
        view.pixels().parallelStream().forEach(pixel -> {
            PixelBatch tile = Scenes.tile(Measures.COUNTS, pixel.column() / 64 * 64, pixel.row() / 32 * 32, 64, 32);
            kernel.compute(tile, new CancelToken());
            double count = tile.samples().counts[pixel.row() % 32 * 64 + pixel.column() % 64];

            assertThat(count == SmoothCount.UNESCAPED ? SmoothCount.INSIDE : count)
                    .as("%s", pixel)
                    .isCloseTo(pixel.count(), within(pixel.tolerance()));
        });
    }

    static Stream<Arguments> formulaViews() {
        return TruthView.table("formulas/views.tsv").stream().skip(1).map(row -> Arguments.of(row[0], row));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formulaViews")
    void everySampledPixelOfOtherFormulasTakesItsSteps(String name, String[] row) {
        ImageSize size = new ImageSize(640, 360);
        Kernel kernel = Scenes.WORKERS
                .newKernelFactory()
                .prepareSteps(TruthView.ofFormula(row), size, new CancelToken(), Progress.IGNORED);
        List<String[]> known = TruthView.table("formulas/" + name + ".tsv");
        PixelBatch batch = new PixelBatch(known.size(), Measures.COUNTS);
        known.forEach(pixel -> batch.add(Integer.parseInt(pixel[0]) + 0.5, Integer.parseInt(pixel[1]) + 0.5));

        kernel.compute(batch, new CancelToken());

        assertThat(batch.samples().counts)
                .hasSizeGreaterThanOrEqualTo(20)
                .containsExactly(known.stream()
                        .mapToDouble(pixel -> Double.parseDouble(pixel[2]))
                        .toArray());
    }
}
