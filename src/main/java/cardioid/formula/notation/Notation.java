package cardioid.formula.notation;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import cardioid.formula.text.Expression;
import cardioid.formula.text.FormulaParser;
import cardioid.formula.text.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula as people write it. A text that the grammar reads keeps that meaning, unless {@link #isMisread} says
 * that nobody could have meant it. Any other is rewritten in the plain language first.
 */
public final class Notation {
    static final String TEST_AS_Z =
            "this is a test, and not a value for z; to end the orbit with it, write 'stop when' before it";

    private static final String EQUATION_AS_Z =
            "this is an equation, and not a value for z; write only the next z, as in z^2 + c";

    private Notation() {}

    /**
     * @param given names that have a value from elsewhere, and so are parameters
     * @throws FormulaException at the first fault, which is marked in this text
     */
    public static Reading read(String text, Collection<String> given) {
        Limits.checkLength(text);
        Outline outline = asPlain(text);
        if (outline != null && !isMisread(text, outline, given)) {
            return new Reading(text, outline, Doubts.about(text, outline, given));
        }
        Set<String> remarks = new LinkedHashSet<>();
        PlainText plain = rewrite(text, given, remarks::add);
        try {
            outline = FormulaParser.outline(plain.text());
            refuseTestAsZ(plain.text(), outline);
        } catch (FormulaException fault) {
            throw plain.traced(fault);
        }
        remarks.addAll(Doubts.about(plain.text(), outline, given));
        return new Reading(plain.text(), outline, List.copyOf(remarks));
    }

    /**
     * Reads a text that was stored. One that the grammar reads is never rewritten, so that a scene keeps its picture.
     *
     * @throws FormulaException at the first fault
     */
    public static Reading readStored(String text) {
        Outline outline = asPlain(text);
        if (outline == null) {
            return read(text, List.of());
        }
        boolean isTest = testAsZ(text, outline) != null;
        return new Reading(
                text, outline, isTest ? List.of("the new z is a test, so it is only ever 0 or 1") : List.of());
    }

    private static @Nullable Outline asPlain(String text) {
        try {
            return FormulaParser.outline(text);
        } catch (FormulaException otherNotation) {
            return null;
        }
    }

    /** Whether a test became z, a start was dropped, or ⁿ, the j of 2j or the n of z[n] became a parameter. */
    private static boolean isMisread(String text, Outline outline, Collection<String> given) {
        for (String name : outline.definition().parameters().keySet()) {
            boolean isSlip = !outline.declared().contains(name)
                    && !given.contains(name)
                    && (Glyphs.isDisguised(name)
                            || (name.equals("j") && Numerals.jIsImaginary(Scanner.scan(text, given)))
                            || (name.matches("[nk]") && text.matches("(?si).*z\\[" + name + "[]-].*")));
            if (isSlip) {
                return true;
            }
        }
        Set<String> unused = Doubts.unusedIn(outline);
        return testAsZ(text, outline) != null || unused.contains("z0") || unused.contains("z_0");
    }

    private static PlainText rewrite(String text, Collection<String> given, Consumer<String> remarks) {
        List<Piece> pieces = Latex.rewrite(Scanner.scan(text, given));
        Set<String> kept = new HashSet<>(given);
        kept.addAll(Words.definedIn(pieces));
        pieces = Subscripts.attach(Names.inLatin(pieces, kept, remarks));
        pieces = Numerals.withDecimalCommas(Calls.rewrite(pieces, kept), remarks);
        if (!kept.contains("j") && Numerals.jIsImaginary(pieces)) {
            remarks.accept("j is read as the imaginary unit; write 'param j = 0.5' to make it a parameter");
            pieces = Numerals.withJAsI(pieces);
        }
        List<Clause> clauses = Clauses.of(pieces);
        if (clauses.size() > Limits.MAX_NAMES) {
            throw new FormulaException("a formula in this notation may have 1000 statements at most", 0, 1);
        }
        clauses = Definitions.rewrite(Names.withoutPixel(clauses), remarks);
        clauses = Names.withoutSubscripts(Recurrence.rewrite(clauses, remarks));
        clauses = Names.declared(Conditions.rewrite(Variable.find(clauses, given, remarks), remarks));
        List<List<Piece>> rows = new ArrayList<>();
        clauses.forEach(clause -> rows.add(clause.row()));
        return PlainText.of(rows);
    }

    /** Null if there is none. A test may be put into z by name, if a later statement makes a number of it. */
    private static @Nullable Expression testAsZ(String text, Outline outline) {
        Expression test = null;
        for (Outline.Line line : outline.lines()) {
            Expression value = line.value();
            if (line.role() == Outline.Role.SET && line.name().equals("z") && value != null) {
                test = value.isTest() ? value : null;
                if (test != null && !text.substring(0, test.start()).strip().endsWith("=")) {
                    break;
                }
            }
        }
        return test;
    }

    private static void refuseTestAsZ(String text, Outline outline) {
        Expression test = testAsZ(text, outline);
        if (test != null) {
            boolean isEquation = test.withoutBrackets().sign().is("=");
            throw new FormulaException(isEquation ? EQUATION_AS_Z : TEST_AS_Z, test.start(), test.end());
        }
    }
}
