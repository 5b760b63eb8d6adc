package cardioid.model.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.model.InvalidInputException;
import cardioid.model.fractal.Formula;
import cardioid.model.setting.Range;
import cardioid.model.view.PlanePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColoringTest {
    private static final Coloring TWO = Coloring.typed("param by = 5 from 3 to 12 by 1, at = 0 + 0i; by |z - at|");

    @Test
    void aParameterIsRealUnlessItIsWrittenWithAnI() {
        PlanePoint five = PlanePoint.of("5", "0");

        assertThat(TWO.parameters())
                .containsExactly(
                        new Coloring.Parameter("by", five, five, true, Range.linear(3, 12, 9)),
                        new Coloring.Parameter(
                                "at", PlanePoint.ORIGIN, PlanePoint.ORIGIN, false, Range.linear(-1, 1, 200)));
    }

    @Test
    void theValuesCountInEquality() {
        Coloring moved = TWO.withParameter("at", PlanePoint.of("1", "2"));

        assertThat(moved).isNotEqualTo(TWO);
        assertThat(moved.withParameter("at", PlanePoint.ORIGIN)).isEqualTo(TWO);
        assertThat(moved.withUsualParameters()).isEqualTo(TWO);
    }

    @Test
    void anEditKeepsTheValuesThatItDidNotChange() {
        Coloring moved = TWO.withParameter("at", PlanePoint.of("1", "2")).withParameter("by", PlanePoint.of("7", "0"));

        Coloring edited = Coloring.typed("param by = 6, at = 0i; |z - at| / by").withValuesOf(moved);

        assertThat(edited.parameters())
                .extracting(Coloring.Parameter::value)
                .containsExactly(PlanePoint.of("6", "0"), PlanePoint.of("1", "2"));
    }

    @Test
    void aValueThatDoesNotSuitIsRefused() {
        assertThatThrownBy(() -> TWO.withParameter("to", PlanePoint.ORIGIN)).hasMessageContaining("it has by, at");
        assertThatThrownBy(() -> TWO.withParameter("by", PlanePoint.of("1", "2")))
                .hasMessageContaining("a real number");
    }

    @Test
    void aStoredTextMayReadAParameterThatTheFormulaLacks() {
        Coloring stored = Coloring.read("count\nmean(bend re z)");

        assertThatThrownBy(() -> stored.check(Formula.MANDELBROT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2", "'bend'", "the formula has no parameter");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "from = 1; to = 2; by = from + to; by count § true",
                "|c| + min(|z|) § true",
                "min(|z - c|) § false",
                "param a = 1; count § false",
                "a count § false"
            })
    void itKnowsWhetherFormat2CanHoldIt(String text, boolean fits) {
        assertThat(Coloring.read(text).fitsFormat2()).isEqualTo(fits);
    }
}
