package cardioid.formula.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites the habits of programs as mathematics. */
final class Programs {
    private static final String[] DECLARERS = {"return", "let", "var", "const", "complex", "double", "float", "auto"};

    /** How programs end the names of a number's two parts. */
    private static final String[][] PARTS = {{"x", "y"}, {"r", "i"}, {"re", "im"}};

    private Programs() {}

    /** Where both parts are named, zx and zy become x and y, and cx and cy get their letters as subscripts. */
    static List<Piece> withPlainParts(List<Piece> text, Set<String> defined) {
        Set<String> words = Pieces.all(text).stream().map(piece -> piece.name).collect(Collectors.toSet());
        Map<String, String> parts = new HashMap<>();
        for (String[] pair : PARTS) {
            if (words.containsAll(List.of("z" + pair[0], "z" + pair[1]))
                    && !words.contains("x")
                    && !words.contains("y")) {
                parts.putAll(Map.of("z" + pair[0], "x", "z" + pair[1], "y"));
            }
            if (words.containsAll(List.of("c" + pair[0], "c" + pair[1])) && !defined.contains("c" + pair[0])) {
                parts.putAll(Map.of("c" + pair[0], "re(c)", "c" + pair[1], "im(c)"));
            }
        }
        return Cursor.rewriteEachLevel(text, cursor -> {
            Piece piece = cursor.take();
            String part = piece.isBareWord() ? parts.get(piece.name) : null;
            cursor.put(part == null ? List.of(piece) : Pieces.fill(part, piece));
        });
    }

    /** Makes arrows of "lambda z:" and Function[z, …], and an equals sign of the colon in "def f(z):". */
    static List<Piece> withoutHeaders(List<Piece> text, Words words) {
        return Cursor.rewrite(text, cursor -> {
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
        });
    }

    /** Whether a few names and a colon come next. */
    private static boolean opensLambda(Cursor cursor) {
        int colon = 1;
        while (cursor.peek(colon).is(",") && colon < 9) {
            colon += 2;
        }
        return cursor.peek(colon).is(":");
    }

    private static void definition(Piece def, Cursor cursor) {
        cursor.put(List.of(cursor.take(), cursor.take()));
        cursor.drop(cursor.peek().is("->") && cursor.peek(1).isWord() ? 2 : 0);
        if (!cursor.peek().is(":")) {
            throw def.fault("a ':' is missing after the brackets of this 'def'");
        }
        cursor.put(cursor.take().as(Piece.Kind.SIGN, "="));
    }

    /** Reads "if test: break", "x, y = a, b" and NumPy's "Z[mask] = Z[mask]**2". */
    static List<Piece> plainLine(List<Piece> line) {
        int size = line.size();
        if (size > 3 && line.get(0).is("if") && line.get(size - 1).is("break")) {
            List<Piece> test = line.subList(1, line.get(size - 2).is(":") ? size - 2 : size - 1);
            return Pieces.fill("stop when A", line.get(0), List.of(test));
        }
        int equals = Pieces.indexOf(line, piece -> piece.is("="));
        if (equals < 2) {
            return line;
        }
        List<Piece> left = line.subList(0, equals);
        List<Piece> right = Pieces.from(line, equals + 1);
        int names = LeftSide.argumentsOf(left).size();
        if (left.get(1).is(",") && names == Pieces.split(right, ",").size()) {
            return Pieces.fill("A -> B", line.get(equals), List.of(left, right));
        }
        String index = Pieces.compact(left.get(1).inner);
        boolean isMask = equals == 2
                && left.get(1).text.equals("[")
                && index.matches("[\\p{L},]+")
                && Pieces.compact(right).contains(Pieces.compact(left));
        return !isMask
                ? line
                : Pieces.atEachLevel(
                        line,
                        row -> row.stream()
                                .filter(piece -> !(piece.text.equals("[")
                                        && Pieces.compact(piece.inner).equals(index)))
                                .toList());
    }
}
