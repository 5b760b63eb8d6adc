package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.formula.code.Complex;
import cardioid.formula.code.Value;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneLayout;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.typed.TypedTallies;
import cardioid.model.Named;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedColoringsTest {
    private static final ImageSize LINE = new ImageSize(2000, 1);
    private static final ImageSize SIZE = new ImageSize(48, 32);

    private static Coloring named(String key) {
        return (Coloring) Named.find(ColorSettings.choices().toArray(new Named[0]), key, "colouring");
    }

    private static Scene colored(Scene scene, Coloring coloring) {
        return Scenes.shaded(scene, colors -> colors.withChoice(coloring));
    }

    /** The largest step between neighbours whose whole counts differ, over the largest between any others. */
    private static double ringsIn(Scene scene, String text) {
        double[] values =
                Scenes.samples(colored(scene, Coloring.typed(text)), LINE).row(0, Channel.VALUE);
        double[] steps = Scenes.samples(colored(scene, Coloring.typed(text + "; n")), LINE)
                .row(0, Channel.VALUE);
        double[] largest = new double[2];
        for (int pixel = 1; pixel < values.length; pixel++) {
            int kind = steps[pixel] == steps[pixel - 1] ? 0 : 1;
            largest[kind] = Math.max(largest[kind], Math.abs(values[pixel] - values[pixel - 1]));
        }
        assertThat(largest[1]).as("the step where the count changes").isPositive();
        return largest[1] / largest[0];
    }

    @ParameterizedTest
    @CsvSource({
        "z^2 + c, 2, 1.5, 2", "z^2 + c, 256, 1.5, 2", "z^2 + c, 1e15, 1.5, 2", "z^3 + c, 2.5, 1.6, 1.6",
        "z^8 + c, 1e6, 2.2, 2", "z^2.5 + c, 30, 1.8, 2", "fold(z)^2 + c, 4, 1.5, 2", "z - (z^3 - 1) / (3z^2), 256, 3, 4"
    })
    void aSmoothAverageHasNoRings(String formula, double radius, String re, String width) {
        Scene scene = Scenes.of(Formula.of(FormulaText.typed(formula)), re, "0.05", width, 100);
        String average = "mean(2 + cos(arg z))";

        assertThat(ringsIn(scene, "radius = " + radius + "; " + average)).isGreaterThan(3);
        assertThat(ringsIn(scene, "radius = " + radius + "; smooth(" + average + ")"))
                .isLessThan(1.05);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stripes",
                "triangle-inequality",
                "curvature",
                "exponential-smoothing",
                "trap-point",
                "trap-line",
                "trap-cross",
                "trap-ring",
                "trap-polygon",
                "smooth-field-lines"
            })
    void aNamedColouringHasNoRings(String key) {
        assertThat(ringsIn(Scenes.mandelbrot("1.5", "0.3", "2", 100), named(key).text() + "\n"))
                .isLessThan(1.05);
    }

    @Test
    void fieldLinesAreThoseThatRelease2sCommandsDraw() {
        Scene place = Scenes.mandelbrot("-0.6", "0", "3", 60);
        Coloring release2 = Coloring.typed("outside = count + 2 cos(2 arg z)");

        assertThat(Scenes.pixels(colored(place, named("field-lines")), SIZE))
                .isEqualTo(Scenes.pixels(colored(place, release2), SIZE));
    }

    @Test
    void everyParameterChangesThePicture() {
        for (Coloring coloring : Coloring.NAMED) {
            // With a line more, no built-in source stands in for it.
            Coloring typed = Coloring.typed(coloring.text() + "\n");
            Samples usual = Scenes.samples(colored(Scenes.mandelbrot("-0.6", "0", "3", 60), typed), SIZE);
            for (Coloring.Parameter parameter : typed.parameters()) {
                double end = parameter.value().roughRe() == parameter.range().max() ? 0.2 : 0.8;
                double value =
                        parameter.range().valueAt((int) (end * parameter.range().steps()));
                Coloring moved = typed.withParameter(parameter.name(), PlanePoint.of("" + value, "0"));
                Samples other = Scenes.samples(colored(Scenes.mandelbrot("-0.6", "0", "3", 60), moved), SIZE);
                Channel channel = typed.rule().givesOpacity() ? Channel.RED : Channel.VALUE;

                assertThat(other.row(0, channel))
                        .as("%s of %s", parameter.name(), coloring.name())
                        .isNotEqualTo(usual.row(0, channel));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"stripes, STRIPES", "trap-point, TRAP_POINT", "trap-cross, TRAP_CROSS", "trap-ring, TRAP_CIRCLE"})
    void aBuiltInSourceStandsInForItsTwin(String key, ColorSource source) {
        Scene builtIn = colored(Scenes.mandelbrot("-0.6", "0", "3", 200), named(key));
        Coloring.Parameter fade = named(key).parameter("fade").orElseThrow();
        ColorSettings moved = builtIn.colors().withParameter("fade", PlanePoint.of("0.1", "0"));
        Scene typed = colored(builtIn, Coloring.typed(named(key).text() + "\n"));

        assertThat(builtIn.colors().get(Paint.SOURCE)).isEqualTo(source);
        assertThat(moved.get(Paint.SOURCE)).isEqualTo(ColorSource.TYPED);
        assertThat(moved.choice()).isEqualTo(builtIn.colors().choice()).isEqualTo(named(key));
        assertThat(moved.withParameter("fade", fade.usual())).isEqualTo(builtIn.colors());
        assertThat(Scenes.meanDistance(Scenes.pixels(typed, SIZE), Scenes.pixels(builtIn, SIZE)))
                .isLessThan(16);
    }

    /** The set's antenna is a straight line, so the ink across it adds up to the width. */
    @ParameterizedTest
    @ValueSource(ints = {400, 2000})
    void aLineIsAsWideInAPosterAsOnTheScreen(int pixels) {
        Scene antenna = Scenes.mandelbrot("-1.99999", "0", "1e-7", 2000);
        Scene across = antenna.withViewport(antenna.viewport().with(Viewport.ROTATION, 90.0));
        Coloring ink = named("line-art")
                .withParameter("width", PlanePoint.of("8", "0"))
                .withParameter("paper", PlanePoint.ORIGIN);

        double[] opacities =
                Scenes.samples(colored(across, ink), new ImageSize(pixels, 1)).row(0, Channel.OPACITY);

        assertThat(Arrays.stream(opacities).sum() / pixels).isCloseTo(0.008, within(0.0005));
    }

    @Test
    void draggingAParameterCompilesNothing() {
        Coloring polygon = named("trap-polygon");
        Coloring moved = polygon.withParameter("centre", PlanePoint.of("0.3", "1"))
                .withParameter("sides", PlanePoint.of("8", "0"));

        assertThat(stepOf(moved)).isEqualTo(stepOf(polygon));
    }

    /** An exponent a hair off a whole number takes the logarithm. */
    @ParameterizedTest
    @CsvSource({"|re z|, 1", "|re z|, 3", "'max(re z, 0)', 2", "re z, 3", "'min(re z, 0)', 2", "|z| / -2, 1", "z, 2"})
    void aWholeExponentIsMultipliedOutToTheSameValues(String base, String power) {
        Scene scene = Scenes.mandelbrot("-0.5", "1.2", "3", 100);
        Coloring whole = Coloring.typed("param k = " + power + "; radius = 2; mean((" + base + ")^k)");
        Coloring near = whole.withParameter("k", PlanePoint.of(power + ".000000000001", "0"));

        assertThat(stepOf(whole)).doesNotContain("EXPONENT");
        assertThat(stepOf(near)).contains("EXPONENT");
        assertThat(Scenes.samples(colored(scene, whole), LINE).row(0, Channel.VALUE))
                .containsExactly(Scenes.samples(colored(scene, near), LINE).row(0, Channel.VALUE), within(1e-9));
    }

    /** Any power of 0 is 0 where the exponent is computed, so a slider or a tour must not jump at a whole number. */
    @ParameterizedTest
    @CsvSource({"-k", "k - 1"})
    void aPowerOfZeroStaysWhereItsExponentIsWholeButNotAboveZero(String exponent) {
        Scene scene = Scenes.mandelbrot("-0.5", "1.2", "3", 100);
        Coloring whole = Coloring.typed("param k = 1; radius = 2; mean(max(floor(re z), 0)^(" + exponent + "))");
        Coloring near = whole.withParameter("k", PlanePoint.of("1.000000000001", "0"));

        assertThat(Scenes.samples(colored(scene, whole), LINE).row(0, Channel.VALUE))
                .containsExactly(Scenes.samples(colored(scene, near), LINE).row(0, Channel.VALUE), within(1e-9));
    }

    @Test
    void aPowerOfASizeTakesNoAngle() {
        assertThat(stepOf(Coloring.typed("sum(|z|^0.3)"))).doesNotContain("IF_LESS");
        assertThat(stepOf(Coloring.typed("sum(re((re z)^0.3))"))).contains("IF_LESS");
    }

    private static String stepOf(Coloring coloring) {
        TypedTallies tallies = new TypedTallies(
                coloring.rule().outside(),
                new KernelView(
                        Formula.MANDELBROT,
                        new PixelGrid(Scenes.HOME.viewport(), new ImageSize(8, 8)),
                        100,
                        Tracking.NOTHING));
        LaneLayout layout = new LaneLayout();
        List<Value> before = Stream.generate(() -> layout.addInput(LaneLayout.Life.STEPPED, Value.Rate.STEP))
                .limit(tallies.tallyCount())
                .toList();
        Complex z = layout.addComplex(LaneLayout.Life.STEPPED, Value.Rate.STEP);
        List<Value> after = tallies.observe(before, OrbitStatistic.Sighting.of(z, z));
        Map<Integer, Value> results = new TreeMap<>();
        IntStream.range(0, after.size())
                .forEach(tally -> results.put(layout.rowOf(before.get(tally)), after.get(tally)));
        return layout.routine(results, Map.of()).listing();
    }
}
