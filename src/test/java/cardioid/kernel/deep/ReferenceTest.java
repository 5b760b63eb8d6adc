package cardioid.kernel.deep;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.deep.orbit.SegmentCache;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.model.fractal.Formula;
import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    private static final ImageSize SIZE = new ImageSize(40, 30);

    private static KernelView viewOf(Scene scene) {
        PixelGrid grid = new PixelGrid(scene.viewport(), SIZE);
        return new KernelView(
                (Formula) scene.fractal(), grid, scene.iterations().limit(), Tracking.NOTHING);
    }

    private static double[] counts(Reference reference, Scene scene) {
        PixelBatch batch = Scenes.tile(Measures.COUNTS, 0, 0, SIZE.width(), SIZE.height());
        reference
                .kernelFor(viewOf(scene), Scenes.SELECTOR, new CancelToken(), Progress.IGNORED)
                .orElseThrow()
                .compute(batch, new CancelToken());
        return batch.samples().counts;
    }

    @Test
    void segmentsThatWereClosedComeBackTheSame() {
        Scene scene = TruthView.named("deep-1e50");
        Reference cramped = new Reference(
                Reference.Key.of(viewOf(scene), true),
                format -> new SegmentCache.Pair(new SegmentCache(2), new SegmentCache(2)));

        assertThat(counts(cramped, scene)).isEqualTo(Scenes.samples(scene, SIZE).counts);
        assertThat(cramped.stepsComputed()).isGreaterThan(2 * 4096);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aViewGetsTheSamePixelsAfterADeeperOneHasLengthenedTheOrbit(boolean isOfPowerMap) {
        Scene scene = TruthView.named("deep-flora");
        Viewport view = scene.viewport();
        Reference reference = new Reference(Reference.Key.of(viewOf(scene), isOfPowerMap));
        double[] first = counts(reference, scene);
        long steps = reference.stepsComputed();

        counts(
                reference,
                scene.withViewport(new Viewport(view.centre(), view.width().movePointLeft(15))));

        assertThat(reference.stepsComputed()).isGreaterThan(steps);
        assertThat(counts(reference, scene)).isEqualTo(first);
    }
}
