package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Fractal;
import cardioid.model.fractal.Iterations;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.Axes;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.support.FormulaView;
import cardioid.support.Places;
import cardioid.support.Scenes;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinibrotFinderTest {
    private final MinibrotFinder finder = new MinibrotFinder(Formula.MANDELBROT, new CancelToken(), Progress.IGNORED);

    @ParameterizedTest
    @CsvSource({
        "-1.757, 0.001, 0.3, 3, -1.7548776662466927, 0, 0.019",
        "-0.16, 1.035, 0.4, 4, -0.15652016683375508, 1.0322471089228318, 0.00848",
        "-1.9407, 0, 0.01, 4, -1.9407998065294848, 0, 0.00099"
    })
    void findsKnownNuclei(
            String re, String im, BigDecimal width, int period, double nucleusRe, double nucleusIm, double size) {
        Minibrot found = finder.findNear(PlanePoint.of(re, im), Viewport.HOME.withWidth(width), 1000)
                .orElseThrow();

        assertThat(found.period()).isEqualTo(period);
        assertThat(found.bulb()).isFalse();
        assertThat(found.nucleus().roughRe()).isCloseTo(nucleusRe, within(1e-15));
        assertThat(found.nucleus().roughIm()).isCloseTo(nucleusIm, within(1e-15));
        assertThat(found.size().toDouble()).isCloseTo(size, withinPercentage(2));
    }

    /** Near the tip, the nucleus of period p lies at -2 + 1.5π² · 4^-p, and its size is 6π² · 16^-p. */
    @Test
    void findsANucleusFarDeeperThanDoubles() {
        int period = 200;
        BigDecimal fromTip = new BigDecimal(1.5 * Math.PI * Math.PI)
                .divide(BigDecimal.valueOf(4).pow(period), MathContext.DECIMAL64);
        BigDecimal tip = BigDecimal.valueOf(-2);

        Minibrot found = finder.findNear(
                        new PlanePoint(tip.add(fromTip.multiply(new BigDecimal("1.001"))), BigDecimal.ZERO),
                        Viewport.HOME.withWidth(fromTip),
                        1000)
                .orElseThrow();

        assertThat(found.period()).isEqualTo(period);
        assertThat(found.nucleus()
                        .re()
                        .subtract(tip)
                        .divide(fromTip, MathContext.DECIMAL64)
                        .doubleValue())
                .isCloseTo(1, within(1e-12));
        assertThat(found.size().log2())
                .isCloseTo(Math.log(6 * Math.PI * Math.PI) / Math.log(2) - 4 * period, within(0.01));
    }

    /** The minibrot of period 3 is framed by a width of 0.171. Its own multiples are passed over with it. */
    @ParameterizedTest
    @CsvSource({"0.3, true", "0.171, false", "0.1, false", "0.001, false"})
    void neverZoomsOutOrStaysPut(BigDecimal width, boolean found) {
        assertThat(finder.findNear(PlanePoint.of("-1.7548776662466927", "0"), Viewport.HOME.withWidth(width), 1000)
                        .map(minibrot -> minibrot.view(Viewport.HOME).width()))
                .isEqualTo(found ? Optional.of(new BigDecimal("0.171")) : Optional.empty());
    }

    /** From the nucleus of the period-3 bulb, with too few periods allowed to reach any minibrot. */
    @Test
    void aBulbIsCalledOne() {
        Minibrot found = finder.findNear(
                        PlanePoint.of("-0.1226", "0.7449"), Viewport.HOME.withWidth(new BigDecimal("4")), 3)
                .orElseThrow();

        assertThat(found.period()).isEqualTo(3);
        assertThat(found.bulb()).isTrue();
    }

    /** The bulb has period 3, and the nearest minibrot, above it, has period 4. */
    @Test
    void aMinibrotWinsOverABulbOfLowerPeriod() {
        Minibrot found = finder.findNear(
                        PlanePoint.of("-0.13", "0.85"), Viewport.HOME.withWidth(new BigDecimal("4")), 1000)
                .orElseThrow();

        assertThat(found.bulb()).isFalse();
        assertThat(found.period()).isGreaterThan(3);
    }

    @Test
    void findsNothingInEmptySpace() {
        assertThat(finder.findNear(PlanePoint.of("1", "1"), Viewport.HOME.withWidth(new BigDecimal("0.1")), 100_000))
                .isEmpty();
    }

    private static Minibrot find(Formula formula, String re, String im, String width) {
        assertThat(MinibrotFinder.obstacleIn(formula)).isEmpty();
        return new MinibrotFinder(formula, new CancelToken(), Progress.IGNORED)
                .findNear(PlanePoint.of(re, im), Viewport.HOME.withWidth(new BigDecimal(width)), 20_000)
                .orElseThrow();
    }

    /** Its view has a compact black body in the middle, whatever the formula and its skew. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "z^4 + c; -1.25; 0; 1e-9",
                "z^8 + c; -1.1040895136738123; 0; 1e-12",
                "fold(z)^2 + c; -1.9; 0; 1e-30",
                "conj(z)^2 + c; -1.8; 0; 1e-12",
                "c z (1 - z); 3.9; 0; 1e-25",
                "start z = c | z^2 + c; 0; 1; 1e-40",
                "c sin z; 2.9; 0; 1e-20"
            })
    void framesAMinibrotOfAnyFormula(String text, String re, String im, String width) {
        Formula formula = Formula.of(FormulaText.typed(text.replace('|', ';')));

        assertFramed(formula, find(formula, re, im, width));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "celtic-1e40",
                "buffalo-1e40",
                "perpendicular-1e40",
                "twocritical-1e40",
                "magnet-1e40",
                "cosine-1e25"
            })
    void framesAMinibrotNearADeepView(String name) {
        Scene scene = FormulaView.atEdges(name).get(0).scene();
        Formula formula = (Formula) scene.fractal();
        Viewport view = scene.viewport();

        assertFramed(
                formula,
                find(formula, "" + view.centre().re(), "" + view.centre().im(), "" + view.width()));
    }

    private static void assertFramed(Formula formula, Minibrot minibrot) {
        Scene scene = Scenes.HOME.at(formula, minibrot.view(Viewport.HOME), Iterations.fixed(40 * minibrot.period()));
        double[] counts = Scenes.samples(scene, new ImageSize(45, 45)).counts;

        assertThat(SmoothCount.escaped(counts[22 * 45 + 22])).isFalse();
        // The whole set would be 1.5 / 9² of the picture.
        assertThat(Arrays.stream(counts)
                        .filter(count -> !SmoothCount.escaped(count))
                        .count())
                .isBetween(5L, 200L);
    }

    @Test
    void undoesTheSkewOfAHybridsMinibrot() {
        Formula hybrid = (Formula) Fractal.named("hybrid");
        Viewport place = Places.wander(
                        Scenes.HOME.at(hybrid, hybrid.home(), Iterations.fixed(3000)), -30, 6, new Random(1959))
                .viewport();

        Minibrot found = new MinibrotFinder(hybrid, new CancelToken(), Progress.IGNORED)
                .findNear(place.centre(), place, 20_000)
                .orElseThrow();

        Axes axes = found.view(place).axes();
        assertThat(axes.longest() / axes.shortest()).isGreaterThan(10);
        assertFramed(hybrid, found);
    }

    @Test
    void saysWhyAFractalHasNone() {
        assertThat(MinibrotFinder.obstacleIn(Fractal.named("spider")).orElseThrow())
                .contains("one variable");
        FormulaText readsLimit =
                FormulaText.read(FormulaText.Language.FRACTINT, "limit", "z = 0: z = z*z + pixel, |z| < maxit");
        assertThat(MinibrotFinder.obstacleIn(Formula.of(readsLimit)).orElseThrow())
                .contains("reads the picture");
        assertThat(MinibrotFinder.obstacleIn(Formula.MANDELBROT.withJulia(PlanePoint.ORIGIN))
                        .orElseThrow())
                .contains("plane of c");
        assertThat(MinibrotFinder.obstacleIn(Formula.MANDELBROT.withStart(PlanePoint.of("0.1", "0")))
                        .orElseThrow())
                .contains("critical point");
    }
}
