package cardioid.math.big;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongIntegersTest {
    @Test
    void aLongPowerOfTenIsExact() {
        assertThat(LongIntegers.tenToThe(70_001).compareTo(BigInteger.TEN.pow(70_001)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"400000, 200000", "300000, 290000", "900000, 30000", "150000, 300000", "200000, 200000"})
    void piecesGiveWhatOneCallDoes(int bits, int otherBits) {
        Random random = new Random(bits);
        BigInteger a = new BigInteger(bits, random);
        BigInteger b = new BigInteger(otherBits, random);

        // Not by assertThat's equality, whose message would print every digit.
        assertThat(LongIntegers.product(a.negate(), b).compareTo(a.negate().multiply(b)))
                .isZero();
        assertThat(LongIntegers.quotient(a.negate(), b).compareTo(a.negate().divide(b)))
                .isZero();
        // Just below a multiple, the leading bits give one too many.
        BigInteger justBelow = a.multiply(b).subtract(BigInteger.ONE);
        assertThat(LongIntegers.quotient(justBelow, b).subtract(a)).isEqualTo(-1);
    }
}
