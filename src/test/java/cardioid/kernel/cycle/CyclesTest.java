package cardioid.kernel.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.formula.code.Point;
import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclesTest {
    private static final ImageSize SIZE = new ImageSize(24, 16);

    private static double[] inside(Scene scene, String value) {
        Coloring coloring = Coloring.typed("outside = none; inside = " + value);
        return Scenes.samples(Scenes.shaded(scene, colors -> colors.withChoice(coloring)), SIZE)
                .row(0, Channel.VALUE);
    }

    private static Point pointOf(Scene scene, int pixel) {
        int row = pixel / SIZE.width();
        return new PixelGrid(scene.viewport(), SIZE)
                .pointAt(pixel % SIZE.width() + 0.5, row + 0.5)
                .rough();
    }

    /** The second view is astride the edge, where the multiplier is within 1e-4 of the unit circle. */
    @ParameterizedTest
    @CsvSource({
        "z^2 + c, -0.1, 0, 0.8, 1, 1 - sqrt(1 - 4c)",
        "z^2 + c, -0.39054087, 0.58678, 0.000004, 1, 1 - sqrt(1 - 4c)",
        "z^2 + c, -1, 0, 0.4, 2, 4 + 4c",
        "c z (1 - z), 2, 0, 1.6, 1, 2 - c",
        "c sin z, 0, 0, 1.6, 1, c",
        "z^2 + c; next; z^2 + c, -0.1, 0, 0.8, 2, (1 - sqrt(1 - 4c))^2",
        "start w = 0; t = z; z = z^2 + c - 0.25 w; w = t; stop when escaping, 0.25, 0, 0.05, 1, "
                + "(1.25 - sqrt(1.5625 - 4c))/2 + (if im c > 0 then 1 else -1) "
                + "i sqrt(0.25 - (1.25 - sqrt(1.5625 - 4c))^2/4)"
    })
    void theMultiplierIsThatOfTheTextbooks(String text, String re, String im, String width, int period, String known) {
        Scene scene = Scenes.mandelbrot(re, im, width, 100_000).withFractal(Formula.of(FormulaText.typed(text)));

        assertThat(inside(scene, "period")).containsOnly(period);
        assertThat(Arrays.stream(inside(scene, "|multiplier - (" + known + ")|")))
                .allMatch(error -> error < 1e-9);
    }

    @Test
    void aJuliaSetHasOneMultiplier() {
        Scene scene = Scenes.mandelbrot("0", "0", "0.3", 1000)
                .withFractal(Formula.MANDELBROT.withJulia(PlanePoint.of("-0.9", "0.1")));

        assertThat(Arrays.stream(inside(scene, "|multiplier - 0.4 - 0.4i| + |period - 2|")))
                .allMatch(error -> error < 1e-9);
    }

    @Test
    void theDistanceInADiscIsKnown() {
        Scene scene = Scenes.mandelbrot("-1", "0", "0.4", 1000);

        double[] distances = inside(scene, "inside_distance");

        for (int pixel = 0; pixel < distances.length; pixel++) {
            double fromCentre = pointOf(scene, pixel).distanceTo(new Point(-1, 0));
            assertThat(distances[pixel] * 0.4)
                    .isCloseTo((0.0625 - fromCentre * fromCentre) / 0.5, withinPercentage(0.01));
        }
    }

    /** The fixed point of z³ + c has μ = √3 z, and c = z − z³. */
    @Test
    void theDistanceHasNoPeakAtACubicsCentre() {
        Scene scene = Scenes.mandelbrot("0", "0", "0.001", 1000).withFractal(Formula.MANDELBROT.withPower(3));

        assertThat(inside(scene, "inside_distance / 1000"))
                .containsOnly(new double[] {0.5 / Math.sqrt(3)}, within(0.01));
    }

    @Test
    void theDistanceInTheUnitCircleIsKnown() {
        Scene scene = Scenes.mandelbrot("0.99", "0", "0.015", 1000)
                .withFractal(Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN));

        double[] distances = inside(scene, "inside_distance");

        for (int pixel = 0; pixel < distances.length; pixel++) {
            assertThat(distances[pixel] * 0.015)
                    .isCloseTo(1 - pointOf(scene, pixel).abs(), withinPercentage(2));
        }
    }

    /** A minibrot is a copy of the whole set, so each of its pixels has the cycle of one there. */
    @ParameterizedTest
    @CsvSource({"1e-4", "1e-12", "1e-200"})
    void aDeepMinibrotHasTheCyclesOfTheWholeSet(String nearTip) {
        Scene tip = Scenes.mandelbrot("0", "1", nearTip, 100_000);
        Minibrot found = new MinibrotFinder(Formula.MANDELBROT, new CancelToken(), Progress.IGNORED)
                .findNear(tip.viewport().moved(0.2, 0.1).centre(), tip.viewport(), 10_000)
                .orElseThrow();
        BigDecimal width = found.size().times(2.5).toBigDecimal().round(MathContext.DECIMAL64);
        Scene deep = tip.withViewport(tip.viewport().withCentre(found.nucleus()).withWidth(width));
        double[] periods = inside(deep, "period");
        double[] re = inside(deep, "re multiplier");
        double[] im = inside(deep, "im multiplier");
        double[] distances = inside(deep, "inside_distance");

        assertThat(periods).contains(found.period());
        for (int pixel = 0; pixel < periods.length; pixel++) {
            if (periods[pixel] == found.period()) {
                // In the cardioid C = λ/2 − λ²/4, so |dλ/dC| = 2 / |1 − λ|.
                Point multiplier = new Point(re[pixel], im[pixel]);
                Point copy = multiplier.times(new Point(0.5, 0).minus(multiplier.times(new Point(0.25, 0))));
                int row = pixel / SIZE.width();
                double fromNucleus = Math.hypot(pixel % SIZE.width() - 11.5, row - 7.5) * 2.5 / SIZE.width();
                double edge = (1 - Math.pow(multiplier.abs(), 2)) * multiplier.distanceTo(Point.ONE) / 4;
                assertThat(copy.abs()).isCloseTo(fromNucleus, within(1e-3));
                assertThat(distances[pixel] * 2.5).isCloseTo(edge, within(1e-3));
            }
        }
        assertThat(Arrays.stream(periods)
                        .filter(period -> period == found.period())
                        .count())
                .as("pixels in the cardioid, whose area is 3π/8")
                .isCloseTo(109, within(6L));
    }
}
