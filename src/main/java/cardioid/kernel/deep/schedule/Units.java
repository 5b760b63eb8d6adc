package cardioid.kernel.deep.schedule;

/**
 * Chooses the power of 2 in which a group stores δ. Between the two exponents δ is stored as it is, with a unit of 0.
 * Its square, and those of lanes far smaller, must then still fit a double.
 *
 * @param finest a smaller difference tells nothing, so no unit is chosen for it
 */
public record Units(long finest, long lowest, long highest) {
    /** Units are multiples of this, so that lanes which are rebased at different times can share one again. */
    private static final long STEP = 64;

    /** For differences of about 2^exponent. */
    public long of(long exponent) {
        long told = Math.max(finest, exponent);
        return told >= lowest && told <= highest ? 0 : Math.floorDiv(told + STEP / 2, STEP) * STEP;
    }
}
