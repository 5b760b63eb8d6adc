package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import cardioid.render.flight.Course;
import cardioid.support.LayeredScenes;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import cardioid.work.Memory;
import java.util.concurrent.atomic.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pictures and the memory are both a hundredth of the real ones: 1280×800 or 1920×1080, and 512 MB. */
class LiveMemoryTest {
    private static final ImageSize SMALL = new ImageSize(128, 80);
    private static final long SHARED_OUT = (long) (0.7 * (512 << 20) / 100);

    private final Memory memory = new Memory((512 << 20) / 100);

    private LiveProbe newProbe() {
        return new LiveProbe(Scenes.WORKERS, memory, memory.ceiling(Memory.Use.CACHE));
    }

    @Test
    void eightLayersGiveUpAntialiasingAndKeepTheirResolution() throws Exception {
        try (LiveProbe probe = newProbe()) {
            RenderStatus done = probe.finish(LayeredScenes.stack(8, 30).withSamples(16), SMALL);

            int samples = (int) (done.computed() / SMALL.pixels());
            assertThat(samples).isLessThan(16);
            assertThat(probe.pixels()).isEqualTo(Scenes.pixels(probe.drawn().withSamples(samples), SMALL));
            assertThat(memory.held()).isLessThanOrEqualTo(SHARED_OUT);
        }
        assertThat(memory.held()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"8, 128, 80", "8, 192, 108", "16, 192, 108"})
    void manyLayersStayWithinTheMemoryAtRestInMovesAndInFlight(int layers, int width, int height) throws Exception {
        ImageSize size = new ImageSize(width, height);
        LongAccumulator most = new LongAccumulator(Math::max, 0);
        try (LiveProbe probe = newProbe()) {
            probe.onEachPicture(() -> most.accumulate(memory.held()));
            Scene scene = LayeredScenes.stack(layers, 30).withSamples(4);
            probe.finish(scene, size);
            double resolution = probe.resolution();
            probe.finish(scene.withViewport(scene.viewport().withRotation(20)), size);
            Scene start = probe.drawn();
            for (int step = 1; step <= 8; step++) {
                Viewport ahead = start.viewport().zoomed(1 << step, 0, 0);
                Scene now = start.withViewport(ahead.zoomed(0.5, 0, 0));
                probe.renderer.show(new LiveRenderer.Request(
                        now, size, 0, 0, SmoothCount.UNESCAPED, new Course(1, nanos -> ahead, null)));
                probe.awaitKey();
            }
            probe.finish(start.withViewport(start.viewport().zoomed(200, 0, 0)), size);

            assertThat(probe.failures).isEmpty();
            assertThat(probe.resolution()).as("after the flight").isEqualTo(resolution);
            assertThat(most.get()).isBetween(SHARED_OUT / 3, SHARED_OUT);
        }
    }

    @Test
    void theResolutionComesBackWithFewerLayers() throws Exception {
        ImageSize size = new ImageSize(192, 108);
        try (LiveProbe probe = newProbe()) {
            probe.finish(LayeredScenes.stack(16, 30), size);
            assertThat(probe.resolution()).isBetween(0.5, 0.9);

            probe.finish(
                    LayeredScenes.edited(
                            probe.drawn(), layers -> layers.subList(2, 16).clear()),
                    size);

            assertThat(probe.resolution()).isEqualTo(1);
            probe.awaitPixels(Scenes.pixels(probe.drawn(), size));
        }
    }

    @Test
    void aGrowingReferenceTakesTheAntialiasingFirstAndTheResolutionLast() throws Exception {
        try (LiveProbe probe = newProbe();
                Memory.Holding reference = memory.hold(Memory.Use.REFERENCE)) {
            Scene scene = LayeredScenes.stack(4, 30).withSamples(2);
            long frame = SMALL.pixels() * scene.measures().bytesPerPixel();
            assertThat(probe.finish(scene, SMALL).computed()).isEqualTo(2 * SMALL.pixels());

            reference.reserve(SHARED_OUT - frame * 3 / 2);
            assertThat(probe.await(RenderStatus.Phase.DONE).computed()).isZero();
            assertThat(probe.resolution()).isEqualTo(1);
            assertThat(memory.held()).isLessThanOrEqualTo(SHARED_OUT);

            reference.reserve(SHARED_OUT - frame * 3 / 4);
            probe.await(RenderStatus.Phase.DONE);
            assertThat(probe.resolution()).isLessThan(1);
            assertThat(memory.held()).isLessThanOrEqualTo(SHARED_OUT);
        }
    }
}
