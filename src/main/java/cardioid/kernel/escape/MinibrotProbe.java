package cardioid.kernel.escape;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.KernelView;
import cardioid.model.fractal.Formula;
import cardioid.model.view.ImageSize;
import java.util.List;
import java.util.Objects;

/**
 * Tells whether a view that doubles could draw lies in a minibrot, where the deep kernel is quicker for taking a period
 * at a step. It follows a few pixels in doubles, and knows only z^p + c.
 */
final class MinibrotProbe {
    /** A wider view can be filled only by a minibrot too large to be a true copy. */
    private static final int LOG2_OF_WIDEST_SPACING = -24;

    /** A step of a shallow minibrot's map costs about ten of the formula's, and must gain severalfold. */
    private static final int SHORTEST_PERIOD = 24;

    /** Pixels must stay by the critical point for so many steps and periods, to pay for the way in and out. */
    private static final int FEWEST_STEPS = 3000;

    private static final int FEWEST_PERIODS = 8;

    /** Longer periods are not looked for, since every view at such a depth pays for the look. */
    private static final int LONGEST_PERIOD = 10_000;

    /** The orbit's other points are at least this many times as far from 0 as the minibrot's are. */
    private static final double CLEARANCE = 32;

    /** In its own units, an orbit that stays is within this of 0. */
    private static final double REACH = 2.5;

    /**
     * The probes, in shares of the picture's width and height. Two must stay, since the centre alone may be in a speck.
     */
    private static final List<Point> PLACES = List.of(
            new Point(0.5, 0.5), new Point(0.3, 0.3), new Point(0.7, 0.3), new Point(0.3, 0.7), new Point(0.7, 0.7));

    private MinibrotProbe() {}

    static boolean findsOneIn(KernelView view) {
        Formula formula = view.formula();
        PowerMap map = formula.dynamics().powerMap();
        boolean hasCheapMap = map != null
                && map.isPure()
                && formula.startsAtZero()
                && view.radius() == null
                && view.tracking().statistic().tallyCount() == 0;
        if (!hasCheapMap || view.limit() < FEWEST_STEPS || view.grid().spacing().exponent() > LOG2_OF_WIDEST_SPACING) {
            return false;
        }
        PixelPlacer placer = new PixelPlacer(view.grid());
        ImageSize size = view.grid().size();
        int staying = 0;
        for (Point place : PLACES) {
            Point c = placer.at(place.re() * size.width(), place.im() * size.height());
            staying += staysInOne(c, Objects.requireNonNull(map).degree(), view.limit()) ? 1 : 0;
        }
        return staying > 1;
    }

    private static boolean staysInOne(Point c, int degree, int limit) {
        Point z = c;
        double closest = 1;
        // How much a difference has grown since the first step.
        double gain = 1;
        for (int period = 1; period <= Math.min(LONGEST_PERIOD, limit / FEWEST_PERIODS) && z.abs() < REACH; period++) {
            if (z.abs() < closest) {
                double size = StrictMath.pow(gain, -1.0 / (degree - 1));
                if (period >= SHORTEST_PERIOD
                        && size * CLEARANCE < closest
                        && keepsReturning(c, degree, period, REACH * size)) {
                    return true;
                }
                closest = z.abs();
            }
            gain *= degree * power(z, degree - 1).abs();
            z = power(z, degree).plus(c);
        }
        return false;
    }

    private static boolean keepsReturning(Point c, int degree, int period, double radius) {
        Point z = Point.ZERO;
        for (int step = 1; step <= Math.max(FEWEST_STEPS, FEWEST_PERIODS * period); step++) {
            z = power(z, degree).plus(c);
            if (step % period == 0 && !(z.abs() <= radius)) {
                return false;
            }
        }
        return true;
    }

    private static Point power(Point z, int degree) {
        Point product = z;
        for (int factor = 1; factor < degree; factor++) {
            product = product.times(z);
        }
        return product;
    }
}
