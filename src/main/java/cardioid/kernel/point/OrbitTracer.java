package cardioid.kernel.point;

import cardioid.kernel.lanes.LaneMath;
import cardioid.math.FixedComplex;
import cardioid.model.Formula;
import cardioid.model.PixelGrid;
import cardioid.model.PlanePoint;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.List;

/** Follows a single point in full precision, to show its orbit. */
public final class OrbitTracer {
    private static final int MAX_POINTS_KEPT = 2000;
    private static final int MAX_STEPS = 2_000_000;

    /**
     * An orbit.
     *
     * @param points its first iterates, z₀ included
     * @param escapedAt the first n with |z| past the escape radius, or 0
     * @param period the length of the cycle that it settles into, or 0
     * @param steps how far it was followed
     */
    public record Trace(List<PlanePoint> points, int escapedAt, int period, int steps) {}

    private OrbitTracer() {}

    public static Trace trace(Formula formula, PixelGrid grid, PlanePoint pixel, int limit, CancelToken cancel) {
        long spacingBits = Math.max(0, -grid.spacing().exponent());
        int bits = (int) spacingBits * (formula.isJulia() ? formula.power() : 1) + 96;
        int places = (int) (spacingBits * Math.log10(2)) + 3;
        FixedComplex c = formula.constantFor(pixel).toFixed(bits);
        FixedComplex z = formula.startFor(pixel).toFixed(bits);
        FixedComplex saved = z;
        List<PlanePoint> points = new ArrayList<>();
        int last = Math.min(limit, MAX_STEPS);
        for (int n = 0; n <= last; n++) {
            cancel.throwIfCancelled();
            if (n < MAX_POINTS_KEPT) {
                points.add(new PlanePoint(z.decimalRe(places), z.decimalIm(places)));
            }
            if (n > 0 && z.rounded().abs().toDouble() > Math.sqrt(LaneMath.ESCAPE_NORM)) {
                return new Trace(points, n, 0, n);
            }
            if (n > 0 && isWithin(z, saved, 64 - bits)) {
                return new Trace(points, 0, periodOf(formula, z, c, 80 - bits, n), n);
            }
            saved = Integer.bitCount(n) == 1 ? z : saved;
            z = formula.next(z, c);
        }
        return new Trace(points, 0, 0, last);
    }

    private static boolean isWithin(FixedComplex a, FixedComplex b, int exponent) {
        return a.minus(b).rounded().exponent() < exponent;
    }

    /** An orbit that spirals in comes back after a multiple of its period first, so this looks again more loosely. */
    private static int periodOf(Formula formula, FixedComplex start, FixedComplex c, int exponent, int atMost) {
        FixedComplex z = formula.next(start, c);
        int period = 1;
        for (; period < atMost && !isWithin(z, start, exponent); period++) {
            z = formula.next(z, c);
        }
        return period;
    }
}
