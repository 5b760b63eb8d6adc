package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.fractint.FractintParser;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.support.Imports;
import cardioid.support.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected sides are worked out by IEEE's rules from the operations that Fractint's optimiser picks. */
class SignedZerosTest {
    private static final String NAMES = "a = real(p1), b = imag(p1), d = real(p2), f = imag(p2), ";
    private static final ImageSize SIZE = new ImageSize(16, 12);

    private static Scene scene(String settings, String formula) {
        return Imports.scene(
                "A { reset=2004 type=formula formulaname=f " + settings + " }~frm:f { " + NAMES + formula + " }");
    }

    /** Each base is −1, with the pixel at 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "-a*b*(1/d)*(1/f) § 1/1/1/1 § -1",
                "-a*b*(1/d)*(1/f) § -1/-1/1/1 § 1",
                "-a*b*(1/d)*(1/f) § 1/-1/-1/1 § -1",
                "-a*b*(1/d)*(1/f) § -1/1/1/-1 § -1",
                "-a*b*(1/d)*(1/f) § 1/1/-1/-1 § -1",
                "-a*b § 1/1 § -1",
                "a*b § -1/1 § 1",
                "-a/b § 1/1 § 1",
                "1/a § -1 § -1",
                "-a + b § 2/1 § 1",
                "-a + 1 § 2 § -1",
                "-a + imag(p1) § 2/1 § -1",
                "-a - b § 0.5/0.5 § -1",
                "real(-a) § 1 § 1",
                "conj(a) § -1 § -1",
                "-a*p2 § -1/0/-1 § 1",
                "a*0.5 § -2 § 1",
                "-a*0.5 § 2 § -1",
                "-1.0 § 0 § 1",
                "-(1.0) § 0 § -1",
                "a^b § -1/1 § -1",
                "a^b § -1/-1 § 1",
                "(-a)^b § 1/1 § 1",
                "sqr(p1) § 0/-1 § -1",
                "sqr(p1) § 0/1 § 1",
                "-real(pixel)*b § 0/1 § -1",
                "-real(pixel)/b § 0/1 § 1"
            })
    void aZeroPicksTheSideOfTheCut(String base, String parameters, int side) {
        for (String formula : new String[] {
            "z = (%s)^0.5: z = z, 1", ": z = sqrt(%s), 1", "w = %s: z = log(w)/pi, 1", "z = %s: z = z^0.5, 1"
        }) {
            Imports.assertNear(
                    Imports.zAfter(1, scene("params=" + parameters, formula.formatted(base)), 1, 0), 0, side);
        }
    }

    /** Full precision has no −0. With the other side, c = i would not be on the set's edge. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1e30"})
    void theSideIsTheSameAtAnyDepth(String magnification) {
        String settings = "params=0.5/2/2/0.5 maxiter=300 center-mag=0/0/" + magnification;
        int[] right = Scenes.pixels(scene(settings, "z = (0, -1): z = z*z + (0, 1) + pixel, |z - 0.3| < 100"), SIZE);

        assertThat(Scenes.pixels(
                        scene(settings, "w = (-a*b/1*(1/d)*(1/f))^0.5, z = w: z = z*z - w + pixel, |z - 0.3| < 100"),
                        SIZE))
                .isEqualTo(right);
        assertThat(right)
                .isNotEqualTo(
                        Scenes.pixels(scene(settings, "z = (0, 1): z = z*z + (0, -1) + pixel, |z - 0.3| < 100"), SIZE));
    }

    @Test
    void aStartKeepsItsSideInADeepStep() {
        String settings = "params=1/1 maxiter=300 center-mag=0/0/1e30";
        String loop = ": if (n == 0), w = sqrt(y), endif, n = 1, y = y + pixel, z = z*z - w + pixel, |z - 0.3| < 100";

        assertThat(Scenes.pixels(scene(settings, "y = -a*b" + loop), SIZE))
                .isEqualTo(Scenes.pixels(scene(settings, ": z = z*z + (0, 1) + pixel, |z - 0.3| < 100"), SIZE));
    }

    /** In a deep view the exponent is known to be −1, and is multiplied out. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1e30"})
    void zeroToAVariablePowerIsZeroAtAnyDepth(String magnification) {
        String settings = "params=-1/0 maxiter=300 center-mag=0/1/" + magnification;

        assertThat(Scenes.pixels(scene(settings, "z = 0: z = z*z + pixel + b*z^a, |z| < 100"), SIZE))
                .isEqualTo(Scenes.pixels(scene(settings, "z = 0: z = z*z + pixel, |z| < 100"), SIZE));
    }

    @Test
    void theSignsDoNotPushAFormulaPastTheLimitOnOperations() {
        String longProduct = NAMES + "z = (-a" + "*b".repeat(4000) + ")^0.5: z = z + pixel, |z| < 4";

        assertThat(FractintParser.parse(longProduct).parameters()).containsOnlyKeys("p1");
    }
}
