package cardioid.kernel.lanes;

/** Multiplying by powers of two that may be too small to matter. */
public final class Scaling {
    /** A smaller factor cannot matter, and products of a few such could be subnormal, which is slow. */
    private static final double SMALLEST_FACTOR = 0x1p-450;

    private Scaling() {}

    /** The factor, or 0 if it is too small to matter. */
    public static double usable(double factor) {
        return factor < SMALLEST_FACTOR ? 0 : factor;
    }
}
