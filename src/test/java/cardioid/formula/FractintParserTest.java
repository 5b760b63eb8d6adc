package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.formula.code.Point;
import cardioid.formula.fractint.FractintParser;
import cardioid.formula.graph.Definition;
import cardioid.formula.graph.FormulaException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractintParserTest {
    private static Definition parse(String text) {
        return FractintParser.parse(text.replace('~', '\n'));
    }

    /** z after one step, with the pixel at i. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "a = 3: z = -a^2 § 9 § 0",
                "z = 2^3^2 § 64 § 0",
                "z = 5 < 3 § 0 § 0",
                "z = 1 || 0 && 0 § 0 § 0",
                "w = 0 && (z = 7) § 7 § 0",
                "z = |(3,4)| + cabs((3, -4)) § 30 § 0",
                "z = abs((-1,-2)) § 1 § 2",
                "z = (1,5) < (2,-9) § 1 § 0",
                "z = cosxx(pixel + 1) - conj(cos(pixel + 1)) § 0 § 0",
                "z = round((-0.5, 1.5)) + trunc((-1.7, 1.7)) § -1 § 3",
                "w = sqr((1,2)), w = w*w, z = lastsqr § 5 § 0",
                "z = log(-1)/pi § 0 § 1",
                "w = 1: z = log(-1)/pi § 0 § -1",
                "z = log(0-1)/pi § 0 § 1",
                "a = -(1): z = sqrt(a) § 0 § -1",
                "z = imag(acos(2)) < 0 § 1 § 0",
                "z = fn1(2) - sin(2) + fn2(3) + fn3(0) + fn4(0) § 10 § 0",
                "z = 0^2.5 + 0^(-3) + 0^0 § 1 § 0",
                "Z = PI XEL * 1 0 ; a comment § 0 § 10",
                "z = 1 + \\ ; joined~2 § 3 § 0",
                "pixel = 2 * pixel: z = flip(pixel) § 2 § 0",
                "a = 1/b, b = 2*pixel: z = a § 0 § -0.5",
                "a = b: b = 5, z = a § 0 § 0",
                "if (done == 0), k = 2, done = 1, endif: z = k § 2 § 0",
                "if (done == 0), e = 2, p1 = 3, done = 1, endif: z = e + p1 § 5 § 0",
                "if (done == 0), k = -(1), done = 1, endif: z = sqrt(k) § 0 § -1",
                "a = b, b = 1, pixel = 2*pixel, e = e - e + 3: z = a + flip(pixel) + e § 6 § 0",
                "z = scrnpix + whitesq + unset + p1 § 4 § 4",
                "a = b = 2: if (a > 5)~z = 1~else if (b == 2)~z = 2~else~z = 3~endif § 2 § 0"
            })
    void itsOdditiesAreKept(String text, double re, double im) {
        Orbits.assertNear(Orbits.after(1, parse(text), new Point(0, 1), null), re, im);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z = 0: z = z*z + pixel, |z| <= 4 § 3",
                "z = 0: z = z + pixel, |z| < 100 && |z - 4| > 0.1 § 4",
                "z = 3: z = z - 1, z § 3",
                "z = 0: z = z + 1, w = 1/(z - 5), 1 § 5",
                "z = 0: z = z + 1, if (z != 5), w = 1/(z - 5), endif, z < 9 § 9",
                "z = 0, w = 1/z: z = z + 1, 1 § 1",
                "z = 10: z = z*z § 8",
                "z = 10: z = z*z, |z| § 7",
                "z = 0: z = z + 1, 1 § 0"
            })
    void theLoopGoesOnWhileItsLastStatementIsNotZero(String text, int steps) {
        assertThat(Orbits.stepsOf(parse(text), Point.ONE)).isEqualTo(steps);
    }

    @Test
    void randomNumbersAreEvenAndTheSameEachTime() {
        Point sum = Orbits.after(1000, parse("z = z + rand"), Point.ZERO, null);

        assertThat(sum.distanceTo(new Point(500, 500))).isBetween(0.01, 40.0);
        assertThat(Orbits.after(1000, parse("z = z + rand"), Point.ONE, null)).isEqualTo(sum);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "z = 0: z = sine(z) § sine § no function named 'sine'",
                "z = (z + 1, z < 2 § , § a ')' is missing",
                "if (z), z = 1 § if § no 'endif'",
                "z = 1, endif § endif § has no place here",
                "z = 1: z = 2: z § : § has no place here"
            })
    void aFaultIsMarkedWhereItIs(String text, String marked, String words) {
        assertThatThrownBy(() -> parse(text)).isInstanceOfSatisfying(FormulaException.class, fault -> {
            assertThat(fault).hasMessageContaining(words);
            assertThat(text.substring(fault.start(), fault.end())).isEqualTo(marked);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "a=", "sin(", "if(1),"})
    void deepNestingIsRefused(String piece) {
        assertThatThrownBy(() -> parse(piece.repeat(200) + "z")).hasMessageContaining("nest");
    }

    @Test
    void anyTextIsEitherReadOrRefused() {
        List<String> samples = List.of(
                "z = 0, c = pixel: z = sqr(z) + c, |z| <= 4",
                "z = pixel, w = (1,-2e-3):\nif (whitesq && real(z) > p1)\nz = fn1(z)^w\n"
                        + "else\nz = -z/w\nendif\nlastsqr < 9 || rand",
                "z = asin(z)*maxit + \\\n cotanh(center) ; note\n cabs(z - 1) > .1");

        assertThat(Orbits.fuzz(FractintParser::parse, samples)).isGreaterThan(300);
    }
}
