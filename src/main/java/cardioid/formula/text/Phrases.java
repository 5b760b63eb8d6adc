package cardioid.formula.text;

import java.util.ArrayList;
import java.util.List;

/** Finds the words of a colouring that have their meaning only in one place, and are free names everywhere else. */
final class Phrases {
    private Phrases() {}

    /** The same tokens, but that "from", "to" and "by" in a line of parameters are signs. */
    static List<Token> mark(List<Token> words) {
        List<Token> marked = new ArrayList<>();
        boolean declares = false;
        for (int i = 0; i < words.size(); i++) {
            Token word = words.get(i);
            declares = word.is("param") || (declares && !word.endsStatement());
            if (declares && word.is("from", "to", "by") && !words.get(i + 1).is("=")) {
                marked.add(new Token(Token.Kind.SYMBOL, word.text(), word.start(), word.end()));
            } else {
                marked.add(word);
            }
        }
        return marked;
    }
}
