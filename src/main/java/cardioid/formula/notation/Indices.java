package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import cardioid.formula.notation.LeftSide.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives every term of a sequence one spelling, with a subscript: z(n), z[n-1] and zn become z_n and z_{n-1}. */
final class Indices {
    private static final String USUAL_INDEX = "[nk]([+-]\\d{1,3})?";

    private Indices() {}

    /** A step that has terms but no left side gets one. */
    static List<Clause> asSubscripts(List<Clause> given, Consumer<String> remarks) {
        List<Clause> clauses = given;
        for (Clause clause : given) {
            if (clause.left() instanceof Term rule) {
                clauses = Clause.eachRight(
                        clauses, row -> Cursor.rewriteEachLevel(row, cursor -> subscript(cursor, rule, remarks)));
            }
        }
        return clauses.stream().anyMatch(clause -> clause.left() instanceof Term) ? clauses : withLeftSide(clauses);
    }

    static boolean isIndex(String letter, Term rule) {
        return rule.index().isEmpty() ? letter.matches("[nk]") : letter.equals(rule.index());
    }

    private static void subscript(Cursor cursor, Term rule, Consumer<String> remarks) {
        Piece piece = cursor.take();
        String name = rule.name().name;
        List<Piece> inBrackets = cursor.peek().isGroup() ? Pieces.unbracketed(cursor.peek().inner) : List.of();
        boolean endsInName =
                piece.isBareWord() && piece.name.endsWith(name) && !rule.index().isEmpty();
        if (endsInName && Pieces.compact(inBrackets).matches(rule.index() + "([+-]\\d{1,3})?")) {
            cursor.take();
            int first = Math.max(0, piece.text.length() - name.length());
            cursor.put(first > 0 ? List.of(piece.letters(0, first)) : List.of());
            cursor.put(piece.letters(first, piece.text.length()).holding(inBrackets));
        } else if (rule.loose() && piece.isWord()) {
            loose(piece, cursor, rule, remarks);
        } else {
            cursor.put(piece);
        }
    }

    /** Copying from a page often flattens zₙ² to "zn2" or "z n 2". */
    private static void loose(Piece word, Cursor cursor, Term rule, Consumer<String> remarks) {
        String name = rule.name().name;
        Matcher flat = Pattern.compile("(.*?)" + Pattern.quote(name + rule.index()) + "(\\d*)(.*)")
                .matcher(word.name);
        Piece term = word;
        if (word.is(name) && cursor.peek().is(rule.index())) {
            term = word.holding(List.of(cursor.take()));
            cursor.giveBack(cursor.peek().isNumber() ? Pieces.fill("^", word) : List.of());
        } else if (word.isBareWord() && word.name.length() == word.text.length() && flat.matches()) {
            int index = flat.start(2) - 1;
            cursor.put(flat.end(1) > 0 ? List.of(word.letters(0, flat.end(1))) : List.of());
            term = word.letters(flat.end(1), index).holding(List.of(word.letters(index, index + 1)));
            cursor.giveBack(flat.group(3).isEmpty() ? List.of() : List.of(word.letters(flat.start(3), flat.end(3))));
            if (!flat.group(2).isEmpty()) {
                remarks.accept(Remarks.quote(word.text) + " is read as a power");
                cursor.giveBack(Pieces.fill("^" + flat.group(2), word));
            }
        }
        cursor.put(withLooseOffset(term, cursor, rule, remarks));
    }

    /** The -1 of "zn-1" belongs to the index if no space parts them. */
    private static Piece withLooseOffset(Piece term, Cursor cursor, Term rule, Consumer<String> remarks) {
        String name = rule.name().name;
        boolean runsOn = cursor.peek().is("-")
                && !cursor.peek().followsSpace
                && cursor.peek(1).name.matches("\\d");
        if (!runsOn || !term.name.equals(name) || !Pieces.compact(term.inner).equals(rule.index())) {
            return term;
        }
        List<Piece> index = List.of(term.inner.get(0), cursor.take(), cursor.take());
        if (rule.offset() > 0) {
            remarks.accept(Remarks.quote(name + Pieces.compact(index))
                    + " is read as an earlier term; put spaces around the minus to subtract");
        }
        return term.holding(index);
    }

    /** The step then makes the term after the newest that it reads. */
    private static List<Clause> withLeftSide(List<Clause> given) {
        List<Clause> clauses =
                new ArrayList<>(Clause.eachRight(given, row -> Cursor.rewriteEachLevel(row, Indices::squareBrackets)));
        for (int i = clauses.size() - 1; i >= 0; i--) {
            Clause clause = clauses.get(i);
            List<Piece> all = Pieces.all(clause.right());
            Piece term = all.stream()
                    .filter(piece ->
                            piece.isWord() && Pieces.compact(piece.inner).matches(USUAL_INDEX))
                    .filter(piece -> !piece.name.equals("c"))
                    .min((one, other) -> Boolean.compare(!one.name.equals("z"), !other.name.equals("z")))
                    .orElse(null);
            boolean isStep = clause.kind() == Kind.STEP && !Conditions.isTest(clause);
            if (term != null && isStep && List.of("z", term.name).contains(clause.target())) {
                int newest = all.stream()
                        .filter(piece -> piece.isWord() && piece.name.equals(term.name))
                        .map(piece -> Pieces.compact(piece.inner))
                        .mapToInt(index -> index.matches(USUAL_INDEX) && index.length() > 1
                                ? Integer.parseInt(index.substring(1))
                                : 0)
                        .max()
                        .orElse(0);
                String index = term.inner.get(0).name;
                clauses.set(i, clause.withLeft(new Term(term.asWord(term.text), index, newest + 1, false)));
                break;
            }
        }
        return clauses;
    }

    private static void squareBrackets(Cursor cursor) {
        Piece piece = cursor.take();
        boolean isTerm = piece.is("z")
                && cursor.peek().text.equals("[")
                && Pieces.compact(cursor.peek().inner).matches(USUAL_INDEX);
        cursor.put(isTerm ? piece.holding(cursor.take().inner) : piece);
    }

    /** Whether the row has the very term that the rule defines. */
    static boolean hasOffset(List<Piece> row, Term rule) {
        String index = rule.index() + (rule.offset() > 0 ? "+" : "") + (rule.offset() == 0 ? "" : rule.offset());
        return Pieces.compact(row).contains(rule.name().name + "_(" + index + ")");
    }

    /** Whether the row has a term such as z_0. */
    static boolean mentionsNumbered(List<Piece> row, Piece sequence) {
        return Pieces.all(row).stream()
                .anyMatch(piece -> piece.name.equals(sequence.name)
                        && Pieces.compact(piece.inner).matches("\\d+"));
    }
}
