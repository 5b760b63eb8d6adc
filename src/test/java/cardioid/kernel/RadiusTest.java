package cardioid.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.fractal.FormulaText;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Channel;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PlanePoint;
import cardioid.support.Scenes;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds a power map that ends at a colouring's radius against the formula that spells that test out. */
class RadiusTest {
    private static final ImageSize SIZE = new ImageSize(40, 24);

    /** A series moves a pixel by a hair, which gives one of these another orbit. */
    private static final long CHAOTIC_PIXELS = SIZE.pixels() / 256;

    private static final String[] TEXTS = {
        "n + sin(arg z) + log(log(1 + |z|))", "count + log(distance) + sum(|z| < 1) + sum(|c| + sin(re c))"
    };

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z^2 + c       |       | -0.6          | 0.1          | 6     | 40   | 1.5 2 4 256 1000 1e20",
                "z^2 + c       |       | -0.7436438870 | 0.1318259042 | 1e-5  | 400  | 2 100 1e10",
                "z^2 + c       |       | -1.99         | 0.0001       | 0.05  | 30   | 2",
                "z^2 + c       |       | -1.99991175   | 0            | 7e-9  | 300  | 2",
                "z^2 + c       |       | 0.2           | 0.5          | 0.4   | 50   | 1.5",
                "z^2 + c       | 0.4   | 0             | 0.01         | 7     | 100  | 1.2 2 1e10",
                "z^2 + c       | -2.3  | 0             | 0.01         | 7     | 100  | 2 4",
                "z^3 + c       |       | 0             | 0.1          | 4     | 60   | 1.4142135624 1e10",
                "z^7 + c       |       | 0             | 0.1          | 3     | 30   | 2 1e20",
                "conj(z)^2 + c |       | -0.3          | 0.1          | 5     | 30   | 2 1000",
                "z^2 + c       |       | 0             | 1            | 1e-60 | 166  | 2 4 256 1e10",
                "z^2 + c       | -1.9  | 1.96628782986151801432083591 | 0 | 1e-24 | 300 | 2 1e10",
                "z^2 + c       |       | -2            | 0            | 1e-40 | 200  | 2 4",
                "z^2 + c       |       | 1             | 0            | 1e-40 | 200  | 2 5 677",
                "z^2 + c       |       | 0.3           | 0.01         | 1e-40 | 200  | 2 100 1e10",
            })
    void orbitsEndAlike(String step, String julia, String re, String im, String width, int limit, String radii) {
        for (String radius : radii.split(" ", -1)) {
            Scene plain = Scenes.of(formula(step, julia), re, im, width, limit);
            Scene spelt =
                    Scenes.of(formula(step + "; start z = 0; stop when |z| >= " + radius, julia), re, im, width, limit);
            for (String text : TEXTS) {
                Samples found = samples(plain, "radius = " + radius + "; " + text);
                Samples expected = samples(spelt, text);

                assertThat(IntStream.range(0, expected.counts.length)
                                .filter(pixel -> !isAlike(found, expected, pixel))
                                .count())
                        .as("pixels that differ in %s at radius %s", text, radius)
                        .isLessThanOrEqualTo(CHAOTIC_PIXELS);
            }
        }
    }

    private static boolean isAlike(Samples found, Samples expected, int pixel) {
        if (!SmoothCount.escaped(expected.counts[pixel])) {
            return !SmoothCount.escaped(found.counts[pixel]);
        }
        return Math.abs(found.counts[pixel] - expected.counts[pixel]) < 0.01
                && Math.abs(found.row(0, Channel.VALUE)[pixel] - expected.row(0, Channel.VALUE)[pixel]) < 0.02;
    }

    private static Formula formula(String text, String julia) {
        Formula formula = Formula.of(FormulaText.typed(text));
        return julia == null ? formula : formula.withJulia(PlanePoint.of(julia, "0"));
    }

    private static Samples samples(Scene scene, String text) {
        return Scenes.samples(Scenes.shaded(scene, colors -> colors.withChoice(Coloring.typed(text))), SIZE);
    }
}
