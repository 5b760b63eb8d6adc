package cardioid.math.big;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Products that take the transform, against exact ones. */
class LongProductsTest {
    private static final int EXACT = 1 << 20;

    /** Some are all ones, which is the worst case for carries. */
    private static BigFloat part(Random random, int bits, int exponent) {
        BigInteger digits = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
                : new BigInteger(bits, random).setBit(bits - 1);
        return new BigFloat(random.nextBoolean() ? digits : digits.negate(), exponent - bits);
    }

    private static BigComplex number(Random random, int bits, int gap) {
        int exponent = random.nextInt(200_000) - 100_000;
        return new BigComplex(part(random, bits, exponent), part(random, bits, exponent - gap));
    }

    private static void assertIsSum(BigFloat sum, BigFloat one, BigFloat other, int bits) {
        assertThat(sum.minus(one.plus(other, EXACT), EXACT).magnitude())
                .isLessThanOrEqualTo(Math.max(one.magnitude(), other.magnitude()) + 2 - bits);
    }

    @Property(tries = 200)
    void eachPartOfAProductKeepsItsOwnBits(
            @ForAll @IntRange(min = 2600, max = 20_000) int bits,
            @ForAll @IntRange(min = -60, max = 60) int gap,
            @ForAll long seed) {
        Random random = new Random(seed);
        BigComplex a = number(random, bits, gap);
        BigComplex b = random.nextBoolean() ? a : number(random, bits, gap / 2);

        BigComplex product = a.times(b, bits);

        assertIsSum(product.re(), a.re().times(b.re()), a.im().times(b.im()).negated(), bits);
        assertIsSum(product.im(), a.re().times(b.im()), a.im().times(b.re()), bits);
    }

    @Property(tries = 60)
    void aQuotientTimesItsDivisorIsTheDividend(
            @ForAll @IntRange(min = 3000, max = 20_000) int bits, @ForAll long seed) {
        Random random = new Random(seed);
        BigComplex a = number(random, bits, 3);
        BigComplex b = number(random, bits, -2);

        BigComplex miss = a.over(b, bits).times(b, EXACT).minus(a, EXACT);

        assertThat(miss.magnitude()).isLessThanOrEqualTo(a.magnitude() + 5 - bits);
    }

    @Test
    void theRealAxisAndItsMirrorAreKeptExactly() {
        Random random = new Random(1);
        BigComplex real = BigComplex.of(part(random, 9000, 0));
        BigComplex z = number(random, 9000, 1);

        assertThat(LongProducts.of(real, real, 9000).im().isZero()).isTrue();
        assertThat(LongProducts.of(z.conjugate(), real, 9000))
                .isEqualTo(LongProducts.of(z, real, 9000).conjugate());
    }
}
