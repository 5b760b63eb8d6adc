package cardioid.render.survey;

/** Why a picture shows nothing, where its user cannot have meant that. */
public enum Blank {
    NO_ORBIT_STOPS("No orbit of this formula stops, so the whole picture has the inside colour."),
    NO_VALUE("The colouring has no value in this view. It may divide by 0, as 1/previous does at the first step."),
    NO_LAYER_SHOWS("No layer shows: each is hidden, is a mask, or has an opacity of 0.");

    /** A colouring that shows something where no orbit stops. */
    public static final String INSIDE_COLORING = "inside = arg(z) / (2 pi)";

    private final String message;

    Blank(String message) {
        this.message = message;
    }

    /** For a user who can press a button that applies {@link #INSIDE_COLORING}. */
    public String message() {
        return message;
    }

    /** For a user of the command line. */
    public String withAdvice() {
        return this == NO_ORBIT_STOPS
                ? message + " To colour the inside, add --color-by \"" + INSIDE_COLORING + "\"."
                : message;
    }
}
