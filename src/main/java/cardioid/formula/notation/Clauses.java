package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import cardioid.formula.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a text into clauses, and finds the left side of each. */
final class Clauses {
    private static final String[] DECLARERS = {"return", "let", "var", "const", "complex", "double", "float", "auto"};

    private final Words words;
    private final List<Clause> clauses = new ArrayList<>();

    private Clauses(Words words) {
        this.words = words;
    }

    static boolean opensAside(Piece piece) {
        return piece.is("where", "with", "for", "given");
    }

    static List<Clause> of(List<Piece> text) {
        Clauses clauses = new Clauses(new Words(Words.definedIn(text)));
        List<Piece> lines = Cursor.rewrite(Cursor.rewrite(text, clauses::markLineEnd), clauses::pythonHeader);
        for (List<Piece> line : Pieces.split(lines, ";")) {
            clauses.line(line);
        }
        return clauses.clauses;
    }

    /** Leaves a semicolon wherever a line ends, and no line end within a sum or a product. */
    private void markLineEnd(Cursor cursor) {
        Piece piece = cursor.take();
        boolean goesOn = cursor.peek().is("+", "*", "/", "^", "=", "->")
                || (piece.is(Piece.LINE_END) && cursor.behind(1).is("+", "-", "*", "/", "^", "=", "->", ",", ":"));
        if (piece.is(Piece.LINE_END, ";")) {
            cursor.put(goesOn ? List.of() : List.of(piece.as(Piece.Kind.SIGN, ";")));
        } else if (piece.is("next", "stop")) {
            cursor.put(Pieces.fill(piece.is("next") ? "; next;" : "; stop", piece));
        } else {
            cursor.put(piece);
        }
    }

    /** Makes arrows of "lambda z:" and Function[z, …], and an equals sign of the colon in "def f(z):". */
    private void pythonHeader(Cursor cursor) {
        Piece piece = cursor.take();
        if (piece.is("lambda") && opensLambda(cursor)) {
            List<Piece> arguments = new ArrayList<>();
            while (!cursor.peek().is(":")) {
                arguments.add(cursor.take());
            }
            cursor.put(Pieces.fill("A ->", cursor.take(), List.of(arguments)));
        } else if (piece.is("function")
                && cursor.peek().isGroup()
                && cursor.peek().inner.size() > 2) {
            List<Piece> inner = cursor.take().inner;
            cursor.put(Pieces.fill("A -> B", piece, List.of(inner.subList(0, 1), Pieces.from(inner, 2))));
        } else if (piece.is("def") && cursor.peek(1).isGroup()) {
            definition(piece, cursor);
        } else if (!piece.is(DECLARERS) || words.isDefined(piece.name) || cursor.atEnd()) {
            cursor.put(piece);
        }
    }

    private static void definition(Piece def, Cursor cursor) {
        cursor.put(List.of(cursor.take(), cursor.take()));
        cursor.drop(cursor.peek().is("->") && cursor.peek(1).isWord() ? 2 : 0);
        if (!cursor.peek().is(":")) {
            throw def.fault("a ':' is missing after the brackets of this 'def'");
        }
        cursor.put(cursor.take().as(Piece.Kind.SIGN, "="));
    }

    /** Whether a few names and a colon come next. */
    private static boolean opensLambda(Cursor cursor) {
        int colon = 1;
        while (cursor.peek(colon).is(",") && colon < 9) {
            colon += 2;
        }
        return cursor.peek(colon).is(":");
    }

    private void line(List<Piece> whole) {
        List<Piece> line = !whole.isEmpty() && Pieces.last(whole).is(".") ? whole.subList(0, whole.size() - 1) : whole;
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
            sentence(line);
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
            boolean isSeparated =
                    separates(line.get(first), afterWhere) && !line.get(first).is("while", "until");
            afterWhere |= isSeparated && opensAside(line.get(first));
            end = first + 1;
            while (end < line.size() && !separates(line.get(end), afterWhere)) {
                end++;
            }
            List<Piece> row = line.subList(isSeparated ? first + 1 : first, end);
            // Statements in a row, as Fractint has them, set plain names from the first on.
            boolean explains = clauses.size() > before && !(clauses.get(before).left() instanceof LeftSide.Name);
            if (!row.isEmpty() && !saysNothing(row, line, end < line.size() ? line.get(end) : null)) {
                clause(row, afterWhere || explains);
            }
        }
    }

    private boolean separates(Piece piece, boolean afterWhere) {
        return (opensAside(piece) || piece.is(",", ":", "while", "until") || (afterWhere && piece.is("and")))
                && !words.isDefined(piece.name);
    }

    /** Such as "c ∈ ℂ", "n = 0, 1, 2, …", and all before the z in "f: ℂ → ℂ, z ↦ z² + c". */
    private static boolean saysNothing(List<Piece> row, List<Piece> line, @Nullable Piece next) {
        String text = Pieces.compact(row);
        boolean isLabel =
                next != null && next.is(":") && row.size() == 1 && row.get(0).isWord();
        if (text.matches("-?[\\d.]+") && Pieces.last(line) != line.get(0) && row.get(0) != line.get(0)) {
            if (!Pieces.compact(line).matches("(?s).*[nk]=[01],[12],.*")) {
                throw Pieces.fault(row, "a comma has no place before this; write numbers as 0.5 or 1 + 2i");
            }
            return true;
        }
        return isLabel
                || text.matches("(?s).*[∈∀].*|c->c|\\.{3}|(all)?[nk]>=?[01]")
                || (text.matches("[nk]=[01]")
                        && next != null
                        && Pieces.compact(line).contains(text + ",")
                        && Pieces.compact(line).contains("..."));
    }

    private void clause(List<Piece> row, boolean isAside) {
        LeftSide left = null;
        List<Piece> right = reversed(row);
        while (true) {
            int sign = Pieces.indexOf(right, piece -> piece.is("=", "->", "+=", "-=", "*=", "/="));
            List<Piece> rest = Pieces.from(right, sign + 1);
            LeftSide found = sign < 1 ? null : leftOf(right.subList(0, sign), right.get(sign), rest, left);
            // In "w = f(z) = z² + c" the middle only names the function. The body of a "def" may be a statement.
            if (found == null || (left != null && !(found instanceof LeftSide.Function))) {
                break;
            }
            if (rest.isEmpty()) {
                throw right.get(sign).fault("a value is missing after '" + right.get(sign).text + "'");
            }
            String operator =
                    right.get(sign).is("=", "->") ? "" : right.get(sign).text.substring(0, 1);
            right = operator.isEmpty()
                    ? rest
                    : Pieces.fill("A " + operator + " B", right.get(sign), List.of(right.subList(0, sign), rest));
            left = left instanceof LeftSide.Term ? left : found;
        }
        boolean namesValue = left instanceof LeftSide.Name || left instanceof LeftSide.Function;
        clauses.add(new Clause(isAside && namesValue ? Kind.ASIDE : Kind.STEP, left, conditional(right)));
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
            return LeftSide.of(head, rest);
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
