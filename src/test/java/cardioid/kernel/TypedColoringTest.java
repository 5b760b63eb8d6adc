package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.formula.code.Point;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each word of a colouring against orbits that are followed plainly, in full precision. */
class TypedColoringTest {
    private static final ImageSize SIZE = new ImageSize(12, 8);
    private static final int BITS = 256;

    /** The orbit from z₁, with the number that the text should give for it. */
    private record Case(String text, ToDoubleFunction<List<Point>> expected) {}

    private static Point last(List<Point> orbit) {
        return orbit.get(orbit.size() - 1);
    }

    /** The point that escapes is never gathered. */
    private static DoubleStream sizes(List<Point> orbit) {
        return orbit.stream().mapToDouble(Point::abs).filter(size -> size < 3);
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("n", List::size),
                new Case(
                        "re z + 2 im z",
                        orbit -> last(orbit).re() + 2 * last(orbit).im()),
                new Case("|previous|", orbit -> orbit.get(orbit.size() - 2).abs()),
                new Case("re(c + z0)", orbit -> orbit.get(0).re()),
                new Case(
                        "min(|z|) + max(|z|)",
                        orbit -> sizes(orbit).min().orElseThrow()
                                + sizes(orbit).max().orElseThrow()),
                new Case(
                        "sum(|z|) + mean(n)",
                        orbit -> sizes(orbit).sum() + (sizes(orbit).count() + 1) / 2.0),
                new Case(
                        "first(if n > 1 then |z| else 0)",
                        orbit -> sizes(orbit).skip(1).findFirst().orElse(0)),
                new Case(
                        "last(if n < 3 then |z| else 0)",
                        orbit -> sizes(orbit).limit(2).reduce(0, (a, b) -> b)),
                new Case(
                        "first(re c + 2 im c + re z0)",
                        orbit -> orbit.get(0).re() + 2 * orbit.get(0).im()),
                new Case("formula_n last(formula_n)", orbit -> 4),
                new Case("argmin(|n - 1.2|)", orbit -> 1));
    }

    private static List<Point> orbitOf(Scene scene, int pixel) {
        double spacing = scene.viewport().width().doubleValue() / SIZE.width();
        int row = pixel / SIZE.width();
        BigComplex c = scene.viewport()
                .centre()
                .toBig(BITS)
                .plus(BigComplex.of((pixel % SIZE.width() - 5.5) * spacing, (3.5 - row) * spacing), BITS);
        List<Point> orbit = new ArrayList<>();
        for (BigComplex z = c; ; z = z.times(z, BITS).plus(c, BITS)) {
            orbit.add(PlanePoint.of(z, 20).rough());
            if (last(orbit).abs() >= 3 || orbit.size() == scene.iterations().limit()) {
                return orbit;
            }
        }
    }

    private static Scene colored(Scene scene, String text) {
        return Scenes.shaded(scene, colors -> colors.withChoice(Coloring.read(text)));
    }

    /** The deep view's limit falls among its counts. */
    @ParameterizedTest
    @MethodSource("cases")
    void aWordMeansTheSameOutsideAndInsideAtAnyDepth(Case word) {
        for (Scene view :
                List.of(Scenes.mandelbrot("-0.6", "0.1", "3", 37), Scenes.mandelbrot("0", "1", "1e-30", 85))) {
            Samples samples =
                    Scenes.samples(colored(view, "radius = 3; outside = " + word.text + "; inside = outside"), SIZE);

            assertThat(Arrays.stream(samples.counts).mapToObj(SmoothCount::escaped))
                    .contains(true, false);
            for (int pixel = 0; pixel < SIZE.pixels(); pixel++) {
                assertThat(samples.row(0, Channel.VALUE)[pixel])
                        .as(
                                "%s at pixel %d of width %s",
                                word.text, pixel, view.viewport().width())
                        .isCloseTo(word.expected.applyAsDouble(orbitOf(view, pixel)), within(1e-4));
            }
        }
    }

    @Test
    void theCountAndTheDistanceAreThoseOfThePlainKernel() {
        Scene view = Scenes.mandelbrot("0", "1", "1e-30", 500);
        Samples plain = Scenes.samples(Scenes.shaded(view, colors -> colors.with(Light.RELIEF, 1)), SIZE);

        Samples typed = Scenes.samples(colored(view, "count + 1/distance"), SIZE);

        for (int pixel = 0; pixel < SIZE.pixels(); pixel++) {
            double perWidth = SIZE.width()
                    * Math.hypot(plain.row(0, Channel.SLOPE_RIGHT)[pixel], plain.row(0, Channel.SLOPE_UP)[pixel]);
            assertThat(typed.row(0, Channel.VALUE)[pixel])
                    .isCloseTo(plain.counts[pixel] + perWidth, withinPercentage(1e-6));
        }
    }

    /**
     * The last point follows from the one before, so the term is 0 only with the right c and parameter. For argmin
     * every step is taken, so no tolerance hides a c that is a pixel off.
     */
    @ParameterizedTest
    @CsvSource({"3, false", "1e-13, false", "1e-30, false", "1e-400, false", "3, true", "1e-30, true"})
    void aTermReadsCAndBothKindsOfParameter(String width, boolean julia) {
        Formula formula = Formula.of(FormulaText.typed("param bend = 2; z = bend z^2 + c"))
                .withParameter("bend", PlanePoint.of("1", "0"))
                .withJulia(julia ? PlanePoint.of("0", "1") : null);
        Coloring coloring = Coloring.typed(
                        "param more = 1; radius = 3; max(more + (n > 1) |bend previous^2 + c - z|) + more"
                                + " + (argmin(|z|) < 0)",
                        formula)
                .withParameter("more", PlanePoint.of("7", "0"));
        Scene scene = Scenes.shaded(
                Scenes.mandelbrot("0", "1", width, 2000).withFractal(formula), colors -> colors.withChoice(coloring));

        double[] values = Scenes.samples(scene, SIZE).row(0, Channel.VALUE);

        assertThat(Arrays.stream(values).filter(value -> value > 7))
                .hasSizeGreaterThan(values.length / 2)
                .allMatch(value -> Math.abs(value - 14) < 1e-13);
    }

    @Test
    void aParameterThatTheFormulaLacksGivesNoNumber() {
        Samples samples = Scenes.samples(colored(Scenes.mandelbrot("1", "0", "0.5", 100), "mean(bend re z)"), SIZE);

        assertThat(Arrays.stream(samples.row(0, Channel.VALUE))).allMatch(value -> value.isNaN());
    }

    @Test
    void noneGivesTheInsideColour() {
        Scene scene = colored(Scenes.mandelbrot("1", "0", "0.5", 100), "if im c > 0 then none else count");

        int[] pixels = Scenes.pixels(Scenes.shaded(scene, colors -> colors.with(Paint.INSIDE, 0x123456)), SIZE);

        assertThat(Arrays.copyOf(pixels, 48)).containsOnly(0x123456);
        assertThat(Arrays.copyOfRange(pixels, 48, 96)).doesNotContain(0x123456);
    }

    @ParameterizedTest
    @CsvSource({"n, true, true", "n / limit, false, true", "inside = |z|, true, false"})
    void aNewLimitKeepsOnlyTheNumbersThatDoNotDependOnIt(String text, boolean outside, boolean inside) {
        Samples samples = new Samples(2, colored(Scenes.HOME, text).measures());
        samples.counts[0] = 5;
        samples.counts[1] = SmoothCount.INSIDE;

        assertThat(List.of(samples.survives(0, 100, 200), samples.survives(1, 100, 200)))
                .containsExactly(outside, inside);
    }

    @Test
    void everyNamedColouringShowsDetail() {
        for (Coloring named : Coloring.NAMED) {
            assertThat(Arrays.stream(Scenes.pixels(colored(Scenes.HOME, named.text()), new ImageSize(48, 32)))
                            .distinct())
                    .as(named.name())
                    .hasSizeGreaterThan(8);
        }
    }

    @ParameterizedTest
    @CsvSource({"max(n), 1000", "first(if n > 500 then n else 0), 501", "argmin(1/n), 1000"})
    void anInsideThatCountsStepsIsFollowedPastItsCycle(String text, double value) {
        Scene bulb = colored(Scenes.mandelbrot("-0.1", "0", "0.3", 1000), "inside = " + text);

        assertThat(Scenes.samples(bulb, SIZE).row(0, Channel.VALUE)).containsOnly(value);
    }

    @Test
    void leavingOutTheFirstPointStillLetsTheInsideStopAtItsCycle() {
        assertThat(Coloring.typed("inside = min(if n > 1 then |z| else 9)")
                        .rule()
                        .inside()
                        .settles())
                .isTrue();
    }
}
