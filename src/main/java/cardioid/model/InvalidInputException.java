package cardioid.model;

/** A value that the user gave cannot be used. The message is one line, written for that user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final int MAX_QUOTED = 40;

    public InvalidInputException(String message) {
        super(message);
    }

    /** The same fault, told with where it lies. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + getMessage());
    }

    /** The user's text, cut and cleaned to fit in a one-line message. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ").strip() + "'";
    }
}
