package cardioid.kernel.simd;

import static cardioid.kernel.simd.Vectors.BITS;
import static cardioid.kernel.simd.Vectors.ESCAPE_BITS;
import static cardioid.kernel.simd.Vectors.LANE_NUMBERS;
import static cardioid.kernel.simd.Vectors.SPECIES;
import static cardioid.kernel.simd.Vectors.WIDTH;
import static cardioid.kernel.simd.Vectors.WORD;

import cardioid.kernel.lanes.Lanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Vector loops for plain doubles. Each is the twin of one in the array kernel, operation for operation. */
final class DirectLoops {
    private DirectLoops() {}

    /** Four independent vectors hide the latency of a step. */
    static void iterateQuadratic(Lanes lanes, int steps) {
        for (int i = lanes.from; i < lanes.count; i += 4 * WIDTH) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, lanes.x, i);
            DoubleVector y0 = DoubleVector.fromArray(SPECIES, lanes.y, i);
            DoubleVector cx0 = DoubleVector.fromArray(SPECIES, lanes.cx, i);
            DoubleVector cy0 = DoubleVector.fromArray(SPECIES, lanes.cy, i);
            x0.intoArray(lanes.previousX, i);
            y0.intoArray(lanes.previousY, i);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, lanes.x, i + WIDTH);
            DoubleVector y1 = DoubleVector.fromArray(SPECIES, lanes.y, i + WIDTH);
            DoubleVector cx1 = DoubleVector.fromArray(SPECIES, lanes.cx, i + WIDTH);
            DoubleVector cy1 = DoubleVector.fromArray(SPECIES, lanes.cy, i + WIDTH);
            x1.intoArray(lanes.previousX, i + WIDTH);
            y1.intoArray(lanes.previousY, i + WIDTH);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, lanes.x, i + 2 * WIDTH);
            DoubleVector y2 = DoubleVector.fromArray(SPECIES, lanes.y, i + 2 * WIDTH);
            DoubleVector cx2 = DoubleVector.fromArray(SPECIES, lanes.cx, i + 2 * WIDTH);
            DoubleVector cy2 = DoubleVector.fromArray(SPECIES, lanes.cy, i + 2 * WIDTH);
            x2.intoArray(lanes.previousX, i + 2 * WIDTH);
            y2.intoArray(lanes.previousY, i + 2 * WIDTH);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, lanes.x, i + 3 * WIDTH);
            DoubleVector y3 = DoubleVector.fromArray(SPECIES, lanes.y, i + 3 * WIDTH);
            DoubleVector cx3 = DoubleVector.fromArray(SPECIES, lanes.cx, i + 3 * WIDTH);
            DoubleVector cy3 = DoubleVector.fromArray(SPECIES, lanes.cy, i + 3 * WIDTH);
            x3.intoArray(lanes.previousX, i + 3 * WIDTH);
            y3.intoArray(lanes.previousY, i + 3 * WIDTH);
            for (int step = 0; step < steps; step++) {
                DoubleVector twice0 = x0.add(x0);
                x0 = x0.add(y0).fma(x0.sub(y0), cx0);
                y0 = twice0.fma(y0, cy0);
                DoubleVector twice1 = x1.add(x1);
                x1 = x1.add(y1).fma(x1.sub(y1), cx1);
                y1 = twice1.fma(y1, cy1);
                DoubleVector twice2 = x2.add(x2);
                x2 = x2.add(y2).fma(x2.sub(y2), cx2);
                y2 = twice2.fma(y2, cy2);
                DoubleVector twice3 = x3.add(x3);
                x3 = x3.add(y3).fma(x3.sub(y3), cx3);
                y3 = twice3.fma(y3, cy3);
            }
            x0.intoArray(lanes.x, i);
            y0.intoArray(lanes.y, i);
            x1.intoArray(lanes.x, i + WIDTH);
            y1.intoArray(lanes.y, i + WIDTH);
            x2.intoArray(lanes.x, i + 2 * WIDTH);
            y2.intoArray(lanes.y, i + 2 * WIDTH);
            x3.intoArray(lanes.x, i + 3 * WIDTH);
            y3.intoArray(lanes.y, i + 3 * WIDTH);
        }
    }

    /** Every fold is a pair of masks on the sign bits, so one loop serves all the formulas. */
    static void iteratePowers(Lanes lanes, int steps) {
        long kept = lanes.formula.fold().isAbsolute() ? Long.MAX_VALUE : -1;
        long flipped = lanes.formula.fold().imSign() < 0 ? Long.MIN_VALUE : 0;
        LongVector keep = LongVector.broadcast(BITS, kept);
        LongVector flip = LongVector.broadcast(BITS, flipped);
        int power = lanes.formula.power();
        for (int i = lanes.from; i < lanes.count; i += 2 * WIDTH) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, lanes.x, i);
            DoubleVector y0 = DoubleVector.fromArray(SPECIES, lanes.y, i);
            DoubleVector cx0 = DoubleVector.fromArray(SPECIES, lanes.cx, i);
            DoubleVector cy0 = DoubleVector.fromArray(SPECIES, lanes.cy, i);
            x0.intoArray(lanes.previousX, i);
            y0.intoArray(lanes.previousY, i);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, lanes.x, i + WIDTH);
            DoubleVector y1 = DoubleVector.fromArray(SPECIES, lanes.y, i + WIDTH);
            DoubleVector cx1 = DoubleVector.fromArray(SPECIES, lanes.cx, i + WIDTH);
            DoubleVector cy1 = DoubleVector.fromArray(SPECIES, lanes.cy, i + WIDTH);
            x1.intoArray(lanes.previousX, i + WIDTH);
            y1.intoArray(lanes.previousY, i + WIDTH);
            for (int step = 0; step < steps; step++) {
                DoubleVector fx0 = x0.reinterpretAsLongs().and(keep).reinterpretAsDoubles();
                DoubleVector fy0 = y0.reinterpretAsLongs()
                        .and(keep)
                        .lanewise(VectorOperators.XOR, flip)
                        .reinterpretAsDoubles();
                DoubleVector minusFy0 = fy0.neg();
                DoubleVector px0 = fx0;
                DoubleVector py0 = fy0;
                DoubleVector fx1 = x1.reinterpretAsLongs().and(keep).reinterpretAsDoubles();
                DoubleVector fy1 = y1.reinterpretAsLongs()
                        .and(keep)
                        .lanewise(VectorOperators.XOR, flip)
                        .reinterpretAsDoubles();
                DoubleVector minusFy1 = fy1.neg();
                DoubleVector px1 = fx1;
                DoubleVector py1 = fy1;
                for (int done = 2; done < power; done++) {
                    DoubleVector next0 = px0.fma(fx0, py0.mul(minusFy0));
                    py0 = px0.fma(fy0, py0.mul(fx0));
                    px0 = next0;
                    DoubleVector next1 = px1.fma(fx1, py1.mul(minusFy1));
                    py1 = px1.fma(fy1, py1.mul(fx1));
                    px1 = next1;
                }
                x0 = px0.fma(fx0, py0.fma(minusFy0, cx0));
                y0 = px0.fma(fy0, py0.fma(fx0, cy0));
                x1 = px1.fma(fx1, py1.fma(minusFy1, cx1));
                y1 = px1.fma(fy1, py1.fma(fx1, cy1));
            }
            x0.intoArray(lanes.x, i);
            y0.intoArray(lanes.y, i);
            x1.intoArray(lanes.x, i + WIDTH);
            y1.intoArray(lanes.y, i + WIDTH);
        }
    }

    static int findFinished(Lanes lanes, double tolerance) {
        LongVector toleranceBits = LongVector.broadcast(BITS, Double.doubleToRawLongBits(tolerance));
        int found = 0;
        for (int first = lanes.from; first < lanes.count; first += WORD) {
            LongVector marks = LongVector.zero(BITS);
            for (int i = first, end = Math.min(lanes.count, first + WORD); i < end; i += WIDTH) {
                DoubleVector x = DoubleVector.fromArray(SPECIES, lanes.x, i);
                DoubleVector y = DoubleVector.fromArray(SPECIES, lanes.y, i);
                DoubleVector dx = x.sub(DoubleVector.fromArray(SPECIES, lanes.savedX, i));
                DoubleVector dy = y.sub(DoubleVector.fromArray(SPECIES, lanes.savedY, i));
                LongVector escaped = LongVector.broadcast(BITS, ESCAPE_BITS)
                        .sub(x.fma(x, y.mul(y)).abs().reinterpretAsLongs());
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
