package cardioid.kernel.deep;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.math.FloatExp;
import cardioid.math.MatrixExp;

/**
 * Describes a BLA whose reference runs along a fold, as the Burning Ship's does on the real axis. Both sides fold onto
 * one, so the map is linear in the size of that part of δ, as long as δc never turns the part's sign.
 *
 * @param part 0 for the real part, and 1 for the imaginary one
 * @param clearance the part of δ must be at least this many times that of δc
 */
record OnFold(int part, FloatExp clearance) {
    /** The map's factor for this part. Along a fold a map is diagonal, so one entry tells all. */
    FloatExp entryOf(MatrixExp map) {
        return new FloatExp(part == 0 ? map.xx() : map.yy(), map.exponent());
    }

    /** The map with the sign of its input's part turned. */
    MatrixExp turned(MatrixExp map) {
        return map.times(new MatrixExp(part == 0 ? -1 : 1, 0, 0, part == 0 ? 1 : -1, 0));
    }

    /** The least ratio of δ to δc in this part, over the lanes. */
    FloatExp clearanceOf(DeltaLanes lanes, long unit, FloatExp cSpacing) {
        double[] deltas = part == 0 ? lanes.x : lanes.y;
        double[] pixels = part == 0 ? lanes.cx : lanes.cy;
        double least = Double.MAX_VALUE;
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            double ratio = Math.abs(deltas[lane] / pixels[lane]);
            least = ratio < least ? ratio : least;
        }
        return cSpacing.mantissa() == 0 || least == Double.MAX_VALUE
                ? Bla.CERTAIN_FAILURE
                : new FloatExp(least, unit).dividedBy(cSpacing);
    }

    /** Brings every lane to the positive side. */
    void fold(DeltaLanes lanes) {
        double[] deltas = part == 0 ? lanes.x : lanes.y;
        for (int row = part; row < lanes.jacobian.length; row += 2) {
            for (int lane = lanes.from; lane < lanes.count; lane++) {
                lanes.jacobian[row][lane] *= deltas[lane] < 0 ? -1 : 1;
            }
        }
        for (int lane = lanes.from; lane < lanes.count; lane++) {
            deltas[lane] = Math.abs(deltas[lane]);
        }
    }
}
