package cardioid.kernel.simd;

import static cardioid.kernel.simd.Vectors.BITS;
import static cardioid.kernel.simd.Vectors.LANE_NUMBERS;
import static cardioid.kernel.simd.Vectors.SPECIES;
import static cardioid.kernel.simd.Vectors.WIDTH;
import static cardioid.kernel.simd.Vectors.WORD;

import cardioid.kernel.lanes.Lanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector loop for plain doubles. It is the twin of one in the array kernel, operation for operation. */
final class DirectLoops {
    private DirectLoops() {}

    static int findFinished(Lanes lanes, double[][] rows, double escapeNorm, double tolerance) {
        LongVector escapeBits = LongVector.broadcast(BITS, Double.doubleToRawLongBits(escapeNorm));
        LongVector toleranceBits = LongVector.broadcast(BITS, Double.doubleToRawLongBits(tolerance));
        double[] xs = rows[0];
        double[] ys = rows[1];
        double[] savedX = rows[2];
        double[] savedY = rows[3];
        int found = 0;
        for (int first = lanes.from; first < lanes.count; first += WORD) {
            LongVector marks = LongVector.zero(BITS);
            for (int i = first, end = Math.min(lanes.count, first + WORD); i < end; i += WIDTH) {
                DoubleVector x = DoubleVector.fromArray(SPECIES, xs, i);
                DoubleVector y = DoubleVector.fromArray(SPECIES, ys, i);
                DoubleVector dx = x.sub(DoubleVector.fromArray(SPECIES, savedX, i));
                DoubleVector dy = y.sub(DoubleVector.fromArray(SPECIES, savedY, i));
                LongVector escaped = escapeBits.sub(x.fma(x, y.mul(y)).abs().reinterpretAsLongs());
                LongVector cycling = dx.fma(dx, dy.mul(dy)).reinterpretAsLongs().sub(toleranceBits);
                marks = marks.or(escaped.or(cycling)
                        .lanewise(VectorOperators.LSHR, 63)
                        .lanewise(VectorOperators.LSHL, LongVector.fromArray(BITS, LANE_NUMBERS, i - first)));
            }
            found = Vectors.collect(lanes, first, marks.reduceLanes(VectorOperators.OR), found);
        }
        return found;
    }
}
