package cardioid.kernel.deep.skip;

import cardioid.math.FloatExp;
import cardioid.math.LinearMap;

/**
 * Describes a BLA whose reference runs along a fold, as the Burning Ship's does on the real axis. Both sides fold onto
 * one, so the map is linear as long as δc never turns the sign of z's part across the fold.
 *
 * @param part 0 for the real part, and 1 for the imaginary one
 * @param clearance that part of z must be at least this many times that of c
 * @param isOnIt whether the reference lies exactly on the fold. The BLA then takes the size of δ's part. Otherwise it
 *     serves only the lanes on the reference's side.
 */
public record Fold(int part, FloatExp clearance, boolean isOnIt) {
    /** The map's factor for this part. Along a fold a map is diagonal, so one entry tells all. */
    public FloatExp entryOf(LinearMap map) {
        return map.entry(3 * part);
    }

    /** The map with the sign of its input's part turned. */
    public LinearMap turned(LinearMap map) {
        return map.times(LinearMap.ofPlane(part == 0 ? -1 : 1, 0, 0, part == 0 ? 1 : -1, 0));
    }
}
