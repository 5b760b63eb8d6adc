package cardioid.formula.notation;

import cardioid.formula.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites the functions of other languages and countries, however they are called. */
final class Calls {
    private static final Synonyms NAMES = new Synonyms("""
            real creal re
            imag cimag im
            conjugate cconj conj
            absolute fabs modulus magnitude abs
            phase angle argument carg arg
            ceiling ceil
            integerpart fix trunc
            sen sine sin
            cosine cos
            tg tangent tan
            ctg cotan cotg cot
            cosec csc
            cosech csch
            cotanh ctgh cth coth
            sh senh sinh
            ch cosh
            th tgh tanh
            arctg atn atan
            arcctg acot
            arsinh arsh asinh
            arcosh arch acosh
            artanh arth atanh
            arcoth acoth
            sq square sqr
            power cpow powi powf powc pow
            sgn signum sign
            lg log10
            cuberoot cbrt
            surd nthroot root
            reciprocal inv recip
            plus add
            minus subtract sub
            times multiply cmul mul
            divide cdiv div
            cmplx complex
            arctan2 atan2
            where ifelse if
            nestlist nest
            """);

    /** By name and number of arguments. With square brackets, Wolfram's order of the arguments holds. */
    private static final Map<String, String> TEMPLATES = """
            sqr 1 (A^2)
            cube 1 (A^3)
            abs2 1 (abs(A)^2)
            cbrt 1 (A^(1/3))
            recip 1 (1/A)
            log10 1 (log(A)/log(10))
            log2 1 (log(A)/log(2))
            exp2 1 (2^A)
            cis 1 exp(i A)
            sinc 1 (if A = 0 then 1 else sin(A)/A)
            sign 1 (if A = 0 then 0 else A/abs(A))
            flip 1 (im(A) + i re(A))
            complex 1 (A)
            complex 2 (A + B i)
            rect 2 (A exp(i B))
            pow 2 (A^B)
            root 2 (A^(1/B))
            log 2 (log(A)/log(B))
            log[ 2 (log(B)/log(A))
            atan2 2 arg(B + i A)
            arctan[ 2 arg(A + i B)
            hypot 2 sqrt(A^2 + B^2)
            mod 2 (A mod B)
            min 2 (if re(A) < re(B) then A else B)
            max 2 (if re(A) > re(B) then A else B)
            add 2 (A + B)
            sub 2 (A - B)
            mul 2 (A*B)
            div 2 (A/B)
            nest 3 (A)
            if 3 (if A then B else C)
            """.lines()
            .map(line -> line.split(" ", 3))
            .collect(Collectors.toMap(words -> words[0] + " " + words[1], words -> words[2]));

    private static final String[] LIBRARIES = {
        "np", "numpy", "math", "cmath", "mp", "mpmath", "sp", "scipy", "sympy", "torch", "jnp", "std", "complex",
        "cmplx"
    };

    private final Set<String> defined;

    private Calls(Set<String> defined) {
        this.defined = defined;
    }

    /** @param defined the names that the text gives a value, which keep it */
    static List<Piece> rewrite(List<Piece> row, Set<String> defined) {
        return Cursor.rewriteEachLevel(row, new Calls(defined)::step);
    }

    private void step(Cursor cursor) {
        Piece piece = cursor.take();
        if (piece.is(LIBRARIES) && cursor.peek().is(".") && cursor.peek(1).isWord()) {
            cursor.take();
            cursor.giveBack(List.of(cursor.take().spaced(piece.followsSpace)));
        } else if (piece.is(".") && cursor.peek().isWord() && !cursor.peek().followsSpace) {
            method(piece, cursor);
        } else if (isConjugateMark(piece, cursor)) {
            conjugate(piece, cursor);
        } else if (isStarredLetter(piece)) {
            cursor.put(piece.holding(Pieces.fill("conj(A)", piece, List.of(piece.inner.subList(0, 1)))));
        } else if (piece.is("%", "&&")) {
            cursor.put(piece.asWord(piece.is("%") ? "mod" : "and").spaced(true));
        } else if (piece.isWord() && !defined.contains(piece.name)) {
            function(piece, cursor);
        } else {
            cursor.put(piece);
        }
    }

    /** (z*) */
    private static boolean isStarredLetter(Piece piece) {
        return piece.isGroup()
                && piece.inner.size() == 2
                && piece.inner.get(0).isWord()
                && piece.inner.get(1).is("*");
    }

    /** A bar above, z^*, or the star of z*^2. */
    private static boolean isConjugateMark(Piece piece, Cursor cursor) {
        return piece.is("¯")
                || (piece.is("^")
                        && Pieces.compact(Pieces.unbracketed(List.of(cursor.peek())))
                                .startsWith("*"))
                || (piece.is("*") && cursor.peek().is("^"));
    }

    private static void conjugate(Piece mark, Cursor cursor) {
        // In z^{*2} the rest is a power.
        List<Piece> power = mark.is("^") ? Pieces.from(Pieces.unbracketed(List.of(cursor.take())), 1) : List.of();
        cursor.giveBack(power.isEmpty() ? power : Pieces.fill("^A", mark, List.of(power)));
        List<Piece> operand = operandBehind(mark, cursor);
        Piece word = operand.get(0);
        int last = word.text.length() - 1;
        // In cz̄ the bar is over z alone.
        if (word.isBareWord() && operand.size() == 1 && last > 0) {
            cursor.put(word.letters(0, last));
            operand = List.of(word.letters(last, last + 1));
        }
        cursor.put(Pieces.fill("conj(A)", operand.get(0), List.of(operand)));
    }

    private static List<Piece> operandBehind(Piece mark, Cursor cursor) {
        Piece last = cursor.behind(1);
        if (last.kind == Piece.Kind.SIGN) {
            throw mark.fault("a value is missing before '" + mark.text + "'");
        }
        boolean isCall = last.isGroup()
                && cursor.behind(2).isWord()
                && (Vocabulary.isFunction(cursor.behind(2).name)
                        || Pieces.compact(last.inner).matches("[nk]([+-]\\d+)?"));
        return cursor.retract(isCall ? 2 : 1);
    }

    /** z.real and z.pow(2) become real(z) and pow(z, 2), which are then read like any other call. */
    private void method(Piece dot, Cursor cursor) {
        String name = NAMES.of(cursor.peek().name);
        if (!Vocabulary.isFunction(name) && !hasTemplate(name)) {
            throw cursor.peek().name.length() == 1
                    ? dot.fault("'.' has no meaning here; write a product with * or a space")
                    : dot.fault("'." + cursor.peek().name.replaceFirst("(?<=.{40}).*", "")
                            + "' has no meaning in a formula");
        }
        List<Piece> arguments = new ArrayList<>(operandBehind(dot, cursor));
        Piece function = cursor.take().spaced(arguments.get(0).followsSpace);
        if (cursor.peek().isGroup() && !cursor.peek().followsSpace) {
            List<Piece> more = cursor.take().inner;
            arguments.addAll(more.isEmpty() ? List.of() : Pieces.fill(",", dot));
            arguments.addAll(more);
        }
        cursor.giveBack(List.of(function, dot.as(Piece.Kind.GROUP, "(").holding(arguments)));
    }

    static boolean knows(String function) {
        return NAMES.has(function) || hasTemplate(function);
    }

    private static boolean hasTemplate(String name) {
        return TEMPLATES.containsKey(name + " 1") || TEMPLATES.containsKey(name + " 2");
    }

    private static void function(Piece word, Cursor cursor) {
        String name = NAMES.of(word.name);
        Piece next = cursor.peek();
        List<List<Piece>> arguments = next.isGroup() ? Pieces.split(next.inner, ",") : List.of();
        String template = TEMPLATES.getOrDefault(
                name + next.text + " " + arguments.size(), TEMPLATES.get(name + " " + arguments.size()));
        if (name.equals("log") && !word.inner.isEmpty()) {
            cursor.put(Pieces.fill("(log(A)/log(B))", word, List.of(argument(cursor), word.inner)));
        } else if (template != null) {
            cursor.take();
            cursor.put(Pieces.fill(template, word, arguments));
        } else if (!next.isGroup() && TEMPLATES.containsKey(name + " 1") && !name.equals("complex")) {
            cursor.put(Pieces.fill(TEMPLATES.getOrDefault(name + " 1", ""), word, List.of(argument(cursor))));
        } else if (Vocabulary.isFunction(name)) {
            checkOneArgument(word, next, arguments);
            cursor.put(word.asWord(takesInverse(name, cursor) ? "a" + name : name));
        } else if (next.isGroup() && hasTemplate(name) && !Vocabulary.isKeyword(name)) {
            throw word.fault(
                    "'" + word.name + "' takes " + (TEMPLATES.containsKey(name + " 1") ? "one value" : "two values"));
        } else {
            cursor.put(word);
        }
    }

    /** A comma between digits may yet turn out to be a decimal comma. */
    private static void checkOneArgument(Piece function, Piece brackets, List<List<Piece>> arguments) {
        if (arguments.size() > 1 && !Pieces.compact(brackets.inner).matches("(?s).*\\d,\\d.*")) {
            throw function.fault("'" + function.name + "' takes one value");
        }
    }

    /** Takes the exponent of sin⁻¹ and its kin. */
    private static boolean takesInverse(String name, Cursor cursor) {
        if (!cursor.peek().is("^") || !Vocabulary.isFunction("a" + name)) {
            return false;
        }
        List<Piece> exponent =
                cursor.peek(1).isGroup() ? List.of(cursor.peek(1)) : List.of(cursor.peek(1), cursor.peek(2));
        boolean isInverse = Pieces.compact(Pieces.unbracketed(exponent)).equals("-1");
        cursor.drop(isInverse ? 1 + exponent.size() : 0);
        return isInverse;
    }

    /** In brackets, or else as far as the grammar would take it: log₂ 3z² is the logarithm of 3z². */
    private static List<Piece> argument(Cursor cursor) {
        List<Piece> argument = new ArrayList<>();
        if (cursor.peek().isGroup()) {
            return cursor.take().inner;
        }
        while (cursor.peek().isNumber()
                || (cursor.peek().isWord() && cursor.peek().name.length() < 3)) {
            argument.add(cursor.take());
            if (cursor.peek().is("^") && cursor.peek(1).kind != Piece.Kind.SIGN) {
                argument.addAll(List.of(cursor.take(), cursor.take()));
            }
        }
        return argument;
    }
}
