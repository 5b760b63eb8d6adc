package cardioid.kernel.escape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.DirectKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.program.DoublesProbe;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Light;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinibrotProbeTest {
    private static final ImageSize SIZE = new ImageSize(1280, 720);

    /** At the edge of a minibrot of period 122. */
    private static final Scene EDGE =
            Scenes.mandelbrot("-1.232861180111738253782992", "0.119499393432725711561409", "5.78e-10", 122_000);

    private static KernelView viewOf(Scene scene) {
        PixelGrid grid = new PixelGrid(scene.viewport(), SIZE);
        return new KernelView(
                (Formula) scene.fractal(),
                grid,
                scene.iterations().limit(),
                Tracking.of(scene.measures().layer(0)));
    }

    @Test
    void aShallowMinibrotHasTheCountsOfDoublesForAShareOfTheWork() {
        KernelView view = viewOf(EDGE);
        Scene relief = Scenes.shaded(EDGE, colors -> colors.with(Light.RELIEF, 1));
        Kernel doubles = new DirectKernel(
                new DirectCode(viewOf(relief), Scenes.SELECTOR),
                new PixelPlacer(view.grid()),
                new Loops(Scenes.SELECTOR.family(LoopFamily.DIRECT)));
        Kernel chosen = Scenes.kernel(EDGE, SIZE);
        long saved = 0;
        int calm = 0;
        for (int left = 0; left < SIZE.width(); left += 192) {
            PixelBatch expected = Scenes.tile(relief.measures(), left, left / 2, 64, 32);
            PixelBatch found = Scenes.tile(Measures.COUNTS, left, left / 2, 64, 32);
            saved += doubles.compute(expected, new CancelToken()) - 4 * chosen.compute(found, new CancelToken());
            Samples exact = expected.samples();
            for (int pixel = 0; pixel < found.count(); pixel++) {
                double slope =
                        Math.hypot(exact.row(0, Channel.SLOPE_RIGHT)[pixel], exact.row(0, Channel.SLOPE_UP)[pixel]);
                if (SmoothCount.escaped(exact.counts[pixel]) && slope < 10) {
                    assertThat(found.samples().counts[pixel]).isCloseTo(exact.counts[pixel], within(0.01));
                    calm++;
                }
            }
        }

        assertThat(DoublesProbe.needsPerturbation(view)).isFalse();
        assertThat(calm).isGreaterThan(500);
        assertThat(saved).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gallery-03", "gallery-06", "gallery-12"})
    void aSpeckAtTheCentreIsNotEnough(String name) {
        assertThat(MinibrotProbe.findsOneIn(viewOf(TruthView.named(name)))).isFalse();
    }
}
