package cardioid.kernel.plan;

import cardioid.kernel.batch.PixelBatch;

/**
 * Finds the points one pixel to the right of and above those of a batch. Most are in the batch itself, and the others
 * are numbered after it. One thread uses it at a time.
 */
final class Neighbours {
    /** A batch's own points, and two neighbours for each. */
    static final int MAX_POINTS = 3 * PixelBatch.CAPACITY;

    /** A power of 2, so large that the table is never half full. */
    private static final int SLOTS = 8 * PixelBatch.CAPACITY;

    /** Positions that differ by less, in pixels, differ only by rounding. */
    private static final double SAME = 1e-6;

    /** The points by their numbers. */
    final double[] x = new double[MAX_POINTS];

    final double[] y = new double[MAX_POINTS];

    /** For each pixel of the batch, the number of its neighbour. */
    final int[] right = new int[PixelBatch.CAPACITY];

    final int[] up = new int[PixelBatch.CAPACITY];

    /** A hash table of the points' numbers. Numbers from {@link #count} upward are left from earlier batches. */
    private final int[] slots = new int[SLOTS];

    /** The slot that each point has taken. */
    private final int[] slotOf = new int[MAX_POINTS];

    private int count;

    /** Gives the number of points, with the batch's own. */
    int find(PixelBatch batch) {
        count = 0;
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            add(batch.x[pixel], batch.y[pixel], slotFor(batch.x[pixel], batch.y[pixel]));
        }
        for (int pixel = 0; pixel < batch.count(); pixel++) {
            right[pixel] = numberOf(x[pixel] + 1, y[pixel]);
            up[pixel] = numberOf(x[pixel], y[pixel] - 1);
        }
        return count;
    }

    private int numberOf(double atX, double atY) {
        int slot = slotFor(atX, atY);
        return isTaken(slot) ? slots[slot] : add(atX, atY, slot);
    }

    private int add(double atX, double atY, int slot) {
        x[count] = atX;
        y[count] = atY;
        slotOf[count] = slot;
        slots[slot] = count;
        return count++;
    }

    /** The slot of the point at the position, or else a free one for it. */
    private int slotFor(double atX, double atY) {
        int column = (int) atX;
        int row = (int) atY;
        int slot = (column * 0x9E37_79B9 + row * 0x85EB_CA6B) >>> (Integer.SIZE - Integer.numberOfTrailingZeros(SLOTS));
        while (isTaken(slot) && !(Math.abs(x[slots[slot]] - atX) < SAME && Math.abs(y[slots[slot]] - atY) < SAME)) {
            slot = (slot + 1) % SLOTS;
        }
        return slot;
    }

    private boolean isTaken(int slot) {
        return slots[slot] < count && slotOf[slots[slot]] == slot;
    }
}
