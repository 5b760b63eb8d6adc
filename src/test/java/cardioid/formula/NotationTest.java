package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.notation.Notation;
import cardioid.formula.notation.Reading;
import cardioid.formula.text.FormulaParser;
import cardioid.model.fractal.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts ⏎ stands for a new line. */
class NotationTest {
    private static Reading read(String text) {
        return Notation.read(text.replace('⏎', '\n'), List.of());
    }

    /** Each row is a text, and the same in the plain language. */
    static Stream<String[]> notations() throws IOException {
        try (InputStream table = NotationTest.class.getResourceAsStream("notations.tsv")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"));
        }
    }

    private static void assertSameOrbits(Definition got, String plain) {
        Point c = new Point(-0.31, 0.42);
        for (Point z : List.of(new Point(0.6, -0.7), new Point(-0.4, 0.3))) {
            Point wanted = Orbits.after(4, FormulaParser.parse(plain), c, z);
            assertThat(Orbits.after(4, got, c, z).distanceTo(wanted)).isLessThan(1e-9 * (1 + wanted.abs()));
        }
    }

    @ParameterizedTest
    @MethodSource("notations")
    void aTextMeansWhatItsWriterMeant(String text, String plain) {
        assertSameOrbits(read(text).outline().definition(), plain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "z_{n+1} = z_n + z_{n-1}, z_0 = 1, z_1 = 2 § 13",
                "z_{n+1} = z_n + z_{n-1}, z_0 = 2, z_{-1} = 1 § 13",
                "z0 = 3; z + c § 7",
                "z(0) = 3c⏎z(n+1) = 2z(n) § 48",
                "z = 2; z = z + z0 § 10",
                "x_{n+1} = 2x_n with x_0 = 1 § 16"
            })
    void aFirstTermIsTheStart(String text, double afterFourSteps) {
        Orbits.assertNear(Orbits.after(4, read(text).outline().definition(), Point.ONE, null), afterFourSteps, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "z = 0; z = z + c; |z| < 4 § 4",
                "z = 0; z = z + c, |z| <= 4 § 5",
                "z = 0; z = z + c; abs(z) > 2 § 3",
                "z_0 = 0; z + c while re z < 6 § 6",
                "z_0 = 0; z + c until re z > 6 § 7",
                "z_0 = 1; z/10; |z| < 0.002 § 3",
                "z_0 = 1; z_{n+1} = z_n/10⏎stop when |z_{n+1} - z_n| < 0.002 § 4"
            })
    void aTestBesideTheStepEndsTheOrbit(String text, int steps) {
        assertThat(Orbits.stepsOf(read(text).outline().definition(), Point.ONE)).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z - (z^3-1)/3z^2 § z - (z^3-1) z^2/3 § write '/(3z^2)'",
                "e^2z + c § z exp(2) + c § write 'e^(2z)'",
                "z^1/2 + c § z/2 + c § write 'z^(1/2)'",
                "sin z/2 § sin(z)/2 § write 'sin(z/2)'",
                "√2z § sqrt(2z) § write 'sqrt(2) z'",
                "cexp(z) + c § c exp(z) + c § c times exp",
                "f(z) + c § z/2 + c § not a function",
                "zn^2 + c § z/4 + c § for an index write z_n",
                "z^2 + j z § z^2 + z/2 § the imaginary unit is i",
                "z^2 + 2j § z^2 + 2i § j is read as the imaginary unit",
                "z x z § z^2/2 § x is a parameter",
                "A z + a § z/2 + 1/2 § letter case",
                "|2|z|-1| § 2z § write abs(",
                "z^2 + с § z^2 + c § not in Latin letters",
                "z^2 + 0,3i § z^2 + 0.3i § '0,3' is read as '0.3'",
                "x_{n+1} = r x_n (1 - x_n) § z (1 - z)/2 § write c in its place",
                "z 2 + c § 2z + c § for a power write ^2",
                "z^2 + c (2) § z^2 + 2c § read as a factor",
                "z z* + c § z z c § conj(z)",
                "z^d + c, d ≥ 2 § z^3 + c § is left out",
                "z_{n+1} = z_n^2 + z § z^2 + z § without an index",
                "z0 = z; c z (1 - z) § c z (1 - z) § never used",
                "x^2 + c § z^2 + c § 'x' is read as the variable",
                "z^2 + c; c = 0.2 § z^2 + c; c = 0.2 § only after the first step",
                "z^2 + c; w = z^3 § z^2 + c § 'w' is set but never used",
                "z_{n+1} = z_n^n § z^3 § not the number of the step",
                "z = z^2 + c; |z| < 4 § z^2 + c § 'stop when |z| >= 4'"
            })
    void aGuessOrALikelySlipIsRemarkedOn(String text, String plain, String words) {
        Reading reading = read(text);

        assertSameOrbits(reading.outline().definition(), plain);
        assertThat(reading.remarks()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z^2 + a z + c",
                "z²c + z^2(1 - z)",
                "(1/3)z^2 + e^(2z) + sin 2z cos z",
                "param j = 2; z^2 + 3j z",
                "param с = 2; z^2 + с z + c",
                "w = z^2 + c; z = |w| < 4; z = z w",
                "z0 = 0.3; z^2 + z0 c",
                "z + c; c = 2c"
            })
    void aClearFormulaIsLeftAsItIs(String text) {
        assertThat(read(text).plain()).isEqualTo(text);
        assertThat(read(text).remarks()).isEmpty();
    }

    @Test
    void theCatalogueIsLeftAsItIs() {
        assertThat(Catalogue.ALL).allSatisfy(entry -> aClearFormulaIsLeftAsItIs(entry.text()));
    }

    @Test
    void aJThatHasAValueOrWasStoredIsAParameter() {
        assertThat(Notation.read("z^2 + 2j", List.of("j"))
                        .outline()
                        .definition()
                        .parameters())
                .containsOnlyKeys("j");
        assertThat(Notation.read("z -> z^2 + 2j", List.of("j")).plain()).isEqualTo("z^2 + 2j");
        assertThat(Notation.readStored("z^2 + 2j").plain()).isEqualTo("z^2 + 2j");
    }

    @Test
    void aStoredTestAsZStillOpensWithARemark() {
        assertThat(Notation.readStored("z^2 + c = 0").remarks())
                .singleElement()
                .asString()
                .contains("is a test");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + c = 0 § z^2 + c = 0 § an equation",
                "z ↦ z² = c § z² = c § an equation",
                "z = z^3 == 1 § z^3 == 1 § an equation",
                "|z| < 4 § |z| < 4 § a test",
                "z^2 + c; |z| < |c| § |z| < |c| § a test",
                "if re z > 0 then z^2 = c else z § z^2 = c § an equation",
                "z_{n+1} = z_n^2 + sinn(z_n) § sinn § did you mean 'sin'",
                "𝑧² + 𝑐 + § + § a value is missing",
                "f(z) = § = § a value is missing",
                "z_{n+1} = z_{n+1}^2 + c § z_{n+1} § not known yet",
                "z^2 + c_n § c_n § no rule",
                "z^2 + p z_prev § z_prev § z_{n-1}",
                "f(z) = z^3 - 1; z - f(z)/f'(z) § ' § written out",
                "\\frac{z}{2 § { § never closed",
                "z \\pm c § \\pm § no meaning",
                "gamma(z) + c § gamma § not a known function",
                "pow(z) + c § pow § two values",
                "sin(z, c) § sin § one value",
                "sin2z § sin2z § sin(2z)",
                "z^2 + c1 § c1 § give the name a value",
                "z_{n+1} = z_n^2 + z_{n-1} = 0 § z_n^2 + z_{n-1} = 0 § an equation",
                "f(z) = z^2 + c, g(z) = z^3 § z^3 § a second rule",
                "J_0(z) + c § J_0 § not a known function",
                "z^2 + c, c = -0.8,0.156 § 0.156 § 1 + 2i"
            })
    void aFaultIsMarkedInTheTextAsItWasWritten(String text, String marked, String words) {
        assertThatThrownBy(() -> read(text)).isInstanceOfSatisfying(FormulaException.class, fault -> {
            assertThat(fault).hasMessageContaining(words);
            assertThat(text.substring(fault.start(), fault.end())).isEqualTo(marked);
        });
    }

    @ParameterizedTest
    @CsvSource({"sinc(, ), 40, longer than", "\\sqrt, ' ', 300, nest", "{, }, 900, nest", "'', .real, 300, nest"})
    void aRewriteThatWouldGrowWithoutBoundIsRefused(String before, String after, int times, String limit) {
        assertThatThrownBy(() -> read(before.repeat(times) + " z" + after.repeat(times)))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aLongTextIsReadOnlyInThePlainLanguage() {
        String terms = " + c".repeat(1000);

        assertThat(read("z^2" + terms).plain()).endsWith(terms);
        assertThatThrownBy(() -> read("f(z) = z^2" + terms)).hasMessageContaining("an equation");
    }

    /** What is stored is the plain text, so reading that again must change nothing. */
    @Test
    void anyTextIsEitherReadOrRefused() throws IOException {
        List<String> samples = notations().map(row -> row[0].replace('⏎', '\n')).toList();

        int read = Orbits.fuzz(
                text -> {
                    Reading reading = Notation.read(text, List.of());
                    assertThat(reading.remarks())
                            .allSatisfy(remark -> assertThat(remark).hasLineCount(1));
                    assertThat(Notation.readStored(reading.plain()).plain()).isEqualTo(reading.plain());
                    assertThat(Notation.readStored(reading.plain()).remarks())
                            .as(text)
                            .isEmpty();
                    return reading.outline().definition();
                },
                samples);

        assertThat(read).isGreaterThan(300);
    }
}
