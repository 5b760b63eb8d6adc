package cardioid.formula.notation;

import cardioid.formula.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds and replaces the names in a formula, even where they stand in a word with others, as x does in "2ax". */
final class Words {
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
            "rho", "sigma", "tau", "phi", "chi", "psi", "omega");
    private static final String GREEK_LETTERS = "αβγδεζηθκλμνξρστφχψω";

    /** Letters that are common enough in formulas not to hint at a misspelt word. */
    private static final String USUAL_LETTERS = "zcxywie";

    private static final int LONGEST_PRODUCT = 12;

    private final Set<String> defined;

    /** @param defined the names that the text gives a value */
    Words(Set<String> defined) {
        this.defined = defined;
    }

    static Words of(List<Clause> clauses) {
        Set<String> defined = new HashSet<>();
        for (Clause clause : clauses) {
            LeftSide left = clause.left();
            defined.addAll(left == null ? definedIn(clause.right()) : Set.of(left.name().name));
        }
        return new Words(defined);
    }

    static Optional<String> greekLetter(String name) {
        int index = GREEK_NAMES.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(GREEK_LETTERS.substring(index, index + 1));
    }

    /** The names that open a statement, or an item of a list, with an equals sign. */
    static Set<String> definedIn(List<Piece> row) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i + 1 < row.size(); i++) {
            boolean opens = i == 0
                    || row.get(i - 1).is(Piece.LINE_END, ";", ",", ":", "param", "start", "then", "else", "next")
                    || Clauses.opensAside(row.get(i - 1));
            if (opens && row.get(i).isBareWord() && row.get(i + 1).is("=")) {
                names.add(row.get(i).name);
            }
        }
        return names;
    }

    boolean isDefined(String name) {
        return defined.contains(name);
    }

    /** The variables and parameters that the row mentions, in order. A letter's subscript is left out. */
    Set<String> namesIn(List<Piece> row) {
        Set<String> names = new LinkedHashSet<>();
        List<Piece> all = Pieces.all(row);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).isWord() && !(i > 0 && all.get(i - 1).is("smoothing"))) {
                factors(all.get(i), i + 1 < all.size() && all.get(i + 1).isGroup()).stream()
                        .filter(factor -> !Vocabulary.isReserved(factor.name))
                        .forEach(factor -> names.add(factor.name));
            }
        }
        return names;
    }

    Set<String> readIn(List<Clause> clauses) {
        Set<String> names = new LinkedHashSet<>();
        clauses.forEach(clause -> names.addAll(namesIn(clause.right())));
        return names;
    }

    /** Replaces the names all at once. One that has a subscript can become only another word. */
    List<Piece> replace(List<Piece> row, Map<String, List<Piece>> replacements) {
        List<Piece> replaced = Cursor.rewrite(row, cursor -> {
            Piece piece = cursor.take();
            List<Piece> factors = piece.isWord() ? factors(piece, cursor.peek().isGroup()) : List.of();
            if (factors.stream().noneMatch(factor -> replacements.containsKey(factor.name))) {
                cursor.put(piece.isGroup() ? piece.holding(replace(piece.inner, replacements)) : piece);
                return;
            }
            for (Piece factor : factors) {
                List<Piece> value = replacements.get(factor.name);
                cursor.put(value == null ? factor : inPlaceOf(factor, value));
            }
        });
        Piece.checkedSize(replaced);
        return replaced;
    }

    private static Piece inPlaceOf(Piece name, List<Piece> value) {
        return value.size() == 1 && value.get(0).isBareWord()
                ? name.asWord(value.get(0).text).holding(name.inner)
                : Pieces.asOne(value).spaced(name.followsSpace);
    }

    /** A word that looks misspelt is left whole, for the grammar to refuse. */
    List<Piece> factors(Piece word, boolean beforeBracket) {
        String name = word.name;
        if (isKnown(name)
                || name.length() != word.text.length()
                || name.length() > LONGEST_PRODUCT
                || !word.isBareWord()) {
            return List.of(word);
        }
        List<Piece> factors = new ArrayList<>();
        for (int at = 0, end; at < name.length(); at = end) {
            end = name.length();
            while (!isKnown(name.substring(at, end)) || Vocabulary.isKeyword(name.substring(at, end))) {
                end--;
            }
            factors.add(word.letters(at, end));
        }
        boolean looksLikeCall = beforeBracket && name.length() > 2 && !Vocabulary.isFunction(Pieces.last(factors).name);
        return looksMisspelt(factors, looksLikeCall ? 0 : 1) ? List.of(word) : factors;
    }

    /** @param allowed how many unusual letters it may have, before any function */
    private boolean looksMisspelt(List<Piece> factors, int allowed) {
        boolean afterFunction = false;
        int unusual = 0;
        for (Piece factor : factors) {
            boolean isUnusual =
                    factor.isLetter() && !USUAL_LETTERS.contains(factor.name) && !defined.contains(factor.name);
            if (isUnusual && (afterFunction || !Character.isLetter(factor.name.charAt(0)) || ++unusual > allowed)) {
                return true;
            }
            afterFunction |= Vocabulary.isFunction(factor.name);
        }
        return false;
    }

    private boolean isKnown(String name) {
        boolean isLongName = name.equals("pixel") || (GREEK_NAMES.contains(name) && !name.equals("xi"));
        return name.length() == 1 || isLongName || defined.contains(name) || Vocabulary.isReserved(name);
    }
}
