package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import cardioid.support.TruthView;
import cardioid.work.CancelToken;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds typed colourings that skip steps against the same ones taking every step. */
class SkippingColoringsTest {
    private static final ImageSize SIZE = new ImageSize(8, 6);

    /** It adds nothing, but no step can be skipped for it. */
    private static final String EVERY_STEP = " + (argmin(|z|) < 0)";

    private static final String[] TEXTS = {
        "log(min(|z|)) + max(re z) + min(|z - c|) + first(im z < -0.9) + last(re z (|z| < 0.8))",
        "sum(if |z| < 0.7 then 1 else 0) + sum(floor(3 re z))",
        "100 smooth(smooth(mean(sin(5 arg z))))",
        "radius = 1e12; 100 smooth(mean(|arg(z conj previous)|^1.5))",
        "radius = 2; sum(if n > 1 then |z - previous| else 0) + im(sum(z^2)) + |previous|",
        "100 smooth(mean(|z| / (1 + |z|), 0.002)) + 100 mean(|re z|, 0)",
        "smooth(min(log(|z - 1| + 1e-5) - n / 1000)) + sum(|z| + n / 100) + max(|z| - n / 100)",
        "sum(0.999^n |z|) + min(|z| exp(-n / 500)) + sum(if n > 40 and |z| > 1 then |z| else 0)",
    };

    private static final String NO_TREND = "sum(|z| / n) + sum(re z (n mod 2)) + 100 mean(|z|, |z| / 1000)";

    private static Scene place(String name) {
        return switch (name) {
            case "needle" -> Scenes.mandelbrot("-1.5436890126920763615708559718", "0", "1e-25", 3000);
            case "ship" ->
                Scenes.of(
                        Fractal.named("burning-ship"),
                        "-0.5890840837716546499406647887497513543001982262776278",
                        "-1.1117620715196610898563030434070108928571553319146436",
                        "1e-45",
                        1000);
            case "julia" -> Scenes.of(Formula.MANDELBROT.withJulia(PlanePoint.of("0", "1")), "0", "-1", "1e-50", 1000);
            case "typed" -> Stacks.place("deep mixed");
            case "minibrot" -> TruthView.minibrots("valley-b").get(0).scene();
            default -> TruthView.named(name);
        };
    }

    static Stream<Arguments> cases() {
        return Stream.of("deep-flora", "ship", "julia", "typed", "needle")
                .flatMap(place ->
                        Stream.concat(Stream.of(TEXTS), Stream.of(NO_TREND)).map(text -> Arguments.of(place, text)));
    }

    private record Run(double[] values, long work) {}

    private static Run run(Scene place, String text) {
        Scene scene = Scenes.shaded(place, colors -> colors.withChoice(Coloring.typed(text)));
        PixelBatch batch = Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height());
        long work = Scenes.kernel(scene, SIZE).compute(batch, new CancelToken());
        return new Run(batch.samples().row(0, Channel.VALUE), work);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void skippingChangesNoValue(String place, String text) {
        Run skipping = run(place(place), text);
        Run stepping = run(place(place), text + EVERY_STEP);

        // A chaotic pixel's orbit is another one after any change of rounding.
        assertThat(IntStream.range(0, stepping.values.length)
                        .filter(pixel -> !(Math.abs(skipping.values[pixel] - stepping.values[pixel]) < 0.01)))
                .hasSizeLessThanOrEqualTo(stepping.values.length / 10);
    }

    /** The orbits pass 0 at less than 1e-154, whose square is no double. Only wide numbers serve the added term. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "log(min(|z|)) + log(1e-300 - max(-|re z|))",
                "sum(sin(3 arg z)) + sum(|arg(z / previous)|) + sum(|z|)",
                "sum(|z| < 1e-100)",
                "sum(exp(-1e100 |previous|))",
            })
    void aPointTooSmallForDoublesCountsAsInWideNumbers(String text) {
        Scene place = TruthView.named("deep-1e318");

        double[] wide = run(place, text + " + (sum(log |z|) > 1e9)").values;

        assertThat(run(place, text).values).containsExactly(wide, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep-flora", "deep-flake", "ship-deep", "julia-deep", "minibrot"})
    void theLastStepAndPointTakeHardlyMoreWorkThanTheCount(String name) {
        Scene place = place(name);
        long ofCount = run(place, "count").work;

        for (String radius : List.of("2", "100", "1e20")) {
            assertThat(run(place, "radius = " + radius + "; n + arg z").work)
                    .as("radius %s", radius)
                    .isLessThan(ofCount * 13 / 10);
        }
    }

    /** Such a pixel leaves the reference in each period. For argmin every step is taken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(if |z| < 0.7 then 1 else 0)",
                "log(min(|z|))",
                "radius = 1e12; smooth(mean(|arg(z conj previous)|, 0.04))",
                "sum(if n > 40 then |z - previous| else 0)",
                "smooth(min(log(|z - 1| + 1e-5) - n / 1000))",
            })
    void skippingChangesNoValueNearAMinibrot(String text) {
        Run skipping = run(place("minibrot"), text);
        Run stepping = run(place("minibrot"), text + EVERY_STEP);

        // A chaotic pixel's orbit is another one after any change of rounding.
        assertThat(IntStream.range(0, stepping.values.length)
                        .filter(pixel -> !(Math.abs(skipping.values[pixel] - stepping.values[pixel])
                                <= 2e-3 * Math.abs(stepping.values[pixel]))))
                .hasSizeLessThanOrEqualTo(stepping.values.length / 10);
        assertThat(skipping.work).isLessThan(stepping.work / 3);
    }

    @Test
    void aMeanThatOvershootsItsTermsIsRightToo() {
        Scene place = Scenes.mandelbrot("0", "1", "1e-50", 1000);
        String text = "mean(|z|, 2)";

        assertThat(run(place, text).values).containsExactly(run(place, text + EVERY_STEP).values, within(0.01));
    }

    static Stream<String> textsWithTrends() {
        return Stream.of(TEXTS);
    }

    @ParameterizedTest
    @MethodSource("textsWithTrends")
    void mostOfTheWorkIsSaved(String text) {
        Scene flora = place("deep-flora");

        assertThat(run(flora, text).work).isLessThan(run(flora, text + EVERY_STEP).work / 2);
    }

    /** The limit falls long before these orbits part from the reference. */
    @Test
    void theInsideIsGatheredUpToTheLimitAndNoFarther() {
        Scene place = Scenes.mandelbrot("0", "1", "1e-100", 101);

        // The orbit of i is i, and then −1 + i and −i in turn.
        assertThat(run(place, "inside = sum(im z) + 1000 sum(re z) + im z").values)
                .containsOnly(-50_000);
    }
}
