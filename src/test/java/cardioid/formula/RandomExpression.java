package cardioid.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An expression in z, c and w, as text and as a function that is worked out without the product. */
public record RandomExpression(String text, Function<Map<String, Plain>, Plain> value) {
    private static final Map<String, UnaryOperator<Plain>> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("re", z -> Plain.real(z.re())),
            Map.entry("im", z -> Plain.real(z.im())),
            Map.entry("abs", z -> Plain.real(z.abs())),
            Map.entry("arg", z -> Plain.real(z.arg())),
            Map.entry("conj", z -> new Plain(z.re(), -z.im())),
            Map.entry("fold", z -> new Plain(Math.abs(z.re()), Math.abs(z.im()))),
            Map.entry("floor", z -> new Plain(Math.floor(z.re()), Math.floor(z.im()))),
            Map.entry("sqrt", Plain::sqrt),
            Map.entry("exp", Plain::exp),
            Map.entry("log", Plain::log),
            Map.entry("sin", Plain::sin),
            Map.entry("cos", Plain::cos),
            Map.entry("tan", z -> z.sin().over(z.cos())),
            Map.entry("cot", z -> z.cos().over(z.sin())),
            Map.entry("sinh", Plain::sinh),
            Map.entry("cosh", Plain::cosh),
            Map.entry("tanh", z -> z.sinh().over(z.cosh())),
            Map.entry("sech", z -> Plain.ONE.over(z.cosh())),
            Map.entry("asin", Plain::asin),
            Map.entry("acos", z -> Plain.real(Math.PI / 2).minus(z.asin())),
            Map.entry("atan", Plain::atan),
            Map.entry("asinh", z -> z.plus(z.times(z).plus(Plain.ONE).sqrt()).log()),
            Map.entry(
                    "acosh",
                    z -> z.plus(Plain.ONE)
                            .times(0.5)
                            .sqrt()
                            .plus(z.minus(Plain.ONE).times(0.5).sqrt())
                            .log()
                            .times(2)),
            Map.entry("atanh", z -> Plain.I.times(z).atan().over(Plain.I))));

    public static RandomExpression draw(Random random, int depth) {
        if (depth == 0) {
            return leaf(random);
        }
        RandomExpression a = draw(random, depth - 1);
        RandomExpression b = draw(random, random.nextInt(depth));
        return switch (random.nextInt(12)) {
            case 0, 1 -> a.join("+", b, Plain::plus);
            case 2 -> a.join("-", b, Plain::minus);
            case 3, 4 -> a.join(random.nextBoolean() ? "*" : "", b, Plain::times);
            case 5 -> a.join("/", b, Plain::over);
            case 6 -> a.join("^", b, Plain::pow);
            case 7 -> {
                int power = 2 + random.nextInt(5);
                yield a.map(
                        "(" + a.text + ")^" + power,
                        z -> Collections.nCopies(power, z).stream().reduce(Plain.ONE, Plain::times));
            }
            case 8 -> {
                RandomExpression test = leaf(random);
                yield new RandomExpression(
                        "(if re(" + test.text + ") < 0.1 then " + a.text + " else " + b.text + ")",
                        at -> (test.value.apply(at).re() < 0.1 ? a : b).value.apply(at));
            }
            default -> {
                String name = List.copyOf(FUNCTIONS.keySet()).get(random.nextInt(FUNCTIONS.size()));
                yield a.map(name + "(" + a.text + ")", FUNCTIONS.get(name));
            }
        };
    }

    private static RandomExpression leaf(Random random) {
        if (random.nextInt(4) == 0) {
            Plain number = new Plain(random.nextInt(1, 20) / 8.0, random.nextInt(1, 20) / 8.0);
            return new RandomExpression("(" + number.re() + "+" + number.im() + "i)", at -> number);
        }
        String name = List.of("z", "z", "c", "w").get(random.nextInt(4));
        return new RandomExpression(name, at -> at.get(name));
    }

    private RandomExpression map(String newText, UnaryOperator<Plain> function) {
        return new RandomExpression(newText, value.andThen(function));
    }

    private RandomExpression join(String sign, RandomExpression other, BinaryOperator<Plain> operator) {
        return new RandomExpression(
                "(" + text + ")" + sign + "(" + other.text + ")",
                at -> operator.apply(value.apply(at), other.value.apply(at)));
    }
}
