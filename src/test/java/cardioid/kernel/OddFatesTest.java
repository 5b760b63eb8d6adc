package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cardioid.formula.graph.Exit;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Roots;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Scenes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas with no test of their own, whose orbits escape slowly or settle on roots of an unusual size. */
class OddFatesTest {
    private static final ImageSize SIZE = new ImageSize(48, 36);

    private static Formula typed(String text) {
        return Formula.of(FormulaText.typed(text));
    }

    @Test
    void anOrbitThatGrowsByAboutTwoAtEachStepPasses256AtStep127() {
        Scene scene = Scenes.of(typed("z^2/(1+z) + c"), "3", "0", "0.001", 500);

        assertThat(Scenes.samples(scene, new ImageSize(1, 1)).counts[0]).isBetween(126.0, 127.0);
    }

    @ParameterizedTest
    @CsvSource({"z^2/(1+z) + c", "z + c", "z + 1/z + c", "1.02z + c/z", "z + tanh(z) + c", "sqrt(z^2 + 1) + c"})
    void slowOrbitsEscape(String text) {
        Samples samples = Scenes.samples(Scenes.of(typed(text), "3", "0", "1", 500), SIZE);

        assertThat(Arrays.stream(samples.counts).max().orElseThrow()).isBetween(40.0, 300.0);
    }

    @ParameterizedTest
    @CsvSource({"z^2/(1 + 0.001z^2) + c", "z^3/(1 + 1e-6 z^3) + c"})
    void aSetWhoseOutsideLevelsOutFarAwayKeepsItsInside(String text) {
        ImageSize dot = new ImageSize(1, 1);

        assertThat(Scenes.samples(Scenes.of(typed(text), "0.1", "0", "0.001", 500), dot).counts[0])
                .matches(count -> !SmoothCount.escaped(count));
        assertThat(Scenes.samples(Scenes.of(typed(text), "2", "0", "0.001", 500), dot).counts[0])
                .isBetween(1.0, 5.0);
    }

    /** Their orbits pass far out near a pole, and come back. */
    @ParameterizedTest
    @CsvSource({"z - (z^3 - 1)/(3z^2)", "z - c (z^3 - 1)/(3z^2)", "z - 0.01(z^3 - 1)/(3z^2)", "z - 2(z^3 - 1)/(3z^2)"})
    void newtonsMethodGetsNoEscape(String text) {
        assertThat(typed(text).dynamics().program().exits())
                .extracting(Exit::kind)
                .containsExactly(Exit.Kind.CONVERGENCE);
    }

    /** Each is z³ = 1, scaled or moved. */
    @ParameterizedTest
    @CsvSource({
        "z - (z^3 - 1.25e8)/(3z^2), 0, 500",
        "z - (z^3 - 2.7e7)/(3z^2), 0, 300",
        "z - (z^3 - 1e-6)/(3z^2), 0, 0.01",
        "z - (z^3 - 1e-24)/(3z^2), 0, 1e-8",
        "z - (z^3 - 1e-90)/(3z^2), 0, 1e-30",
        "z - ((z - 500)^3 - 1)/(3(z - 500)^2), 500, 1"
    })
    void rootsOfAnySizeHaveTheUsualBasins(String text, String centre, double size) {
        double[] usual = Scenes.samples(Scenes.of(typed("z - (z^3 - 1)/(3z^2)"), "0", "0", "2", 200), SIZE)
                .row(0, Channel.ROOT);

        double[] roots = Scenes.samples(Scenes.of(typed(text), centre, "0", "" + 2 * size, 200), SIZE)
                .row(0, Channel.ROOT);

        assertThat(roots).containsExactly(usual, within(1e-3));
        assertThat(Roots.of(typed(text)).stream()
                        .mapToDouble(turns -> turns)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.194, 0.521, 0.853}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "z - (z^3 - 10^8)/(3z^2), 3",
        "z - (z^3 - 10^30)/(3z^2), 3",
        "z (z^3 + 2e8)/(2z^3 + 1e8), 3",
        "z - (z^2 - 1e6)/(2z), 2",
        "z - (z^3 - 1e-16 z)/(3z^2 - 1e-16), 3"
    })
    void theHomeViewShowsEveryBasin(String text, int basins) {
        Formula formula = typed(text);
        Scene home = Scenes.of(formula, "0", "0", "1", 500).withViewport(formula.home());

        Samples samples = Scenes.samples(home, SIZE);

        assertThat(Arrays.stream(samples.counts).allMatch(SmoothCount::escaped)).isTrue();
        assertThat(Arrays.stream(samples.row(0, Channel.ROOT))
                        .map(turns -> Math.rint(turns * 50))
                        .distinct()
                        .count())
                .isEqualTo(basins);
    }

    @Test
    void aPeriodicFunctionsNearestRootsSetItsScale() {
        Scene scene = Scenes.of(typed("z - 100 tan(z/100)"), "314", "0", "100", 200);

        assertThat(Arrays.stream(Scenes.samples(scene, SIZE).row(0, Channel.ROOT))
                        .noneMatch(Double::isNaN))
                .isTrue();
    }
}
