package cardioid.kernel.cycle;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.point.Renormalization;
import cardioid.model.fractal.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The period, the multiplier and the distance from the edge, for pixels whose orbits never stop. Each is NaN where no
 * attracting cycle is found. One thread uses it at a time.
 */
public final class Cycles {
    /** The Jacobian grows with the square of their number, and so does the code. A formula with more gets no cycles. */
    private static final int MOST_VARIABLES = 6;

    /** A low limit leaves many pixels inside whose cycles take longer than that to show. */
    private static final int FEWEST_STEPS = 400;

    /** In widths of the view: the move over which the multiplier's change is measured. */
    private static final double NUDGE = 1e-6;

    /** The least such move, as a share of the point's size, so that it is not lost to rounding. */
    private static final double LEAST_NUDGE = 0x1p-44;

    /** Under z², the spread at a small distance d from the circle is this over d, squared: 1 / √(4 ln 2). */
    private static final double SPREAD_AT_UNIT_DISTANCE = 0.6;

    public final double[] period = new double[PixelBatch.CAPACITY];
    public final double[] multiplierRe = new double[PixelBatch.CAPACITY];
    public final double[] multiplierIm = new double[PixelBatch.CAPACITY];

    /** In widths of the view. */
    public final double[] distance = new double[PixelBatch.CAPACITY];

    private final Shared shared;
    private final List<CycleSolver> solvers = new ArrayList<>();
    private final double[] re = new double[PixelBatch.CAPACITY];
    private final double[] im = new double[PixelBatch.CAPACITY];
    private final double[][] slopes = new double[2][PixelBatch.CAPACITY];

    /** What all of a view's workers share. */
    public static final class Shared {
        private final KernelView view;
        private final boolean wantsDistance;
        private final LaneMathSelector selector;
        private @Nullable List<CyclePlane> planes;

        public Shared(KernelView view, boolean wantsDistance, LaneMathSelector selector) {
            this.view = view;
            this.wantsDistance = wantsDistance;
            this.selector = selector;
        }

        /** In the order to try them. Finding a minibrot's takes a while, so it waits for the first inside pixel. */
        private synchronized List<CyclePlane> planes() {
            if (planes == null) {
                List<CyclePlane> found = new ArrayList<>();
                Renormalization.of(view.formula(), view.grid(), view.limit())
                        .ifPresent(copy -> found.add(CyclePlane.of(copy, view.grid(), selector)));
                if (view.formula().dynamics().program().variables().size() <= MOST_VARIABLES) {
                    found.add(CyclePlane.of(view, selector));
                }
                planes = found;
            }
            return planes;
        }
    }

    public Cycles(Shared shared) {
        this.shared = shared;
    }

    /** Fills the arrays for the batch's pixels. */
    public void find(PixelBatch batch) {
        for (double[] row : List.of(period, multiplierRe, multiplierIm, distance)) {
            Arrays.fill(row, 0, batch.count(), Double.NaN);
        }
        List<CyclePlane> planes = batch.count() == 0 ? List.of() : shared.planes();
        boolean[] isTaken = new boolean[batch.count()];
        for (int i = 0; i < planes.size(); i++) {
            CyclePlane plane = planes.get(i);
            if (solvers.size() == i) {
                solvers.add(new CycleSolver(plane.code()));
            }
            plane.placer().place(batch, re, im);
            int[] pixels = IntStream.range(0, batch.count())
                    .filter(pixel -> !isTaken[pixel]
                            && plane.pointOf(re[pixel], im[pixel]).abs() < plane.reach())
                    .toArray();
            for (int pixel : pixels) {
                isTaken[pixel] = true;
            }
            if (pixels.length > 0) {
                solve(plane, solvers.get(i), pixels);
            }
        }
    }

    private void solve(CyclePlane plane, CycleSolver solver, int[] pixels) {
        int limit = Math.max(FEWEST_STEPS, shared.view.limit() / plane.period());
        load(plane, solver, pixels);
        solver.solve(limit, (pixel, steps, multiplier) -> {
            period[pixel] = (double) steps * plane.period();
            multiplierRe[pixel] = multiplier.re();
            multiplierIm[pixel] = multiplier.im();
        });
        Formula formula = shared.view.formula();
        if (shared.wantsDistance && formula.usesC() && !formula.isJulia()) {
            measureByMultiplier(plane, solver, pixels);
        } else if (shared.wantsDistance) {
            load(plane, solver, pixels);
            solver.spread(limit, distance);
            double width = plane.widthAxes().get(0).abs();
            for (int pixel : pixels) {
                distance[pixel] = SPREAD_AT_UNIT_DISTANCE / Math.sqrt(distance[pixel]) / width;
            }
        }
    }

    private void load(CyclePlane plane, CycleSolver solver, int[] pixels) {
        solver.clear();
        for (int pixel : pixels) {
            Point point = plane.pointOf(re[pixel], im[pixel]);
            solver.add(pixel, point.re(), point.im());
        }
    }

    /**
     * The root μ of the multiplier whose order is the degree less 1 maps a component onto the unit disc. So by Koebe's
     * theorem (1 − |μ|²) / 2|μ′| is within a factor of 2 of the distance, and near a smooth edge it is the distance.
     */
    private void measureByMultiplier(CyclePlane plane, CycleSolver solver, int[] pixels) {
        double root = 1.0 / (plane.degree() - 1);
        double size = Math.max(
                1, plane.period() == 1 ? shared.view.grid().viewport().centre().distanceFromOrigin() : 0);
        for (int axis = 0; axis < 2; axis++) {
            Point across = plane.widthAxes().get(axis);
            double widths = Math.max(NUDGE, LEAST_NUDGE * size / across.abs());
            double[] slope = slopes[axis];
            for (int pixel : pixels) {
                // A cycle that so small a move destroys is on the edge.
                slope[pixel] = Double.POSITIVE_INFINITY;
            }
            solver.move(across.times(new Point(widths, 0)), (pixel, steps, moved) -> {
                Point before = new Point(multiplierRe[pixel], multiplierIm[pixel]);
                slope[pixel] = changeOfRoot(before.abs(), moved.distanceTo(before), root) / widths;
            });
        }
        for (int pixel : pixels) {
            double radius = power(new Point(multiplierRe[pixel], multiplierIm[pixel]).abs(), root);
            double slope = new Point(slopes[0][pixel], slopes[1][pixel]).abs() / Math.sqrt(2);
            distance[pixel] = (1 - radius * radius) / (2 * slope);
        }
    }

    /** How far a root of a number of this size moves, when the number moves by the change. */
    private static double changeOfRoot(double size, double change, double root) {
        return change < size ? root * power(size, root) * change / size : power(change, root);
    }

    private static double power(double base, double exponent) {
        return exponent == 1 ? base : StrictMath.pow(base, exponent);
    }
}
