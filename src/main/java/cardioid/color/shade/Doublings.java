package cardioid.color.shade;

import cardioid.formula.code.Lookup;
import cardioid.math.FastLog;

/** log₂(1 + |x|) with the sign of x, from the table of {@link FastLog}. It is nearly linear close to 0. */
final class Doublings implements Lookup {
    @Override
    public void read(double[] keys, double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            double doublings = FastLog.log2(1 + Math.abs(keys[i]));
            entries[i] = keys[i] < 0 ? -doublings : doublings;
        }
    }
}
