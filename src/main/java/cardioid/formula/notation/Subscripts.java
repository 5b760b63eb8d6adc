package cardioid.formula.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives each subscript to the letter that it belongs to, and makes one word of a name such as last_z. */
final class Subscripts {
    /** Numerical analysts write z^{(k+1)}. */
    private static final Pattern RAISED_INDEX = Pattern.compile("\\(([nk]([+-]\\d)?|0)\\)");

    private final Set<String> longNames = new HashSet<>();

    private Subscripts() {}

    static List<Piece> attach(List<Piece> row) {
        Subscripts subscripts = new Subscripts();
        List<Piece> joined = Cursor.rewriteEachLevel(row, Subscripts::joinUnderscores);
        for (int i = 0; i + 1 < joined.size(); i++) {
            // One letter with one more below it is a term of a sequence.
            if (joined.get(i + 1).is("=") && !joined.get(i).name.matches("._(.|\\d+)")) {
                subscripts.longNames.add(joined.get(i).name);
            }
        }
        return Cursor.rewriteEachLevel(Cursor.rewriteEachLevel(joined, subscripts::parted), Subscripts::step);
    }

    /** Runs words together across their underscores, as a programming language does. */
    private static void joinUnderscores(Cursor cursor) {
        Piece piece = cursor.take();
        Piece tail = cursor.peek(1);
        if (piece.isWord()
                && cursor.peek().is("_")
                && !tail.followsSpace
                && (tail.isWord() || tail.name.matches("\\d+"))) {
            cursor.drop(2);
            String name = piece.text + "_" + tail.text;
            cursor.giveBack(List.of(new Piece(piece.kind, name, List.of(), piece.start, tail.end, piece.followsSpace)));
        } else {
            cursor.put(piece);
        }
    }

    /** Takes those apart again that the text does not define. */
    private void parted(Cursor cursor) {
        Piece word = cursor.take();
        int underscore = word.isWord() && !longNames.contains(word.name) ? word.text.indexOf('_') : -1;
        if (underscore < 0) {
            cursor.put(word);
            return;
        }
        cursor.put(underscore > 0 ? List.of(word.letters(0, underscore)) : List.of());
        cursor.put(word.letters(underscore, underscore + 1).as(Piece.Kind.SIGN, "_"));
        Piece tail = word.letters(underscore + 1, word.text.length());
        int digits = tail.text.length() - tail.text.replaceFirst("^\\d+", "").length();
        if (digits > 0) {
            cursor.put(tail.letters(0, digits).as(Piece.Kind.NUMBER, tail.text.substring(0, digits)));
        }
        if (digits < tail.text.length()) {
            cursor.giveBack(List.of(tail.letters(digits, tail.text.length())));
        }
    }

    private static void step(Cursor cursor) {
        Piece piece = cursor.take();
        if (piece.is("^")
                && cursor.peek().text.equals("{")
                && RAISED_INDEX.matcher(Pieces.compact(cursor.peek().inner)).matches()) {
            attachBehind(cursor, piece, cursor.take());
        } else if (!piece.is("_")) {
            cursor.put(piece);
        } else if (cursor.peek().is("-") && cursor.peek(1).isNumber()) {
            attachBehind(cursor, piece, Pieces.asOne(List.of(cursor.take(), cursor.take())));
        } else if (cursor.peek().kind != Piece.Kind.SIGN) {
            // In z_nz_n and z_nc the subscript is one letter, and in z_new it is three.
            Piece subscript = cursor.peek().name.matches("[nk][zcxyw\\d]+") ? cursor.takeOneCharacter() : cursor.take();
            attachBehind(cursor, piece, subscript);
        } else if (!cursor.peek().is(",")
                && !(cursor.atEnd() && cursor.behind(2).is("", ","))) {
            // The exceptions are the arguments of Wolfram's f[z_, c_].
            throw piece.fault("an index is missing after '_'");
        }
    }

    /** The letter may lie behind an exponent or a bar, as in z²ₙ, or within brackets, as in \bar{z}_n. */
    private static void attachBehind(Cursor cursor, Piece underscore, Piece written) {
        List<Piece> subscript = Pieces.unbracketed(List.of(written));
        int back = cursor.behind(2).is("^") && !cursor.behind(1).isWord()
                ? 3
                : cursor.behind(1).is("¯") ? 2 : 1;
        Piece owner = cursor.behind(back);
        boolean enclosed = owner.isGroup() && owner.inner.size() == 1;
        Piece word = enclosed ? owner.inner.get(0) : owner;
        if (!word.isBareWord() || subscript.isEmpty()) {
            throw underscore.fault("an index belongs to a letter, as in z_n");
        }
        List<Piece> passed = cursor.retract(back);
        List<Piece> indexed = new ArrayList<>();
        int first = word.name.endsWith("log") || Words.greekLetter(word.name).isPresent() ? 0 : word.text.length() - 1;
        if (first > 0) {
            indexed.add(word.letters(0, first));
        }
        Piece letter = word.letters(first, word.text.length());
        int end = Math.max(letter.end, written.end);
        indexed.add(new Piece(letter.kind, letter.text, subscript, letter.start, end, letter.followsSpace));
        cursor.put(enclosed ? List.of(owner.holding(indexed)) : indexed);
        cursor.put(Pieces.from(passed, 1));
    }
}
