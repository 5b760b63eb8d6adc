package cardioid.kernel.simd;

import static cardioid.kernel.simd.Vectors.BITS;
import static cardioid.kernel.simd.Vectors.LANE_NUMBERS;
import static cardioid.kernel.simd.Vectors.SPECIES;
import static cardioid.kernel.simd.Vectors.WIDTH;
import static cardioid.kernel.simd.Vectors.WORD;

import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.LaneMath;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Vector loops for perturbation. Each is the twin of one in the array kernel, operation for operation. */
final class PerturbedLoops {
    private PerturbedLoops() {}

    /** Two independent vectors hide most of a step's latency. A third would not fit AVX2's 16 registers. */
    static void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize) {
        for (int i = lanes.from; i < lanes.count; i += 2 * WIDTH) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, lanes.x, i);
            DoubleVector y0 = DoubleVector.fromArray(SPECIES, lanes.y, i);
            DoubleVector cx0 = DoubleVector.fromArray(SPECIES, lanes.cx, i).mul(pixelSize);
            DoubleVector cy0 = DoubleVector.fromArray(SPECIES, lanes.cy, i).mul(pixelSize);
            DoubleVector gain0 = DoubleVector.broadcast(SPECIES, 1.0);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, lanes.x, i + WIDTH);
            DoubleVector y1 = DoubleVector.fromArray(SPECIES, lanes.y, i + WIDTH);
            DoubleVector cx1 =
                    DoubleVector.fromArray(SPECIES, lanes.cx, i + WIDTH).mul(pixelSize);
            DoubleVector cy1 =
                    DoubleVector.fromArray(SPECIES, lanes.cy, i + WIDTH).mul(pixelSize);
            DoubleVector gain1 = DoubleVector.broadcast(SPECIES, 1.0);
            for (int at = 2 * position; at < 2 * (position + steps); at += 2) {
                DoubleVector twiceRe = DoubleVector.broadcast(SPECIES, 2 * orbit[at]);
                DoubleVector twiceIm = DoubleVector.broadcast(SPECIES, 2 * orbit[at + 1]);
                DoubleVector minusTwiceIm = twiceIm.neg();
                DoubleVector sum0 = twiceRe.add(x0);
                DoubleVector re0 = sum0.add(x0);
                DoubleVector minusSum0 = minusTwiceIm.sub(y0);
                DoubleVector minusIm0 = minusSum0.sub(y0);
                gain0 = gain0.mul(re0.fma(re0, minusIm0.mul(minusIm0)));
                DoubleVector next0 = sum0.fma(x0, minusSum0.fma(y0, cx0));
                y0 = re0.fma(y0, twiceIm.fma(x0, cy0));
                x0 = next0;
                DoubleVector sum1 = twiceRe.add(x1);
                DoubleVector re1 = sum1.add(x1);
                DoubleVector minusSum1 = minusTwiceIm.sub(y1);
                DoubleVector minusIm1 = minusSum1.sub(y1);
                gain1 = gain1.mul(re1.fma(re1, minusIm1.mul(minusIm1)));
                DoubleVector next1 = sum1.fma(x1, minusSum1.fma(y1, cx1));
                y1 = re1.fma(y1, twiceIm.fma(x1, cy1));
                x1 = next1;
            }
            x0.intoArray(lanes.x, i);
            y0.intoArray(lanes.y, i);
            gain0.intoArray(lanes.gain, i);
            x1.intoArray(lanes.x, i + WIDTH);
            y1.intoArray(lanes.y, i + WIDTH);
            gain1.intoArray(lanes.gain, i + WIDTH);
        }
    }

    static int review(DeltaLanes lanes, LaneMath.Review review) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, review.scale());
        DoubleVector referenceRe = DoubleVector.broadcast(SPECIES, review.re());
        DoubleVector referenceIm = DoubleVector.broadcast(SPECIES, review.im());
        LongVector insideBits = LongVector.broadcast(BITS, Double.doubleToRawLongBits(review.insideFootprint()) + 1);
        LongVector escapeBits = LongVector.broadcast(BITS, Double.doubleToRawLongBits(review.escapeNorm()));
        int found = 0;
        for (int first = lanes.from; first < lanes.count; first += WORD) {
            LongVector marks = LongVector.zero(BITS);
            for (int i = first, end = Math.min(lanes.count, first + WORD); i < end; i += WIDTH) {
                DoubleVector x = DoubleVector.fromArray(SPECIES, lanes.x, i);
                DoubleVector y = DoubleVector.fromArray(SPECIES, lanes.y, i);
                DoubleVector cx = DoubleVector.fromArray(SPECIES, lanes.cx, i);
                DoubleVector cy = DoubleVector.fromArray(SPECIES, lanes.cy, i);
                DoubleVector gain = DoubleVector.fromArray(SPECIES, lanes.gain, i);
                DoubleVector before = DoubleVector.fromArray(SPECIES, lanes.footprint, i);
                LongVector norm = x.fma(x, y.mul(y)).reinterpretAsLongs();
                DoubleVector added = cx.fma(cx, cy.mul(cy)).mul(review.pixelNorm());
                DoubleVector expected = DoubleVector.fromArray(SPECIES, lanes.expected, i)
                        .add(added)
                        .fma(gain, added);
                DoubleVector footprint = before.mul(gain);
                norm.reinterpretAsDoubles().intoArray(lanes.norm, i);
                norm.min(expected.reinterpretAsLongs()).reinterpretAsDoubles().intoArray(lanes.expected, i);
                footprint.intoArray(lanes.footprint, i);
                DoubleVector re = x.fma(scale, referenceRe);
                DoubleVector im = y.fma(scale, referenceIm);
                LongVector escaped = escapeBits.sub(re.fma(re, im.mul(im)).abs().reinterpretAsLongs());
                LongVector imprecise =
                        expected.mul(LaneMath.GLITCHED).reinterpretAsLongs().sub(norm);
                LongVector inside = footprint.abs().reinterpretAsLongs().sub(insideBits);
                marks = marks.or(escaped.or(imprecise)
                        .or(inside)
                        .lanewise(VectorOperators.LSHR, 63)
                        .lanewise(VectorOperators.LSHL, LongVector.fromArray(BITS, LANE_NUMBERS, i - first)));
            }
            found = Vectors.collect(lanes, first, marks.reduceLanes(VectorOperators.OR), found);
        }
        return found;
    }

    /** Norms are not negative, so their bits order as they do, and integer minima need no care for NaN. */
    static void findNormRange(DeltaLanes lanes, double[] smallestAndLargest) {
        // Pads the last vector with a value that changes neither extreme.
        DoubleVector.broadcast(SPECIES, lanes.norm[lanes.from]).intoArray(lanes.norm, lanes.count);
        LongVector smallest = LongVector.broadcast(BITS, Long.MAX_VALUE);
        LongVector largest = LongVector.zero(BITS);
        for (int i = lanes.from; i < lanes.count; i += WIDTH) {
            LongVector bits = DoubleVector.fromArray(SPECIES, lanes.norm, i).reinterpretAsLongs();
            smallest = smallest.min(bits);
            largest = largest.max(bits);
        }
        // The lanes past the last are free, so the vectors are read lane by lane there.
        smallest.reinterpretAsDoubles().intoArray(lanes.norm, lanes.count);
        largest.reinterpretAsDoubles().intoArray(lanes.norm, lanes.count + WIDTH);
        smallestAndLargest[0] = lanes.norm[lanes.count];
        smallestAndLargest[1] = lanes.norm[lanes.count + WIDTH];
        for (int i = lanes.count + 1; i < lanes.count + WIDTH; i++) {
            smallestAndLargest[0] = Math.min(smallestAndLargest[0], lanes.norm[i]);
            smallestAndLargest[1] = Math.max(smallestAndLargest[1], lanes.norm[i + WIDTH]);
        }
    }
}
