package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the variable of a formula that calls it something other than z. */
final class Variable {
    /** Where several letters have no value, the first of these among them is the variable. */
    private static final List<String> LIKELY = List.of("x", "w", "ζ", "u", "s", "t", "y");

    private Variable() {}

    /** Calls the variable z. A z that the text has besides it can only be the pixel. */
    static List<Clause> renamed(List<Clause> clauses, Piece variable, Consumer<String> remarks) {
        if (variable.name.equals("z")) {
            return clauses;
        }
        Words words = Words.of(clauses);
        Set<String> read = words.readIn(clauses);
        Map<String, List<Piece>> names = new HashMap<>(Map.of(variable.name, List.of(variable.asWord("z"))));
        if (read.contains("z") && !read.contains(variable.name)) {
            return clauses;
        }
        if (read.contains("z")) {
            if (read.contains("c") && !variable.name.equals("c")) {
                throw variable.fault("with z and c in the formula too, " + Remarks.quote(variable.text)
                        + " cannot be its variable; call that z");
            }
            remarks.accept("'z' is read as the pixel c, since the variable is " + Remarks.quote(variable.text));
            names.put("z", List.of(variable.asWord("c")));
        }
        return clauses.stream()
                .map(clause -> new Clause(
                        clause.kind(), renamed(clause.left(), variable.name), words.replace(clause.right(), names)))
                .toList();
    }

    private static @Nullable LeftSide renamed(@Nullable LeftSide left, String variable) {
        if (left == null || !left.name().name.equals(variable)) {
            return left;
        }
        Piece z = left.name().asWord("z");
        if (left instanceof LeftSide.Term term) {
            return new LeftSide.Term(z, term.index(), term.offset(), term.loose());
        }
        return left instanceof LeftSide.Numbered term ? new LeftSide.Numbered(z, term.number()) : new LeftSide.Name(z);
    }

    /**
     * Makes sure that a step reads z and sets it, if it can be told what was meant.
     *
     * @param given the names that have a value from elsewhere
     * @param remarks hears each guess
     */
    static List<Clause> find(List<Clause> written, Collection<String> given, Consumer<String> remarks) {
        List<Clause> clauses = withParts(written);
        Words words = Words.of(clauses);
        List<Clause> steps = clauses.stream()
                .filter(it -> it.kind() != Kind.START && !Conditions.isTest(it))
                .toList();
        Set<String> read = words.readIn(steps);
        if (read.contains("z")) {
            return withUnusedNameAsZ(clauses);
        }
        Set<String> carried = carried(steps, words);
        if (carried.containsAll(List.of("x", "y"))) {
            return aroundPair(clauses, remarks);
        }
        if (!carried.isEmpty()) {
            return renamed(clauses, first(clauses).asWord(carried.iterator().next()), remarks);
        }
        List<String> free = read.stream()
                .filter(name -> !words.isDefined(name) && !name.equals("c") && !given.contains(name))
                .filter(name -> name.length() == 1 || name.matches("[zxw](_.+|[01]|old|prev)"))
                .toList();
        if (free.containsAll(List.of("x", "y"))) {
            remarks.accept("x and y are read as re(z) and im(z)");
            return withUnusedNameAsZ(Clause.eachRight(
                    clauses, row -> words.replace(row, parts("x", "y", "z", row.get(0)))));
        }
        String variable = Stream.of(
                        free.stream().filter(name -> name.startsWith("z")),
                        LIKELY.stream().filter(free::contains),
                        free.size() == 1 ? free.stream() : Stream.<String>empty())
                .flatMap(names -> names)
                .findFirst()
                .orElse(null);
        if (variable == null) {
            return clauses;
        }
        remarks.accept(Remarks.quote(variable) + " is read as the variable z");
        return withUnusedNameAsZ(renamed(clauses, first(clauses).asWord(variable), remarks));
    }

    private static Piece first(List<Clause> clauses) {
        return clauses.get(0).right().get(0);
    }

    private static Map<String, List<Piece>> parts(String re, String im, String whole, Piece origin) {
        return Map.of(re, Pieces.fill("re(" + whole + ")", origin), im, Pieces.fill("im(" + whole + ")", origin));
    }

    /** Takes "z = x + iy" or "c = a + bi" beside a step to name the parts. */
    private static List<Clause> withParts(List<Clause> written) {
        List<Clause> clauses = written;
        Words words = Words.of(clauses);
        Set<String> named = new LinkedHashSet<>();
        for (Clause clause : written) {
            String sum = Pieces.compact(clause.right()).replace("*", "");
            String whole = clause.target();
            if (clause.left() != null
                    && whole.matches("[zc]")
                    && sum.matches("[a-y]\\+(i[a-y]|[a-y]i)")
                    && clauses.size() > 1) {
                String re = sum.substring(0, 1);
                String im = sum.substring(2).replaceFirst("i", "");
                if (!re.equals(im)
                        && named.add(whole)
                        && Stream.of(re, im).noneMatch(name -> words.isDefined(name) || "cei".contains(name))) {
                    clauses = Clause.eachRight(
                            clauses.stream()
                                    .filter(other -> other.left() != clause.left())
                                    .toList(),
                            row -> words.replace(row, parts(re, im, whole, row.get(0))));
                }
            }
        }
        return clauses;
    }

    /** The names that a step reads before it sets them, in the order in which it sets them. */
    private static Set<String> carried(List<Clause> steps, Words words) {
        Set<String> read = new LinkedHashSet<>();
        Set<String> carried = new LinkedHashSet<>();
        for (Clause clause : steps) {
            read.addAll(words.namesIn(clause.right()));
            boolean changes = !words.namesIn(clause.right()).isEmpty() && clause.kind() == Kind.STEP;
            if (changes && read.contains(clause.target()) && !clause.target().equals("c")) {
                carried.add(clause.target());
            }
        }
        return carried;
    }

    /** A map of the plane, whose x and y are the parts of z. */
    private static List<Clause> aroundPair(List<Clause> clauses, Consumer<String> remarks) {
        Piece origin = first(clauses);
        Words words = Words.of(clauses);
        List<Clause> around = new ArrayList<>();
        List<String> set = new ArrayList<>();
        Clause joined = Clause.setting(Kind.STEP, origin.asWord("z"), Pieces.fill("x + i y", origin));
        around.add(Clause.setting(Kind.STEP, origin.asWord("x"), Pieces.fill("re(z)", origin)));
        around.add(Clause.setting(Kind.STEP, origin.asWord("y"), Pieces.fill("im(z)", origin)));
        for (Clause clause : clauses) {
            if (clause.kind() == Kind.STEP && clause.target().matches("[xy]")) {
                words.namesIn(clause.right()).stream()
                        .filter(set::contains)
                        .forEach(name -> remarks.accept(clause.target() + " is worked out from the new " + name
                                + "; write x' = … and y' = … to use the old one"));
                set.add(clause.target());
            }
            around.add(clause);
        }
        int afterStep = around.size();
        while (around.get(afterStep - 1).kind() != Kind.STEP || Conditions.isTest(around.get(afterStep - 1))) {
            afterStep--;
        }
        around.add(afterStep, joined);
        if (clauses.stream()
                .anyMatch(it -> it.kind() == Kind.START && it.target().matches("[xy]"))) {
            around.add(joined.as(Kind.START));
        }
        return around;
    }

    /** In "w = z² + c" the w only names the result. */
    private static List<Clause> withUnusedNameAsZ(List<Clause> clauses) {
        Words words = Words.of(clauses);
        Set<String> read = words.readIn(clauses);
        List<Clause> result = new ArrayList<>(clauses);
        boolean setsZ = clauses.stream()
                .anyMatch(it -> it.kind() == Kind.KEYWORD
                        ? it.right().get(0).is("if")
                        : it.target().equals("z") && !Conditions.isTest(it) && !Conditions.isFirstValue(it, words));
        for (int i = clauses.size() - 1; i >= 0 && !setsZ; i--) {
            Clause clause = clauses.get(i);
            if (clause.kind() == Kind.STEP && clause.left() != null && !read.contains(clause.target())) {
                result.set(i, clause.withLeft(null));
                break;
            }
        }
        return result;
    }
}
