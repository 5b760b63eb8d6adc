package cardioid.kernel.point;

import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.formula.graph.Exit;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.program.DoublesProbe;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.big.BigComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.PlanePoint;
import cardioid.work.CancelToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a single point, to show its orbit: in full precision for a power map or a deep view, and otherwise in
 * doubles.
 */
public final class OrbitTracer {
    /** Only so many first points are kept for drawing. The orbit is followed on, to find how it ends. */
    private static final int MAX_POINTS_KEPT = 2000;

    private static final double FARTHEST_KEPT = 1e30;

    /** A cap on the limit, which bounds the wait for an orbit that neither stops nor settles. */
    private static final int MAX_STEPS = 2_000_000;

    /** In doubles: how closely an orbit must return to have settled, and the looser test that finds its period. */
    private static final double SETTLED_WITHIN = 1e-14;

    private static final double PERIOD_WITHIN = 1e-9;

    /** In full precision: the bits beyond those that tell pixels apart, and how many the same two tests ignore. */
    private static final int GUARD_BITS = 96;

    private static final int SETTLED_BUT_FOR_BITS = 64;
    private static final int PERIOD_BUT_FOR_BITS = 80;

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
        KernelView view = new KernelView(formula, grid, limit, Tracking.NOTHING);
        int last = Math.min(limit, MAX_STEPS);
        return cancel.govern(() -> formula.dynamics().powerMap() != null || DoublesProbe.needsPerturbation(view)
                ? exactly(view, pixel, last, cancel)
                : inDoubles(view, pixel, last, cancel));
    }

    private static Trace inDoubles(KernelView view, PlanePoint pixel, int last, CancelToken cancel) {
        Formula formula = view.formula();
        PixelMap around = view.grid().positionsAround(pixel);
        Map<String, Point> picture = new HashMap<>(view.pictureInputs());
        picture.put(Inputs.POSITION, new Point(Math.floor(around.x0()), Math.floor(around.y0())));
        PointOrbit orbit = formula.dynamics().newOrbit(picture);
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
            if (n > 0 && isWithin(orbit.variables(), saved, SETTLED_WITHIN)) {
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
        } while (period < atMost && !isWithin(orbit.variables(), start, PERIOD_WITHIN));
        return period;
    }

    private static Trace exactly(KernelView view, PlanePoint pixel, int last, CancelToken cancel) {
        Map<String, Point> picture = PhasedProgram.pictureOf(view);
        long spacingBits = Math.max(0, -view.grid().finestSpacing().exponent());
        int bits =
                (int) spacingBits * PhasedProgram.of(view.formula(), picture, 0).squeezingPower() + GUARD_BITS;
        int places = (int) (spacingBits * Math.log10(2)) + 3;
        ExactOrbit orbit = new ExactOrbit(PhasedProgram.of(view.formula(), picture, bits), bits);
        orbit.begin(pixel.toBig(bits));
        IntPredicate isBack = returnTo(orbit, bits);
        List<PlanePoint> points = new ArrayList<>();
        Exit exit = null;
        for (int n = 0; ; n++) {
            cancel.throwIfCancelled();
            if (n < MAX_POINTS_KEPT && orbit.z().magnitude() < Math.getExponent(FARTHEST_KEPT)) {
                points.add(PlanePoint.of(orbit.z(), places));
            }
            if (exit != null || n == last) {
                return new Trace(points, exit == null ? null : exit.kind(), 0, n);
            }
            if (n > 0 && isBack.test(SETTLED_BUT_FOR_BITS)) {
                return new Trace(points, null, periodOf(orbit, bits, n), n);
            }
            isBack = Integer.bitCount(n) == 1 ? returnTo(orbit, bits) : isBack;
            exit = orbit.step().exitTaken();
        }
    }

    /** A test of whether the orbit is back where it is now, but for so many of its last bits. */
    private static IntPredicate returnTo(ExactOrbit orbit, int bits) {
        List<BigComplex> state = orbit.state();
        int phase = orbit.phase();
        return lastBits -> orbit.phase() == phase
                && IntStream.range(0, state.size())
                        .allMatch(i ->
                                orbit.state().get(i).minus(state.get(i), bits).magnitude() < lastBits - bits);
    }

    /** An orbit that spirals in comes back after a multiple of its period first, so this looks again more loosely. */
    private static int periodOf(ExactOrbit orbit, int bits, int atMost) {
        IntPredicate isBack = returnTo(orbit, bits);
        int period = 0;
        do {
            orbit.step();
            period++;
        } while (period < atMost && !isBack.test(PERIOD_BUT_FOR_BITS));
        return period;
    }
}
