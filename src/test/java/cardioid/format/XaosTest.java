package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.format.foreign.xaos.Xaos;
import cardioid.model.Resources;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class XaosTest {
    private static Scene scene(String commands) {
        return Imports.scene("(initstate)~" + commands);
    }

    /** At the pixel 1 − 2i, whose square is −3 − 4i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "(formula 'mandel)(perturbation 0.3 0.2) | 1 | 1.3 | -1.8",
                "(formula 'mandel3)(perturbation -1 0) | 1 | 1 | 6",
                "(formula 'mandel)(plane 2) | 1 | 0.45 | 0.4",
                "(formula 'mandel)(plane 3) | 1 | 1.25 | 0",
                "(formula 'barnsley)(juliaseed 0 1) | 1 | 2 | 0",
                "(formula 'barnsley)(julia #f) | 1 | -1 | 2",
                "(formula 'octo) | 1 | -11 | 2",
                "(formula 'mlambda) | 1 | 0.25 | -0.5",
                "(formula 'spider)(julia #t)(juliaseed 2 0) | 1 | -1 | -4",
                "(formula 'user)(usrform \"Z^2+C\") | 2 | -2 | -6",
                "(formula 'user)(usrformInit \"0.5\") | 1 | 1.25 | -2",
                "(formula 'user)(usrform \"POWI(RABS(Z);3)+{0;1}N+P\") | 2 | 2 | 0",
                "(formula 'user)(usrform \"LOGN(2;RTNI(Z*0+16;2;0))*Z\")(usrformInit \"C\") | 1 | 2 | -4"
            })
    void aFormulaTakesItsSteps(String commands, int steps, double re, double im) {
        Imports.assertNear(Imports.zAfter(steps, scene(commands), 1, -2), re, im);
    }

    static Set<String> formulas() {
        return Resources.sections(Xaos.class, "xaos-types.txt").keySet();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void everyFormulaShowsDetailAtItsOwnDefaults(String name) {
        assertThat(Arrays.stream(Scenes.pixels(scene("(formula '" + name + ")"), new ImageSize(40, 30)))
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @Test
    void aFormulaHasItsOwnDefaultView() {
        Imports.assertEdges(scene("(formula 'mbar)"), 7.0 / 3, 0, 0, -1.75);
    }

    /** At c = 0.5 + 0.5i the count is 4, and the orbit ends at 3.29 + 1.34i. The second key is at entry 8. */
    @ParameterizedTest
    @CsvSource({
        "(defaultpalette 3), 7877ee",
        "(defaultpalette 1)(shiftpalette 10), 180719",
        "(outcoloring 5)(maxiter 27), c5421c",
        "(maxiter 4)(palettecolors 123456 ffffff), 123456"
    })
    void aCountPicksItsEntry(String commands, String hex) {
        assertThat(Scenes.distance(Imports.colorAt(scene(commands), 0.5, 0.5), Integer.parseInt(hex, 16)))
                .isLessThan(3);
    }

    @Test
    void everyModeIsRead() {
        assertThat(IntStream.range(0, 10)
                        .mapToObj(mode -> scene("(outcoloring %d)(incoloring %<d)".formatted(mode)))
                        .map(scene -> Arrays.hashCode(Scenes.pixels(scene, new ImageSize(16, 12)))))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatIsNotHonouredIsNamed() {
        assertThat(Imports.open("(initstate)(filter 'anti #t)(filter 'edge #t)(filter 'blur #f)(incoloring 10)")
                        .passedOver())
                .containsExactly("the true colours inside", "'filter edge=#t'");
    }
}
