package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Puts in its place what is said beside a step: a constant, a first value, or a test that ends the orbit. */
final class Conditions {
    private static final Map<String, String> OPPOSITES = Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<");

    private Conditions() {}

    /** Whether it is an inequality that stands alone. */
    static boolean isTest(Clause clause) {
        return clause.left() == null
                && clause.kind() == Kind.STEP
                && clause.right().stream().noneMatch(piece -> piece.is("if"))
                && clause.right().stream().anyMatch(piece -> OPPOSITES.containsKey(piece.name));
    }

    /** Whether it gives z a value that is the same at every step, as "z = 0" does. */
    static boolean isFirstValue(Clause clause, Words words) {
        return clause.left() != null
                && clause.target().equals("z")
                && Set.of("c", "pixel").containsAll(words.namesIn(clause.right()));
    }

    /** @param remarks hears each guess */
    static List<Clause> rewrite(List<Clause> clauses, Consumer<String> remarks) {
        Words words = Words.of(clauses);
        boolean branches = clauses.stream().anyMatch(it -> it.right().get(0).is("if", "next"));
        boolean hasStep = clauses.stream().anyMatch(it -> it.kind() != Kind.PARAM && !isTest(it));
        List<Clause> front = new ArrayList<>();
        List<Clause> middle = new ArrayList<>();
        List<Clause> tests = new ArrayList<>();
        for (Clause clause : clauses) {
            boolean mayMove = !branches && (clause.kind() == Kind.STEP || clause.kind() == Kind.ASIDE);
            if (isTest(clause) && hasStep) {
                tests.add(stop(clause.right(), remarks));
            } else if (mayMove && clauses.size() > 1 && isFirstValue(clause, words)) {
                middle.add(clause.as(Kind.START));
            } else if (mayMove && isSaidAfterwards(clause, middle, clauses, words)) {
                putInFront(clause, front, words);
            } else {
                middle.add(clause);
            }
        }
        front.addAll(middle);
        front.addAll(tests);
        return front;
    }

    /** A plain number becomes a parameter. Any other value may use one that the text gives after it. */
    private static void putInFront(Clause clause, List<Clause> front, Words words) {
        boolean isParameter =
                words.namesIn(clause.right()).isEmpty() && !clause.target().equals("c");
        int afterParameters =
                (int) front.stream().filter(it -> it.kind() == Kind.PARAM).count();
        front.add(afterParameters, isParameter ? clause.as(Kind.PARAM) : clause);
    }

    /** Whether it gives a name its one value, after a statement that needs it. */
    private static boolean isSaidAfterwards(Clause clause, List<Clause> before, List<Clause> all, Words words) {
        String name = clause.target();
        if (name.isEmpty()
                || name.equals("z")
                || all.stream().filter(it -> it.target().equals(name)).count() > 1) {
            return false;
        }
        Set<String> needs = words.namesIn(clause.right());
        boolean isFixed = needs.stream().noneMatch(need -> need.equals("z") || words.isDefined(need));
        return !needs.contains(name)
                && (clause.kind() == Kind.ASIDE
                        || (isFixed && words.readIn(before).contains(name)));
    }

    /** A bound from above says when to go on, unless it is small, as in |z − 1| &lt; 0.001. */
    private static Clause stop(List<Piece> written, Consumer<String> remarks) {
        Piece first = written.get(0);
        boolean isWorded = first.is("while", "until");
        List<Piece> test = new ArrayList<>(Pieces.from(written, isWorded ? 1 : 0));
        int sign = Pieces.indexOf(test, piece -> OPPOSITES.containsKey(piece.name));
        String bound = Pieces.compact(Pieces.from(test, sign + 1));
        boolean isSimple = test.stream()
                        .filter(it -> OPPOSITES.containsKey(it.name) || it.is("and", "or"))
                        .count()
                == 1;
        if (!isWorded && !(isSimple && bound.matches("[\\d.]+(e[+-]?\\d+|\\^.*)?"))) {
            throw Pieces.fault(written, Notation.TEST_AS_Z);
        }
        boolean isSmall = bound.matches("0?\\..*|.*[e^]\\(?-.*");
        if (isWorded ? first.is("while") : test.get(sign).name.startsWith("<") && !isSmall) {
            if (isSimple) {
                test.set(sign, test.get(sign).as(Piece.Kind.SIGN, OPPOSITES.getOrDefault(test.get(sign).name, "")));
            } else {
                test = Pieces.fill("not A", first, List.of(test));
            }
        }
        test.set(0, test.get(0).spaced(true));
        test.addAll(0, Pieces.fill("stop when", first));
        if (!isWorded) {
            remarks.accept("the test is read as "
                    + Remarks.quote(PlainText.of(List.of(test)).text()));
        }
        return new Clause(Kind.KEYWORD, null, test);
    }
}
