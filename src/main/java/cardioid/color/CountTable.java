package cardioid.color;

import java.util.function.DoubleToIntFunction;

/**
 * The usual colouring as one look-up for each pixel, for the frames of a flight. The leading bits of a double are its
 * logarithm, near enough, so they serve as the index. A colour is off by at most 1/4000 of a cycle at density 1.
 */
final class CountTable {
    /** The error grows with the density, and above this it could show as bands. */
    static final double MAX_DENSITY = 8;

    /**
     * The table has 2¹⁰ entries for each doubling. Half a step is 2⁻¹¹ of the value, and at 0.3 cycles for each
     * doubling that is 0.3·log₂(1 + 2⁻¹¹) of a cycle, which gives the bound above.
     */
    private static final int STEP_BITS = 10;
    /** A double has 52 bits of fraction. This shift leaves its exponent and the first STEP_BITS of those. */
    private static final int SHIFT = 52 - STEP_BITS;

    private static final long FIRST = Double.doubleToRawLongBits(1) >>> SHIFT;
    /** Twelve doublings. The few counts that lie more than 2¹² spreads above the floor are coloured exactly. */
    private static final int LENGTH = 12 << STEP_BITS;

    private final int[] table = new int[LENGTH];
    private final double floor;
    private final double perSpread;
    private final DoubleToIntFunction exact;

    /** @param exact gives the colour of any count, and of the special values in SmoothCount */
    CountTable(double floor, double perSpread, DoubleToIntFunction exact) {
        this.floor = floor;
        this.perSpread = perSpread;
        this.exact = exact;
        for (int index = 0; index < LENGTH; index++) {
            double middle = Double.longBitsToDouble((FIRST + index) << SHIFT | 1L << (SHIFT - 1));
            table[index] = exact.applyAsInt(floor + (middle - 1) / perSpread);
        }
    }

    void colorize(double[] counts, int from, int length, int[] target, int targetFrom) {
        for (int i = 0; i < length; i++) {
            double count = counts[from + i];
            long index = (Double.doubleToRawLongBits((count - floor) * perSpread + 1) >>> SHIFT) - FIRST;
            target[targetFrom + i] = index >= 0 && index < LENGTH ? table[(int) index] : exact.applyAsInt(count);
        }
    }
}
