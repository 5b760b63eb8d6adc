package cardioid.formula.text;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Functions;
import cardioid.formula.graph.Limits;
import cardioid.formula.graph.Node;
import cardioid.formula.graph.Op;
import cardioid.formula.graph.Program;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Turns expressions into graphs. Each language says what its names stand for. */
@FunctionalInterface
interface Meaning {
    /** The value of a variable or a parameter. */
    Node ofName(Token name);

    /** A language with functions of its own overrides this. Only those can have more than one argument. */
    default Node ofCall(Token function, List<Node> arguments) {
        return Vocabulary.apply(function.text(), arguments.get(0));
    }

    default Node of(Expression expression) {
        Token sign = expression.sign();
        return switch (expression.kind()) {
            case NUMBER -> Node.constant(Limits.number(sign.text(), sign.start(), sign.end()), BigDecimal.ZERO);
            case NAME ->
                sign.is("i") ? Node.I : sign.is("e") ? Functions.E : sign.is("pi") ? Functions.PI : ofName(sign);
            case BRACKETS -> of(expression.part(0));
            case MODULUS -> of(expression.part(0)).apply(Op.MODULUS);
            case PREFIX -> prefixed(sign, of(expression.part(0)));
            case LOGIC, SUM, PRODUCT, POWER -> leftToRight(expression);
            case COMPARISON -> comparison(expression);
            case CALL -> call(expression);
            case CHOICE -> Node.select(of(expression.part(0)), of(expression.part(1)), of(expression.part(2)));
        };
    }

    private static Node prefixed(Token sign, Node value) {
        return sign.is("-") ? Node.ZERO.minus(value) : sign.is("not") ? Functions.not(value) : value;
    }

    private Node leftToRight(Expression chain) {
        Node value = of(chain.part(0));
        for (int i = 1; i < chain.parts().size(); i++) {
            Node right = of(chain.part(i));
            value = switch (chain.signs().get(i - 1).text()) {
                case "or" -> Functions.either(value, right);
                case "and" -> Functions.both(value, right);
                case "+" -> value.plus(right);
                case "-" -> value.minus(right);
                case "/" -> value.over(right);
                case "mod" -> Functions.remainder(value, right);
                case "^" -> value == Functions.E ? right.apply(Op.EXP) : value.toThe(right);
                default -> value.times(right);
            };
        }
        return value;
    }

    /** A chain such as 1 &lt; |z| &lt; 2 needs each link to hold. */
    private Node comparison(Expression chain) {
        Node left = of(chain.part(0));
        Node holds = Node.ONE;
        for (int i = 1; i < chain.parts().size(); i++) {
            Node right = of(chain.part(i));
            Node link = compare(left, chain.signs().get(i - 1), right);
            holds = i == 1 ? link : Functions.both(holds, link);
            left = right;
        }
        return holds;
    }

    private Node compare(Node left, Token sign, Node right) {
        if (sign.is("=") || sign.is("!=")) {
            Node equal = Functions.both(left.apply(Op.EQUAL, right), left.im().apply(Op.EQUAL, right.im()));
            return sign.is("=") ? equal : Functions.not(equal);
        }
        Node z = ofName(new Token(Token.Kind.WORD, Program.Z, sign.start(), sign.end()));
        if (!z.isReal() && (left == z || right == z)) {
            throw sign.fault("complex numbers have no order; compare |z|, re(z) or im(z)");
        }
        Op op = sign.text().endsWith("=") ? Op.AT_MOST : Op.LESS;
        return sign.text().startsWith("<") ? left.apply(op, right) : right.apply(op, left);
    }

    private Node call(Expression call) {
        Token function = call.sign();
        Node exponent = call.parts().size() > 1 ? of(call.part(0)) : Node.ONE;
        if (exponent.knownReal() == -1) {
            int caret = function.end();
            throw new FormulaException(
                    "write an inverse as asin(z), and a reciprocal as 1/sin(z)",
                    caret,
                    call.part(0).start());
        }
        Expression last = call.lastPart();
        List<Node> arguments = new ArrayList<>();
        for (Expression argument : last.kind() == Expression.Kind.BRACKETS ? last.parts() : List.of(last)) {
            arguments.add(of(argument));
        }
        return ofCall(function, arguments).toThe(exponent);
    }
}
