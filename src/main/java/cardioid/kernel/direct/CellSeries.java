package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMath;
import cardioid.model.view.Axes;
import cardioid.model.view.PlanePoint;
import cardioid.work.CancelToken;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Skips the steps of z² + c during which a cell of the grid still moves as one smooth patch. It follows z as a
 * polynomial in t, the position within a disc around the cell, with a bound on the terms that are cut off (series
 * approximation, after K. I. Martin). One thread uses it at a time.
 */
final class CellSeries {
    /** The highest power that is kept. More would skip further, at a cost that grows as the square. */
    private static final int ORDER = 8;

    /** Pixels. What is cut off moves none of them by more. */
    private static final double MAX_DISPLACEMENT = 0x1p-14;

    /** A shorter skip is not taken, since evaluating the series costs about half this many steps. */
    private static final int SHORTEST_SKIP = 12;

    /** Half the usual escape radius. */
    private static final double LARGEST_Z = 128;

    /** A patch that has shrunk this far lies inside, and its high terms would soon be subnormal, which is slow. */
    private static final double SMALLEST_PATCH = 0x1p-64;

    /** What {@link #follow} gives for a cell that lies wholly inside the set. */
    static final int ALL_INSIDE = -1;

    /**
     * An orbit is inside once |dz/dz₁|·n² is below this. An escaping one falls lowest in a parabolic gate, and there
     * only to about 1.
     */
    private static final double INSIDE_DERIVATIVE = 0x1p-16;

    /** The search ends once the error is this share of the patch's size, since from there it only grows. */
    private static final double HOPELESS_ERROR = 0x1p-6;

    private static final int STEPS_BETWEEN_CANCELS = 4096;

    private final KernelView view;

    /** Of the disc, in the plane. */
    private final double radius;

    /** The displacement that is allowed, in radii of the disc. */
    private final double tolerance;

    /** No pixel of the cell has escaped while the bound on |z| is below this. */
    private final double largestZ;

    private final @Nullable Point julia;
    private final LaneMath.Series series = new LaneMath.Series(ORDER);

    /** Re and im of each coefficient. */
    private final double[] terms = new double[2 * (ORDER + 1)];

    /** For each power, a bound on the sizes of the terms from it upward, summed. */
    private final double[] tails = new double[ORDER + 2];

    /** Bounds over the disc: on what has been cut off, on |z|, and from below on |dz/dt|. */
    private double error;

    private double largest;
    private double leastSlope;

    /** @param pixels the radius of the disc */
    CellSeries(KernelView view, double pixels) {
        this.view = view;
        Axes axes = view.grid().viewport().axes();
        radius = pixels * axes.longest() * view.grid().spacing().toDouble();
        tolerance = MAX_DISPLACEMENT * axes.shortest() / (pixels * axes.longest());
        largestZ = Math.min(LARGEST_Z, Math.sqrt(view.handOverNorm()));
        PlanePoint constant = view.formula().julia();
        julia = constant == null ? null : constant.rough();
    }

    /** Gives the steps that the pixels around the point can skip, which may be 0, or else {@link #ALL_INSIDE}. */
    int follow(Point middle, CancelToken cancel) {
        int steps = lastGoodStep(middle, cancel);
        series.centreRe = middle.re();
        series.centreIm = middle.im();
        double scale = 1;
        for (int i = 0; i < terms.length; i += 2) {
            series.terms[i] *= scale;
            series.terms[i + 1] *= scale;
            scale /= radius;
        }
        return steps < SHORTEST_SKIP ? Math.min(0, steps) : steps;
    }

    /** z after the steps that {@link #follow} gave, as a polynomial in the pixel's point. */
    LaneMath.Series polynomial() {
        return series;
    }

    /**
     * Leaves in the series the last polynomial that was good enough, and gives its steps. It looks farther than the
     * first that is not, since dz/dt can pass near 0 and recover, and since a rough one can still prove inside.
     */
    private int lastGoodStep(Point middle, CancelToken cancel) {
        Point c = julia != null ? julia : middle;
        Arrays.fill(terms, 0);
        terms[0] = middle.re();
        terms[1] = middle.im();
        terms[2] = radius;
        error = 0;
        measure();
        // A bound on |dz/dz₁|. Only the orbit of 0 must be inside once that has shrunk.
        double stretch = julia == null && view.findsInterior() ? 1 : Double.POSITIVE_INFINITY;
        int good = 0;
        for (int steps = 1; steps < view.limit() && isOfUse(); steps++) {
            stretch *= 2 * (largest + error);
            if (stretch * (steps + 1) * (steps + 1) < INSIDE_DERIVATIVE) {
                return ALL_INSIDE;
            }
            error = (2 * largest + error) * error + cutOff();
            square();
            terms[0] += c.re();
            terms[1] += c.im();
            terms[2] += julia != null ? 0 : radius;
            measure();
            if (error <= tolerance * leastSlope && largest + error < largestZ) {
                System.arraycopy(terms, 0, series.terms, 0, terms.length);
                good = steps;
            }
            if (steps % STEPS_BETWEEN_CANCELS == 0) {
                cancel.throwIfCancelled();
            }
        }
        return good;
    }

    private boolean isOfUse() {
        return error < HOPELESS_ERROR * tails[1] && largest + error < largestZ && tails[1] > SMALLEST_PATCH;
    }

    /** A bound on the terms of the square that are above the order. */
    private double cutOff() {
        double sum = 0;
        for (int power = 1; power <= ORDER; power++) {
            sum += (tails[power] - tails[power + 1]) * tails[ORDER + 1 - power];
        }
        return sum;
    }

    private void measure() {
        double bending = 0;
        for (int power = ORDER; power > 1; power--) {
            double size = Math.abs(terms[2 * power]) + Math.abs(terms[2 * power + 1]);
            tails[power] = tails[power + 1] + size;
            bending += power * size;
        }
        double linear = Math.sqrt(terms[2] * terms[2] + terms[3] * terms[3]);
        tails[1] = tails[2] + linear;
        largest = tails[1] + Math.sqrt(terms[0] * terms[0] + terms[1] * terms[1]);
        leastSlope = linear - bending;
    }

    /** In place, from the highest term, since each needs only those up to itself. */
    private void square() {
        for (int at = 2 * ORDER; at >= 0; at -= 2) {
            double re = 0;
            double im = 0;
            int low = 0;
            for (; low < at - low; low += 2) {
                re += terms[low] * terms[at - low] - terms[low + 1] * terms[at - low + 1];
                im += terms[low] * terms[at - low + 1] + terms[low + 1] * terms[at - low];
            }
            boolean hasMiddle = 2 * low == at;
            re = 2 * re + (hasMiddle ? (terms[low] + terms[low + 1]) * (terms[low] - terms[low + 1]) : 0);
            terms[at + 1] = 2 * (im + (hasMiddle ? terms[low] * terms[low + 1] : 0));
            terms[at] = re;
        }
    }
}
