package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.model.fractal.Formula;
import cardioid.model.scene.Scene;
import cardioid.support.Imports;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of Fractint's methods that changes more than a colouring, against a plain loop or a worked value. */
class FractintMethodsTest {
    private static final String JULIA = "type=julia params=-0.1/0.65 ";

    /** Each colour's blue is its index. */
    private static Scene scene(String settings, String formula) {
        var opened = Imports.open(
                "A { reset=2004 float=y maxiter=200 " + settings + " colors=#000000<254>#0000ff }~" + formula);
        assertThat(opened.passedOver()).isEmpty();
        return opened.scene();
    }

    /** Compares the indices along a line across the set, and checks that the line meets several. */
    private static void assertIndices(Scene scene, DoubleBinaryOperator index) {
        int[] expected = new int[24];
        int[] drawn = new int[expected.length];
        for (int i = 0; i < expected.length; i++) {
            double re = -1.613 + 0.0971 * i;
            double im = 0.071 + 0.0253 * i;
            expected[i] = (int) index.applyAsDouble(re, im);
            drawn[i] = Imports.colorInViewAt(scene, re, im);
        }
        assertThat(drawn).isEqualTo(expected);
        assertThat(IntStream.of(expected).distinct()).hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "symmetry=xaxis, 0/0/0.8, 0.3, -0.5, 0.3, 0.5",
        "symmetry=xaxis, 0/0/0.8, 0.3, 0.5, 0.3, 0.5",
        "symmetry=xaxis, 0/0/0.8/1/180, 0.3, 0.5, 0.3, -0.5",
        "symmetry=yaxis, 0/0/0.8, 0.3, -0.5, -0.3, -0.5",
        "symmetry=xyaxis, 0/0/0.8, 0.3, -0.5, -0.3, 0.5",
        "symmetry=xaxis, 0/-0.6/1, 0.3, -0.3, 0.3, 0.3",
        "symmetry=xaxis, 0/-0.6/1, 0.3, -0.5, 0.3, -0.5",
        "symmetry=origin outside=real, 0/0/0.8, 0.3, -0.5, -0.3, 0.5",
        "symmetry=pi, 0/2/0.6666667, 1.5, 2, -1.6415927, 2",
        "symmetry=xaxis invert=1/0/0, 0/0/0.8, 0, -0.5, 0, 2"
    })
    void aSymmetryCopiesTheTopLeft(String settings, String view, double re, double im, double fromRe, double fromIm) {
        Formula formula =
                (Formula) scene(JULIA + settings + " center-mag=" + view, "").fractal();

        Imports.assertNear(formula.pointOf(Imports.point(re, im)).rough(), fromRe, fromIm);
    }

    @Test
    void theBottomIsDrawnAsTheTop() {
        Scene plain = scene(JULIA, "");

        assertIndices(scene(JULIA + "symmetry=xaxis", ""), (re, im) -> Imports.colorAt(plain, re, im));
        assertThat(Imports.colorAt(scene(JULIA + "symmetry=xaxis", ""), 0.6, -0.7))
                .isEqualTo(Imports.colorAt(plain, 0.6, 0.7))
                .isNotEqualTo(Imports.colorAt(plain, 0.6, -0.7));
    }

    @ParameterizedTest
    @CsvSource({
        "XAXIS, params=0.3/0.4, true",
        "XAXIS, params=0.3/0, false",
        "XAXIS_NOPARM, params=0.3/0.4, false",
        "XAXIS_NOREAL, params=0/0.4, true",
        "YAXIS_NOPARM, '', true",
        "ORIGIN, '', true",
        "XAXIS, params=0.3/0.4 symmetry=none, false",
        "XAXIS, params=0.3/0.4 outside=real, false",
        "XAXIS, params=0.3/0.4 decomp=2, false",
        "XAXIS, params=0.3/0.4 center-mag=0/0/1/1/30, false",
        "XAXIS, params=0.3/0.4 center-mag=0/2/1, false",
        "NOSYM, params=0.3/0.4, false"
    })
    void aFormulasHintFoldsThePlaneOnlyWhereFractintWouldDrawSomethingElse(
            String hint, String settings, boolean folds) {
        Scene scene = scene(
                "type=formula formulaname=f " + settings, "frm:f(" + hint + ") { z = z*z + pixel + p1, |z| < 4 }");

        assertThat(((Formula) scene.fractal()).plane() != null).isEqualTo(folds);
    }

    /** The step at which z³ + c escapes, and the distance by the derivative of z² + c: 0 once that is too steep. */
    private static double[] estimate(double re, double im, double edge) {
        double x = re;
        double y = im;
        double dx = 1;
        double dy = 0;
        for (int n = 1; n < 200; n++) {
            double nextDx = 2 * (x * dx - y * dy) + 1;
            dy = 2 * (x * dy + y * dx);
            dx = nextDx;
            if (Math.hypot(dx, dy) > 2 * 538.5 * Math.log(538.5) / edge) {
                return new double[] {n, 0};
            }
            double nextX = x * x * x - 3 * x * y * y + re;
            y = 3 * x * x * y - y * y * y + im;
            x = nextX;
            if (x * x + y * y >= 535.5) {
                return new double[] {n, Math.hypot(x, y) * Math.log(x * x + y * y) / Math.hypot(dx, dy)};
            }
        }
        return new double[] {200, 0};
    }

    /** The view is 3 high, so a pixel of a screen that is 4 wide measures 1. */
    @ParameterizedTest
    @CsvSource({"type=manzpower params=0/0/3", "type=formula formulaname=f"})
    void anyFormulaGetsFractintsDistance(String type) {
        String cubic = "frm:f { z = pixel: ; start, then~z = z*z*z + pixel~|z| <~535.5 ; the test, at last~}";

        assertIndices(scene(type + " inside=9 distest=-77/300/4/3", cubic), (re, im) -> {
            double[] end = estimate(re, im, 3);
            return end[0] == 200 ? 9 : end[1] < 3 ? 77 : end[0];
        });
        assertIndices(scene(type + " bailout=535.5 inside=9 distest=1/300/4/3", cubic), (re, im) -> {
            double[] end = estimate(re, im, 3);
            return end[1] < 3 ? 9 : end[0];
        });
        assertIndices(scene(type + " inside=9 distest=20/10/4/3 olddemmcolors=y", cubic), (re, im) -> {
            double distance = estimate(re, im, 0.1)[1];
            return distance < 0.1 ? 9 : (Math.floor(Math.sqrt(distance * 20 / 6 + 1)) - 1) % 255 + 1;
        });
    }

    /** At c = 1.1 the orbit is 1.1 and 2.431, which is well within so wide an edge. */
    @Test
    void anEdgeGetsTheInsideMethodOfItsLastPoint() {
        Scene scene = scene("type=manzpower params=0/0/3 maxiter=20 inside=zmag distest=1/900/4/3", "");

        assertThat(Imports.colorInViewAt(scene, 1.1, 0)).isEqualTo((int) (2.431 * 2.431 * 10 + 1));
    }

    /** At c = 1 the orbit is 1, 2, 5, 26 and the derivative 1, 3, 13, 131, so the distance is 1.29. */
    @ParameterizedTest
    @CsvSource({"distest=30/71/640/480, 9", "distest=-5/200/4/3, 5", "distest=-5/100/4/3, 3"})
    void theMandelbrotSetKeepsItsOwnKernel(String settings, int index) {
        Scene scene = scene(settings, "");

        assertThat(Imports.colorInViewAt(scene, 1, 0)).isEqualTo(index);
        assertThat(((Formula) scene.fractal()).classicPower()).isEqualTo(2);
    }

    /** z² − ½ has the attractor (1 − √3)/2. Fractint counts a Julia set's steps from 0. */
    @ParameterizedTest
    @CsvSource({"'', 0", "outside=99, 99"})
    void anOrbitStopsAtAFiniteAttractor(String settings, int outside) {
        assertIndices(scene("type=julia params=-0.5/0 finattract=y " + settings, ""), (re, im) -> {
            double x = re;
            double y = im;
            for (int n = 0; ; n++) {
                double nextX = x * x - y * y - 0.5;
                y = 2 * x * y;
                x = nextX;
                if (x * x + y * y >= 4) {
                    return outside > 0 ? outside : Math.max(1, n);
                }
                if (Math.pow(x - (1 - Math.sqrt(3)) / 2, 2) + y * y < 1.0 / 32768) {
                    return Math.max(1, n);
                }
            }
        });
    }

    @Test
    void aStarTrailIsTheFirstStepWithTheFirstSlope() {
        assertIndices(scene("inside=startrail", ""), (re, im) -> {
            double[] slopes = new double[16];
            double x = re;
            double y = im;
            for (int n = 0; n < 15; n++) {
                double nextX = x * x - y * y + re;
                y = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, 2 * x * y + im));
                x = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, nextX));
                slopes[n] = y / (x + 1e-6);
            }
            return IntStream.range(1, 16)
                    .filter(n -> Math.abs(slopes[n] - slopes[0]) < 0.05)
                    .findFirst()
                    .orElse(0);
        });
    }

    /** From 2, the third square passes the range of Fractint's integers, and the ninth that of a double's square. */
    @ParameterizedTest
    @CsvSource({"float=n, 3", "float=y, 9"})
    void aLoopWithNoTestEndsWhenItOverflows(String arithmetic, int steps) {
        Scene scene = scene("type=formula formulaname=f " + arithmetic, "frm:f { z = pixel: z = z*z }");

        assertThat(Imports.colorAt(scene, 2, 0)).isEqualTo(steps);
    }

    @Test
    void aLoopThatEndsInABranchGetsANotice() {
        assertThat(Imports.open("A { reset type=formula formulaname=f distest=1 }~"
                                + "frm:f { z = z*z + pixel~if (whitesq)~|z| < 4~else~|z| < 9~endif }")
                        .passedOver())
                .containsExactly("the distance estimator");
    }
}
