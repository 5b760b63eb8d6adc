package cardioid.ui.typeset;

import cardioid.formula.text.Expression;
import cardioid.formula.text.Expression.Kind;
import cardioid.formula.text.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sets the lines of a formula. It drops the text's brackets and puts in those that its grouping needs. */
final class Typesetter {
    /** A line with more parts than this could not be read in the sidebar, and would hold up the event thread. */
    private static final int MOST_PARTS = 300;

    private static final int LONGEST_WORD = 22;
    private static final double THIN_SPACE = 0.14;
    private static final double SIGN_SPACE = 0.24;
    private static final Map<String, String> SIGNS =
            Map.of("-", "−", "<=", "≤", ">=", "≥", "!=", "≠", "re", "Re", "im", "Im", "pi", "π");

    /** How tightly an expression holds together, as it is set. */
    private enum Rank {
        WORDS,
        COMPARISON,
        SUM,
        PRODUCT,
        FRACTION,
        POWER,
        ATOM
    }

    private Typesetter() {}

    /** The pieces of the line, between which it may be broken. */
    static List<Box> set(Outline.Line line) {
        Box lead = switch (line.role()) {
            case START -> Box.row(word("start"), name(line.name()), sign("="));
            case SET -> Box.row(name(line.name()), sign("←"));
            case IF -> word("if");
            case ELSE -> word("else");
            case NEXT -> word("next step:");
            case STOP -> word("stop when");
        };
        List<Box> pieces = new ArrayList<>(List.of(Box.row(Box.space(line.depth()), lead)));
        Expression value = line.value();
        if (value != null) {
            pieces.addAll(value.all().size() > MOST_PARTS ? List.of(word("…")) : pieces(value.withoutBrackets()));
        }
        return pieces;
    }

    private static Box word(String word) {
        return Box.row(Box.upright(word), Box.space(0.35));
    }

    private static Box sign(String sign) {
        return Box.row(Box.space(SIGN_SPACE), Box.upright(SIGNS.getOrDefault(sign, sign)), Box.space(SIGN_SPACE));
    }

    private static Box name(String name) {
        int underscore = name.indexOf('_');
        if (underscore > 0 && underscore < name.length() - 1) {
            return name(name.substring(0, underscore)).withSubscript(Box.upright(name.substring(underscore + 1)));
        }
        return name.length() == 1 || name.equals("pi") ? Box.italic(SIGNS.getOrDefault(name, name)) : Box.upright(name);
    }

    private static Box number(String digits) {
        String[] parts = digits.split("[eE]", 2);
        String mantissa = parts[0].length() > LONGEST_WORD ? parts[0].substring(0, LONGEST_WORD) + "…" : parts[0];
        if (parts.length == 1) {
            return Box.upright(mantissa);
        }
        Box power = Box.upright("10").toThe(Box.upright(parts[1].replace('-', '−')));
        return mantissa.equals("1") ? power : Box.row(Box.upright(mantissa), sign("·"), power);
    }

    private static Rank rankOf(Expression expression) {
        return switch (expression.kind()) {
            case BRACKETS -> rankOf(expression.part(0));
            case LOGIC, CHOICE -> Rank.WORDS;
            case COMPARISON -> Rank.COMPARISON;
            case SUM -> Rank.SUM;
            case PREFIX -> expression.sign().is("not") ? Rank.WORDS : Rank.SUM;
            case PRODUCT ->
                expression.signs().stream().anyMatch(sign -> sign.is("mod"))
                        ? Rank.COMPARISON
                        : isOneFraction(expression) ? Rank.FRACTION : Rank.PRODUCT;
            case NUMBER -> expression.sign().text().matches(".*[eE].*") ? Rank.PRODUCT : Rank.ATOM;
            case POWER -> Rank.POWER;
            case CALL ->
                expression.sign().is("abs", "conj") && expression.parts().size() == 1 ? Rank.ATOM : Rank.POWER;
            case NAME, MODULUS -> Rank.ATOM;
        };
    }

    private static boolean isOneFraction(Expression product) {
        return product.signs().stream().filter(sign -> sign.is("/")).count() == 1
                && product.signs().get(product.signs().size() - 1).is("/");
    }

    private static Box set(Expression expression) {
        return Box.row(pieces(expression.withoutBrackets()));
    }

    private static Box atLeast(Rank rank, Expression expression) {
        return rankOf(expression).compareTo(rank) < 0 ? set(expression).inBrackets() : set(expression);
    }

    private static List<Box> pieces(Expression expression) {
        String sign = expression.sign().text();
        return switch (expression.kind()) {
            case NUMBER -> List.of(number(sign));
            case NAME -> List.of(name(sign));
            case BRACKETS -> List.of(set(expression));
            case MODULUS -> List.of(set(expression.part(0)).inBars());
            case PREFIX ->
                List.of(Box.row(
                        sign.equals("not") ? word(sign) : Box.upright(SIGNS.getOrDefault(sign, sign)),
                        atLeast(Rank.PRODUCT, expression.part(0))));
            case LOGIC -> chain(expression, Rank.COMPARISON, Rank.COMPARISON);
            case COMPARISON -> chain(expression, Rank.SUM, Rank.SUM);
            case SUM -> chain(expression, Rank.SUM, Rank.PRODUCT);
            case PRODUCT -> product(expression);
            case POWER -> List.of(atLeast(Rank.ATOM, expression.part(0)).toThe(set(expression.part(1))));
            case CALL -> List.of(call(expression));
            case CHOICE ->
                List.of(
                        Box.row(word("if"), set(expression.part(0)), Box.space(0.35)),
                        Box.row(word("then"), atLeast(Rank.SUM, expression.part(1)), Box.space(0.35)),
                        Box.row(word("else"), atLeast(Rank.SUM, expression.part(2))));
        };
    }

    private static List<Box> chain(Expression chain, Rank ofFirst, Rank ofOthers) {
        List<Box> pieces = new ArrayList<>(List.of(atLeast(ofFirst, chain.part(0))));
        for (int i = 1; i < chain.parts().size(); i++) {
            pieces.add(Box.row(sign(chain.signs().get(i - 1).text()), atLeast(ofOthers, chain.part(i))));
        }
        return pieces;
    }

    /** A bar goes under the factors since the last fraction, and over just one, so 1/3z is a third, times z. */
    private static List<Box> product(Expression product) {
        List<Box> pieces = new ArrayList<>();
        int firstOfNumerator = 0;
        for (int i = 0; i < product.parts().size(); i++) {
            String sign = i == 0 ? "" : product.signs().get(i - 1).text();
            Expression factor = product.part(i);
            if (sign.equals("/")) {
                boolean isLone = i == 1
                        || (i - firstOfNumerator == 1
                                && product.signs().get(i - 2).is("", "*"));
                int count = Math.max(1, Math.min(pieces.size(), i - firstOfNumerator));
                List<Box> above = pieces.subList(pieces.size() - count, pieces.size());
                Box fraction = (isLone ? set(product.part(i - 1)) : Box.row(above)).over(set(factor));
                above.clear();
                pieces.add(Box.row(Box.space(pieces.isEmpty() ? 0 : THIN_SPACE), fraction));
                firstOfNumerator = i + 1;
            } else if (sign.equals("mod")) {
                Box remainder = Box.row(Box.row(pieces), sign(sign), atLeast(Rank.FRACTION, factor));
                pieces = new ArrayList<>(List.of(i + 1 < product.parts().size() ? remainder.inBrackets() : remainder));
                firstOfNumerator = i;
            } else {
                boolean afterNumber = i > firstOfNumerator
                        && product.part(i - 1).withoutBrackets().kind() == Kind.NUMBER;
                pieces.add(Box.row(i == 0 ? Box.space(0) : gapBefore(factor, afterNumber), factor(factor, i == 0)));
            }
        }
        return pieces;
    }

    /** A leading minus needs no brackets. */
    private static Box factor(Expression factor, boolean isFirst) {
        return atLeast(isFirst && factor.kind() == Kind.PREFIX ? Rank.SUM : Rank.PRODUCT, factor);
    }

    /** A dot where a space would make one number of two, or a mixed number of a whole and a fraction. */
    private static Box gapBefore(Expression right, boolean afterNumber) {
        Expression first = right.withoutBrackets();
        while (first.kind() == Kind.PRODUCT || first.kind() == Kind.POWER) {
            first = first.part(0).withoutBrackets();
        }
        if (first.kind() == Kind.NUMBER && (afterNumber || rankOf(right) != Rank.FRACTION)) {
            return sign("·");
        }
        return Box.space(afterNumber && first.kind() == Kind.NAME ? 0.04 : THIN_SPACE);
    }

    private static Box call(Expression call) {
        String function = call.sign().text();
        Box argument = set(call.lastPart());
        boolean hasExponent = call.parts().size() > 1;
        if (call.sign().is("sqrt", "abs", "conj")) {
            Box box = function.equals("sqrt")
                    ? argument.underRoot()
                    : function.equals("abs") ? argument.inBars() : argument.overlined();
            return hasExponent ? box.inBrackets().toThe(set(call.part(0))) : box;
        }
        Box name = Box.upright(SIGNS.getOrDefault(function, function));
        return Box.row(hasExponent ? name.toThe(set(call.part(0))) : name, argument.inBrackets());
    }
}
