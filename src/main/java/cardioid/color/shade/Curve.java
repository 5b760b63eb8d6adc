package cardioid.color.shade;

import cardioid.formula.code.Lookup;
import java.util.function.DoubleUnaryOperator;

/** A function from 0 to 1, tabled as short straight lines. Beyond those it is level, and NaN stays NaN. */
final class Curve implements Lookup {
    /** A multiple of 255, so that every level of 8 bits has an exact entry. */
    private static final int PIECES = 4 * 255;

    /** The last is repeated, so that 1 too has an entry after it. */
    private final double[] heights = new double[PIECES + 2];

    Curve(DoubleUnaryOperator function) {
        for (int i = 0; i < heights.length; i++) {
            heights[i] = function.applyAsDouble(Math.min(1, (double) i / PIECES));
        }
    }

    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            double position = keys[i] < 0 ? 0 : keys[i] > 1 ? PIECES : keys[i] * PIECES;
            int piece = (int) position;
            entries[i] = heights[piece] + (heights[piece + 1] - heights[piece]) * (position - piece);
        }
    }
}
