package cardioid.kernel.simd;

import cardioid.formula.graph.Exit;
import cardioid.kernel.lanes.Lanes;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector loops share. No helper takes or returns a vector: if C2 declined to inline one, every vector that
 * passed through it would be boxed. For the same reason the loops are unrolled by hand.
 *
 * <p>Masks are slow on Java 17, so the searches use none. Numbers that are not negative order as their bits do, with
 * NaN last, so the sign of the difference of their bits compares them.
 */
final class Vectors {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();

    /** A search marks this many lanes in the bits of one long. */
    static final int WORD = Long.SIZE;

    static final VectorSpecies<Long> BITS = LongVector.SPECIES_PREFERRED;
    static final long[] LANE_NUMBERS = LongStream.range(0, WORD).toArray();
    static final long ESCAPE_BITS = Double.doubleToRawLongBits(Exit.ESCAPE_NORM);

    private Vectors() {}

    /** Appends to {@link Lanes#found} the lanes in use that the word marks, and gives the new count. */
    static int collect(Lanes lanes, int first, long marks, int found) {
        int count = found;
        long left = marks & (-1L >>> Math.max(0, first + WORD - lanes.count));
        for (; left != 0; left &= left - 1) {
            lanes.found[count++] = first + Long.numberOfTrailingZeros(left);
        }
        return count;
    }
}
