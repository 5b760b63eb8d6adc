package cardioid.formula.text;

import java.util.ArrayList;
import java.util.List;

/** Finds the words of a colouring that have their meaning only in one place, and are free names everywhere else. */
final class Phrases {
    private Phrases() {}

    /**
     * The same tokens, but that "from", "to" and "by" in a line of parameters are signs, and that a pair such as
     * "inside color" before a line's equals sign is one name.
     */
    static List<Token> mark(List<Token> words) {
        List<Token> marked = new ArrayList<>();
        boolean declares = false;
        int joined = -1;
        for (int i = 0; i < words.size(); i++) {
            Token word = words.get(i);
            declares = word.is("param") || (declares && !word.endsStatement());
            if (declares && word.is("from", "to", "by") && !words.get(i + 1).is("=")) {
                marked.add(new Token(Token.Kind.SYMBOL, word.text(), word.start(), word.end()));
            } else if ((i == 0 || words.get(i - 1).endsStatement())
                    && word.is(Results.OUTSIDE, Results.INSIDE)
                    && words.get(i + 1).is(Results.COLOR, "colour", Results.OPACITY)
                    && words.get(i + 2).is("=")) {
                Token second = words.get(i + 1);
                String what = second.is(Results.OPACITY) ? Results.OPACITY : Results.COLOR;
                marked.add(new Token(Token.Kind.WORD, word.text() + " " + what, word.start(), second.end()));
                joined = i + 1;
            } else if (i != joined) {
                marked.add(word);
            }
        }
        return marked;
    }
}
