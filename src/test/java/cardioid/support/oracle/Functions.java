package cardioid.support.oracle;

import static java.util.Map.entry;

import java.util.Map;
import java.util.function.UnaryOperator;

/** The functions of the formula language that the tests use, by name. */
final class Functions {
    static final Map<String, UnaryOperator<Complex>> ALL = Map.ofEntries(
            entry("re", z -> Complex.of(z.re())),
            entry("im", z -> Complex.of(z.im())),
            entry("abs", z -> Complex.of(z.norm().sqrt())),
            entry("arg", z -> z.isZero() ? z : Complex.of(z.log().im())),
            entry("conj", Complex::conjugate),
            entry("fold", Complex::fold),
            entry("floor", Complex::floor),
            entry("sqrt", Complex::sqrt),
            entry("exp", Complex::exp),
            entry("log", Complex::log),
            entry("sin", z -> z.timesI().sinh().overI()),
            entry("cos", z -> z.timesI().cosh()),
            entry("tan", z -> z.timesI().tanh().overI()),
            entry("cot", z -> z.timesI().tanh().overI().inverse()),
            entry("sinh", Complex::sinh),
            entry("cosh", Complex::cosh),
            entry("tanh", Complex::tanh),
            entry("sech", z -> z.cosh().inverse()),
            entry("asin", Functions::asin),
            entry("acos", z -> asin(z.number(1)).minus(asin(z))),
            entry("atan", z -> atanh(z.timesI()).overI()),
            entry("asinh", Functions::asinh),
            entry(
                    "acosh",
                    z -> z.plus(z.plus(1).sqrt().times(z.plus(-1).sqrt())).log()),
            entry("atanh", Functions::atanh));

    private Functions() {}

    private static Complex asin(Complex z) {
        return asinh(z.timesI()).overI();
    }

    private static Complex asinh(Complex z) {
        return z.re().signum() < 0
                ? asinh(z.negate()).negate()
                : z.plus(z.times(z).plus(1).sqrt()).log();
    }

    private static Complex atanh(Complex z) {
        return z.plus(1).log().minus(z.negate().plus(1).log()).timesTwoToThe(-1);
    }
}
