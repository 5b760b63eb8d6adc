package cardioid.formula.text;

import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads expressions, by recursive descent from the loosest operator to the tightest. */
final class ExpressionParser {
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "=", "!=");

    private final Tokens tokens;
    private final Function<Token, Node> names;
    private int depth;

    /** Whether a bar after a value closes a modulus. If none is open, it starts a factor. */
    private boolean inModulus;

    /** @param names gives the value of a variable or a parameter */
    ExpressionParser(Tokens tokens, Function<Token, Node> names) {
        this.tokens = tokens;
        this.names = names;
    }

    /** Reads something that may hold more of its kind, within the limit on nesting. */
    <T> T nested(Supplier<T> reader) {
        Limits.checkNesting(++depth, tokens.peek().start());
        T value = reader.get();
        depth--;
        return value;
    }

    Node expression() {
        Node value = conjunction();
        while (tokens.skip("or")) {
            value = Functions.either(value, conjunction());
        }
        return value;
    }

    Node conjunction() {
        Node value = comparison();
        while (tokens.skip("and")) {
            value = Functions.both(value, comparison());
        }
        return value;
    }

    /** A chain such as 1 &lt; |z| &lt; 2 needs each link to hold. */
    private Node comparison() {
        if (tokens.skip("not")) {
            return Functions.not(nested(this::comparison));
        }
        Node left = sum();
        Node chain = null;
        while (tokens.peek().kind() == Token.Kind.SYMBOL
                && COMPARISONS.contains(tokens.peek().text())) {
            Token sign = tokens.take();
            Node right = sum();
            Node link = compare(left, sign, right);
            chain = chain == null ? link : Functions.both(chain, link);
            left = right;
        }
        return chain == null ? left : chain;
    }

    private Node compare(Node left, Token sign, Node right) {
        if (sign.is("=") || sign.is("!=")) {
            Node equal = Functions.both(left.apply(Op.EQUAL, right), left.im().apply(Op.EQUAL, right.im()));
            return sign.is("=") ? equal : Functions.not(equal);
        }
        Node z = names.apply(new Token(Token.Kind.WORD, Program.Z, sign.start(), sign.end()));
        if (!z.isReal() && (left == z || right == z)) {
            throw sign.fault("complex numbers have no order; compare |z|, re(z) or im(z)");
        }
        Op op = sign.text().endsWith("=") ? Op.AT_MOST : Op.LESS;
        return sign.text().startsWith("<") ? left.apply(op, right) : right.apply(op, left);
    }

    private Node sum() {
        Node value = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            value = tokens.take().is("+") ? value.plus(product()) : value.minus(product());
        }
        return value;
    }

    private Node product() {
        Node value = signed();
        while (true) {
            if (tokens.skip("*")) {
                value = value.times(signed());
            } else if (tokens.skip("/")) {
                value = value.over(signed());
            } else if (tokens.skip("mod")) {
                value = Functions.remainder(value, signed());
            } else if (startsFactor()) {
                value = value.times(power());
            } else {
                return value;
            }
        }
    }

    private boolean startsFactor() {
        Token next = tokens.peek();
        if (next.kind() == Token.Kind.NUMBER && tokens.peek(-1).kind() == Token.Kind.NUMBER) {
            throw next.fault("a sign is missing between these two numbers");
        }
        return next.kind() == Token.Kind.NUMBER
                || next.is("(")
                || (next.is("|") && !inModulus)
                || (next.kind() == Token.Kind.WORD && !Vocabulary.KEYWORDS.contains(next.text()));
    }

    private Node signed() {
        if (tokens.skip("-")) {
            return Node.ZERO.minus(nested(this::signed));
        }
        return tokens.skip("+") ? nested(this::signed) : power();
    }

    private Node power() {
        Node base = nested(this::primary);
        if (!tokens.skip("^")) {
            return base;
        }
        Node exponent = nested(this::signed);
        return base == Functions.E ? exponent.apply(Op.EXP) : base.toThe(exponent);
    }

    private Node primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return Node.constant(Limits.number(tokens.take().text(), token.start(), token.end()), BigDecimal.ZERO);
        }
        if (token.is("(") || token.is("|")) {
            return token.is("(") ? enclosed(")") : enclosed("|").apply(Op.MODULUS);
        }
        if (tokens.skip("if")) {
            Node condition = expression();
            tokens.expect("then");
            Node then = sum();
            tokens.expect("else");
            return Node.select(condition, then, sum());
        }
        if (token.kind() != Token.Kind.WORD || Vocabulary.KEYWORDS.contains(token.text())) {
            throw tokens.missing("a value");
        }
        String function = Vocabulary.functionNamed(tokens.take().text());
        if (function != null) {
            return call(function);
        }
        return switch (token.text()) {
            case "i" -> Node.I;
            case "e" -> Functions.E;
            case "pi" -> Functions.PI;
            default -> names.apply(token);
        };
    }

    Node enclosed(String closer) {
        Token opener = tokens.take();
        boolean wasInModulus = inModulus;
        inModulus = closer.equals("|");
        Node value = expression();
        inModulus = wasInModulus;
        if (tokens.peek().is(",")) {
            throw tokens.peek().fault("a comma has no place here; write numbers as 0.5 or 1 + 2i");
        }
        if (!tokens.skip(closer)) {
            throw opener.fault("this '" + opener.text() + "' is never closed");
        }
        return value;
    }

    /** As at school, sin² z is the square of sin z, and sin 2z cos z is sin(2z)·cos(z). */
    private Node call(String function) {
        Token caret = tokens.peek();
        Node exponent = tokens.skip("^") ? nested(this::signed) : Node.ONE;
        if (exponent.knownReal() == -1) {
            throw caret.fault("write an inverse as asin(z), and a reciprocal as 1/sin(z)");
        }
        if (tokens.peek().is("(")) {
            return Vocabulary.apply(function, enclosed(")")).toThe(exponent);
        }
        Node argument = signed();
        while (startsFactor()
                && !tokens.peek().is("(")
                && Vocabulary.functionNamed(tokens.peek().text()) == null) {
            argument = argument.times(power());
        }
        return Vocabulary.apply(function, argument).toThe(exponent);
    }
}
