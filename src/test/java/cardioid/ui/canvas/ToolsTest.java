package cardioid.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.color.shade.Shader;
import cardioid.model.layer.Profiles;
import cardioid.model.layer.ValueProfile;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolsTest {
    private static Ticks ticks(String re, String im, String width) {
        return Ticks.of(
                new PixelGrid(new Viewport(PlanePoint.of(re, im), new BigDecimal(width)), new ImageSize(1000, 700)),
                90);
    }

    @Test
    void shallowTicksAreRoundNumbersOnTheAxes() {
        Ticks ticks = ticks("-0.65", "0.1", "4.4");

        assertThat(ticks.crossing()).isEqualTo(PlanePoint.ORIGIN);
        assertThat(List.of(ticks.label(-3, false), ticks.label(2, true))).containsExactly("−1.5", "1 i");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, 0, 0, 0", "0.7, 0, 0, 0.8, 0", "0, 0.5, 0, 0, 0.4", "0.5, 0, 90, 0.4, 0", "0, 0.5, 90, 0, 0"})
    void anAxisStandsAtZeroWheneverThatIsInView(String re, String im, double degrees, String atRe, String atIm) {
        Viewport view = new Viewport(PlanePoint.of(re, im), new BigDecimal("1.2")).withRotation(degrees);

        assertThat(Ticks.of(new PixelGrid(view, new ImageSize(1000, 700)), 90).crossing())
                .isEqualTo(PlanePoint.of(atRe, atIm));
    }

    @Test
    void aLabelThatIsWiderThanThePictureWrapsWithinIt() {
        JPanel picture = new JPanel();
        picture.setSize(120, 200);
        BufferedImage image = new BufferedImage(1000, 200, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.translate(400, 0);

        Ink.label(g, picture, "Offsets from -1.2345678901234567890123456789 + 0.5 i", 60, 0, 0.5, 0);

        Rectangle inked = new Rectangle(0, 0, -1, -1);
        IntStream.range(0, 1000 * 200)
                .filter(pixel -> image.getRGB(pixel % 1000, pixel / 1000) != 0)
                .forEach(pixel -> inked.add(pixel % 1000 - 400, pixel / 1000));
        assertThat(picture.getBounds().contains(inked)).as("%s", inked).isTrue();
        assertThat(inked.height).isGreaterThan(2 * g.getFontMetrics().getHeight());
    }

    @Test
    void deepTicksAreShortOffsets() {
        Ticks ticks = ticks("-1." + "23456789".repeat(200), "0.5", "2e-1000");

        assertThat(List.of(ticks.label(-3, false), ticks.label(1, true))).containsExactly("−6e−1001", "+2e−1001 i");
        assertThat(ticks.caption()).startsWith("Offsets from −1.2345678…").hasSizeLessThan(70);
    }

    @Test
    void revealRisesFromOneToTheLimitAndLingersWherePixelsEscape() {
        Scene deep = Scenes.HOME.tunedTo(200_000, Profiles.of(ValueProfile.even(106_000, 108_000)));
        double[] counts = IntStream.rangeClosed(0, 100)
                .mapToDouble(percent -> Reveal.countAt(percent / 100.0, deep))
                .toArray();

        assertThat(counts).isSorted().startsWith(1);
        assertThat(counts[100]).isCloseTo(200_000, within(1e-6));
        assertThat(Arrays.stream(counts)
                        .filter(count -> count >= 106_000 && count <= 108_000)
                        .count())
                .isGreaterThan(60);
    }

    @Test
    void revealingDrawsWhatALowerLimitWould() {
        ImageSize size = new ImageSize(50, 40);
        Scene scene = Scenes.still(Scenes.HOME, size).scene();

        int[] revealed = Scenes.colors(new Shader(scene).inMotion(scene, 10), Scenes.samples(scene, size));

        // The smooth count lies 2 to 3 below the whole one.
        assertThat(Scenes.shareDiffering(
                        revealed,
                        Scenes.pixels(
                                scene.tunedTo(12, Profiles.of(scene.colors().profile())), size)))
                .isZero();
    }
}
