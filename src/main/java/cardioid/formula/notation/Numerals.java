package cardioid.formula.notation;

import java.util.List;
import java.util.function.Consumer;

/** Numbers as other languages and countries write them: 0,5 and 2j and (0.3, 0.5). */
final class Numerals {
    private static final String NUMBER = "[+-]?[\\d.]+(e[+-]?\\d+)?";

    private Numerals() {}

    /** @param remarks hears each guess */
    static List<Piece> withDecimalCommas(List<Piece> text, Consumer<String> remarks) {
        boolean[] inView = {false};
        return Cursor.rewriteEachLevel(text, cursor -> {
            Piece piece = cursor.take();
            inView[0] = piece.is("view") || (inView[0] && !piece.is(";", Piece.LINE_END));
            if (!inView[0] && hasDecimalComma(piece, cursor)) {
                Piece decimals = cursor.peek(1);
                cursor.drop(2);
                String number = piece.text + "." + decimals.text;
                remarks.accept(Remarks.quote(number.replace('.', ',')) + " is read as " + Remarks.quote(number));
                cursor.put(new Piece(piece.kind, number, List.of(), piece.start, decimals.end, piece.followsSpace));
            } else {
                // Julia writes 2i as 2im.
                boolean isUnit = piece.is("im")
                        && cursor.behind(1).isNumber()
                        && cursor.peek().is("", "+", "-", ",", ";", Piece.LINE_END);
                cursor.put(isUnit ? piece.asWord("i") : pairAsComplex(piece, cursor.behind(1)));
            }
        });
    }

    /** Digits, a comma and digits, with no space, that are not part of a list such as 0,1,2. */
    private static boolean hasDecimalComma(Piece whole, Cursor cursor) {
        boolean followsItem = cursor.behind(1).is(",") && !whole.followsSpace;
        boolean goesOn = cursor.peek(2).is(",")
                && (cursor.peek(3).isNumber() || cursor.peek(3).is("..."));
        return whole.name.matches("\\d+")
                && cursor.peek().is(",")
                && cursor.peek(1).name.matches("\\d+(e.*)?")
                && !(cursor.peek().followsSpace || cursor.peek(1).followsSpace || followsItem || goesOn);
    }

    private static Piece pairAsComplex(Piece piece, Piece before) {
        boolean isPair = piece.isGroup()
                && !before.isWord()
                && Pieces.compact(piece.inner).matches(NUMBER + "," + NUMBER);
        if (!isPair) {
            return piece;
        }
        return piece.holding(Pieces.fill("A + B i", piece, Pieces.split(piece.inner, ",")));
    }

    /** Whether the text has no i, and a j only ever as a factor of a number, as in 2j or j0.5. */
    static boolean jIsImaginary(List<Piece> text) {
        List<Piece> all = Pieces.all(text);
        boolean found = false;
        for (int i = 0; i < all.size(); i++) {
            Piece piece = all.get(i);
            boolean besideNumber = isFactor(all, i, -1) || isFactor(all, i, 1) || piece.name.length() > 1;
            if (piece.is("i") || (isJ(piece) && !besideNumber)) {
                return false;
            }
            found |= isJ(piece);
        }
        return found;
    }

    /** In j0.5 the scanner has taken the 0 for a part of the word. */
    private static boolean isJ(Piece piece) {
        return piece.isBareWord() && piece.name.matches("j\\d*");
    }

    private static boolean isFactor(List<Piece> all, int j, int direction) {
        int at = j + direction;
        at += at >= 0 && at < all.size() && all.get(at).is("*") ? direction : 0;
        int first = Math.min(at, j);
        boolean isExponent = first > 0 && all.get(first - 1).is("^");
        return at >= 0 && at < all.size() && all.get(at).isNumber() && !isExponent;
    }

    static List<Piece> withJAsI(List<Piece> text) {
        return Cursor.rewriteEachLevel(text, cursor -> {
            Piece piece = cursor.take();
            cursor.put(isJ(piece) ? piece.asWord("i") : piece);
            if (isJ(piece) && piece.name.length() > 1) {
                boolean goesOn = cursor.peek().name.matches("\\.\\d.*") && !cursor.peek().followsSpace;
                cursor.put(piece.as(Piece.Kind.NUMBER, piece.name.substring(1) + (goesOn ? cursor.take().text : "")));
            }
        });
    }
}
