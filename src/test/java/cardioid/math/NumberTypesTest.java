package cardioid.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTypesTest {
    @ParameterizedTest
    @CsvSource({"1e-100000, -332192.80948873625", "0.375, -1.415037499278844", "-3e400, 1330.3562004556661"})
    void floatExpKeepsItsExponent(BigDecimal value, double log2) {
        FloatExp converted = FloatExp.of(value);

        assertThat(converted.log2()).isCloseTo(log2, within(1e-9));
        assertThat(converted.toBigDecimal().divide(value, MathContext.DECIMAL64).doubleValue())
                .isCloseTo(1, within(1e-15));
    }

    @Test
    void floatExpAddsAcrossAnyGap() {
        FloatExp tiny = new FloatExp(1.5, -5000);

        assertThat(tiny.plus(FloatExp.ONE)).isEqualTo(FloatExp.ONE);
        assertThat(tiny.plus(FloatExp.ZERO)).isEqualTo(tiny);
        assertThat(tiny.plus(tiny).times(tiny)).isEqualTo(new FloatExp(4.5, -10000));
        assertThat(FloatExp.ZERO.isSmallerThan(tiny)).isTrue();
    }

    @Test
    void fixedPointFollowsComplexArithmetic() {
        FixedComplex z = FixedComplex.of(new BigDecimal("1.5"), new BigDecimal("-2"), 80);

        assertThat(z.times(z).times(z))
                .isEqualTo(FixedComplex.of(new BigDecimal("-14.625"), new BigDecimal("-5.5"), 80));
        assertThat(z.times(z).dividedBy(z)).isEqualTo(z);
    }

    @Test
    void matrixNormIsTheLargestStretch() {
        assertThat(LinearMap.ofPlane(1, 1, 0, 1, 0).norm().toDouble()).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-15));
    }

    @Test
    void fastLogStaysWithinItsBound() {
        new Random(1)
                .doubles(10_000, -300, 300)
                .map(power -> Math.pow(10, power))
                .forEach(value ->
                        assertThat(FastLog.log2(value)).isCloseTo(Math.log(value) / Math.log(2), within(2e-7)));
    }

    @ParameterizedTest
    @CsvSource({
        "1000.00, 1000",
        "0.000012500, 0.0000125",
        "-125e-52, -1.25e-50",
        "0e-7, 0",
        "1e-1000, 1e-1000",
        "12e20, 1.2e21"
    })
    void decimalsPrintEveryDigitAndNoMore(BigDecimal value, String text) {
        assertThat(Decimals.text(value)).isEqualTo(text);
    }

    @Test
    void theLargestDoublesKeepTheirValue() {
        assertThat(FloatExp.of(1e308).toDouble()).isEqualTo(1e308);
        assertThat(new ComplexExp(1e307, -1e308, 0).imInUnitsOf(0)).isEqualTo(-1e308);
        assertThat(LinearMap.ofPlane(1e308, 0, 0, 0, 0).norm().toDouble()).isEqualTo(1e308);
    }
}
