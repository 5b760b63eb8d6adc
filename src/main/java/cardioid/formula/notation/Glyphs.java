package cardioid.formula.notation;

import java.text.Normalizer;

/** What the characters of Unicode stand for in mathematics. */
final class Glyphs {
    /** Each entry is some characters, a space, and what any of them is read as. */
    private static final String[] READINGS = {
        "−–—‐‑‒― -",
        "×✕✖⨯·⋅∙•∗⋆ *",
        "÷∕⁄ᐟ /",
        "ˆ ^",
        "′’´ '",
        "∣│‖∥ |",
        "→↦⟶⟼⇒➔⇌⇄ ->",
        "←⟵≔≡≜≝≈ =",
        "≤⩽ <=",
        "≥⩾ >=",
        "≠ !=",
        "ⅈⅉ𝚤ı i",
        "\u0304\u0305¯‾ ¯",
        "⋯ ...",
        "。 .",
        "ℂ C"
    };

    /** Letters that are words of their own, and the words. */
    private static final String WORD_GLYPHS = "πℜℑ√∛";

    private static final String[] WORDS = {"pi", "re", "im", "sqrt", "cbrt"};

    // Cyrillic and Greek letters that look like Latin ones, and those.
    private static final String LOOK_ALIKES = "асеіјорѕхуАВСЕНІКМОРТХοΖΟ";
    private static final String LATIN = "aceijopsxyABCEHIKMOPTXoZO";

    private Glyphs() {}

    /** Styled, wide, raised and lowered characters become ordinary ones. A word gets a space on either side. */
    static String plain(int glyph) {
        String text = Character.toString(glyph);
        if (glyph < 128) {
            return text;
        }
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC);
        for (String form : new String[] {text, folded}) {
            if (form.length() == 1 && WORD_GLYPHS.contains(form)) {
                return " " + WORDS[WORD_GLYPHS.indexOf(form)] + " ";
            }
            for (String reading : READINGS) {
                int space = reading.indexOf(' ');
                if (form.codePointCount(0, form.length()) == 1
                        && reading.substring(0, space).contains(form)) {
                    return reading.substring(space + 1);
                }
            }
        }
        return isFraction(glyph) ? "(" + folded.replace('⁄', '/') + ")" : folded;
    }

    /** Such as ½. */
    static boolean isFraction(int glyph) {
        return (glyph >= '¼' && glyph <= '¾') || (glyph >= '⅐' && glyph <= '⅞');
    }

    static boolean isLowered(int glyph) {
        return (glyph >= '₀' && glyph <= 'ₜ') || (glyph >= 'ᵢ' && glyph <= 'ᵪ') || glyph == 'ⱼ';
    }

    static boolean isRaised(int glyph) {
        boolean raisedLetter = Character.getType(glyph) == Character.MODIFIER_LETTER
                && !isLowered(glyph)
                && !Normalizer.isNormalized(Character.toString(glyph), Normalizer.Form.NFKC);
        return raisedLetter || "¹²³ᐟ".indexOf(glyph) >= 0 || (glyph >= '⁰' && glyph <= 'ⁿ');
    }

    /** The word in Latin letters if all of it looks like them, and otherwise unchanged. */
    static String inLatin(String word) {
        StringBuilder latin = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            int twin = LOOK_ALIKES.indexOf(letter);
            if (twin < 0 && letter >= 128) {
                return word;
            }
            latin.append(twin < 0 ? letter : LATIN.charAt(twin));
        }
        return latin.toString();
    }

    /** Whether a letter is really something else, as ⁿ, ⅇ and a Cyrillic с are. */
    static boolean isDisguised(String letter) {
        String plain = plain(letter.codePointAt(0));
        boolean isGreek = Character.UnicodeScript.of(plain.codePointAt(0)) == Character.UnicodeScript.GREEK;
        return !inLatin(letter).equals(letter) || (!plain.equals(letter) && !isGreek);
    }
}
