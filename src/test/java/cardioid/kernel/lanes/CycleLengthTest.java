package cardioid.kernel.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.point.Minibrot;
import cardioid.kernel.point.MinibrotFinder;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Paint;
import cardioid.model.sample.Channel;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.support.Visit;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleLengthTest {
    private static final ImageSize SIZE = new ImageSize(56, 36);

    /** Near the cardioid's edge an orbit spirals in, and matches an earlier turn before it matches the last. */
    @ParameterizedTest
    @CsvSource({"z^2 + c, -1.9", "z^2 + c; next; fold(z)^2 + c, -1.9", "c z (1 - z), 3.9"})
    void onlyAMinibrotsBulbsShowAMultipleOfItsPeriod(String text, String re) {
        Scene place = Scenes.of(Formula.of(FormulaText.typed(text)), re, "0", "1e-12", 100);
        Minibrot minibrot = new MinibrotFinder((Formula) place.fractal(), new CancelToken(), Progress.IGNORED)
                .findNear(place.viewport().centre(), place.viewport(), 1000)
                .orElseThrow();
        Visit visit = new Visit(place, minibrot, 120);
        Scene scene = Scenes.shaded(
                visit.whole().withViewport(visit.whole().viewport().zoomed(1.5, 0, 0)),
                colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);

        double[] periods = Scenes.samples(scene, SIZE).row(0, Channel.PERIOD);

        assertThat(periods).contains(visit.period());
        assertThat(IntStream.range(0, periods.length)
                        .filter(i -> periods[i] > visit.period())
                        .filter(i -> oracle.checkPeriod(
                                i % SIZE.width() + 0.5,
                                Math.floorDiv(i, SIZE.width()) + 0.5,
                                visit.period(),
                                periods[i],
                                text))
                        .count())
                .isGreaterThan(3);
    }

    /** The view lies within the main body of a minibrot that doubles only just resolve. */
    @Test
    void roundingMakesNoLongerCycle() {
        Scene scene = Scenes.shaded(
                Scenes.of(
                        Formula.MANDELBROT.withPower(4),
                        "-1.094169167371409483069483",
                        "0.259768228262031687018044",
                        "7e-10",
                        3200),
                colors -> colors.with(Paint.INSIDE_BY_PERIOD, true));

        double[] periods = Scenes.samples(scene, SIZE).row(0, Channel.PERIOD);

        assertThat(periods).containsOnly(16);
    }
}
