package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Figure;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureKernelTest {
    private static double levelAt(Figure figure, String re, String im, String width) {
        return Scenes.samples(Scenes.of(figure, re, im, width, 1), new ImageSize(1, 1)).counts[0];
    }

    @ParameterizedTest
    @CsvSource({
        "CANTOR, 0.5, 0.25, 0",
        "CANTOR, 0.2, 0.08, 1",
        "CANTOR, 0.5, 0.08, Infinity",
        "CANTOR, 0.95, 0.03, 2",
        "CANTOR, 0.83, 0.03, Infinity",
        "SIERPINSKI, 0.5, 0.3, 0",
        "SIERPINSKI, 0.25, 0.15, 1",
        "SIERPINSKI, 0.003, 0.001, 7",
        "SIERPINSKI, 0.1, 0.5, Infinity",
        "TREE, 0, 0.5, 0",
        "TREE, 0.1643, 1.309, 1",
        "TREE, 0.5, 0.5, Infinity"
    })
    void aPointHasTheLevelThatCoversIt(Figure.Shape shape, String re, String im, double level) {
        for (String width : List.of("1e-4", "1e-400")) {
            assertThat(levelAt(Figure.of(shape), re, im, width)).isEqualTo(level);
        }
    }

    @Test
    void theCantorSetLooksTheSameAtEveryDepth() {
        Figure figure = Figure.of(Figure.Shape.CANTOR).withLevel(Figure.MAX_LEVEL);
        BigDecimal shrink = BigDecimal.ONE.divide(BigDecimal.valueOf(3).pow(600), MathContext.DECIMAL128);
        Function<String, String> deep =
                number -> new BigDecimal(number).multiply(shrink).toString();
        ImageSize size = new ImageSize(61, 31);

        double[] shallow = Scenes.samples(Scenes.of(figure, "0.5", "0.16", "0.7", 1), size).counts;
        double[] zoomed = Scenes.samples(
                        Scenes.of(figure, deep.apply("0.5"), deep.apply("0.16"), deep.apply("0.7"), 1), size)
                .counts;

        assertThat(shallow).contains(0, 1, 2, SmoothCount.INSIDE);
        assertThat(zoomed)
                .containsExactly(
                        Arrays.stream(shallow).map(level -> level + 600).toArray());
    }

    @ParameterizedTest
    @CsvSource({"0, 0.8, 6", "28, 0.8, 6", "90, 0.8, 6", "90, 0.8, 1e-40", "180, 0.8, 1e-3"})
    void aCrowdedTreeTakesBoundedWork(double angle, double ratio, String width) {
        Figure tree = Figure.of(Figure.Shape.TREE)
                .withLevel(Figure.MAX_LEVEL)
                .with(Figure.ANGLE, angle)
                .with(Figure.RATIO, ratio);
        PixelBatch tile = Scenes.tile(Measures.COUNTS, 608, 384, 64, 32);

        long pieces = Scenes.kernel(Scenes.of(tree, "0", "1", width, 1), new ImageSize(1280, 800))
                .compute(tile, new CancelToken());

        assertThat(pieces).isLessThan(2_000_000);
        assertThat(Arrays.stream(tile.samples().counts).anyMatch(SmoothCount::escaped))
                .isTrue();
    }
}
