package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.exact.ExactGraph;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Node;
import cardioid.formula.text.FormulaParser;
import cardioid.math.big.BigComplex;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is found out about a formula that says nothing but its step. */
class AnalysisTest {
    private static Dynamics of(String text) {
        return Orbits.dynamicsOf(FormulaParser.parse(text));
    }

    /** With c = 4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + c § 0",
                "c z (1 - z) § 0.5",
                "c z^2 (1 - z) § 0.6666666666666666",
                "z^3 - z/2 + c § 0.408248290463863",
                "c sin(z) § 1.5707963267948966",
                "z - (z^3 - 1)/(3z^2) + c § 1",
                "z^2 + c z § -2",
                "z^2 + c/z^2 § 1.4142135623730951",
                "c exp(z) § 0",
                "z^2.5 + c § 0",
                "z^-2 + c § 4",
                "z - (z^3 - 1)/(3z^2) § 4"
            })
    void orbitsStartAtACriticalPoint(String text, double start) {
        PointOrbit orbit = of(text).newOrbit();

        orbit.begin(new Point(4, 0), null);

        Orbits.assertNear(new Point(Math.abs(orbit.z().re()), orbit.z().im()), Math.abs(start), 0);
    }

    @Test
    void aCriticalPointWithNoSimpleRuleIsFollowedForEachPixel() {
        PointOrbit orbit = of("z^3 + c z^2 + z + c").newOrbit();
        Plain c = new Plain(0.7, 0.4);

        orbit.begin(new Point(c.re(), c.im()), null);

        Plain z = new Plain(orbit.z().re(), orbit.z().im());
        assertThat(z.times(z).times(3).plus(c.times(z).times(2)).plus(Plain.ONE).abs())
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + c § ESCAPE",
                "z^2 - 0.1 § ESCAPE",
                "c z (1 - z) § ESCAPE",
                "c sin(z) § ESCAPE",
                "c exp(z) § ESCAPE",
                "z^2 + c/z^2 § ESCAPE",
                "if re(z) >= 0 then (z - 1)c else (z + 1)c § ESCAPE",
                "z - (z^3 - 1)/(3z^2) § CONVERGENCE",
                "z - (z^3 - 1)/(3z^2) + c § CONVERGENCE",
                "z/2 + c § CONVERGENCE",
                "((z^2 + c - 1)/(2z + c - 2))^2 § ESCAPE CONVERGENCE"
            })
    void orbitsEscapeOrConvergeOrBoth(String text, String kinds) {
        assertThat(of(text).program().exits())
                .extracting(exit -> exit.kind().name())
                .containsExactly(kinds.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "c + z*z § 2 § true",
                "z^n + c § 3 § true",
                "conj(z)^8 + c § 8 § false",
                "(|re z| - i im z)^2 + c § 2 § false",
                "w = z^2; |re w| + i im w + c § 2 § false",
                "z^9 + c § 0 § false",
                "z^2 + z + c § 0 § false",
                "z^2 + conj(c) § 0 § false",
                "2z^2 + c § 0 § false",
                "re(z)^2 + i im(z)^2 + c § 0 § false"
            })
    void powerMapsAreKnownByTheirProperties(String text, int degree, boolean pure) {
        PowerMap map = of(text).powerMap();

        assertThat(map == null ? 0 : map.degree()).isEqualTo(degree);
        assertThat(map != null && map.isPure()).isEqualTo(pure);
    }

    /** Each of these is the Mandelbrot set, moved and scaled. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + c § -0.75 § 0 § 1",
                "z^2 + c - 7 - 3i § 6.25 § 3 § 1",
                "z^2 + 5c § -0.15 § 0 § 0.2",
                "z^2 + c/10 § -7.5 § 0 § 10"
            })
    void theHomeViewFramesTheSet(String text, double re, double im, double scale) {
        Definition.Frame frame = of(text).frame(null);

        assertThat(Math.hypot(frame.re().doubleValue() - re, frame.im().doubleValue() - im))
                .as("%s", frame)
                .isLessThan(0.4 * scale);
        assertThat(frame.width().doubleValue()).isBetween(3.5 * scale, 6.5 * scale);
    }

    /** Nova's limit moves three times as fast as c, which is no detail. The set itself is about 1.5 wide. */
    @Test
    void theHomeViewOfNovaLeavesOutItsSmoothSurroundings() {
        assertThat(of("z - (z^3 - 1)/(3z^2) + c").frame(null).width().doubleValue())
                .isBetween(1.5, 4.0);
    }

    /** Otherwise a deep picture would shift whenever its reference is given more bits. */
    @ParameterizedTest
    @CsvSource({"z^3 - z/2 + c", "exp(fold(z))^2/4 + z^2 + c", "z^3 - conj(z)/2 + 0.3i z + c"})
    void aRefinedStartHasTheBitsThatWereAskedFor(String text) {
        List<Node> starts = List.of(of(text).exactFirstZ(200), of(text).exactFirstZ(2000));
        ExactGraph exact = new ExactGraph(List.of(Inputs.C), Map.of(), starts, 2000);

        exact.evaluate(List.of(BigComplex.of(0.7, 0.3)));

        assertThat(exact.valueOf(starts.get(0))
                        .minus(exact.valueOf(starts.get(1)), 2000)
                        .magnitude())
                .isLessThan(-200);
    }

    @Test
    void aStartIsRefinedOnlyByWhatDoublesHaveRounded() {
        Dynamics dynamics = of("(z^2 + c)/((0.9 + 0.2i) z + 1)");
        Node refined = dynamics.exactFirstZ(400);
        ExactGraph exact = new ExactGraph(List.of(Inputs.C), Map.of(), List.of(dynamics.firstZ(), refined), 400);
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            exact.evaluate(List.of(BigComplex.of(random.nextDouble(-9, 0), random.nextDouble(0, 4))));

            assertThat(exact.valueOf(dynamics.firstZ())
                            .minus(exact.valueOf(refined), 400)
                            .magnitude())
                    .isLessThan(-25);
        }
    }
}
