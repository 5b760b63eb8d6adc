package cardioid.color.shade;

import cardioid.formula.code.Lookup;
import cardioid.math.FastLog;

/**
 * log₂(1 + |x|) with the sign of x, which is nearly linear close to 0. It follows the same straight lines as {@link
 * FastLog}. For the usual keys each line has an entry of its own, picked by the leading bits of 1 + x, which halves the
 * work.
 */
final class Doublings implements Lookup {
    /** This shift leaves a double's exponent, and the bits of its fraction that pick a line. */
    private static final int SHIFT = 52 - FastLog.INDEX_BITS;

    private static final int FIRST = (int) (Double.doubleToRawLongBits(1) >>> SHIFT);

    /** Eight doublings. Few pixels lie higher, and a longer table would slow the start of a command. */
    private static final int LINES = 8 << FastLog.INDEX_BITS;

    private static final double[] INTERCEPTS = new double[LINES];
    private static final double[] SLOPES = new double[LINES];

    static {
        int perDoubling = 1 << FastLog.INDEX_BITS;
        for (int line = 0; line < perDoubling; line++) {
            double left = 1 + (double) line / perDoubling;
            SLOPES[line] = (FastLog.log2(left + 1.0 / perDoubling) - FastLog.log2(left)) * perDoubling;
            INTERCEPTS[line] = FastLog.log2(left) - SLOPES[line] * left;
        }
        for (int line = perDoubling; line < LINES; line++) {
            SLOPES[line] = SLOPES[line - perDoubling] / 2;
            INTERCEPTS[line] = INTERCEPTS[line - perDoubling] + 1;
        }
    }

    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = 1 + keys[i];
            int line = (int) (Double.doubleToRawLongBits(sum) >>> SHIFT) - FIRST;
            entries[i] = line >= 0 && line < LINES ? INTERCEPTS[line] + SLOPES[line] * sum : beyondTable(keys[i]);
        }
    }

    private static double beyondTable(double key) {
        return key < 0 ? -FastLog.log2(1 - key) : FastLog.log2(1 + key);
    }
}
