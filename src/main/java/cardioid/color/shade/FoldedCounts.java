package cardioid.color.shade;

import cardioid.model.sample.SmoothCount;

/**
 * The finished pixels of a plain scene in flight, with its logarithmic mapping folded in as well. The routine works
 * them out for some thousands of counts, and a frame then takes one look-up for each pixel, at a third of the cost. The
 * leading bits of a double are near enough to its logarithm to pick the entry.
 */
final class FoldedCounts {
    /** A place in the palette is off by at most 1/4000 of a cycle times the density. Above this that could show. */
    static final double MAX_DENSITY = 8;

    /** This shift leaves a double's exponent and ten bits of its fraction. */
    private static final int SHIFT = 42;

    private static final int FIRST = (int) (Double.doubleToRawLongBits(1) >>> SHIFT);

    /** The entries on each side of the floor: 16 doublings. The few counts beyond those get the last. */
    private static final int SIDE = 16 << 10;

    private static final int INSIDE = 2 * SIDE;
    private static final int UNKNOWN = INSIDE + 1;

    /** Those above the floor, those below it, and then the inside and the unknown. The shader fills them. */
    final int[] pixels = new int[UNKNOWN + 1];

    private final double floor;
    private final double spread;

    FoldedCounts(double floor, double spread) {
        this.floor = floor;
        this.spread = spread;
    }

    /** Writes the count that each of the pixels stands for. */
    void writeCounts(double[] counts) {
        for (int entry = 0; entry < SIDE; entry++) {
            double away = (Double.longBitsToDouble((long) (FIRST + entry) << SHIFT | 1L << (SHIFT - 1)) - 1) * spread;
            counts[entry] = floor + away;
            counts[SIDE + entry] = floor - away;
        }
        counts[INSIDE] = SmoothCount.INSIDE;
        counts[UNKNOWN] = SmoothCount.UNKNOWN;
    }

    void paint(double[] counts, int from, int length, int[] into, int at) {
        double perSpread = 1 / spread;
        for (int i = 0; i < length; i++) {
            double count = counts[from + i];
            int entry = entryOf((count - floor) * perSpread);
            into[at + i] = pixels[entry >= 0 && entry < SIDE ? entry : rareEntry(count)];
        }
    }

    private static int entryOf(double spreads) {
        return (int) (Double.doubleToRawLongBits(spreads + 1) >>> SHIFT) - FIRST;
    }

    private int rareEntry(double count) {
        if (!SmoothCount.escaped(count)) {
            return Double.isNaN(count) ? UNKNOWN : INSIDE;
        }
        return count < floor ? SIDE + Math.min(SIDE - 1, entryOf((floor - count) / spread)) : SIDE - 1;
    }
}
