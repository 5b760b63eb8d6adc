package cardioid.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.format.foreign.kalles.KfrWriter;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Light;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.support.Fixtures;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relief that fades away from the set, which is what Kalles Fraktaler calls slopes. */
class ReliefReachTest {
    private static final String GREY = "Colors: 128,128,128,~InteriorColor: 128,128,128,~Iterations: 200~Slopes: 1~";

    @Test
    void aRatioOf20TakesGreyAFifthOfTheWayToBlackAndWhite() {
        Scene scene = Imports.scene(GREY + "Re: -0.5~Im: 0~Zoom: 1.5~SlopeRatio: 20~SlopePower: 100")
                .with(Scene.DITHER, false);

        IntSummaryStatistics levels = Arrays.stream(Scenes.pixels(scene, new ImageSize(80, 60)))
                .map(rgb -> rgb & 0xFF)
                .summaryStatistics();

        assertThat(levels.getMin()).isBetween(102, 103);
        assertThat(levels.getMax()).isEqualTo(153);
    }

    /** The view is clear of the set, so that differences between neighbours' counts are smooth. */
    @ParameterizedTest
    @CsvSource({"2, 50, 45, 40, 0", "2, 400, 45, 40, 0", "2, 400, 200, 90, 0", "3, 200, 300, 40, 0", "2, 200, 10, 40, 1"
    })
    void eachPixelIsShadedByTheChangeOfTheCount(int power, int slopePower, int angle, int width, int method) {
        Scene scene = Imports.scene(GREY
                + "Re: 1~Im: 1.2~Zoom: 8~SlopeRatio: 80~Power: %s~SlopePower: %s~SlopeAngle: %s~ColorMethod: %s"
                        .formatted(power, slopePower, angle, method));
        ImageSize size = new ImageSize(width, 30);
        PixelGrid grid = new PixelGrid(scene.viewport(), size);

        int[] pixels = Scenes.pixels(scene, size);

        for (int pixel = 0; pixel < pixels.length; pixel += 37) {
            int row = pixel / width;
            double x = pixel % width + 0.5;
            double y = row + 0.5;
            double across = count(grid.pointAt(x - 0.5, y), power) - count(grid.pointAt(x + 0.5, y), power);
            double down = count(grid.pointAt(x, y - 0.5), power) - count(grid.pointAt(x, y + 0.5), power);
            double change = across * Math.cos(Math.toRadians(angle)) + down * Math.sin(Math.toRadians(angle));
            double shadow = 0.8 * Math.atan(change * slopePower * width / 640) / (Math.PI / 2);
            assertThat((double) (pixels[pixel] & 0xFF)).isCloseTo(128 - shadow * (shadow > 0 ? 128 : 127), within(1.5));
        }
    }

    private static double count(PlanePoint c, int power) {
        double re = 0;
        double im = 0;
        int steps = 0;
        for (; Math.hypot(re, im) < 1e4; steps++) {
            double size = Math.pow(Math.hypot(re, im), power);
            double angle = power * Math.atan2(im, re);
            re = size * Math.cos(angle) + c.re().doubleValue();
            im = size * Math.sin(angle) + c.im().doubleValue();
        }
        return steps - Math.log(Math.log(Math.hypot(re, im))) / Math.log(power);
    }

    @Test
    void slopesAreWrittenBackAsTheyCame() {
        Scene scene =
                Imports.scene(GREY + "Re: 0~Im: 0~Zoom: 1~Power: 3~SlopePower: 70~SlopeRatio: 35~SlopeAngle: 250");

        assertThat(KfrWriter.write(scene, Fixtures.FOUR_BY_THREE))
                .contains("Slopes: 1\r\nSlopePower: 70\r\nSlopeRatio: 35\r\nSlopeAngle: 250\r\n");
    }

    @Test
    void theReachGlidesAndReliefThatFadesInKeepsIt() {
        ColorSettings plain = Scenes.HOME.colors();
        ColorSettings near = plain.with(Light.RELIEF, 1).with(Light.REACH, 0.1);
        ColorSettings far = near.with(Light.REACH, 0.4);

        assertThat(new ColorGlide(near, far).at(0.5, 0.5).get(Light.REACH)).isCloseTo(0.2, within(1e-9));
        assertThat(new ColorGlide(plain, far).at(0.1, 0.5).get(Light.REACH)).isEqualTo(0.4);
    }
}
