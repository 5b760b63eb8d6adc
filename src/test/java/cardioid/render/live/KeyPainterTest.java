package cardioid.render.live;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.color.encode.Transfer;
import cardioid.color.shade.Shader;
import cardioid.model.layer.Light;
import cardioid.model.layer.Palette;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import cardioid.render.flight.KeyPainter;
import cardioid.render.flight.KeyView;
import cardioid.render.flight.KeyViews;
import cardioid.support.Keys;
import cardioid.support.Scenes;
import cardioid.work.Memory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyPainterTest {
    private static final ImageSize SIZE = new ImageSize(300, 100);
    private static final Scene SCENE =
            Scenes.still(Scenes.mandelbrot("-0.75", "0.2", "0.4", 200), SIZE).scene();

    private static int[] composed(Scene scene, KeyView... all) {
        KeyViews keys = new KeyViews(1 << 24, Memory.HEAP);
        Arrays.stream(all).forEach(keys::add);
        int[] pixels = new int[(int) SIZE.pixels()];
        new KeyPainter(keys.over(scene, SIZE), new Shader(SCENE), pixels, SIZE.width()).paint(Region.of(SIZE));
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

    /** In 255ths of full light, since that is what blending makes even. */
    static int highestStep(int[] pixels) {
        return IntStream.range(1, pixels.length)
                .filter(index -> index % SIZE.width() != 0)
                .map(index -> Scenes.distance(light(pixels[index]), light(pixels[index - 1])))
                .max()
                .orElseThrow();
    }

    private static int light(int rgb) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.round(255 * Transfer.decode((rgb >> shift & 0xFF) / 255f)) << shift)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 600})
    void reliefIsAsSteepFromAWiderKey(int keyWidth) {
        Scene lit = Scenes.still(
                        Scenes.shaded(
                                Scenes.mandelbrot("1", "1", "0.1", 200),
                                colors -> colors.withPalette(Palette.cycle("", 0x808080))
                                        .with(Light.RELIEF, 1)
                                        .with(Light.ANGLE, 225)
                                        .with(Light.FOLLOWS_VALUE, true)
                                        .with(Light.HEIGHT, 1000)),
                        SIZE)
                .scene();
        KeyView wider = Keys.rendered(
                lit.withViewport(lit.viewport().zoomed(0.5, 0, 0)), new ImageSize(keyWidth, keyWidth / 3));
        KeyViews.Placed placed = new KeyViews.Placed(wider, new PixelGrid(lit.viewport(), SIZE).mapTo(wider.grid));
        int[] pixels = new int[(int) SIZE.pixels()];

        new KeyPainter(List.of(placed), new Shader(lit), pixels, SIZE.width()).paint(Region.of(SIZE));

        assertThat(Scenes.meanDistance(pixels, Scenes.pixels(lit, SIZE))).isLessThan(1);
    }

    /** Half of the light is level 188, where an average of the levels would be 128. */
    @Test
    void aCoarseKeyAndStandInsKeepTheLightOfWhatTheyBlend() {
        Scene white = Scenes.shaded(SCENE, colors -> colors.withPalette(Palette.cycle("", 0xFFFFFF)));
        KeyView stripes = Keys.rendered(white, new ImageSize(30, 10));
        Arrays.setAll(stripes.samples.counts, index -> index % 2 == 0 ? 5 : SmoothCount.INSIDE);
        List<KeyViews.Placed> over =
                List.of(new KeyViews.Placed(stripes, new PixelGrid(white.viewport(), SIZE).mapTo(stripes.grid)));
        int[] magnified = new int[(int) SIZE.pixels()];
        SampleFrame frame = new SampleFrame(white, SIZE, new Samples((int) SIZE.pixels(), SCENE.measures()));
        frame.fill(over);
        Display display = new Display();

        new KeyPainter(over, new Shader(white), magnified, SIZE.width()).paint(Region.of(SIZE));
        display.show(frame, new Shader(white));

        assertThat(meanLight(magnified)).isBetween(126.0, 129.0);
        display.read(
                picture -> assertThat(meanLight(Scenes.rgb(picture.image()))).isBetween(126.0, 129.0));
    }

    private static double meanLight(int[] pixels) {
        return Arrays.stream(pixels).map(rgb -> light(rgb) & 0xFF).average().orElseThrow();
    }

    @Test
    void theStandInsOfAStillAreBlendedToo() {
        KeyView coarse = Keys.rendered(SCENE, new ImageSize(30, 10));
        SampleFrame frame = new SampleFrame(SCENE, SIZE, new Samples((int) SIZE.pixels(), SCENE.measures()));
        frame.fill(List.of(new KeyViews.Placed(coarse, frame.grid().mapTo(coarse.grid))));
        Display display = new Display();

        display.show(frame, new Shader(SCENE));

        display.read(picture -> assertThat(highestStep(Scenes.rgb(picture.image())))
                .isBetween(1, highestStep(Scenes.pixels(SCENE, SIZE)) / 3));
    }
}
