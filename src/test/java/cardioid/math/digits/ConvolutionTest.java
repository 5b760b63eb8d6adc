package cardioid.math.digits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cardioid.math.Fma;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionTest {
    private static final DigitLoops SCALAR = new ScalarDigitLoops();

    private static double[] randomDigits(DigitFormat format, Random random) {
        return random.doubles(format.rows() * DigitFormat.LANES)
                .map(share -> Math.rint((share - 0.5) * format.base()))
                .toArray();
    }

    /** Adding 0 turns −0 into 0. */
    private static double[] unsigned(double[] columns) {
        return Arrays.stream(columns).map(column -> column + 0.0).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 400, 600, 1000, 1300, 2000, 2500, 3900, 5000, 7700, 10_000, 26_000, 100_000})
    void bothKindsOfLoopsGiveTheExactColumnsWithLittleNoise(int bits) {
        DigitFormat format = DigitFormat.forBits(bits);
        Random random = new Random(bits);
        double[] a = randomDigits(format, random);
        double[] b = randomDigits(format, random);
        Convolution convolution = new Convolution(format.rows());
        double[] exact = new double[a.length];
        convolution.bySchoolbook(a, b, exact);
        double[] carried = exact.clone();
        SCALAR.carry(carried, format.rows(), format.base());

        for (DigitLoops loops : List.of(SCALAR, DigitLoopSelector.awaitBest())) {
            double[] columns = new double[a.length];
            assertThat(convolution.byTransform(a, b, columns, loops)).isLessThan(0.02);
            assertThat(unsigned(columns)).isEqualTo(unsigned(exact));
            loops.carry(columns, format.rows(), format.base());
            assertThat(unsigned(columns)).isEqualTo(unsigned(carried));
        }
    }

    @Test
    void theVectorLoopsAreChosenWhereTheyCanRun() {
        assumeTrue(Fma.IN_HARDWARE);

        assertThat(DigitLoopSelector.awaitBest()).isNotInstanceOf(ScalarDigitLoops.class);
    }

    @Test
    void theCheckCatchesDigitsWhoseProductsPileUp() {
        DigitFormat format = DigitFormat.forBits(10_000);
        double[] largest = new double[format.rows() * DigitFormat.LANES];
        Arrays.fill(largest, format.base() / 2 - 1);
        Convolution convolution = new Convolution(format.rows());
        double[] columns = new double[largest.length];
        double[] exact = new double[largest.length];
        convolution.bySchoolbook(largest, largest, exact);

        assertThat(convolution.byTransform(largest, largest, columns, SCALAR)).isGreaterThan(1);
        convolution.multiply(largest, largest, columns, SCALAR);

        assertThat(columns).isEqualTo(exact);
    }
}
