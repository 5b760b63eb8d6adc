package cardioid.math.big;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BigNumbersTest {
    private static final int BITS = 700;
    private static final MathContext DIGITS = new MathContext(260);
    private final BigFunctions functions = new BigFunctions(BITS);

    private static BigDecimal draw(Random random, int spread) {
        return new BigDecimal(
                new BigInteger(600, random).subtract(BigInteger.TWO.pow(599)),
                180 + random.nextInt(-spread, spread + 1));
    }

    private static void assertClose(BigFloat actual, BigDecimal expected) {
        BigFloat wanted = BigFloat.of(expected, 2 * BITS);
        assertThat(actual.minus(wanted, BITS).magnitude()).isLessThan(wanted.magnitude() - BITS + 8);
    }

    private static void assertClose(BigComplex actual, BigComplex expected) {
        assertThat(actual.minus(expected, BITS).magnitude()).isLessThan(Math.max(0, expected.magnitude()) - BITS + 16);
    }

    @Property(tries = 300, seed = "1")
    void arithmeticAgreesWithBigDecimal(@ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal a = draw(random, 200);
        BigDecimal b = draw(random, 200);
        BigFloat x = BigFloat.of(a, BITS + 64);
        BigFloat y = BigFloat.of(b, BITS + 64);

        assertClose(x.plus(y, BITS), a.add(b));
        assertClose(x.times(y).cutTo(BITS), a.multiply(b));
        assertClose(x.over(y, BITS), a.divide(b, DIGITS));
        assertClose(x.abs().sqrt(BITS), a.abs().sqrt(DIGITS));
        assertThat(x.toDecimal(5).subtract(a).abs())
                .isLessThan(new BigDecimal("0.51e-5").add(a.abs().movePointLeft(220)));
    }

    @Property(tries = 60, seed = "2")
    void functionsKeepTheirIdentitiesToTheLastBits(@ForAll long seed) {
        Random random = new Random(seed);
        BigComplex z = BigComplex.of(draw(random, 1), draw(random, 1), BITS);
        BigComplex i = BigComplex.of(0, 1);
        BigComplex up = functions.exp(z.times(i, BITS));
        BigComplex down = BigComplex.ONE.over(up, BITS);

        assertClose(functions.exp(functions.log(z)), z);
        assertClose(z.sqrt(BITS).toThe(2, BITS), z);
        assertClose(functions.cos(z), up.plus(down, BITS).over(BigComplex.of(2, 0), BITS));
        assertClose(functions.sin(z), up.minus(down, BITS).over(BigComplex.of(0, 2), BITS));
        assertClose(functions.tanh(z.times(i, BITS)), up.minus(down, BITS).over(up.plus(down, BITS), BITS));
    }

    @Test
    void knownConstantsHaveTheirDigits() {
        assertThat(functions.exp(BigComplex.ONE).re().toDecimal(50))
                .isEqualTo("2.71828182845904523536028747135266249775724709369996");
        assertThat(functions.log(BigComplex.of(-1, 0)).im().toDecimal(50))
                .isEqualTo("3.14159265358979323846264338327950288419716939937511");
        assertThat(functions.log(BigComplex.of(10, 0)).re().toDecimal(50))
                .isEqualTo("2.30258509299404568401799145468436420760110148862877");
    }

    @Test
    void theCutIsTakenFromAboveUnlessThePointIsBelowIt() {
        BigComplex below = new BigComplex(BigFloat.of(-2), BigFloat.of(-1).timesTwoToThe(-5000));

        assertThat(functions.log(below).im().isNegative()).isTrue();
        assertThat(below.sqrt(BITS).im().isNegative()).isTrue();
        assertThat(BigComplex.of(-2, 0).sqrt(BITS).im().isNegative()).isFalse();
    }

    @Test
    void whatHasNoValueIsNotANumber() {
        assertThat(List.of(
                        BigComplex.ONE.over(BigComplex.ZERO, BITS),
                        functions.log(BigComplex.ZERO),
                        functions.exp(BigComplex.of(1e30, 0)),
                        functions.sin(BigComplex.of(1e300, 1)),
                        functions.tanh(BigComplex.NAN),
                        BigComplex.NAN.times(BigComplex.ZERO, BITS)))
                .allMatch(BigComplex::isNaN);
        assertThat(functions.exp(BigComplex.of(-1e30, 0)).isZero()).isTrue();
    }
}
