package cardioid.formula.notation;

import cardioid.formula.notation.Clause.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Makes plain names of the others: those with a subscript, those in look-alike letters, and Fractint's "pixel". */
final class Names {
    static final String NO_DERIVATIVES = "a derivative must be written out, as 3z^2 for z^3";

    private static final String MISFIT = "this index does not fit the left side; write a rule as z_{n+1} = z_n^2 + c";

    /** Such as a_1 and Fractint's p1. After z, c and a few others, a digit is more likely a lost exponent. */
    private static final Pattern INDEXED_PARAMETER = Pattern.compile("\\p{L}_.+|[abkpq]\\d");

    private Names() {}

    /** @param kept the names that have a value, and so are meant as they are */
    static List<Piece> inLatin(List<Piece> text, Collection<String> kept, Consumer<String> remarks) {
        return Cursor.rewriteEachLevel(text, cursor -> {
            Piece piece = cursor.take();
            String latin = piece.isWord() && !kept.contains(piece.name) ? Glyphs.inLatin(piece.text) : piece.text;
            if (!latin.equals(piece.text)) {
                remarks.accept(
                        Remarks.quote(piece.text) + " is not in Latin letters, and is read as " + Remarks.quote(latin));
            }
            cursor.put(latin.equals(piece.text) ? piece : piece.asWord(latin));
        });
    }

    /** Copying from a page makes z2 of z². Beside a z0 or a z1 it would be a name. */
    static List<Piece> withLostPowers(List<Piece> text, Collection<String> kept, Consumer<String> remarks) {
        if (Pieces.all(text).stream().anyMatch(piece -> piece.is("z0", "z1"))) {
            return text;
        }
        return Cursor.rewriteEachLevel(text, cursor -> {
            Piece piece = cursor.take();
            if (piece.isBareWord() && piece.name.matches("z[2-9]") && !kept.contains(piece.name)) {
                remarks.accept(Remarks.quote(piece.text) + " is read as a power");
                cursor.put(Pieces.fill("z^" + piece.name.charAt(1), piece));
            } else {
                cursor.put(piece);
            }
        });
    }

    /** Once the terms of sequences are gone, a subscript is only a part of a name. */
    static List<Clause> withoutSubscripts(List<Clause> written) {
        List<Clause> clauses = written.stream()
                .map(it -> it.left() == null
                        ? it
                        : it.withLeft(new LeftSide.Name(joined(it.left().name()))))
                .toList();
        Words words = Words.of(clauses);
        return Clause.eachRight(
                clauses,
                row -> Cursor.rewriteEachLevel(row, cursor -> {
                    Piece piece = cursor.take();
                    if (piece.is("'")) {
                        throw piece.fault(cursor.peek().isGroup() ? NO_DERIVATIVES : "this ' has no meaning here");
                    }
                    if (piece.is("...")) {
                        throw piece.fault("every term must be written out");
                    }
                    Piece name = piece.isWord() ? joined(piece) : piece;
                    cursor.put(
                            !piece.isWord() || piece.isBareWord() || words.isDefined(name.name)
                                    ? List.of(name)
                                    : undefined(piece, name, cursor.peek()));
                }));
    }

    /** A letter with a subscript that has no value is a part of z or c, or else a parameter. */
    private static List<Piece> undefined(Piece letter, Piece name, Piece next) {
        if (name.name.matches("[zc]_([xr]|re|real|[yi]|im|imag)")) {
            return Pieces.fill((name.name.matches("._[xr].*") ? "re(" : "im(") + letter.name + ")", letter);
        }
        if (Pieces.compact(letter.inner).matches("[nk]")) {
            throw letter.fault(
                    letter.name.equals("z")
                            ? MISFIT
                            : "no rule gives the terms of " + Remarks.quote(letter.text)
                                    + "; add one, or leave the index out");
        }
        if (Pieces.compact(List.of(next)).equals("(z)")) {
            throw letter.fault(Remarks.quote(name.text) + " is not a known function");
        }
        return List.of(name);
    }

    private static Piece joined(Piece word) {
        if (word.inner.isEmpty()) {
            return word;
        }
        if (word.inner.size() > 1 || !word.inner.get(0).name.matches("[\\p{L}\\d]+")) {
            throw word.fault(MISFIT);
        }
        return word.asWord(word.text + "_" + word.inner.get(0).text);
    }

    /** Gives a value to each name that the plain language would not know. */
    static List<Clause> declared(List<Clause> written) {
        Words words = Words.of(written);
        List<Clause> clauses = new ArrayList<>(written);
        List<String> seen = new ArrayList<>();
        for (Piece word :
                Pieces.all(written.stream().flatMap(it -> it.right().stream()).toList())) {
            if (!word.isWord() || words.isDefined(word.name) || seen.contains(word.name)) {
                continue;
            }
            seen.add(word.name);
            if (word.name.matches("[zxy]_?0")) {
                // The first z is known only once every other start is.
                String first = word.name.startsWith("z") ? "z" : word.name.startsWith("x") ? "re(z)" : "im(z)";
                clauses.add(Clause.setting(Kind.START, word, Pieces.fill(first, word)));
            } else if (word.name.startsWith("z_")) {
                throw word.fault(Remarks.quote(word.text) + " has no value; the z of the step before is z_{n-1}");
            } else if (INDEXED_PARAMETER.matcher(word.name).matches() || isSpeltGreek(word, written)) {
                clauses.add(
                        (int) clauses.stream()
                                .takeWhile(it -> it.kind() == Kind.PARAM)
                                .count(),
                        Clause.setting(Kind.PARAM, word, Pieces.fill("0.5", word)));
            }
        }
        return clauses;
    }

    /** Before brackets, gamma and zeta are the functions of those names. */
    private static boolean isSpeltGreek(Piece word, List<Clause> clauses) {
        return Words.greekLetter(word.name).isPresent()
                && !word.is("xi")
                && (word.is("lambda", "alpha", "mu")
                        || clauses.stream()
                                .noneMatch(it -> Pieces.compact(it.right()).contains(word.name + "(")));
    }

    /** Fractint's name for c. It keeps the first c, should the text set that. */
    static List<Clause> withoutPixel(List<Clause> written) {
        Words words = Words.of(written);
        if (words.isDefined("pixel") || !words.readIn(written).contains("pixel")) {
            return written;
        }
        Piece origin = written.get(0).right().get(0);
        List<Clause> clauses = new ArrayList<>(written);
        clauses.removeIf(
                it -> it.target().equals("c") && Pieces.compact(it.right()).equals("pixel"));
        if (clauses.stream().anyMatch(it -> it.target().equals("c"))) {
            clauses.add(0, Clause.setting(Kind.START, origin.asWord("pixel"), List.of(origin.asWord("c"))));
            return clauses;
        }
        return Clause.eachRight(clauses, row -> words.replace(row, Map.of("pixel", List.of(origin.asWord("c")))));
    }
}
