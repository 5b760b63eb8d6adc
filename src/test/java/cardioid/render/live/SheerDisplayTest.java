package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.layer.Coloring;
import cardioid.model.layer.Layer;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.LayeredScenes;
import cardioid.support.LiveProbe;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

    @Test
    void theOldPictureStaysWhileAMaskIsComputed() throws InterruptedException {
        Layer mask = Layer.of(null, OPAQUE.colors().withChoice(Coloring.typed("mean(re z)")))
                .with(Layer.MASK, true);
        try (LiveProbe probe = new LiveProbe(Scenes.WORKERS, 0)) {
            probe.finish(OPAQUE.withSamples(1), SIZE);
            int[] before = probe.pixels();
            List<int[]> between = Collections.synchronizedList(new ArrayList<>());
            probe.onEachPicture(() -> between.add(probe.pixels()));
            probe.finish(LayeredScenes.edited(probe.drawn(), layers -> layers.add(mask.withProfile(null))), SIZE);
            int[] after = probe.pixels();
            assertThat(alphas(probe)).anyMatch(alpha -> alpha < 255);
            for (int[] picture : List.copyOf(between)) {
                assertThat(IntStream.range(0, after.length)
                                .filter(i -> picture[i] != before[i] && picture[i] != after[i])
                                .count())
                        .isZero();
            }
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
