package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import cardioid.formula.notation.LeftSide.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;

/**
 * Turns rules for sequences into statements. A term's age is how many steps it lies before the one that its rule
 * defines: under z_{n+1} = …, z_n has age 1 and is the variable z, and z_{n-1} has age 2 and is z_prev.
 */
final class Recurrence {
    private static final int OLDEST = 20;

    /** The left side of each sequence's rule, by the sequence's name. */
    private final Map<String, Term> rules = new LinkedHashMap<>();

    private final Map<String, Integer> greatestAge = new HashMap<>();

    /** The sequences whose rules stand above the clause in hand, so that their new terms are known. */
    private final List<String> advanced = new ArrayList<>();

    private Recurrence(List<Clause> clauses) {
        for (Clause clause : clauses) {
            if (clause.left() instanceof Term term) {
                rules.putIfAbsent(term.name().name, term);
            }
        }
    }

    /** @param remarks hears each guess */
    static List<Clause> rewrite(List<Clause> given, Consumer<String> remarks) {
        List<Clause> clauses = Indices.asSubscripts(given, remarks);
        Map<String, Term> rules = new Recurrence(clauses).rules;
        boolean setsZ = rules.containsKey("z")
                || clauses.stream()
                        .anyMatch(it -> it.kind() == Kind.STEP && it.target().equals("z"));
        if (!rules.isEmpty() && !setsZ && !rules.keySet().containsAll(List.of("x", "y"))) {
            clauses = Variable.renamed(clauses, rules.values().iterator().next().name(), remarks);
        }
        Words words = Words.of(clauses);
        Recurrence recurrence = new Recurrence(clauses);
        Term ofZ = recurrence.rules.get("z");
        if (ofZ != null
                && !ofZ.index().isEmpty()
                && clauses.stream().anyMatch(it -> it.left() == ofZ && mixesTerms(it.right()))) {
            remarks.accept("a z without an index is read as the latest term; the pixel is c");
        }
        for (Term rule : rules.values()) {
            if (!words.isDefined(rule.index()) && words.readIn(clauses).contains(rule.index())) {
                remarks.accept("outside an index, " + rule.index() + " is a parameter and not the number of the step");
            }
        }
        return recurrence.withStarts(recurrence.statements(clauses));
    }

    /** Whether z stands both bare and as z_n. Beside z_{n-1} alone, a bare z is clear. */
    private static boolean mixesTerms(List<Piece> rule) {
        return Pieces.all(rule).stream().anyMatch(piece -> piece.is("z"))
                && Pieces.compact(rule).matches(".*z_\\(.\\).*");
    }

    private static Piece variable(Piece sequence, int age) {
        String suffix = age == 0 ? "_next" : age == 1 ? "" : age == 2 ? "_prev" : "_prev" + (age - 1);
        return sequence.asWord(sequence.name + suffix);
    }

    private List<Clause> statements(List<Clause> clauses) {
        List<Clause> read = new ArrayList<>();
        int afterRules = 0;
        for (Clause clause : clauses) {
            read.add(clause.withRight(Cursor.rewriteEachLevel(clause.right(), cursor -> term(cursor, clause))));
            if (clause.left() instanceof Term term) {
                Conditions.refuseTest(clause.right());
                advanced.add(term.name().name);
                afterRules = read.size();
            }
        }
        // One sequence that looks back one step can be set at once. Otherwise all the old terms must last to the end.
        boolean setAtOnce = rules.size() == 1 && greatestAge.values().stream().allMatch(age -> age <= 1);
        read.replaceAll(clause -> clause.left() instanceof Term term
                ? Clause.setting(Kind.STEP, variable(term.name(), setAtOnce ? 1 : 0), clause.right())
                : clause);
        if (!setAtOnce) {
            read.addAll(afterRules, shifts());
        }
        return read;
    }

    private List<Clause> shifts() {
        List<Clause> shifts = new ArrayList<>();
        for (Term rule : rules.values()) {
            Piece name = rule.name();
            if (advanced.indexOf(name.name) != advanced.lastIndexOf(name.name)) {
                throw name.fault("there are two rules for " + Remarks.quote(name.text));
            }
            for (int age = Math.max(1, greatestAge.getOrDefault(name.name, 1)); age > 0; age--) {
                shifts.add(Clause.setting(Kind.STEP, variable(name, age), List.of(variable(name, age - 1))));
            }
        }
        return shifts;
    }

    private void term(Cursor cursor, Clause clause) {
        Piece piece = cursor.take();
        Term rule = piece.isWord() ? rules.get(piece.name) : null;
        Term ofZ = rules.get("z");
        if (rule == null
                && ofZ != null
                && piece.name.matches("[xy]")
                && Pieces.compact(piece.inner).equals(ofZ.index())
                && ofZ.offset() == 1) {
            // The parts of z_n.
            cursor.put(piece.asWord(piece.text));
            return;
        }
        Matcher index = LeftSide.INDEX.matcher(Pieces.compact(piece.inner));
        cursor.put(
                rule != null && index.matches() && Indices.isIndex(index.group(1), rule)
                        ? variableFor(piece, rule, index, clause)
                        : piece);
    }

    private Piece variableFor(Piece piece, Term rule, Matcher index, Clause clause) {
        int age = rule.offset() - (index.group(2) == null ? 0 : Integer.parseInt(index.group(2)));
        if (age >= 0 && (clause.right().get(0).is("stop") || Conditions.isTest(clause))) {
            // A test comes after the step, and means the newest term whatever it calls that.
            age += Indices.hasOffset(clause.right(), rule) ? 1 : 0;
        } else if (age < 0 || (age == 0 && (!advanced.contains(piece.name) || rules.size() == 1))) {
            throw piece.fault("this term is not known yet; a rule makes the next term from earlier ones");
        }
        if (age > OLDEST) {
            throw piece.fault("a rule may look back 20 steps at most");
        }
        greatestAge.merge(piece.name, age, Math::max);
        return variable(piece, age);
    }

    /** "z_0 = 1" and "z0 = 1" are starts. Where several terms are given, the last is z and the others lie before it. */
    private List<Clause> withStarts(List<Clause> clauses) {
        Words words = Words.of(clauses);
        List<Clause> numbered =
                clauses.stream().map(it -> numbered(it, words, clauses)).toList();
        List<Clause> result = new ArrayList<>();
        for (Clause clause : numbered) {
            if (!(clause.left() instanceof LeftSide.Numbered term)) {
                result.add(clause);
            } else if (!isSequence(term.name().name) || Indices.mentionsNumbered(clause.right(), term.name())) {
                Piece name = term.name().asWord(term.name().text + "_" + Math.abs(term.number()));
                result.add(clause.withLeft(new LeftSide.Name(name)));
            } else {
                int newest = Math.max(
                        0,
                        numbered.stream()
                                .mapToInt(other -> other.left() instanceof LeftSide.Numbered it
                                                && it.name().is(term.name().name)
                                        ? it.number()
                                        : 0)
                                .max()
                                .orElse(0));
                int age = 1 + newest - term.number();
                if (age <= Math.max(1, greatestAge.getOrDefault(term.name().name, 1))) {
                    // "z_0 = z" says that the orbit starts at the pixel.
                    boolean isPixel = age == 1 && Pieces.compact(clause.right()).equals("z");
                    List<Piece> value = isPixel ? Pieces.fill("c", term.name()) : clause.right();
                    result.add(Clause.setting(Kind.START, variable(term.name(), age), value));
                }
            }
        }
        return result;
    }

    private boolean isSequence(String name) {
        return name.equals("z") || rules.containsKey(name);
    }

    private Clause numbered(Clause clause, Words words, List<Clause> clauses) {
        String name = clause.target();
        boolean isFirstTerm = name.matches(".0")
                && isSequence(name.substring(0, 1))
                && !words.readIn(clauses).contains(name)
                && !words.namesIn(clause.right()).contains("z");
        LeftSide left = clause.left();
        return isFirstTerm && left != null
                ? clause.withLeft(new LeftSide.Numbered(left.name().letters(0, 1), 0))
                : clause;
    }
}
