package cardioid.formula.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ElementaryTest {
    private record Case(
            String name, UnaryOperator<Value> ours, DoubleUnaryOperator javas, double largest, double floor) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> functions() {
        return List.of(
                new Case("exp", Elementary::exp, StrictMath::exp, 700, 0),
                new Case("sinh", x -> Elementary.coshAndSinh(x).odd(), StrictMath::sinh, 700, 0),
                new Case("cosh", x -> Elementary.coshAndSinh(x).even(), StrictMath::cosh, 700, 0),
                new Case("sin", x -> Elementary.cosAndSin(x).odd(), StrictMath::sin, 1e9, 0),
                new Case("cos", x -> Elementary.cosAndSin(x).even(), StrictMath::cos, 1e9, 1),
                new Case("log", x -> Elementary.log(x.abs()), x -> StrictMath.log(Math.abs(x)), 1e300, 0),
                new Case("floor", Elementary::floor, Math::floor, 1e15, 0),
                new Case("right", x -> Elementary.atan2(x, x.code().constant(1)), x -> StrictMath.atan2(x, 1), 1e9, 0),
                new Case(
                        "left", x -> Elementary.atan2(x, x.code().constant(-1)), x -> StrictMath.atan2(x, -1), 1e9, 0));
    }

    @ParameterizedTest
    @MethodSource("functions")
    void isWithinAFewUnitsOfTheLastPlace(Case function) {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double size =
                    i % 2 == 0 ? 4 * random.nextDouble() : Math.pow(function.largest, 2 * random.nextDouble() - 1);
            double x = random.nextBoolean() ? size : -size;
            double exact = function.javas.applyAsDouble(x);

            assertThat(function.ours.apply(new Code().constant(x)).constant)
                    .as("at %s", x)
                    .isCloseTo(exact, within(5 * Math.ulp(Math.max(function.floor, Math.abs(exact)))));
        }
    }

    @Test
    void theQuickLogarithmIsNearAndAlwaysRises() {
        double before = Double.NEGATIVE_INFINITY;
        for (double x = 0.1; x < 10; x *= 1.001) {
            double log = Elementary.quickLog2(new Code().constant(x)).constant;

            assertThat(log).isCloseTo(Math.log(x) / Math.log(2), within(0.002)).isGreaterThan(before);
            before = log;
        }
    }

    @Test
    void hugeArgumentsGiveBoundedOrSaturatedResults() {
        Code code = new Code();

        assertThat(Elementary.cosAndSin(code.constant(1e200)).odd().constant).isBetween(-1.001, 1.001);
        assertThat(Elementary.exp(code.constant(1e5)).constant).isBetween(1e307, Double.MAX_VALUE);
        assertThat(Elementary.exp(code.constant(-1e5)).constant).isZero();
        assertThat(Elementary.exp(code.constant(Double.NaN)).constant).isNaN();
    }
}
