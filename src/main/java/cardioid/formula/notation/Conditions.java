package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Puts in its place what is said beside a step: a constant, a first value, or a test that ends the orbit. */
final class Conditions {
    private static final Map<String, String> OPPOSITES = Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<");

    // Such as 4, 1e6 and 10^-3, in compact form.
    private static final Pattern NUMBER = Pattern.compile("[\\d.]+(e[+-]?\\d+|\\^.*)?");
    private static final Pattern BELOW_ONE = Pattern.compile("0?\\..*|.*[e^]\\(?-.*");

    private Conditions() {}

    /** Whether it is an inequality that stands alone. */
    static boolean isTest(Clause clause) {
        return clause.left() == null
                && clause.kind() == Kind.STEP
                && clause.right().stream().noneMatch(piece -> piece.is("if"))
                && clause.right().stream().anyMatch(piece -> OPPOSITES.containsKey(piece.name) || piece.is("!="));
    }

    /** The check of the finished formula sees only what is put into z itself. */
    static void refuseTest(List<Piece> rule) {
        int relation = Pieces.indexOf(rule, piece -> OPPOSITES.containsKey(piece.name) || piece.is("=", "==", "!="));
        if (relation >= 0 && rule.stream().noneMatch(piece -> piece.is("if"))) {
            throw Pieces.fault(rule, rule.get(relation).is("=", "==") ? Notation.EQUATION_AS_Z : Notation.TEST_AS_Z);
        }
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
        Words changing = Words.of(clauses.stream()
                .filter(it ->
                        it.kind() == Kind.STEP && !words.namesIn(it.right()).isEmpty())
                .toList());
        List<Clause> front = new ArrayList<>();
        List<Clause> middle = new ArrayList<>();
        List<Clause> tests = new ArrayList<>();
        for (Clause clause : clauses) {
            boolean mayMove = !branches && (clause.kind() == Kind.STEP || clause.kind() == Kind.ASIDE);
            if (isTest(clause) && hasStep) {
                stop(clause.right(), changing, remarks).ifPresent(tests::add);
            } else if (mayMove && clauses.size() > 1 && isFirstValue(clause, words)) {
                middle.add(asStart(clause, words.readIn(middle).contains("z"), remarks));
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

    private static Clause asStart(Clause clause, boolean followsStep, Consumer<String> remarks) {
        if (followsStep) {
            remarks.accept(Remarks.quote(PlainText.of(List.of(clause.row())).text()) + " is read as the first z");
        }
        return clause.as(Kind.START);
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

    /** None for a test that only says where the formula holds, such as "z ≠ 0" or "n &gt; 1". */
    private static Optional<Clause> stop(List<Piece> test, Words changing, Consumer<String> remarks) {
        boolean followsOrbit =
                changing.namesIn(test).stream().anyMatch(name -> name.equals("z") || changing.isDefined(name));
        if (followsOrbit && test.stream().anyMatch(piece -> OPPOSITES.containsKey(piece.name))) {
            return Optional.of(stop(test, remarks));
        }
        remarks.accept(
                Remarks.quote(PlainText.of(List.of(test)).text()) + " is left out, since it does not end an orbit");
        return Optional.empty();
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
        if (!isWorded && !(isSimple && NUMBER.matcher(bound).matches())) {
            throw Pieces.fault(written, Notation.TEST_AS_Z);
        }
        boolean isSmall = BELOW_ONE.matcher(bound).matches();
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
