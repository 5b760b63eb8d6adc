package cardioid.kernel.simd;

import cardioid.kernel.Lanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector loops share. No helper takes or returns a vector: if C2 declined to inline one, every vector that
 * passed through it would be boxed. For the same reason the loops are unrolled by hand.
 */
final class Vectors {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();

    private Vectors() {}

    /** Appends to {@link Lanes#found} the lanes of one vector whose mark is not zero, and gives the new count. */
    static int collect(Lanes lanes, int first, int found) {
        int count = found;
        for (int i = 0, end = Math.min(WIDTH, lanes.count - first); i < end; i++) {
            lanes.found[count] = first + i;
            count += (int) lanes.marks[i];
        }
        return count;
    }
}
