package cardioid.formula.graph;

/** The names of the inputs that a program may read besides its variables and parameters. No text can spell them. */
public final class Inputs {
    /** The pixel, or the constant of a Julia set. */
    public static final String C = "#c";

    /** Where z starts: the program's choice, the user's, or the pixel of a Julia set. */
    public static final String FIRST_Z = "#z0";

    /** The pixel's column + i row. */
    public static final String POSITION = "#position";

    /** The picture's width + i height, in pixels. */
    public static final String SIZE = "#size";

    public static final String LIMIT = "#limit";
    public static final String CENTRE = "#centre";

    /** The view's width + i height, in the plane. */
    public static final String EXTENT = "#extent";

    /** In degrees. */
    public static final String ROTATION = "#rotation";

    private Inputs() {}

    /** The input that holds a parameter's value. A variable of the same name may start from it. */
    public static String parameter(String name) {
        return "$" + name;
    }

    public static boolean isParameter(String input) {
        return input.startsWith("$");
    }

    /** A variable that a reader keeps for itself. */
    public static String hidden(String name) {
        return "%" + name;
    }

    /** Whether the input tells about the picture, so that a point of the plane alone does not decide its orbit. */
    public static boolean isOfPicture(String name) {
        return name.startsWith("#") && !name.equals(C) && !name.equals(FIRST_Z);
    }
}
