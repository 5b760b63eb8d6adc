package cardioid.formula.notation;

import cardioid.formula.graph.Limits;
import cardioid.formula.notation.Piece.Kind;
import cardioid.formula.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Replaces LaTeX's commands, and drops what only wraps or lays out a formula. */
final class Latex {
    /** Each entry is some commands, and last what any of them stands for. */
    private static final Synonyms SIGNS = new Synonyms("""
            cdot times ast star cdotp *
            div /
            to mapsto rightarrow longrightarrow longmapsto Rightarrow rightleftharpoons ->
            gets leftarrow longleftarrow coloneqq coloneq equiv triangleq approx =
            le leq leqslant <=
            ge geq geqslant >=
            ne neq !=
            lt <
            gt >
            vert Vert mid | |
            in ∈
            forall ∀
            dots ldots cdots ...
            colon :
            prime '
            conjugate ¯
            dagger *
            bmod % %
            quad qquad ,
            \\ newline cr ;
            """);

    private static final Synonyms WORDS = new Synonyms("imath jmath imaginaryi i\nexponentiale e\nell l");

    private static final List<String> LAYOUT = List.of(
            ",",
            ";",
            ":",
            "!",
            " ",
            "\n",
            "(",
            ")",
            "[",
            "]",
            "displaystyle",
            "textstyle",
            "scriptstyle",
            "limits",
            "nonumber",
            "notag",
            "rm",
            "it",
            "bf",
            "thinspace",
            "enspace",
            "large",
            "Large");

    /** These change only the look of their argument. */
    private static final String STYLES =
            "math(?:rm|it|bf|bb|cal|sf|op|frak)|text(?:rm|it|bf)?|operatorname|boldsymbol|mbox|boxed";

    private Latex() {}

    static List<Piece> rewrite(List<Piece> row) {
        return Cursor.rewriteEachLevel(Pieces.atEachLevel(withoutWrapping(row), Latex::over), Latex::step);
    }

    /** A formula that is copied from Wikipedia comes twice: as loose letters, and then as LaTeX in braces. */
    private static List<Piece> withoutWrapping(List<Piece> row) {
        List<Piece> latex = new ArrayList<>();
        for (Piece piece : row) {
            if (piece.isGroup() && Pieces.compact(piece.inner).matches("(?s)(display|text)style.*")) {
                latex.addAll(piece.inner);
                latex.add(piece.as(Kind.SIGN, ";"));
            }
        }
        boolean isRepeated = row.stream().noneMatch(piece -> piece.kind == Kind.COMMAND);
        if (isRepeated && !latex.isEmpty()) {
            return latex;
        }
        return row.size() == 1 && row.get(0).isGroup() ? withoutWrapping(row.get(0).inner) : row;
    }

    private static List<Piece> over(List<Piece> row) {
        int over = Pieces.indexOf(row, piece -> piece.kind == Kind.COMMAND && piece.text.equals("over"));
        return over < 0
                ? row
                : Pieces.fill("A/B", row.get(over), List.of(row.subList(0, over), Pieces.from(row, over + 1)));
    }

    private static void step(Cursor cursor) {
        Piece piece = cursor.take();
        if (piece.kind == Kind.COMMAND) {
            List<Piece> meaning = meaningOf(piece, cursor, 0);
            cursor.put(meaning);
            if (meaning.isEmpty() && !cursor.atEnd()) {
                cursor.giveBack(List.of(cursor.take().spaced(true)));
            }
        } else if (!piece.is("$", "&", "`", "\"", "“", "”") && !(piece.text.equals("{") && piece.inner.isEmpty())) {
            cursor.put(piece);
        }
    }

    /** @param depth how many commands have this one as their argument */
    private static List<Piece> meaningOf(Piece command, Cursor cursor, int depth) {
        String name = command.text;
        if (name.matches("[dtcs]?frac")) {
            List<Piece> numerator = argument(command, cursor, depth);
            return Pieces.fill("(A/B)", command, List.of(numerator, argument(command, cursor, depth)));
        }
        if (name.equals("sqrt") && cursor.peek().text.equals("[")) {
            List<Piece> degree = cursor.take().inner;
            return Pieces.fill("(A^(1/B))", command, List.of(argument(command, cursor, depth), degree));
        }
        if (name.matches("sqrt|bar|overline")) {
            String template = name.equals("sqrt") ? "sqrt(A)" : "conj(A)";
            return Pieces.fill(template, command, List.of(argument(command, cursor, depth)));
        }
        if (name.matches(STYLES)) {
            return argument(command, cursor, depth);
        }
        if (name.matches("begin|end|tag|label|hspace|color")) {
            if (Pieces.compact(argument(command, cursor, depth)).matches("d?cases|array") && name.equals("begin")) {
                if (cursor.behind(1).is("=", "->")) {
                    throw command.fault("write cases as: if test then one value else another");
                }
                // An array's next argument aligns its columns.
                cursor.drop(
                        cursor.peek().isGroup()
                                        && Pieces.compact(cursor.peek().inner).matches("[lcr]+")
                                ? 1
                                : 0);
            }
            return List.of();
        }
        return LAYOUT.contains(name) ? List.of() : List.of(symbol(command));
    }

    /** A sign, a Greek letter or a function. */
    private static Piece symbol(Piece command) {
        if (SIGNS.has(command.text)) {
            return command.as(Kind.SIGN, SIGNS.of(command.text));
        }
        String word = WORDS.of(command.name);
        Optional<String> greek = Words.greekLetter(word.replaceFirst("^var", ""));
        if (greek.isEmpty() && !WORDS.has(command.name) && !Vocabulary.isReserved(word) && !Calls.knows(word)) {
            throw command.fault(Remarks.quote("\\" + command.text) + " has no meaning in a formula");
        }
        return command.asWord(greek.orElse(word));
    }

    private static List<Piece> argument(Piece command, Cursor cursor, int depth) {
        Limits.checkNesting(depth, command.start);
        if (cursor.atEnd() || cursor.peek().kind == Kind.SIGN) {
            throw command.fault("a value in braces is missing after '\\" + command.text + "'");
        }
        Piece piece = cursor.takeOneCharacter();
        return piece.kind == Kind.COMMAND
                ? meaningOf(piece, cursor, depth + 1)
                : piece.isGroup() ? piece.inner : List.of(piece);
    }
}
