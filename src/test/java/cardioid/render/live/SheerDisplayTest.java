package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheerDisplayTest {
    private static final ImageSize SIZE = new ImageSize(120, 80);
    private static final Scene OPAQUE = Scenes.still(Scenes.mandelbrot("-0.75", "0.2", "1", 200), SIZE)
            .scene()
            .withSamples(4);

    @Test
    void theWindowsPictureIsTransparentWhereTheSceneIs() throws InterruptedException {
        Scene sheer = Scenes.shaded(OPAQUE, colors -> colors.with(Paint.INSIDE_OPACITY, 0));
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 0)) {
            probe.finish(sheer, SIZE);
            // Each of the four samples adds a quarter.
            assertThat(alphas(probe)).containsOnly(0, 64, 128, 191, 255);

            probe.finish(OPAQUE.withViewport(OPAQUE.viewport().zoomed(2, 0, 0)), SIZE);
            assertThat(alphas(probe)).containsOnly(255);
        }
    }

    private static List<Integer> alphas(LiveProbe probe) {
        List<Integer> alphas = new ArrayList<>();
        probe.renderer
                .display()
                .read(picture -> Arrays.stream(
                                picture.image().getRGB(0, 0, SIZE.width(), SIZE.height(), null, 0, SIZE.width()))
                        .forEach(argb -> alphas.add(argb >>> 24)));
        return alphas;
    }
}
