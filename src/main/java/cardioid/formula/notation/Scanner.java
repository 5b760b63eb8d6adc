package cardioid.formula.notation;

import cardioid.formula.graph.FormulaException;
import cardioid.formula.graph.Limits;
import cardioid.formula.notation.Piece.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into pieces, and pairs its brackets. */
final class Scanner {
    private static final Pattern TOKEN = Pattern.compile("""
            (?<space>[\\ \\t\\r\\f\\x0B\\p{Z}\\p{Cf}~]++)
            | (?<number>(?:\\d++(?:\\.(?![.*/^])[\\d.]*+)?+|\\.\\d[\\d.]*+)(?:(?:[eE]|\\*\\^)[+-]?+\\d++)?+)
            | (?<word>\\p{L}[\\p{L}\\d]*+)
            | \\\\\\[(?<wolfram>\\p{Upper}\\p{Alpha}{1,20}+)]
            | \\\\(?<size>left|right|[bB]igg?+[lr]?+)(?!\\p{Alpha})\\s*+
              (?:(?<bar>\\\\?+\\||\\\\[vV]ert)|\\.|\\\\\\{(?=\\s*+\\\\begin))?+
            | \\\\(?<command>\\p{Alpha}++|(?s:.))
            | (?<sign>\\|->|-->|->|=>|[<>=!:+*/-]=|&&|::|\\*\\*=?|\\.[*/^]|\\.{3}|\\{,}|(?s:.))
            """, Pattern.COMMENTS);

    /** Unicode has no raised full stop, so z²·⁵ makes do with a dot. */
    private static final Pattern RAISED_POINT = Pattern.compile("[·⋅˙.][⁰¹²³⁴-⁹]");

    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("|->", "->"),
            Map.entry("-->", "->"),
            Map.entry("=>", "->"),
            Map.entry(":=", "="),
            Map.entry("**", "^"),
            Map.entry("**=", "^="),
            Map.entry(".^", "^"),
            Map.entry(".*", "*"),
            Map.entry("./", "/"),
            Map.entry("::", "."),
            Map.entry("{,}", ","));

    /** Brackets that are functions. */
    private static final Map<String, String> OPENERS = Map.of(
            "⌊", "floor", "\\lfloor", "floor", "⌈", "ceil", "\\lceil", "ceil", "\\lvert", "abs", "\\lVert", "abs");

    private static final List<String> CLOSERS =
            List.of(")", "]", "}", "\\}", "⌋", "⌉", "\\rfloor", "\\rceil", "\\rvert", "\\rVert");

    /** The text in plain characters, and for each of them where in the user's text it came from. */
    private final PlainText plain = new PlainText();

    private final Deque<Piece> openers = new ArrayDeque<>();
    private final Deque<List<Piece>> outerRows = new ArrayDeque<>();
    private List<Piece> row = new ArrayList<>();
    private boolean followsSpace;

    private Scanner() {}

    /** @param kept letters that are names as they are */
    static List<Piece> scan(String text, Collection<String> kept) {
        Scanner scanner = new Scanner();
        scanner.simplify(text, kept);
        Matcher token = TOKEN.matcher(scanner.plain.text());
        while (token.find()) {
            scanner.add(token);
        }
        if (!scanner.openers.isEmpty()) {
            Piece opener = scanner.openers.element();
            throw opener.fault("this " + Remarks.quote(text.substring(opener.start, opener.end)) + " is never closed");
        }
        return scanner.row;
    }

    /** Drops the comments, and puts each run of raised or lowered characters in braces after a ^ or a _. */
    private void simplify(String text, Collection<String> kept) {
        String script = "";
        for (int at = 0, next; at < text.length(); at = next) {
            int glyph = text.codePointAt(at);
            next = at + Character.charCount(glyph);
            boolean isPoint = script.equals("^{")
                    && RAISED_POINT.matcher(text).region(at, text.length()).lookingAt();
            String wanted = isPoint || Glyphs.isRaised(glyph) ? "^{" : Glyphs.isLowered(glyph) ? "_{" : "";
            if (!wanted.equals(script)) {
                plain.append(script.isEmpty() ? "" : "}", Math.max(0, at - 1), at);
                plain.append(wanted, at, next);
                script = wanted;
            }
            Markup.Run run = Markup.at(text, at);
            next = run == null ? next : run.end();
            plain.append(run != null ? run.meaning() : isPoint ? "." : simplified(text, at, kept), at, next);
        }
        plain.append(script.isEmpty() ? "" : "}", Math.max(0, text.length() - 1), text.length());
    }

    private static String simplified(String text, int at, Collection<String> kept) {
        int glyph = text.codePointAt(at);
        if (Glyphs.isFraction(glyph) && at > 0 && Character.isDigit(text.charAt(at - 1))) {
            throw new FormulaException("write a mixed number as a decimal, such as 1.5", at - 1, at + 1);
        }
        return kept.contains(Character.toString(glyph)) ? Character.toString(glyph) : Glyphs.plain(glyph);
    }

    private void add(Matcher token) {
        String text = token.group();
        Piece piece = new Piece(
                Kind.SIGN, text, List.of(), plain.startOf(token.start()), plain.endOf(token.end()), followsSpace);
        followsSpace = token.group("space") != null || (text.equals("\n") && !openers.isEmpty());
        if (token.group("number") != null) {
            row.add(piece.as(Kind.NUMBER, text.replace("*^", "e")));
        } else if (token.group("word") != null) {
            row.add(piece.asWord(text));
        } else if (token.group("wolfram") != null) {
            row.add(piece.as(Kind.COMMAND, piece.name.substring(2, text.length() - 1)));
        } else if (token.group("size") != null) {
            addSized(piece, token.group("size"), token.group("bar") != null);
        } else if (!followsSpace) {
            addSign(piece, text);
        }
    }

    /** A bar that says which side it is on is paired like a bracket, which matters where bars nest. */
    private void addSized(Piece piece, String size, boolean isBar) {
        boolean opens = size.equals("left") || size.endsWith("l");
        boolean closes = size.equals("right") || size.endsWith("r");
        if (isBar) {
            addSign(piece, opens ? "\\lvert" : closes ? "\\rvert" : "|");
        } else {
            followsSpace = piece.followsSpace;
        }
    }

    private void addSign(Piece piece, String text) {
        String function = OPENERS.get(text);
        if (function != null) {
            row.add(piece.asWord(function));
            open(piece.as(Kind.GROUP, "(").spaced(false));
        } else if (List.of("(", "[", "{", "\\{").contains(text)) {
            open(piece.as(Kind.GROUP, text.equals("\\{") ? "(" : text));
        } else if (CLOSERS.contains(text)) {
            close(piece);
        } else if (text.length() > 1 && text.startsWith("\\")) {
            row.add(piece.as(Kind.COMMAND, text.substring(1)));
        } else {
            row.add(piece.as(Kind.SIGN, SPELLINGS.getOrDefault(text, text)));
        }
    }

    private void open(Piece opener) {
        openers.push(opener);
        outerRows.push(row);
        Limits.checkNesting(openers.size(), opener.start);
        row = new ArrayList<>();
    }

    private void close(Piece closer) {
        if (openers.isEmpty()) {
            throw closer.fault("this " + Remarks.quote(closer.text) + " was never opened");
        }
        Piece opener = openers.pop();
        Piece group = new Piece(Kind.GROUP, opener.text, row, opener.start, closer.end, opener.followsSpace);
        row = outerRows.pop();
        row.add(group);
    }
}
