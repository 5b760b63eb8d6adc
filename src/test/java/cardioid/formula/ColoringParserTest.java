package cardioid.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cardioid.formula.graph.ColorRule;
import cardioid.formula.graph.FormulaException;
import cardioid.formula.text.ColoringParser;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts ~ stands for a new line. */
class ColoringParserTest {
    private static ColorRule parse(String text) {
        return ColoringParser.parse(text.replace('~', '\n'), Set.of("bend", "k", "n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "log(count) + distance + |c| § false § 0",
                "n § true § 0",
                "k = min(|z|)~outside = count § false § 0",
                "if escaped then count else min(|z|) § false § 0",
                "min(|z|) + arg z § true § 2",
                "sum(z) § true § 1",
                "|sum(z)| § true § 2",
                "smooth(mean(re z)) § true § 4"
            })
    void onlyWhatIsReadIsGathered(String text, boolean readsOrbit, int tallies) {
        ColorRule.Part outside = parse(text).outside();

        assertThat(outside.readsOrbit()).isEqualTo(readsOrbit);
        assertThat(outside.tallies()).hasSize(tallies);
    }

    @ParameterizedTest
    @CsvSource({"mean(bend re z), bend", "kz, k", "formula_n + n, n"})
    void anUnknownNameIsAParameterOfTheFormula(String text, String name) {
        assertThat(parse(text).borrowed()).containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({"argmin(|z|), true", "first(re z), true", "|z|, false", "mean(re z), false", "last(re z), false"})
    void someTalliesSettleWithTheOrbit(String inside, boolean settles) {
        assertThat(parse("inside = " + inside).inside().settles()).isEqualTo(settles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "count + q § 8 § 'q' has no value here",
                "distanse(z) § 0 § did you mean 'distance'",
                "1 + min(|z - count|) § 4 § within min() only",
                "mean(bnd re z) § 5 § did you mean 'bend'",
                "a = b~b = 2 § 4 § move the line",
                "param c = 1 § 6 § already has a meaning",
                "param a = 1, a = 2 § 13 § already has a meaning",
                "param a = n § 10 § a plain number",
                "param a = 1 from 2 to 2 § 12 § from a smaller number",
                "param a = 1 from 2 § 17 § 'to' is missing",
                "param a = i from 0 to 1 § 12 § only a real parameter",
                "param a = 1 from 0 to 1 by 0.3 § 24 § a whole number of these steps",
                "param a = 1 from 0 to 1 by 0 § 24 § a whole number of these steps",
                "mean(|multiplier|) § 0 § within mean() only",
                "color = rgb(1, 0) § 8 § takes three numbers",
                "color = rbg(1, 0, 0) § 8 § not a known function",
                "sum(0,5 z) § 0 § a comma too many",
                "opacity = rgb(1, 0, 0) § 0 § not a colour",
                "min(max(re z)) § 0 § within min() only",
                "sum z § 4 § '(' is missing",
                "n = 3 § 0 § already has a meaning",
                "count~radius = n § 6 § a plain number",
                "count) § 5 § has no place here"
            })
    void aFaultIsMarked(String text, int start, String message) {
        assertThatThrownBy(() -> parse(text))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(fault.start()).isEqualTo(start));
    }
}
