package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.Colorizer;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.render.Region;
import cardioid.render.flight.KeyPainter;
import cardioid.render.flight.KeyView;
import cardioid.render.flight.KeyViews;
import cardioid.support.Keys;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyPainterTest {
    private static final ImageSize SIZE = new ImageSize(300, 100);
    private static final Scene SCENE =
            Scenes.still(Scenes.mandelbrot("-0.75", "0.2", "0.4", 200), SIZE).scene();

    private static int[] composed(Scene scene, KeyView... all) {
        KeyViews keys = new KeyViews(1 << 24);
        Arrays.stream(all).forEach(keys::add);
        int[] pixels = new int[(int) SIZE.pixels()];
        new KeyPainter(keys.over(scene, SIZE), new Colorizer(SCENE), pixels, SIZE.width()).paint(Region.of(SIZE));
        return pixels;
    }

    @Test
    void aKeyThatFitsGivesTheStillPicture() {
        assertThat(composed(SCENE, Keys.rendered(SCENE, SIZE))).isEqualTo(Scenes.pixels(SCENE, SIZE));
    }

    @Test
    void whatAFineKeyLacksComesFromACoarserOne() {
        Scene deeper = SCENE.withViewport(SCENE.viewport().zoomed(2, 0, 0));

        assertThat(composed(SCENE, Keys.rendered(SCENE, SIZE), new KeyView(deeper, SIZE, true)))
                .isEqualTo(Scenes.pixels(SCENE, SIZE));
    }

    @Test
    void aCoarseKeyIsBlendedAndLiesInItsPlace() {
        Scene turned = SCENE.withViewport(SCENE.viewport().withRotation(30).zoomed(0.5, 0, 0));
        int[] pixels = composed(SCENE, Keys.rendered(turned, new ImageSize(100, 100)));

        assertThat(Scenes.meanDistance(pixels, Scenes.pixels(SCENE, SIZE))).isLessThan(25);
        // Blocks of 6 pixels would make steps as high as the picture's own.
        assertThat(highestStep(pixels)).isLessThan(highestStep(Scenes.pixels(SCENE, SIZE)) / 3);
    }

    static int highestStep(int[] pixels) {
        return IntStream.range(1, pixels.length)
                .filter(index -> index % SIZE.width() != 0)
                .map(index -> Scenes.distance(pixels[index], pixels[index - 1]))
                .max()
                .orElseThrow();
    }

    @Test
    void theStandInsOfAStillAreBlendedToo() {
        KeyView coarse = Keys.rendered(SCENE, new ImageSize(30, 10));
        SampleFrame frame = new SampleFrame(SCENE, SIZE, new SpareSamples());
        frame.fill(SCENE, List.of(new KeyViews.Placed(coarse, frame.grid().mapTo(coarse.grid))));
        Display display = new Display();

        display.show(frame, new Colorizer(SCENE));

        display.read(picture -> assertThat(highestStep(Scenes.rgb(picture.image())))
                .isBetween(1, highestStep(Scenes.pixels(SCENE, SIZE)) / 3));
    }
}
