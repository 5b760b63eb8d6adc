package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Iterations;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;

class LiveLimitTest {
    private static final ImageSize SIZE = new ImageSize(48, 32);
    private static final Scene SLOW =
            Scenes.mandelbrot("-0.75", "0.002", "0.0001", 1000).withIterations(Iterations.AUTO);

    @Test
    void theLimitIsFoundWhenAColoringFirstShowsEscapes() throws InterruptedException {
        int needed = Scenes.still(SLOW, SIZE).scene().iterations().limit();
        assertThat(needed).isGreaterThan(SLOW.iterations().limit());
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 0)) {
            probe.finish(Scenes.shaded(SLOW, colors -> colors.with(Paint.SOURCE, ColorSource.MAGNITUDE)), SIZE);
            probe.show(probe.drawn().withColors(SLOW.colors()), SIZE);
            probe.renderer.awaitPainter();
            assertThat(probe.hasReportedWork()).isTrue();
            probe.await(RenderStatus.Phase.DONE);
            assertThat(probe.drawn().iterations().limit()).isEqualTo(needed);
        }
    }
}
