package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A colouring's own colours and opacities, and the texts of format 2 that use those words for something else. */
class ColoringOutputsTest {
    private static final ImageSize SIZE = new ImageSize(12, 8);
    private static final Scene OUTSIDE = Scenes.mandelbrot("1", "0", "0.5", 100);
    private static final Scene INSIDE = Scenes.mandelbrot("0", "0", "0.2", 100);

    private static Scene colored(Scene scene, String text) {
        return Scenes.shaded(scene, colors -> colors.withChoice(Coloring.typed(text)));
    }

    /** The values in Oklch are those that CSS Color 4 gives for red and for blue. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "rgb(1, 0.6, 0.2) § FF9933",
                "rgb(7, -1, 0.2) § FF0033",
                "rgb(count - count + 1, 1, 1) § FFFFFF",
                "hsv(0, 1, 1) § FF0000",
                "hsv(1.5 / 6, 0.8, 1) § 99FF33",
                "hsv(-1 / 6, 1, 0.4) § 660066",
                "oklch(0.62796, 0.25768, 29.234 / 360) § FF0000",
                "oklch(0.45201, 0.31321, 264.052 / 360) § 0000FF",
                "0.2 rgb(1, 0, 0) + 0.4 hsv(2 / 3, 1, 1) § 330066",
                "if n > 0 then min(rgb(1, 0.2, 0), 0.6) else rgb(0, 1, 0) § 993300",
                "mean(rgb(0.2, 0.4, 0.6)) § 336699"
            })
    void aColourIsDrawnAsItIsWritten(String color, String hex) {
        for (String name : List.of("", "color = ", "outside = ", "outside colour = ")) {
            assertThat(Scenes.pixels(colored(OUTSIDE, name + color), SIZE)).containsOnly(Integer.parseInt(hex, 16));
        }
        assertThat(Scenes.pixels(colored(INSIDE, "inside color = " + color), SIZE))
                .containsOnly(Integer.parseInt(hex, 16));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "color = rgb(1, 1, 1); opacity = 0.25 § 0.25 § 1",
                "outside opacity = 0.25; inside opacity = 0.5 § 0.25 § 0.5",
                "outside opacity = 3; inside opacity = -1 § 1 § 0",
                "outside opacity = none; inside opacity = |multiplier| < 1 § 1 § 1"
            })
    void eachSideHasItsOpacity(String text, double outside, double inside) {
        assertThat(Scenes.samples(colored(OUTSIDE, text), SIZE).row(0, Channel.OPACITY))
                .containsOnly(outside);
        assertThat(Scenes.samples(colored(INSIDE, text), SIZE).row(0, Channel.OPACITY))
                .containsOnly(inside);
    }

    @Test
    void aColourThatIsNoneLeavesThePixelToThePalette() {
        assertThat(Scenes.pixels(colored(OUTSIDE, "color = rgb(1, none, 0)"), SIZE))
                .containsExactly(Scenes.pixels(colored(OUTSIDE, "count"), SIZE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "color = 2; color + 4",
                "opacity = 0.5; 6",
                "opacity = 0.5; 12 opacity",
                "r = 1; g = 2; b = 3; rgb",
                "rgb = 2; hsv = 3; oklch = 1; rgb(hsv) oklch",
                "smooth = 2; smooth(3)",
                "period = 1; multiplier = 2; pixel = 3; inside_distance = 1; period multiplier pixel inside_distance",
                "from = 1; to = 2; by = 3; formula_n = from to; formula_n by"
            })
    void aTextOfFormat2KeepsItsOwnUseOfANewerWord(String text) {
        Samples samples = Scenes.samples(colored(OUTSIDE, text), SIZE);

        assertThat(Coloring.typed(text).fitsFormat2()).isTrue();
        assertThat(samples.row(0, Channel.VALUE)).containsOnly(6);
        assertThat(samples.row(0, Channel.OPACITY)).isEmpty();
        assertThat(samples.row(0, Channel.RED)).isEmpty();
    }

    @Test
    void aNewerTextMayTakeANewerWordToo() {
        String text = "param period = 2; smooth = 3; color = 1; smooth(period) color";

        assertThat(Scenes.samples(colored(OUTSIDE, text), SIZE).row(0, Channel.VALUE))
                .containsOnly(6);
    }

    /** Of the terms 1, 2, 3 and so on, a mean that fades by a half is at last 1 behind the newest. */
    @ParameterizedTest
    @CsvSource({"0, 50.5", "0.5, 99", "1, 100"})
    void oldTermsOfAMeanFade(double fade, double mean) {
        assertThat(Scenes.samples(colored(INSIDE, "inside = mean(n, " + fade + ")"), SIZE)
                        .row(0, Channel.VALUE))
                .containsOnly(new double[] {mean}, within(1e-9));
    }
}
