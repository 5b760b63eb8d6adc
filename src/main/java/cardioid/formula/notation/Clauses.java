package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import cardioid.formula.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts a text into clauses, and finds the left side of each. */
final class Clauses {
    private final Words words;
    private final Consumer<String> remarks;
    private final List<Clause> clauses = new ArrayList<>();

    private Clauses(Words words, Consumer<String> remarks) {
        this.remarks = remarks;
        this.words = words;
    }

    static boolean opensAside(Piece piece) {
        return piece.is("where", "with", "for", "given");
    }

    static List<Clause> of(List<Piece> text, Consumer<String> remarks) {
        Clauses clauses = new Clauses(new Words(Words.definedIn(text)), remarks);
        List<Piece> lines = Programs.withoutHeaders(Cursor.rewrite(text, clauses::markLineEnd), clauses.words);
        for (List<Piece> line : Pieces.split(lines, ";")) {
            clauses.line(line);
        }
        return clauses.clauses;
    }

    /** Leaves a semicolon wherever a line ends, and no line end within a sum or a product. */
    private void markLineEnd(Cursor cursor) {
        Piece piece = cursor.take();
        boolean goesOn = cursor.peek().is("+", "*", "/", "^", "=", "->")
                || (cursor.peek().is("-")
                        && cursor.peek(1).followsSpace
                        && !cursor.behind(1).is("", ";", "then", "else"))
                || (piece.is(Piece.LINE_END) && cursor.behind(1).is("+", "-", "*", "/", "^", "=", "->", ",", ":"));
        if (piece.is(Piece.LINE_END, ";")) {
            cursor.put(goesOn ? List.of() : List.of(piece.as(Piece.Kind.SIGN, ";")));
        } else if (piece.is("next", "stop")) {
            cursor.put(Pieces.fill(piece.is("next") ? "; next;" : "; stop", piece));
        } else {
            cursor.put(piece);
        }
    }

    private void line(List<Piece> whole) {
        List<Piece> line = Programs.plainLine(whole);
        if (line.isEmpty()) {
            return;
        }
        if (line.get(0).is("start", "param")) {
            for (List<Piece> item : Pieces.split(Pieces.from(line, 1), ",")) {
                settingAfter(line.get(0), item);
            }
        } else if (line.get(0).isWord() && Vocabulary.isKeyword(line.get(0).name)) {
            clauses.add(new Clause(Kind.KEYWORD, null, line));
        } else {
            sentence(Prose.trimmedLine(line, remarks));
        }
    }

    private void settingAfter(Piece keyword, List<Piece> item) {
        int equals = Pieces.indexOf(item, piece -> piece.is("="));
        LeftSide left = equals < 1 ? null : LeftSide.of(item.subList(0, equals), List.of());
        boolean isStart = keyword.is("start");
        if (!(left instanceof LeftSide.Name || left instanceof LeftSide.Numbered) || equals + 1 == item.size()) {
            throw Pieces.fault(
                    item.isEmpty() ? List.of(keyword) : item,
                    "write a name and its value, as in '" + (isStart ? "start z = 0'" : "param a = 0.5 + i'"));
        }
        LeftSide named = isStart ? left : new LeftSide.Name(item.get(0));
        clauses.add(new Clause(isStart ? Kind.START : Kind.PARAM, named, Pieces.from(item, equals + 1)));
    }

    /** A formula with what commas, colons and words such as "where" add to it. */
    private void sentence(List<Piece> line) {
        int before = clauses.size();
        boolean afterWhere = false;
        for (int first = 0, end; first < line.size(); first = end) {
            boolean isSeparated = separates(line, first) && !line.get(first).is("while", "until");
            afterWhere |= isSeparated && opensAside(line.get(first));
            end = first + 1;
            while (end < line.size() && !separates(line, end)) {
                end++;
            }
            List<Piece> row = Prose.withoutDomain(line.subList(isSeparated ? first + 1 : first, end), line);
            // Statements in a row, as Fractint has them, set plain names from the first on.
            boolean explains = clauses.size() > before && !(clauses.get(before).left() instanceof LeftSide.Name);
            if (!row.isEmpty() && !isLabel(row, Pieces.from(line, end))) {
                refuseLoneNumber(row, first > 0);
                clause(row, afterWhere || explains);
            }
        }
    }

    /** An "and" joins two tests, unless a name and its value follow it outside any "if". */
    private boolean separates(List<Piece> line, int index) {
        Piece piece = line.get(index);
        if (piece.is("and")) {
            int equals = Pieces.indexOf(Pieces.from(line, index), sign -> sign.is("=", "∈"));
            return equals > 1 && equals < 4 && line.stream().noneMatch(word -> word.is("if", "while", "until"));
        }
        return (opensAside(piece) || piece.is(",", ":", "while", "until")) && !words.isDefined(piece.name);
    }

    /** The f of "f: z ↦ z² + c", or a title. */
    private static boolean isLabel(List<Piece> row, List<Piece> rest) {
        return row.stream().allMatch(Piece::isWord)
                && !rest.isEmpty()
                && rest.get(0).is(":");
    }

    private static void refuseLoneNumber(List<Piece> row, boolean followsComma) {
        if (followsComma && Pieces.compact(row).matches("-?[\\d.]+")) {
            throw Pieces.fault(row, "a comma has no place before this; write numbers as 0.5 or 1 + 2i");
        }
    }

    private void clause(List<Piece> row, boolean isAside) {
        LeftSide left = null;
        List<Piece> right = reversed(row);
        while (true) {
            int sign = Pieces.indexOf(right, piece -> piece.is("=", "==", "->", "+=", "-=", "*=", "/=", "^="));
            List<Piece> rest = Pieces.from(right, sign + 1);
            LeftSide found = sign < 1 ? null : leftOf(right.subList(0, sign), right.get(sign), rest, left);
            // In "w = f(z) = z² + c" the middle only names the function. The body of a "def" may be a statement.
            if (found == null || (left != null && !(found instanceof LeftSide.Function))) {
                break;
            }
            if (rest.isEmpty()) {
                throw right.get(sign).fault("a value is missing after '" + right.get(sign).text + "'");
            }
            right = valueOf(right.subList(0, sign), right.get(sign), rest);
            left = left instanceof LeftSide.Term ? left : found;
        }
        if (left instanceof LeftSide.Term || left instanceof LeftSide.Function) {
            right = lastForm(right);
        }
        boolean namesValue = left instanceof LeftSide.Name || left instanceof LeftSide.Function;
        clauses.add(new Clause(isAside && namesValue ? Kind.ASIDE : Kind.STEP, left, conditional(right)));
    }

    /** "z += c" gives z + c. */
    private static List<Piece> valueOf(List<Piece> head, Piece sign, List<Piece> rest) {
        return sign.is("=", "==", "->")
                ? rest
                : Pieces.fill("A " + sign.text.charAt(0) + " B", sign, List.of(head, rest));
    }

    /** A book may go on to a tidier form of a rule. In "z² + c = 0" what follows is no such form. */
    private List<Piece> lastForm(List<Piece> rule) {
        List<List<Piece>> forms = Pieces.split(rule, "=");
        List<Piece> last = forms.get(forms.size() - 1);
        boolean isStatement = forms.get(0).size() == 1 && forms.get(0).get(0).isWord();
        if (forms.size() == 1
                || isStatement
                || rule.stream().anyMatch(piece -> piece.is("if"))
                || last.isEmpty()
                || !words.namesIn(last).contains("z")) {
            return rule;
        }
        remarks.accept("of the forms that are said to be equal, the last is taken");
        return last;
    }

    /** Turns "z² + c → z" round, and mends "z &lt;- z² + c". */
    private static List<Piece> reversed(List<Piece> row) {
        int size = row.size();
        if (size > 3 && row.get(0).isWord() && row.get(1).is("<") && row.get(2).is("-") && !row.get(2).followsSpace) {
            return Pieces.fill("A = B", row.get(1), List.of(row.subList(0, 1), Pieces.from(row, 3)));
        }
        boolean endsInName = size > 3
                && ((row.get(size - 2).is("->") && row.get(size - 1).isLetter())
                        || (row.get(size - 2).is("=", "->")
                                && Pieces.compact(row.get(size - 1).inner).matches("[nk]\\+1")));
        return endsInName && row.get(size - 1).isWord()
                ? Pieces.fill("A = B", row.get(size - 2), List.of(Pieces.from(row, size - 1), row.subList(0, size - 2)))
                : row;
    }

    private static @Nullable LeftSide leftOf(List<Piece> head, Piece sign, List<Piece> rest, @Nullable LeftSide outer) {
        if (!sign.is("->")) {
            LeftSide left = LeftSide.of(head, rest);
            // Wolfram gives a sequence by an equation.
            return sign.is("==") && left instanceof LeftSide.Name ? null : left;
        }
        List<Piece> arguments = LeftSide.argumentsOf(head);
        if (arguments.isEmpty()) {
            LeftSide named = LeftSide.of(head, rest);
            return named instanceof LeftSide.Function ? named : null;
        }
        return new LeftSide.Function(outer == null ? sign : outer.name(), arguments);
    }

    /** Python's "a if test else b". */
    private static List<Piece> conditional(List<Piece> row) {
        List<List<Piece>> parts = Pieces.split(row, "if", "else");
        int keyword = Pieces.indexOf(row, piece -> piece.is("if"));
        return keyword > 0 && parts.size() == 3 && row.stream().noneMatch(piece -> piece.is("then"))
                ? Pieces.fill("(if B then A else C)", row.get(keyword), parts)
                : row;
    }
}
