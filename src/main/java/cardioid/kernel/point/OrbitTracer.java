package cardioid.kernel.point;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.FixedPointStep;
import cardioid.math.FixedComplex;
import cardioid.model.Formula;
import cardioid.model.PixelGrid;
import cardioid.model.PlanePoint;
import cardioid.work.CancelToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a single point, to show its orbit: that of a power map in full precision, and any other in doubles. */
public final class OrbitTracer {
    private static final int MAX_POINTS_KEPT = 2000;
    private static final double FARTHEST_KEPT = 1e30;
    private static final int MAX_STEPS = 2_000_000;

    /**
     * An orbit.
     *
     * @param points its first iterates, z₀ included
     * @param stoppedBy the kind of exit that ended it after its last step, if one did
     * @param period the length of the cycle that it settles into, or 0
     * @param steps how far it was followed
     */
    public record Trace(List<PlanePoint> points, Exit.@Nullable Kind stoppedBy, int period, int steps) {}

    private OrbitTracer() {}

    public static Trace trace(Formula formula, PixelGrid grid, PlanePoint pixel, int limit, CancelToken cancel) {
        PowerMap map = formula.dynamics().powerMap();
        int last = Math.min(limit, MAX_STEPS);
        return map != null ? exactly(formula, map, grid, pixel, last, cancel) : inDoubles(formula, pixel, last, cancel);
    }

    private static Trace inDoubles(Formula formula, PlanePoint pixel, int last, CancelToken cancel) {
        PointOrbit orbit = formula.dynamics().newOrbit();
        orbit.begin(
                formula.constantFor(pixel).rough(),
                formula.isJulia() || formula.start() != null
                        ? formula.startFor(pixel).rough()
                        : null);
        List<PlanePoint> points = new ArrayList<>();
        List<Point> saved = orbit.variables();
        Exit exit = null;
        for (int n = 0; ; n++) {
            cancel.throwIfCancelled();
            if (n < MAX_POINTS_KEPT && orbit.z().abs() < FARTHEST_KEPT) {
                points.add(new PlanePoint(
                        BigDecimal.valueOf(orbit.z().re()),
                        BigDecimal.valueOf(orbit.z().im())));
            }
            if (exit != null || n == last) {
                return new Trace(points, exit == null ? null : exit.kind(), 0, n);
            }
            if (n > 0 && isWithin(orbit.variables(), saved, 1e-14)) {
                return new Trace(points, null, periodOf(orbit, n), n);
            }
            saved = Integer.bitCount(n) == 1 ? orbit.variables() : saved;
            exit = orbit.step();
        }
    }

    private static boolean isWithin(List<Point> some, List<Point> others, double distance) {
        return IntStream.range(0, some.size()).allMatch(i -> some.get(i).distanceTo(others.get(i)) < distance);
    }

    private static int periodOf(PointOrbit orbit, int atMost) {
        List<Point> start = orbit.variables();
        int period = 0;
        do {
            orbit.step();
            period++;
        } while (period < atMost && !isWithin(orbit.variables(), start, 1e-9));
        return period;
    }

    private static Trace exactly(
            Formula formula, PowerMap map, PixelGrid grid, PlanePoint pixel, int last, CancelToken cancel) {
        long spacingBits = Math.max(0, -grid.finestSpacing().exponent());
        int bits = (int) spacingBits * (formula.isJulia() ? map.degree() : 1) + 96;
        int places = (int) (spacingBits * Math.log10(2)) + 3;
        FixedComplex c = formula.constantFor(pixel).toFixed(bits);
        FixedComplex z = formula.startFor(pixel).toFixed(bits);
        FixedComplex saved = z;
        List<PlanePoint> points = new ArrayList<>();
        for (int n = 0; n <= last; n++) {
            cancel.throwIfCancelled();
            if (n < MAX_POINTS_KEPT) {
                points.add(new PlanePoint(z.decimalRe(places), z.decimalIm(places)));
            }
            if (n > 0 && z.rounded().abs().toDouble() > Math.sqrt(Exit.ESCAPE_NORM)) {
                return new Trace(points, Exit.Kind.ESCAPE, 0, n);
            }
            if (n > 0 && isWithin(z, saved, 64 - bits)) {
                return new Trace(points, null, periodOf(map.exact(), z, c, 80 - bits, n), n);
            }
            saved = Integer.bitCount(n) == 1 ? z : saved;
            z = map.exact().next(z, c);
        }
        return new Trace(points, null, 0, last);
    }

    private static boolean isWithin(FixedComplex a, FixedComplex b, int exponent) {
        return a.minus(b).rounded().exponent() < exponent;
    }

    /** An orbit that spirals in comes back after a multiple of its period first, so this looks again more loosely. */
    private static int periodOf(FixedPointStep step, FixedComplex start, FixedComplex c, int exponent, int atMost) {
        FixedComplex z = step.next(start, c);
        int period = 1;
        for (; period < atMost && !isWithin(z, start, exponent); period++) {
            z = step.next(z, c);
        }
        return period;
    }
}
