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
            "this is a test, and not a value for z; say when an orbit ends as in 'stop when |z| > 2'";
    static final String EQUATION_AS_Z =
            "this is an equation, and not a value for z; write only the next z, as in z^2 + c";

    /** Far more than anyone pastes. Some passes take quadratic time, and the editor waits for them. */
    private static final int LONGEST_REWRITTEN = 2000;

    private Notation() {}

    /**
     * @param given names that have a value from elsewhere, and so are parameters
     * @throws FormulaException at the first fault, which is marked in this text
     */
    public static Reading read(String text, Collection<String> given) {
        Limits.checkLength(text);
        boolean isLong = text.length() > LONGEST_REWRITTEN;
        Outline outline = isLong ? FormulaParser.outline(text) : asPlain(text);
        if (outline != null && (isLong || !isMisread(text, outline, given))) {
            refuseTestAsZ(text, outline);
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
        Doubts.aboutFamily(outline, given).ifPresent(remarks::add);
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
                            || (name.matches("[nk]")
                                    && text.replaceAll("#.*", "").matches("(?si).*z\\[" + name + "[]-].*")));
            if (isSlip) {
                return true;
            }
        }
        Set<String> unused = Doubts.unusedIn(outline);
        return testAsZ(text, outline) != null
                || outline.lines().stream()
                        .anyMatch(line -> line.name().matches("z_?0")
                                && unused.contains(line.name())
                                && line.value() != null
                                && !Doubts.namesIn(line.value()).contains("z"));
    }

    /** Spelling comes first, within rows of pieces. Then each pass over the clauses leaves fewer kinds of name. */
    private static PlainText rewrite(String text, Collection<String> given, Consumer<String> remarks) {
        List<Piece> pieces = Latex.rewrite(Scanner.scan(text, given));
        Set<String> kept = new HashSet<>(given);
        kept.addAll(Words.definedIn(pieces));
        pieces = Names.inLatin(pieces, kept, remarks);
        pieces = Subscripts.attach(pieces);
        pieces = Names.withLostPowers(pieces, kept, remarks);
        pieces = Programs.withPlainParts(pieces, kept);
        pieces = Calls.rewrite(pieces, kept);
        // The calls have taken their commas, so any that is left between digits is a decimal comma.
        pieces = Numerals.withDecimalCommas(pieces, remarks);
        if (!kept.contains("j") && Numerals.jIsImaginary(pieces)) {
            remarks.accept("j is read as the imaginary unit; write 'param j = 0.5' to make it a parameter");
            pieces = Numerals.withJAsI(pieces);
        }

        List<Clause> clauses = Clauses.of(pieces, remarks);
        clauses = Names.withoutPixel(clauses);
        clauses = Definitions.rewrite(clauses, remarks);
        clauses = Recurrence.rewrite(clauses, remarks);
        // From here on, every left side is a plain name.
        clauses = Names.withoutSubscripts(clauses);
        clauses = Variable.find(clauses, given, remarks);
        clauses = Conditions.rewrite(clauses, remarks);
        clauses = Names.declared(clauses);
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
