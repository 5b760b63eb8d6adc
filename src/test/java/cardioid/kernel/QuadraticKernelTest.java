package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Light;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Measures;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plain counts of z² + c have loops of their own and a series for each cell. Relief takes neither. */
class QuadraticKernelTest {
    private static final ImageSize SIZE = TruthView.SIZE;

    static List<Scene> scenes() {
        return List.of(
                TruthView.named("gallery-02"),
                TruthView.named("gallery-10"),
                TruthView.named("gallery-16"),
                Scenes.mandelbrot("0.2501", "0", "1e-6", 1000),
                Scenes.mandelbrot("-0.75", "0.001", "0.003", 10_000),
                Scenes.mandelbrot("0", "0", "1000", 3),
                Scenes.mandelbrot("700", "700", "1000", 50),
                Scenes.of(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.8", "0.156")), "0.6", "0.2", "0.1", 300));
    }

    private static double[] counts(Kernel kernel, PixelBatch batch) {
        kernel.compute(batch, new CancelToken());
        return batch.samples().counts;
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void agreesWithTheLoopsThatSkipNothing(Scene scene) {
        Scene relief = Scenes.shaded(scene, colors -> colors.with(Light.RELIEF, 1));
        Kernel tuned = Scenes.kernel(scene, SIZE);
        Kernel general = Scenes.kernel(relief, SIZE);
        Random random = new Random(1);
        for (int tile = 0; tile < 40; tile++) {
            int left = random.nextInt(1800);
            int top = random.nextInt(1000);
            double[] counts = counts(tuned, Scenes.tile(Measures.COUNTS, left, top, 64, 32));
            PixelBatch known = Scenes.tile(relief.measures(), left, top, 64, 32);
            double[] expected = counts(general, known);
            int lost = 0;
            for (int i = 0; i < counts.length; i++) {
                double slope = Math.hypot(
                        known.samples().row(0, Channel.SLOPE_RIGHT)[i],
                        known.samples().row(0, Channel.SLOPE_UP)[i]);
                if (!SmoothCount.escaped(expected[i])) {
                    lost += SmoothCount.escaped(counts[i]) ? 1 : 0;
                } else if (slope < 10) {
                    // What a move of 2⁻¹² pixel changes, and what a later iterate does.
                    assertThat(counts[i]).isCloseTo(expected[i], Offset.offset(1e-3 + 2 * slope * 0x1p-12));
                }
            }
            assertThat(lost).as("chaotic pixels at the limit").isLessThan(10);
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void aPixelDoesNotDependOnItsBatch(Scene scene) {
        Kernel kernel = Scenes.kernel(scene, SIZE);
        double[] together = counts(kernel, Scenes.tile(Measures.COUNTS, 930, 530, 64, 32));

        for (int i = 0; i < together.length; i += 7) {
            assertThat(counts(kernel, Scenes.tile(Measures.COUNTS, 930 + i % 64, 530 + i / 64, 1, 1)))
                    .containsExactly(together[i]);
        }
    }

    @Test
    void aSmoothCellSkipsMostOfItsSteps() {
        PixelBatch cell = Scenes.tile(Measures.COUNTS, 640, 320, 64, 32);
        long work = Scenes.kernel(Scenes.mandelbrot("0.25001", "0", "1e-7", 10_000), SIZE)
                .compute(cell, new CancelToken());

        assertThat(cell.samples().counts[1]).isBetween(900.0, 1100.0);
        assertThat(work).isLessThan(200L * cell.count());
    }

    @Test
    void aCellWithinAMinibrotIsProvedInsideWhole() {
        Kernel kernel = Scenes.kernel(Scenes.mandelbrot("-1.755", "0", "0.001", 100_000), SIZE);
        PixelBatch row = Scenes.tile(Measures.COUNTS, 640, 321, 64, 1);

        assertThat(kernel.compute(row, new CancelToken())).isZero();
        assertThat(row.samples().counts).containsOnly(SmoothCount.INSIDE);
    }
}
