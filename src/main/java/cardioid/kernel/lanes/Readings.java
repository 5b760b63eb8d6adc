package cardioid.kernel.lanes;

/** The places in {@code Samples.readings}, which tell a typed colouring how an orbit ended. */
public final class Readings {
    public static final int STEPS = 0;

    /** The last point, as re and im. */
    public static final int Z = 1;

    public static final int FIRST_TALLY = 3;

    private Readings() {}
}
