package cardioid.kernel.simd;

import static cardioid.kernel.simd.Vectors.BITS;
import static cardioid.kernel.simd.Vectors.LANE_NUMBERS;
import static cardioid.kernel.simd.Vectors.SPECIES;
import static cardioid.kernel.simd.Vectors.WIDTH;
import static cardioid.kernel.simd.Vectors.WORD;

import cardioid.formula.code.Primitive;
import cardioid.kernel.lanes.EscapeMark;
import cardioid.kernel.lanes.LaneMath;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.QuadraticLanes;
import cardioid.model.sample.SmoothCount;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Vector loops for plain doubles. Each is the twin of one in the array kernel, operation for operation. */
final class DirectLoops {
    private static final long UNESCAPED_BITS = Double.doubleToRawLongBits(SmoothCount.UNESCAPED);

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

    static boolean followQuadratic(QuadraticLanes lanes, long done, int steps) {
        int count = lanes.all.count;
        Arrays.fill(lanes.marks, lanes.all.from, count, EscapeMark.NONE);
        // The lanes past the last must not keep it waiting.
        Arrays.fill(lanes.marks, count, count + 4 * WIDTH, -1);
        boolean allEscaped = true;
        for (int i = lanes.all.from; i < count; i += 4 * WIDTH) {
            allEscaped &= followQuadratic(lanes, i, EscapeMark.BIAS + done, steps);
        }
        return allEscaped;
    }

    /** Four independent vectors hide a step's latency. C2 boxes marks that are not stored after each stride. */
    private static boolean followQuadratic(QuadraticLanes lanes, int i, long biasedStep, int steps) {
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, lanes.x, i);
        DoubleVector y0 = DoubleVector.fromArray(SPECIES, lanes.y, i);
        DoubleVector cx0 = DoubleVector.fromArray(SPECIES, lanes.cx, i);
        DoubleVector cy0 = DoubleVector.fromArray(SPECIES, lanes.cy, i);
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, lanes.x, i + WIDTH);
        DoubleVector y1 = DoubleVector.fromArray(SPECIES, lanes.y, i + WIDTH);
        DoubleVector cx1 = DoubleVector.fromArray(SPECIES, lanes.cx, i + WIDTH);
        DoubleVector cy1 = DoubleVector.fromArray(SPECIES, lanes.cy, i + WIDTH);
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, lanes.x, i + 2 * WIDTH);
        DoubleVector y2 = DoubleVector.fromArray(SPECIES, lanes.y, i + 2 * WIDTH);
        DoubleVector cx2 = DoubleVector.fromArray(SPECIES, lanes.cx, i + 2 * WIDTH);
        DoubleVector cy2 = DoubleVector.fromArray(SPECIES, lanes.cy, i + 2 * WIDTH);
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, lanes.x, i + 3 * WIDTH);
        DoubleVector y3 = DoubleVector.fromArray(SPECIES, lanes.y, i + 3 * WIDTH);
        DoubleVector cx3 = DoubleVector.fromArray(SPECIES, lanes.cx, i + 3 * WIDTH);
        DoubleVector cy3 = DoubleVector.fromArray(SPECIES, lanes.cy, i + 3 * WIDTH);
        boolean allEscaped = false;
        for (int taken = QuadraticLanes.STRIDE; taken <= steps; taken += QuadraticLanes.STRIDE) {
            for (int step = 0; step < QuadraticLanes.STRIDE; step++) {
                DoubleVector next0 = x0.add(y0).fma(x0.sub(y0), cx0);
                y0 = y0.fma(x0.add(x0), cy0);
                x0 = next0;
                DoubleVector next1 = x1.add(y1).fma(x1.sub(y1), cx1);
                y1 = y1.fma(x1.add(x1), cy1);
                x1 = next1;
                DoubleVector next2 = x2.add(y2).fma(x2.sub(y2), cx2);
                y2 = y2.fma(x2.add(x2), cy2);
                x2 = next2;
                DoubleVector next3 = x3.add(y3).fma(x3.sub(y3), cx3);
                y3 = y3.fma(x3.add(x3), cy3);
                x3 = next3;
            }
            long rest = biasedStep + taken;
            LongVector norm0 = x0.fma(x0, y0.mul(y0)).reinterpretAsLongs();
            LongVector mark0 = LongVector.fromArray(BITS, lanes.marks, i);
            mark0 = mark0.min(norm0.and(EscapeMark.NORM_BITS).add(rest));
            mark0.intoArray(lanes.marks, i);
            LongVector norm1 = x1.fma(x1, y1.mul(y1)).reinterpretAsLongs();
            LongVector mark1 = LongVector.fromArray(BITS, lanes.marks, i + WIDTH);
            mark1 = mark1.min(norm1.and(EscapeMark.NORM_BITS).add(rest));
            mark1.intoArray(lanes.marks, i + WIDTH);
            LongVector norm2 = x2.fma(x2, y2.mul(y2)).reinterpretAsLongs();
            LongVector mark2 = LongVector.fromArray(BITS, lanes.marks, i + 2 * WIDTH);
            mark2 = mark2.min(norm2.and(EscapeMark.NORM_BITS).add(rest));
            mark2.intoArray(lanes.marks, i + 2 * WIDTH);
            LongVector norm3 = x3.fma(x3, y3.mul(y3)).reinterpretAsLongs();
            LongVector mark3 = LongVector.fromArray(BITS, lanes.marks, i + 3 * WIDTH);
            mark3 = mark3.min(norm3.and(EscapeMark.NORM_BITS).add(rest));
            mark3.intoArray(lanes.marks, i + 3 * WIDTH);
            if ((taken & QuadraticLanes.STRIDE) == 0
                    && mark0.and(mark1).and(mark2.and(mark3)).reduceLanes(VectorOperators.AND) < 0) {
                allEscaped = true;
                break;
            }
        }
        x0.intoArray(lanes.x, i);
        y0.intoArray(lanes.y, i);
        x1.intoArray(lanes.x, i + WIDTH);
        y1.intoArray(lanes.y, i + WIDTH);
        x2.intoArray(lanes.x, i + 2 * WIDTH);
        y2.intoArray(lanes.y, i + 2 * WIDTH);
        x3.intoArray(lanes.x, i + 3 * WIDTH);
        y3.intoArray(lanes.y, i + 3 * WIDTH);
        return allEscaped;
    }

    static void smoothCounts(double[] counts, int number, int limit) {
        int whole = number - number % WIDTH;
        for (int i = 0; i < whole; i += WIDTH) {
            LongVector mark = DoubleVector.fromArray(SPECIES, counts, i).reinterpretAsLongs();
            LongVector bits = mark.sub(EscapeMark.BIAS).and(EscapeMark.NORM_BITS);
            for (int round = 0; round < 2; round++) {
                DoubleVector t = bits.and(EscapeMark.MANTISSA)
                        .or(EscapeMark.ONE)
                        .reinterpretAsDoubles()
                        .sub(1);
                DoubleVector sum = DoubleVector.broadcast(SPECIES, EscapeMark.logTerm(0));
                for (int term = 1; term < EscapeMark.LOG_TERM_COUNT; term++) {
                    sum = sum.fma(t, DoubleVector.broadcast(SPECIES, EscapeMark.logTerm(term)));
                }
                DoubleVector exponent = bits.lanewise(VectorOperators.LSHR, Primitive.MANTISSA_BITS)
                        .or(EscapeMark.TWO_TO_52)
                        .reinterpretAsDoubles()
                        .sub(Primitive.BIASED);
                bits = sum.fma(t, exponent).reinterpretAsLongs();
            }
            DoubleVector step = mark.and(EscapeMark.STEP_BITS)
                    .or(EscapeMark.TWO_TO_52)
                    .reinterpretAsDoubles()
                    .sub(0x1p52);
            DoubleVector smooth = step.add(2).sub(bits.reinterpretAsDoubles());
            // All ones where the count is within the limit. On x86, Java 17 cannot compile a mask of two lanes.
            LongVector within = DoubleVector.broadcast(SPECIES, limit - 2.0)
                    .sub(smooth)
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHR, 63)
                    .sub(1);
            LongVector count =
                    smooth.reinterpretAsLongs().sub(UNESCAPED_BITS).and(within).add(UNESCAPED_BITS);
            // All ones where the count is not a mark, and so stays.
            LongVector stays = mark.lanewise(VectorOperators.LSHR, 63).sub(1);
            count.add(mark.sub(count).and(stays)).reinterpretAsDoubles().intoArray(counts, i);
        }
        EscapeMark.smoothCounts(counts, whole, number, limit);
    }

    static void evaluate(Lanes lanes, LaneMath.Series series, double[][] argument, double[][] value) {
        double[] terms = series.terms;
        for (int i = lanes.from; i < lanes.count; i += 2 * WIDTH) {
            DoubleVector byX0 = DoubleVector.fromArray(SPECIES, argument[0], i).sub(series.centreRe);
            DoubleVector byY0 = DoubleVector.fromArray(SPECIES, argument[1], i).sub(series.centreIm);
            DoubleVector minusByY0 = byY0.neg();
            DoubleVector byX1 =
                    DoubleVector.fromArray(SPECIES, argument[0], i + WIDTH).sub(series.centreRe);
            DoubleVector byY1 =
                    DoubleVector.fromArray(SPECIES, argument[1], i + WIDTH).sub(series.centreIm);
            DoubleVector minusByY1 = byY1.neg();
            DoubleVector x0 = DoubleVector.broadcast(SPECIES, terms[terms.length - 2]);
            DoubleVector y0 = DoubleVector.broadcast(SPECIES, terms[terms.length - 1]);
            DoubleVector x1 = x0;
            DoubleVector y1 = y0;
            for (int term = terms.length - 4; term >= 0; term -= 2) {
                DoubleVector re = DoubleVector.broadcast(SPECIES, terms[term]);
                DoubleVector im = DoubleVector.broadcast(SPECIES, terms[term + 1]);
                DoubleVector next0 = x0.fma(byX0, y0.fma(minusByY0, re));
                y0 = x0.fma(byY0, y0.fma(byX0, im));
                x0 = next0;
                DoubleVector next1 = x1.fma(byX1, y1.fma(minusByY1, re));
                y1 = x1.fma(byY1, y1.fma(byX1, im));
                x1 = next1;
            }
            x0.intoArray(value[0], i);
            y0.intoArray(value[1], i);
            x1.intoArray(value[0], i + WIDTH);
            y1.intoArray(value[1], i + WIDTH);
        }
    }
}
