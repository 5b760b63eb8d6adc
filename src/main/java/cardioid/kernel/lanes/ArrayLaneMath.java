package cardioid.kernel.lanes;

import static cardioid.math.Fma.fma;

import java.util.Arrays;

/**
 * Plain loops over arrays, which the JIT vectorises. They run anywhere and start at once. Each loop is kept small and
 * free of branches, or C2 leaves it scalar.
 */
public final class ArrayLaneMath implements LaneMath {

    @Override
    public int findFinished(Lanes lanes, double[][] rows, double escapeNorm, double tolerance) {
        double[] xs = rows[0];
        double[] ys = rows[1];
        double[] savedX = rows[2];
        double[] savedY = rows[3];
        int found = 0;
        for (int i = lanes.from; i < lanes.count; i++) {
            double x = xs[i];
            double y = ys[i];
            double dx = x - savedX[i];
            double dy = y - savedY[i];
            if (!(fma(x, x, y * y) <= escapeNorm) || fma(dx, dx, dy * dy) < tolerance) {
                lanes.found[found++] = i;
            }
        }
        return found;
    }

    @Override
    public boolean followQuadratic(QuadraticLanes lanes, long done, int steps) {
        return ArrayQuadraticLoops.follow(lanes, done, steps);
    }

    @Override
    public void smoothCounts(double[] counts, int number, int limit) {
        EscapeMark.smoothCounts(counts, 0, number, limit);
    }

    @Override
    public void evaluate(Lanes lanes, Series series, double[][] argument, double[][] value) {
        double[] terms = series.terms;
        Arrays.fill(value[0], lanes.from, lanes.count, terms[terms.length - 2]);
        Arrays.fill(value[1], lanes.from, lanes.count, terms[terms.length - 1]);
        for (int term = terms.length - 4; term >= 0; term -= 2) {
            takeInTerm(lanes, series, term, argument, value);
        }
    }

    /** One step of Horner's rule. */
    private static void takeInTerm(Lanes lanes, Series series, int term, double[][] argument, double[][] value) {
        double[] argumentX = argument[0];
        double[] argumentY = argument[1];
        double[] xs = value[0];
        double[] ys = value[1];
        double centreRe = series.centreRe;
        double centreIm = series.centreIm;
        double re = series.terms[term];
        double im = series.terms[term + 1];
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double byX = argumentX[i] - centreRe;
            double byY = argumentY[i] - centreIm;
            double x = xs[i];
            double y = ys[i];
            xs[i] = fma(x, byX, fma(y, -byY, re));
            ys[i] = fma(x, byY, fma(y, byX, im));
        }
    }

    @Override
    public void perturbQuadratic(DeltaLanes lanes, double[] orbit, int position, int steps, double pixelSize) {
        Arrays.fill(lanes.gain, lanes.from, lanes.count, 1);
        for (int at = 2 * position; at < 2 * (position + steps); at += 2) {
            gatherGain(lanes, 2 * orbit[at], 2 * orbit[at + 1]);
            perturbOnce(lanes, 2 * orbit[at], 2 * orbit[at + 1], pixelSize);
        }
    }

    private static void gatherGain(DeltaLanes lanes, double twiceRe, double twiceIm) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] gain = lanes.gain;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double re = (twiceRe + x[i]) + x[i];
            double im = (twiceIm + y[i]) + y[i];
            gain[i] *= fma(re, re, im * im);
        }
    }

    private static void perturbOnce(DeltaLanes lanes, double twiceRe, double twiceIm, double pixelSize) {
        double[] x = lanes.x;
        double[] y = lanes.y;
        double[] cx = lanes.cx;
        double[] cy = lanes.cy;
        double minusTwiceIm = -twiceIm;
        for (int i = lanes.from, end = lanes.count; i < end; i++) {
            double dx = x[i];
            double dy = y[i];
            double sum = twiceRe + dx;
            x[i] = fma(sum, dx, fma(minusTwiceIm - dy, dy, cx[i] * pixelSize));
            y[i] = fma(sum + dx, dy, fma(twiceIm, dx, cy[i] * pixelSize));
        }
    }

    @Override
    public int review(DeltaLanes lanes, Review review) {
        int found = 0;
        for (int i = lanes.from; i < lanes.count; i++) {
            double x = lanes.x[i];
            double y = lanes.y[i];
            double gain = lanes.gain[i];
            double norm = fma(x, x, y * y);
            double added = fma(lanes.cx[i], lanes.cx[i], lanes.cy[i] * lanes.cy[i]) * review.pixelNorm();
            double expected = fma(lanes.expected[i] + added, gain, added);
            double footprint = lanes.footprint[i] * gain;
            lanes.norm[i] = norm;
            lanes.expected[i] = Math.min(expected, norm);
            lanes.footprint[i] = footprint;
            double re = fma(x, review.scale(), review.re());
            double im = fma(y, review.scale(), review.im());
            if (!(fma(re, re, im * im) <= review.escapeNorm())
                    || norm > expected * GLITCHED
                    || footprint <= review.insideFootprint()) {
                lanes.found[found++] = i;
            }
        }
        return found;
    }

    @Override
    public void findNormRange(DeltaLanes lanes, double[] smallestAndLargest) {
        // Norms are not negative, so their bits order as they do, and integer minima need no care for NaN.
        long smallest = Long.MAX_VALUE;
        long largest = 0;
        for (int i = lanes.from; i < lanes.count; i++) {
            long bits = Double.doubleToRawLongBits(lanes.norm[i]);
            smallest = Math.min(smallest, bits);
            largest = Math.max(largest, bits);
        }
        smallestAndLargest[0] = Double.longBitsToDouble(smallest);
        smallestAndLargest[1] = Double.longBitsToDouble(largest);
    }
}
