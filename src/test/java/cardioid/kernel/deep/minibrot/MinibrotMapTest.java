package cardioid.kernel.deep.minibrot;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.fractal.Iterations;
import cardioid.model.layer.Light;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.ProgramOracle;
import cardioid.support.Scenes;
import cardioid.support.Visit;
import cardioid.work.CancelToken;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinibrotMapTest {
    private static final ImageSize SIZE = new ImageSize(64, 32);
    private static final int PERIODS = 400;

    private static Visit visit(String text, String re, String im, String width) {
        return Visit.near(Scenes.of(Formula.of(FormulaText.typed(text)), re, im, width, 1000), 1000, PERIODS)
                .orElseThrow();
    }

    /** Each bound on a pixel's work lies about midway, by ratio, between the work with the map and that without. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "z^2 + c § 0 § 1 § 1e-20 § 0 § false § 150",
                "z^2 + c § 0 § 1 § 1e-20 § 1 § false § 170",
                "z^2 + c § 0 § 1 § 1e-20 § 0 § true § 305",
                "z^4 + c § -1.25 § 0 § 1e-20 § 0 § false § 138",
                "conj(z)^2 + c § -1.9 § 0 § 1e-20 § 0 § false § 172",
                "(|re z| + i im z)^2 + c § -1.9 § 0 § 1e-20 § 0 § false § 176",
                "fold(z)^2 + c § -1.9 § 0 § 1e-20 § 0 § false § 1500",
                "c z (1 - z) § 3.9 § 0 § 1e-20 § 0 § false § 1360",
                "c conj(z) (1 - conj(z)) § 3.9 § 0 § 1e-20 § 1 § false § 2430"
            })
    void aPeriodIsOneStep(String text, String re, String im, String width, double relief, boolean periods, int most) {
        Scene scene = Scenes.shaded(
                visit(text, re, im, width).whole(),
                colors -> colors.with(Light.RELIEF, relief).with(Paint.INSIDE_BY_PERIOD, periods));
        PixelBatch picture = Scenes.tile(scene.measures(), 0, 0, SIZE.width(), SIZE.height());

        long work = Scenes.kernel(scene, SIZE).compute(picture, new CancelToken());

        assertThat(work / picture.count()).isLessThan(most);
    }

    /**
     * These have the minibrots of a smooth formula, but a jump or a kink runs through the critical point. Where that is
     * ½, the terms cancel there too.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "start z = 0; z^2 + c + (if |z| < 1e-9 then i floor(im z)/50 else 0) § -1.9",
                "start z = 0.5; z^2 - z + c + (if |z - 0.5| < 1e-9 then |im z|/1e40 else 0) § -1.15",
                "start z = 0; z^2 + c + (if |z| < 1e-9 then i (|im z| - im z)/1e6 else 0) § -1.9",
                "start z = 0.5; c z (1 - z) + (if |z - 0.5| < 1e-9 then floor(im z)/50 else 0) § 3.9"
            })
    void aFirstStepThatBreaksIsNotTakenForSmooth(String text, String re) {
        Visit visit = visit(text, re, "0", "1e-20");
        Scene scene = visit.whole().withIterations(Iterations.fixed(20 * visit.period()));
        PixelBatch column = Scenes.tile(scene.measures(), 44, 6, 1, 20);
        ProgramOracle oracle = new ProgramOracle(scene, SIZE);

        Scenes.kernel(scene, SIZE).compute(column, new CancelToken());

        assertThat(IntStream.range(0, column.count())
                        .filter(i ->
                                oracle.checkSmoothCount(column.x[i], column.y[i], column.samples().counts[i], text))
                        .count())
                .isGreaterThan(8);
    }
}
