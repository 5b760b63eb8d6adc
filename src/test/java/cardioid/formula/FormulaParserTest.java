package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.formula.code.Point;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.text.FormulaParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts ~ stands for a new line. */
class FormulaParserTest {
    private static Definition parse(String text) {
        return FormulaParser.parse(text.replace('~', '\n'));
    }

    /** With z = 3 and c = i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + c § 9 § 1",
                "Z² + C § 9 § 1",
                "-z^2 § -9 § 0",
                "z + 2^3^2 § 515 § 0",
                "z^-2 + z⁻¹ - 4/9 § 0 § 0",
                "2z(z - 1)(c + 1) § 12 § 12",
                "cz § 0 § 3",
                "1/2z § 1.5 § 0",
                "z - 2 - 1 § 0 § 0",
                "1 + 5z mod 4 + (-z) mod 5 § 6 § 0",
                "trunc(z/2 - 2.7c) § 1 § -2",
                "|z + 4c| § 5 § 0",
                "||z| - 5||c| § 2 § 0",
                "abs(z + 4i) § 5 § 0",
                "fold(-z - 4c) § 3 § 4",
                "re(z + c) + 2im(z + c)i § 3 § 2",
                "conj(z + c) § 3 § -1",
                "z e^(iπ) § -3 § 0",
                "z + log(-1) - pi i § 3 § 0",
                "z + sqrt(-4) + √9 § 6 § 2",
                "z + (-8)^(1/3) - sqrt(3) c § 4 § 0",
                "sin² z + cos^2(z) § 1 § 0",
                "sin 2z - 2 sin z cos z § 0 § 0",
                "csin(z) - c*sin(z) § 0 § 0",
                "sin(arcsin(z)) + cosh(acosh z) § 6 § 0",
                "z + 2e-1 + 2e - 2exp(1) § 3.2 § 0",
                "z × [z − 1] ÷ 2 # half § 3 § 0",
                "z +~c § 3 § 1",
                "z a + z^n § 28.5 § 0",
                "param gain = 2 - i~z gain § 6 § -3",
                "w = z + 1; z = w w § 16 § 0",
                "if re(z) > 0 then z + 1 else z - 1 § 4 § 0",
                "z = 2 (if 1 < |z| < 2 then z else -z) § -6 § 0",
                "if |z| < 1 then~z = 0~else if |z| < 4 and not im(c) = 0 then~w = 2~z = w z~else~"
                        + "z = 1~end~z + 1 § 7 § 0"
            })
    void aStepMeansWhatItDoesAtSchool(String text, double re, double im) {
        Orbits.assertNear(Orbits.after(1, parse(text), new Point(0, 1), new Point(3, 0)), re, im);
    }

    /** Four steps with c = 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "start z = 1, y = 1~w = z + y; y = z; z = w § 8",
                "start z = 2c~start y = z~z + y § 10",
                "z + c; c = 2c § 15",
                "z + 1 next 10z § 110",
                "z + 1~next~z + 10~next~z + 100 § 112"
            })
    void variablesAreCarriedFromStepToStep(String text, double z) {
        Orbits.assertNear(Orbits.after(4, parse(text), Point.ONE, null), z, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "start z = 0~z + c~stop when |z| > 3 § 4",
                "start z = 0~z + c~stop when |z| >= 3 § 3",
                "start z = 0~z + c~stop when re(z) > 9 or |z - 6| < 0.1 § 6",
                "start z = 0~z + c~stop when re(z) > 2 and re(z) != 3 § 4",
                "start z = 0~z^2 + c~stop when escaping § 5",
                "start z = c~z/10~stop when converging § 7"
            })
    void theTextsBailoutStopsTheOrbit(String text, int steps) {
        assertThat(Orbits.stepsOf(parse(text), Point.ONE)).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z^2 + § + § a value is missing after '+'",
                "(z^2 + c § ( § never closed",
                "z^2 + c) § ) § never opened",
                "sqr(z) + c § sqr § did you mean 'sqrt'",
                "sine(z) + c § sine § did you mean 'sin'",
                "z2 + c § z2 § write a power as z^2",
                "z + abz § abz § not a known name",
                "z + 1 2 § 2 § a sign is missing",
                "z + 1.2.3 § 1.2.3 § not a number",
                "z + 1e999 § 1e999 § between 1e-300 and 1e300",
                "z + (1, 2) § , § 1 + 2i",
                "z $ c § $ § no meaning",
                "x^2 + c § x^2 + c § a new z from the old one",
                "pi = 3; z pi § pi § already has a meaning",
                "sin^-1(z) § ^ § asin",
                "z^2; stop when z > 2 § > § no order",
                "z^2; stop when |z| § |z| § a test is needed",
                "param a = c; a z § c § a plain number",
                "if re(z) > 0 then~z^2 § then § need an 'end'",
                "System.exit(z) § . § no meaning"
            })
    void aFaultIsMarkedWhereItIs(String text, String marked, String words) {
        assertThatThrownBy(() -> parse(text)).isInstanceOfSatisfying(FormulaException.class, fault -> {
            assertThat(fault).hasMessageContaining(words);
            assertThat(text.substring(fault.start(), fault.end())).isEqualTo(marked);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "(, 200, nest",
        "-, 200, nest",
        "z^, 200, nest",
        "'sin ', 200, nest",
        "'if c = 1 then ', 200, nest",
        "'z next ', 100, 100 phases",
        "z+, 30000, characters",
        "z+, 20000, operations"
    })
    void textPastTheLimitsIsRefused(String piece, int times, String limit) {
        assertThatThrownBy(() -> parse(piece.repeat(times) + "z"))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        Orbits.assertNear(Orbits.after(1, parse("z" + "+c".repeat(9000)), Point.ONE, Point.ZERO), 9000, 0);
    }

    @Test
    void anyTextIsEitherReadOrRefused() {
        List<String> samples = List.of(
                "z^3 - z/2 + c",
                "c sin z + |z|² a",
                "param p = -0.5i\nstart z = c, y = 1\nw = z^2 + p y; y = z; z = w\nstop when |z| > 9 or converging",
                "if re(z) >= 0 then\n(z - 1)c\nelse\nz = z^n\nend\nview 1 + i, 4, mirrored",
                "z^2 + c next fold(z)^2 + c\nsmoothing none");

        assertThat(Orbits.fuzz(FormulaParser::parse, samples)).isGreaterThan(300);
    }
}
