package cardioid.kernel.lanes;

/** Multiplying by powers of two that may be too small to matter. */
public final class Scaling {
    /** A smaller factor cannot matter, and its products could be subnormal, which is slow. */
    private static final double SMALLEST_FACTOR = 0x1p-450;

    private Scaling() {}

    public static double usable(double factor) {
        return factor < SMALLEST_FACTOR ? 0 : factor;
    }
}
