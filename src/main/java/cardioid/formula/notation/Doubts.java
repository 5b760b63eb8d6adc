package cardioid.formula.notation;

import cardioid.formula.graph.Inputs;
import cardioid.formula.graph.Program;
import cardioid.formula.text.Expression;
import cardioid.formula.text.Expression.Kind;
import cardioid.formula.text.Outline;
import cardioid.formula.text.Outline.Role;
import cardioid.formula.text.Token;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the places in a plain formula that have two likely readings, or that look like slips. */
final class Doubts {
    /** The functions that C spells with a c before them. */
    private static final String OF_C = "abs|arg|exp|log|sqrt|a?(sin|cos|tan)h?";

    /** An equation's number such as (2.1), or a remark such as (c = 1). */
    private static final Pattern ASIDE = Pattern.compile("\\((\\d+(\\.\\d)?|\\p{L} ?[=<>≤≥].*)\\)");

    /** The n of zn, or the brackets of z(n) and z(n-1). */
    private static final Pattern INDEX = Pattern.compile("n|.n( ?- ?1)?[])}]");

    private final String text;
    private final Outline outline;

    /** The parameters that nothing has given a value. */
    private final Set<String> unasked;

    private final Set<String> remarks = new LinkedHashSet<>();

    private Doubts(String text, Outline outline, Collection<String> given) {
        this.text = text;
        this.outline = outline;
        unasked = new HashSet<>(outline.definition().parameters().keySet());
        unasked.removeAll(outline.declared());
        unasked.removeAll(given);
    }

    static List<String> about(String text, Outline outline, Collection<String> given) {
        Doubts doubts = new Doubts(text, outline, given);
        Set<String> spellings = new HashSet<>();
        for (Outline.Line line : outline.lines()) {
            Expression value = line.value();
            for (Expression expression : value == null ? List.<Expression>of() : value.all()) {
                doubts.check(expression, spellings);
            }
        }
        doubts.checkOrder();
        for (String name : unusedIn(outline)) {
            doubts.remarks.add(Remarks.quote(name) + " is set but never used");
        }
        return List.copyOf(doubts.remarks);
    }

    /** A book that writes λz(1 − z) may mean the plane of all λ, and not one Julia set. */
    static Optional<String> aboutFamily(Outline outline, Collection<String> given) {
        Program program = outline.definition().program();
        Set<String> letters = new Doubts("", outline, given).unasked;
        letters.removeIf(name -> program.inputsOfExponents().contains(Inputs.parameter(name)));
        return program.usesC() || letters.size() != 1
                ? Optional.empty()
                : Optional.of("this is the Julia set of one "
                        + letters.iterator().next() + "; write c in its place to see the plane of all its values");
    }

    static Set<String> namesIn(Expression expression) {
        Set<String> names = new HashSet<>();
        for (Expression part : expression.all()) {
            if (part.kind() == Kind.NAME
                    && !List.of("i", "e", "pi").contains(part.sign().text())) {
                names.add(part.sign().text());
            }
        }
        return names;
    }

    /** The variables that are set and never read. */
    static Set<String> unusedIn(Outline outline) {
        Set<String> set = new LinkedHashSet<>();
        Set<String> read = new HashSet<>(List.of("z", ""));
        for (Outline.Line line : outline.lines()) {
            set.add(line.name());
            read.addAll(line.value() == null ? Set.of() : namesIn(line.value()));
        }
        set.removeAll(read);
        return set;
    }

    private String textOf(Expression from, Expression to) {
        return text.substring(from.start(), to.end());
    }

    private String textOf(Expression expression) {
        return textOf(expression, expression);
    }

    private void suggest(String written, String reading, String other) {
        remarks.add(Remarks.quote(written) + " " + reading + "; for the other reading write " + Remarks.quote(other));
    }

    private void check(Expression expression, Set<String> spellings) {
        switch (expression.kind()) {
            case NAME -> checkName(expression, spellings);
            case PRODUCT -> {
                for (int i = 0; i < expression.signs().size(); i++) {
                    checkFactors(expression, i);
                }
            }
            case CALL -> checkArgument(expression);
            case MODULUS -> {
                if (expression.part(0).kind() == Kind.NUMBER) {
                    remarks.add(Remarks.quote(textOf(expression))
                            + " is read as one modulus; write abs(…) where they nest");
                }
            }
            default -> {}
        }
    }

    private void checkName(Expression name, Set<String> spellings) {
        String letter = name.sign().text();
        String written = textOf(name);
        spellings.add(written);
        String capital = letter.toUpperCase(Locale.ROOT);
        if (letter.length() == 1 && !capital.equals(letter) && spellings.containsAll(List.of(letter, capital))) {
            remarks.add(capital + " and " + letter + " are one name here, since letter case makes no difference");
        }
        String meant = switch (letter) {
            case "j" -> "the imaginary unit is i";
            case "x" -> "the real part of z is re(z), and the sign for times is *";
            case "y" -> "the imaginary part of z is im(z)";
            case "o" -> "zero is the digit 0";
            default -> "";
        };
        if (unasked.contains(letter) && !meant.isEmpty()) {
            remarks.add(letter + " is a parameter here; " + meant);
        }
    }

    /** Looks at sign i of a product, with the factors on either side. */
    private void checkFactors(Expression product, int i) {
        Token sign = product.signs().get(i);
        Expression left = product.part(i);
        Expression right = product.part(i + 1);
        Expression tail = left.kind() == Kind.PREFIX ? left.part(0) : left;
        if (sign.is("/")) {
            checkDivision(tail, right);
        } else if (sign.is("") && i > 0 && product.signs().get(i - 1).is("/")) {
            int last = i + 1;
            while (last < product.signs().size() && product.signs().get(last).is("")) {
                last++;
            }
            String factors = textOf(left, product.part(last));
            suggest("/" + factors, "divides by " + Remarks.quote(textOf(left)) + " alone", "/(" + factors + ")");
        }
        checkLostSign(sign, tail, right);
        if (sign.is("") && sign.start() == sign.end()) {
            checkExponent(tail, right);
        }
        if (sign.is("") && tail.kind() == Kind.NAME) {
            checkLetterBefore(tail, right, sign.start() == sign.end());
        }
    }

    /** Copying from a page can flatten an exponent, or bring along what stood beside the formula. */
    private void checkLostSign(Token sign, Expression left, Expression right) {
        String both = Remarks.quote(textOf(left, right));
        if (sign.is("") && textOf(right).matches("[2-9]") && left.kind() != Kind.POWER && !left.isName("i")) {
            remarks.add(both + " is read as a product; for a power write ^" + textOf(right));
        } else if (sign.is("")
                && sign.start() < sign.end()
                && right.kind() == Kind.BRACKETS
                && ASIDE.matcher(textOf(right)).matches()) {
            remarks.add(Remarks.quote(textOf(right))
                    + " is read as a factor; leave it out if it only stood beside the formula");
        } else if (sign.is("*") && right.kind() == Kind.PREFIX && right.sign().is("+")) {
            remarks.add(both + " is read as a product; for the conjugate write conj(" + textOf(left) + ")");
        } else if (sign.is("*") && textOf(left, right).matches("\\d+·\\d+")) {
            remarks.add(both + " is read as a product; a decimal takes a full stop");
        }
    }

    private static boolean hasBareExponent(Expression power) {
        // A raised digit, as in z², has a caret of no length.
        return power.kind() == Kind.POWER
                && power.sign().end() > power.sign().start()
                && power.part(1).kind() != Kind.BRACKETS;
    }

    private void checkDivision(Expression left, Expression right) {
        boolean unspaced = right.start() == left.end() + 1;
        boolean isRoot = hasBareExponent(left)
                && (textOf(left.part(1)).matches("-?1")
                        || (left.part(0).isName("e") && unspaced && right.kind() == Kind.NUMBER));
        boolean isBareCall = left.kind() == Kind.CALL && left.lastPart().kind() != Kind.BRACKETS;
        if (isRoot || (isBareCall && unspaced && right.kind() != Kind.CALL)) {
            String head = text.substring(left.start(), left.lastPart().start()).strip();
            suggest(
                    textOf(left, right),
                    "divides all of " + Remarks.quote(textOf(left)),
                    head + "(" + textOf(left.lastPart(), right) + ")");
        }
    }

    /** z^2(1 - z) and z^2sin(z) are clear enough, but e^2(1 - z) is not. */
    private void checkExponent(Expression power, Expression next) {
        if (!hasBareExponent(power)) {
            return;
        }
        Expression factor = next.kind() == Kind.POWER ? next.part(0) : next;
        boolean isExponential = power.part(0).isName("e") || power.part(0).kind() == Kind.NUMBER;
        if (isExponential || factor.kind() == Kind.NAME) {
            String exponent = textOf(power.part(1));
            suggest(
                    textOf(power, next),
                    "has only " + Remarks.quote(exponent) + " as its exponent",
                    textOf(power.part(0)) + "^(" + textOf(power.part(1), next) + ")");
        }
    }

    private void checkLetterBefore(Expression letter, Expression next, boolean touches) {
        String name = letter.sign().text();
        Expression factor = next.kind() == Kind.POWER ? next.part(0) : next;
        if (touches && name.equals("c") && isCallOfC(factor)) {
            String function = factor.sign().text();
            remarks.add("'c" + function + "' is read as c times " + function + "; for C's function write '" + function
                    + "'");
        } else if (touches && textOf(letter, factor).equals("ch") && unasked.contains("h")) {
            remarks.add("'ch' is read as c times a parameter h; for the function write 'cosh'");
        } else if (touches && name.equals("z") && looksLikeIndex(factor)) {
            remarks.add(Remarks.quote(textOf(letter, factor))
                    + " is read as z times a parameter n; for an index write z_n");
        } else if (unasked.contains(name) && looksLikeArgument(factor, touches && name.matches("[fgh]"))) {
            remarks.add(name + " is a parameter here that multiplies " + Remarks.quote(textOf(factor))
                    + ", and not a function");
        }
    }

    private static boolean isCallOfC(Expression factor) {
        return factor.kind() == Kind.CALL && factor.sign().text().matches(OF_C);
    }

    private static boolean looksLikeArgument(Expression factor, boolean afterUsualName) {
        return factor.kind() == Kind.BRACKETS
                && (afterUsualName || factor.part(0).isName("z"));
    }

    private boolean looksLikeIndex(Expression factor) {
        return unasked.contains("n") && INDEX.matcher(textOf(factor)).matches();
    }

    /** Without brackets a function takes all the factors after it. */
    private void checkArgument(Expression call) {
        Expression argument = call.lastPart();
        if (argument.kind() != Kind.PRODUCT) {
            return;
        }
        Expression first = argument.part(0);
        if (call.sign().is("sqrt") || namesIn(first).contains("z")) {
            String function = call.sign().text();
            suggest(
                    textOf(call),
                    "is read as " + Remarks.quote(function + "(" + textOf(argument) + ")"),
                    function + "(" + textOf(first) + ") " + textOf(argument.part(1), argument.lastPart()));
        }
    }

    /** "z^2 + a; a = 1" takes its first step with a = 0. */
    private void checkOrder() {
        Set<String> read = new HashSet<>();
        for (Outline.Line line : outline.lines()) {
            Expression value = line.value();
            if (value != null && line.role() == Role.SET) {
                String name = line.name();
                boolean isFixed = namesIn(value).isEmpty() && !name.equals("z");
                if (isFixed
                        && read.contains(name)
                        && outline.lines().stream()
                                        .filter(it -> it.name().equals(name))
                                        .count()
                                == 1
                        && line.depth() == 0) {
                    remarks.add(
                            name + " gets its value only after the first step; to use it throughout, put that first");
                }
                read.addAll(namesIn(value));
            }
        }
    }
}
