package cardioid.support.oracle;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the words and expressions of one statement, by docs/formulas.md. It knows what the tests' formulas use. */
final class Parser {
    private static final Pattern TOKEN = Pattern.compile("[0-9.]+(e[-+]?[0-9]+)?|[a-z][a-z0-9]*|[<>!]=|\\S");
    private static final Set<String> KEYWORDS = Set.of("then", "else", "or");
    private static final Map<String, IntPredicate> COMPARISONS = Map.of(
            "<", sign -> sign < 0,
            "<=", sign -> sign <= 0,
            ">", sign -> sign > 0,
            ">=", sign -> sign >= 0,
            "=", sign -> sign == 0);

    /** Something that has a value, given those of the names. */
    interface Term {
        Complex at(Map<String, Complex> names);

        default Term then(UnaryOperator<Complex> function) {
            return names -> function.apply(at(names));
        }

        default Term with(BinaryOperator<Complex> operator, Term other) {
            return names -> operator.apply(at(names), other.at(names));
        }
    }

    /** It orders real parts. */
    private record Comparison(Term left, String sign, Term right) {
        boolean holds(Map<String, Complex> names) {
            return COMPARISONS
                    .get(sign)
                    .test(left.at(names).re().minus(right.at(names).re()).signum());
        }
    }

    private final Deque<String> tokens;
    private final int bits;

    /** Whether a bar after a value closes a modulus. */
    private boolean inModulus;

    Parser(String statement, int bits) {
        tokens = new ArrayDeque<>(
                TOKEN.matcher(statement).results().map(MatchResult::group).toList());
        this.bits = bits;
    }

    boolean isAtEnd() {
        return tokens.isEmpty();
    }

    boolean skip(String token) {
        return token.equals(tokens.peek()) && tokens.removeFirstOccurrence(token);
    }

    void expect(String token) {
        if (!skip(token)) {
            throw new IllegalArgumentException("expected " + token + " before " + tokens);
        }
    }

    /** The name before an equals sign. A value with no name is z. */
    String target() {
        if (tokens.size() < 2 || !List.copyOf(tokens).get(1).equals("=")) {
            return "z";
        }
        String name = tokens.remove();
        expect("=");
        return name;
    }

    private Comparison comparison() {
        return new Comparison(sum(), tokens.remove(), sum());
    }

    Term sum() {
        Term sum = product();
        while (true) {
            if (skip("+")) {
                sum = sum.with(Complex::plus, product());
            } else if (skip("-")) {
                sum = sum.with(Complex::minus, product());
            } else {
                return sum;
            }
        }
    }

    private Term product() {
        Term product = power();
        while (true) {
            if (skip("/")) {
                product = product.with(Complex::over, power());
            } else if (skip("*") || startsFactor()) {
                product = product.with(Complex::times, power());
            } else {
                return product;
            }
        }
    }

    private boolean startsFactor() {
        String next = isAtEnd() ? "" : tokens.peek();
        return (next.matches("[0-9a-z(].*") && !KEYWORDS.contains(next)) || (next.equals("|") && !inModulus);
    }

    private Term power() {
        if (skip("-")) {
            return power().then(Complex::negate);
        }
        Term base = primary();
        return skip("^") ? base.with(Complex::toThe, power()) : base;
    }

    private Term primary() {
        String token = tokens.remove();
        if (token.equals("(") || token.equals("|")) {
            return enclosed(token.equals("|"));
        }
        if (token.equals("if")) {
            Comparison test = comparison();
            expect("then");
            Term then = sum();
            expect("else");
            Term otherwise = sum();
            return names -> (test.holds(names) ? then : otherwise).at(names);
        }
        if (Functions.ALL.containsKey(token)) {
            return (skip("(") ? enclosed(false) : power()).then(Functions.ALL.get(token));
        }
        if (token.matches("[0-9.].*|i")) {
            Complex number = token.equals("i")
                    ? Complex.of(0, 1, bits)
                    : Complex.of(new BigDecimal(token), BigDecimal.ZERO, bits);
            return names -> number;
        }
        return names -> names.computeIfAbsent(token, unknown -> {
            throw new IllegalArgumentException("nothing is named " + unknown);
        });
    }

    /** What follows a bracket or a bar, up to its partner. */
    Term enclosed(boolean isModulus) {
        boolean wasInModulus = inModulus;
        inModulus = isModulus;
        Term inner = sum();
        inModulus = wasInModulus;
        expect(isModulus ? "|" : ")");
        return isModulus ? inner.then(Functions.ALL.get("abs")) : inner;
    }
}
