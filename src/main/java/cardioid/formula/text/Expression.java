package cardioid.formula.text;

import java.util.ArrayList;
import java.util.List;

/**
 * An expression as the grammar grouped it, which stands in its text from start up to end. The same tree is computed
 * and shown to the user.
 *
 * @param signs its own tokens, as each kind lists them
 */
public record Expression(Kind kind, List<Token> signs, List<Expression> parts, int start, int end) {
    public enum Kind {
        /** The one sign is the number. */
        NUMBER,
        /** The one sign is a variable, a parameter or a constant. */
        NAME,
        /** One part, or the arguments of a function that takes several. */
        BRACKETS,
        MODULUS,
        /** The one sign is "+", "-" or "not". */
        PREFIX,
        /** Parts that are joined by "and", or by "or". Here and in the next three kinds, sign k follows part k. */
        LOGIC,
        COMPARISON,
        SUM,
        /** Between factors that stand side by side, the sign has an empty text. */
        PRODUCT,
        /** The base and the exponent. */
        POWER,
        /** The one sign is the function. The argument comes last, after an exponent if there is one. */
        CALL,
        /** The test and its two outcomes. */
        CHOICE
    }

    public Token sign() {
        return signs.get(0);
    }

    public Expression part(int index) {
        return parts.get(index);
    }

    public Expression lastPart() {
        return parts.get(parts.size() - 1);
    }

    public boolean isName(String name) {
        return kind == Kind.NAME && sign().is(name);
    }

    public Expression withoutBrackets() {
        return kind == Kind.BRACKETS ? part(0).withoutBrackets() : this;
    }

    /** Whether its value is only ever true or false. */
    public boolean isTest() {
        Expression bare = withoutBrackets();
        return bare.kind == Kind.COMPARISON
                || bare.kind == Kind.LOGIC
                || (bare.kind == Kind.PREFIX && bare.sign().is("not"));
    }

    /** Itself and all that it holds, each before its parts. */
    public List<Expression> all() {
        List<Expression> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    private void addTo(List<Expression> all) {
        all.add(this);
        for (Expression part : parts) {
            part.addTo(all);
        }
    }
}
