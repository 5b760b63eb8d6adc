package cardioid.formula.notation;

/** Helps to word what is said about a text. */
final class Remarks {
    private static final int LONGEST_QUOTE = 40;

    private Remarks() {}

    /** On one line, and shortened if it is long. */
    static String quote(String text) {
        String line = text.replaceAll("[\\s\\p{C}\\p{Z}]+", " ").strip();
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "'";
    }
}
