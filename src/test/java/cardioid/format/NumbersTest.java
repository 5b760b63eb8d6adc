package cardioid.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.format.text.Numbers;
import cardioid.model.InvalidInputException;
import cardioid.model.view.PlanePoint;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "−0.75|-0.75",
                "- 0.743 643\u00A0887|-0.743643887",
                "0,125|0.125",
                "1,5E−3|0.0015",
                "+.5|0.5",
                "'1.25\n75'|1.2575",
                "1234,567|1234.567"
            })
    void decimalsAsPeopleWriteThem(String text, BigDecimal value) {
        assertThat(Numbers.decimal(text)).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,250|ambiguous",
                "1,2.5|not a number",
                "NaN|not a number",
                "0x10|not a number",
                "''|not a number",
                "1e-99999999999|exponent",
                "1d|not a number"
            })
    void decimalsThatAreRefused(String text, String cause) {
        assertThatThrownBy(() -> Numbers.decimal(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10,000|10000", "1.000.000|1000000", "2 500|2500", "1e6|1000000", "99999999999|2147483647"})
    void wholeNumbers(String text, int value) {
        assertThat(Numbers.whole(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.000", "2.5", "1,5"})
    void wholeNumbersThatAreRefused(String text) {
        assertThatThrownBy(() -> Numbers.whole(text)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.8,0.156|-0.8|0.156",
                "−0,8 + 0,156i|-0.8|0.156",
                "(1e-3; -2)|0.001|-2",
                "0,5 0,25|0.5|0.25",
                "-i|0|-1",
                "1e-5-2e-7i|1e-5|-2e-7",
                "0.3 + i*0.5|0.3|0.5",
                "0,1|0|1",
                "0|0|0"
            })
    void points(String text, String re, String im) {
        assertThat(Numbers.complex(text)).isEqualTo(PlanePoint.of(re, im));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,5,0,25", "1+2+3i", "x", "i+i", "-1 0.5i", "1, 2i"})
    void pointsThatAreRefused(String text) {
        assertThatThrownBy(() -> Numbers.complex(text)).isInstanceOf(InvalidInputException.class);
    }
}
