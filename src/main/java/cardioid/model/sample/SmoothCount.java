package cardioid.model.sample;

/** The special values that a pixel's smooth count can take. */
public final class SmoothCount {
    /** The orbit was drawn into a cycle, so no limit would let it escape. */
    public static final double INSIDE = Double.POSITIVE_INFINITY;

    /** The orbit reached the iteration limit. A higher one may let it escape. */
    public static final double UNESCAPED = Double.MAX_VALUE;

    /** Not computed yet. */
    public static final double UNKNOWN = Double.NaN;

    private SmoothCount() {}

    public static boolean escaped(double count) {
        return count < UNESCAPED;
    }
}
