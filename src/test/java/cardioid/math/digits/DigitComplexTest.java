package cardioid.math.digits;

import static cardioid.math.ComplexRegister.IM;
import static cardioid.math.ComplexRegister.RE;
import static org.assertj.core.api.Assertions.assertThat;

import cardioid.math.FloatExp;
import cardioid.math.big.BigFloat;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Long arithmetic against {@link BigInteger}. */
class DigitComplexTest {
    /** How digits are drawn. All but the first make carries run far, or products pile up. */
    enum Digits {
        RANDOM,
        LARGEST,
        SMALLEST,
        ALTERNATING,
        ALL_ONES,
        SPARSE,
        RUNS
    }

    private static BigInteger part(DigitFormat format, Digits kind, Random random) {
        long half = 1L << (format.digitBits() - 1);
        BigInteger value = BigInteger.valueOf(random.nextInt(9) - 4);
        long run = half;
        for (int digit = 1; digit < format.digits(); digit++) {
            run = random.nextInt(20) > 0
                    ? run
                    : List.of(0L, half, half - 1, 2 * half - 1).get(random.nextInt(4));
            long next = switch (kind) {
                case RANDOM -> random.nextLong(2 * half);
                case LARGEST -> half - 1;
                case SMALLEST -> -half;
                case ALTERNATING -> digit % 2 == 0 ? half - 1 : 1 - half;
                case ALL_ONES -> 2 * half - 1;
                case SPARSE -> random.nextInt(format.digits()) < 2 ? 1 : 0;
                case RUNS -> run;
            };
            value = value.shiftLeft(format.digitBits()).add(BigInteger.valueOf(next));
        }
        return random.nextBoolean() ? value : value.negate();
    }

    private static DigitComplex number(DigitFormat format, Digits kind, Random random) {
        DigitComplex number = new DigitComplex(format);
        BigInteger re = part(format, kind, random);
        BigInteger im = part(format, kind, random);
        number.set(re, im);
        assertThat(parts(number)).containsExactly(re, im);
        return number;
    }

    private static List<BigInteger> parts(DigitComplex number) {
        return List.of(number.toBigInteger(RE), number.toBigInteger(IM));
    }

    private static void assertIsProduct(DigitComplex product, DigitComplex a, DigitComplex b, DigitFormat format) {
        List<BigInteger> x = parts(a);
        List<BigInteger> y = parts(b);
        List<BigInteger> exact = List.of(
                x.get(RE).multiply(y.get(RE)).subtract(x.get(IM).multiply(y.get(IM))),
                x.get(RE).multiply(y.get(IM)).add(x.get(IM).multiply(y.get(RE))));
        int shift = (int) -product.unit();
        for (int part : List.of(RE, IM)) {
            BigInteger error = product.toBigInteger(part).shiftLeft(shift).subtract(exact.get(part));
            assertThat(error.abs().bitLength()).isLessThanOrEqualTo(2 * shift - format.bits());
        }
    }

    @Property(tries = 400)
    void aProductIsWithinTheFormatsBits(
            @ForAll @IntRange(min = 1, max = 30_000) int bits,
            @ForAll Digits one,
            @ForAll Digits other,
            @ForAll long seed) {
        DigitFormat format = DigitFormat.forBits(bits);
        Random random = new Random(seed);
        DigitComplex a = number(format, one, random);
        DigitComplex b = one == other && random.nextBoolean() ? a : number(format, other, random);
        DigitComplex product = new DigitComplex(format);
        DigitComplex square = new DigitComplex(format);

        product.setProduct(a, b);
        assertIsProduct(product, a, b, format);
        square.setProduct(product, product);

        assertThat(format.bits()).isGreaterThanOrEqualTo(bits);
        assertIsProduct(product, a, b, format);
        assertIsProduct(square, product, product, format);
    }

    @Test
    void aSquareAtTheDeepestZoomIsWithinItsBits() {
        DigitFormat format = DigitFormat.forBits(333_000);
        DigitComplex z = new DigitComplex(format);
        Random random = new Random(1);
        z.set(new BigInteger((int) -z.unit(), random), new BigInteger((int) -z.unit(), random).negate());
        DigitComplex square = new DigitComplex(format);

        square.setProduct(z, z);

        assertIsProduct(square, z, z, format);
    }

    @Property(tries = 400)
    void aSumIsExact(
            @ForAll @IntRange(min = 1, max = 6000) int bits,
            @ForAll Digits one,
            @ForAll Digits other,
            @ForAll long seed) {
        DigitFormat format = DigitFormat.forBits(bits);
        Random random = new Random(seed);
        DigitComplex a = new DigitComplex(format);
        a.setProduct(number(format, one, random), number(format, one, random));
        DigitComplex b = number(format, other, random);
        List<BigInteger> before = parts(a);
        DigitComplex sum = new DigitComplex(format);
        DigitComplex back = new DigitComplex(format);

        sum.setSum(a, 1, b);
        back.setSum(sum, -1, b);

        assertThat(parts(sum))
                .containsExactly(
                        before.get(RE).add(b.toBigInteger(RE)), before.get(IM).add(b.toBigInteger(IM)));
        assertThat(parts(back)).isEqualTo(before);
    }

    @Property(tries = 400)
    void roundingKeepsTheSignAndNinetySixBitsOfAnyTinyPart(
            @ForAll @IntRange(min = 0, max = 2900) int zeros, @ForAll Digits kind, @ForAll long seed) {
        DigitFormat format = DigitFormat.forBits(3000);
        BigInteger im = part(format, kind, new Random(seed)).shiftRight(zeros);
        DigitComplex z = new DigitComplex(format);
        z.set(BigInteger.ZERO, im);
        BigFloat exact = new BigFloat(im, z.unit());

        BigFloat rest = exact.minus(BigFloat.of(z.rounded(IM)), 9000);

        assertThat(z.rounded(RE)).isEqualTo(FloatExp.ZERO);
        assertThat(z.signOf(IM)).isEqualTo(im.signum() < 0 ? -1 : 1);
        assertThat(rest.isZero() || rest.magnitude() < exact.magnitude() - 52).isTrue();
        BigFloat last = rest.minus(BigFloat.of(z.remainder(IM)), 9000);
        assertThat(last.isZero() || last.magnitude() < exact.magnitude() - 96).isTrue();
    }

    @Property(tries = 100)
    void anotherLengthKeepsTheLeadingDigits(@ForAll @IntRange(min = 1, max = 5000) int bits, @ForAll long seed) {
        DigitFormat format = DigitFormat.forBits(5000);
        DigitComplex z = number(format, Digits.RANDOM, new Random(seed));
        DigitComplex shorter = new DigitComplex(format.shortenedTo(bits));
        DigitComplex back = new DigitComplex(format);

        shorter.set(z);
        back.set(shorter);

        for (int part : List.of(RE, IM)) {
            assertThat(back.toBigInteger(part)
                                    .subtract(z.toBigInteger(part))
                                    .abs()
                                    .bitLength()
                            + z.unit())
                    .isLessThanOrEqualTo(Math.min(-bits, shorter.unit()));
        }
    }
}
