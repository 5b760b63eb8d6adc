package cardioid.formula.text;

import cardioid.formula.graph.Limits;
import cardioid.formula.text.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Groups tokens into expressions, by recursive descent from the loosest operator to the tightest. */
final class ExpressionParser {
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "=", "!=");

    private final Tokens tokens;
    private final List<String> ownFunctions;
    private int depth;

    /** Whether a bar after a value closes a modulus. If none is open, it starts a factor. */
    private boolean inModulus;

    /** @param ownFunctions those that the language has besides the {@link Vocabulary}'s. They need brackets. */
    ExpressionParser(Tokens tokens, List<String> ownFunctions) {
        this.tokens = tokens;
        this.ownFunctions = ownFunctions;
    }

    /** Reads something that may hold more of its kind, within the limit on nesting. */
    <T> T nested(Supplier<T> reader) {
        Limits.checkNesting(++depth, tokens.peek().start());
        T value = reader.get();
        depth--;
        return value;
    }

    Expression expression() {
        return chain(Kind.LOGIC, List.of("or"), this::conjunction);
    }

    Expression conjunction() {
        return chain(Kind.LOGIC, List.of("and"), this::comparison);
    }

    private Expression comparison() {
        return tokens.peek().is("not")
                ? made(Kind.PREFIX, tokens.take(), nested(this::comparison))
                : chain(Kind.COMPARISON, COMPARISONS, this::sum);
    }

    private Expression sum() {
        return chain(Kind.SUM, List.of("+", "-"), this::product);
    }

    /** A list and not a tree, so that a long one needs no deep stack. */
    private Expression chain(Kind kind, List<String> joiners, Supplier<Expression> reader) {
        List<Token> signs = new ArrayList<>();
        List<Expression> parts = new ArrayList<>(List.of(reader.get()));
        while (joiners.contains(tokens.peek().text())) {
            signs.add(tokens.take());
            parts.add(reader.get());
        }
        return joined(kind, signs, parts);
    }

    private Expression joined(Kind kind, List<Token> signs, List<Expression> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Expression(
                        kind,
                        signs,
                        parts,
                        parts.get(0).start(),
                        tokens.peek(-1).end());
    }

    /** What reaches from the first token to the last one taken. */
    private Expression made(Kind kind, Token first, Expression... parts) {
        return new Expression(
                kind,
                List.of(first),
                List.of(parts),
                first.start(),
                tokens.peek(-1).end());
    }

    private Expression product() {
        List<Token> signs = new ArrayList<>();
        List<Expression> parts = new ArrayList<>(List.of(signed()));
        while (true) {
            if (tokens.peek().is("*", "/", "mod")) {
                signs.add(tokens.take());
                parts.add(signed());
            } else if (startsFactor()) {
                signs.add(sideBySide());
                parts.add(power());
            } else {
                return joined(Kind.PRODUCT, signs, parts);
            }
        }
    }

    /** The space between the last factor and the next. */
    private Token sideBySide() {
        int start = tokens.peek(-1).end();
        int end = tokens.peek().start();
        return new Token(Token.Kind.SYMBOL, "", start, end);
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

    private Expression signed() {
        return tokens.peek().is("-", "+") ? made(Kind.PREFIX, tokens.take(), nested(this::signed)) : power();
    }

    private Expression power() {
        Expression base = nested(this::primary);
        return tokens.peek().is("^")
                ? joined(Kind.POWER, List.of(tokens.take()), List.of(base, nested(this::signed)))
                : base;
    }

    private Expression primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return made(Kind.NUMBER, tokens.take());
        }
        if (token.is("(") || token.is("|")) {
            return enclosed(false);
        }
        if (tokens.skip("if")) {
            Expression condition = expression();
            tokens.expect("then");
            Expression then = sum();
            tokens.expect("else");
            return made(Kind.CHOICE, token, condition, then, sum());
        }
        if (token.kind() != Token.Kind.WORD || Vocabulary.KEYWORDS.contains(token.text())) {
            throw tokens.missing("a value");
        }
        tokens.take();
        if (ownFunctions.contains(token.text())) {
            if (!tokens.peek().is("(")) {
                throw tokens.missing("'('");
            }
            return made(Kind.CALL, token, enclosed(true));
        }
        return Vocabulary.functionNamed(token.text()) == null ? made(Kind.NAME, token) : call(token);
    }

    /** @param isList whether it may hold several expressions, with commas between them */
    private Expression enclosed(boolean isList) {
        Token opener = tokens.take();
        boolean wasInModulus = inModulus;
        inModulus = opener.is("|");
        List<Expression> inner = new ArrayList<>(List.of(expression()));
        while (isList && tokens.skip(",")) {
            inner.add(expression());
        }
        inModulus = wasInModulus;
        if (tokens.peek().is(",")) {
            throw tokens.peek().fault("a comma has no place here; write numbers as 0.5 or 1 + 2i");
        }
        if (!tokens.skip(opener.is("|") ? "|" : ")")) {
            throw opener.fault("this '" + opener.text() + "' is never closed");
        }
        return made(opener.is("|") ? Kind.MODULUS : Kind.BRACKETS, opener, inner.toArray(new Expression[0]));
    }

    /** As at school, sin² z is the square of sin z. */
    private Expression call(Token function) {
        return tokens.skip("^")
                ? made(Kind.CALL, function, nested(this::signed), argument())
                : made(Kind.CALL, function, argument());
    }

    /** As at school, sin 2z cos z is sin(2z)·cos(z). */
    private Expression argument() {
        if (tokens.peek().is("(")) {
            return enclosed(false);
        }
        List<Token> signs = new ArrayList<>();
        List<Expression> parts = new ArrayList<>(List.of(signed()));
        while (startsFactor()
                && !tokens.peek().is("(")
                && Vocabulary.functionNamed(tokens.peek().text()) == null) {
            signs.add(sideBySide());
            parts.add(power());
        }
        return joined(Kind.PRODUCT, signs, parts);
    }
}
