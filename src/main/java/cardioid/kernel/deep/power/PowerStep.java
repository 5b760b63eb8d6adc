package cardioid.kernel.deep.power;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.formula.code.PointOrbit;
import cardioid.kernel.deep.orbit.Arithmetic;
import cardioid.kernel.deep.orbit.Landmarks;
import cardioid.kernel.deep.orbit.Orbit;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.schedule.Departure;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.deep.schedule.Stepper;
import cardioid.kernel.deep.schedule.Units;
import cardioid.kernel.deep.schedule.WaitingLanes;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.lanes.DeltaLanes;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.math.FastLog;
import cardioid.math.FloatExp;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.work.Progress;
import java.util.Map;
import java.util.Optional;

/** The perturbed step of a power map in one view. It never changes, and all workers share it. */
final class PowerStep implements Step {
    /** Spacings. A pixel that lies exactly on the reference is moved this far, so that its δ has a scale. */
    static final double NUDGE = 0x1p-30;

    /** The products of a burst need more room than a square does. */
    private static final Units UNITS = new Units(Long.MIN_VALUE, -200, Long.MAX_VALUE);

    /**
     * An orbit is inside once |dz/dz₁|·n² is below this. An escaping one falls lowest in a parabolic gate, and there
     * only to about 1.
     */
    private static final FloatExp INSIDE_DERIVATIVE = FloatExp.of(0x1p-16);

    /** By how many bits the error of a double may grow before an escape. Of its 53, that leaves 2⁻¹³ of z. */
    private static final double SPARE_BITS = 40;

    /** From so many points before its end, a reference may be on its way out through the escape radius. */
    private static final int STEPS_OF_ESCAPE = 32;

    /** A reference grazes the escape radius if one of its points is within this share of it. */
    private static final double GRAZING = 0x1p-36;

    final PowerMap map;
    final PowerCode code;
    final DirectCode direct;

    /** The reference's c, which is all the precision that the last steps of an escape need. */
    final Point c;

    /** A lane is inside once its footprint, times n², is below this. */
    final FloatExp insideFootprint;

    /** An escaping lane's last burst is taken again in doubles. No error can grow to matter in so many steps. */
    final int longestBurst;

    /** Spacings. No pixel is farther from the reference, and so no δ is larger in footprints. */
    final double farthestPixel;

    private final Traits traits;
    private final KernelView view;

    /** The {@link #INSIDE_DERIVATIVE} of a reference. */
    private final FloatExp insideDerivative;

    /** Beyond this radius an orbit only recedes. */
    private final double lastReturn;

    PowerStep(Arithmetic arithmetic, PowerMap map, PlanePoint reference, KernelView view, LaneMathSelector selector) {
        this.map = map;
        this.view = view;
        PixelGrid grid = view.grid();
        Formula formula = view.formula();
        int tallies = view.tracking().statistic().tallyCount();
        traits = new Traits(
                view,
                selector,
                arithmetic,
                new DeltaLanes.Shape(2, view.jacobianColumns(), 0, tallies, false),
                UNITS,
                view.limit() + 1,
                formula.isJulia() ? FloatExp.ZERO : grid.spacing(),
                FloatExp.ZERO);
        code = new PowerCode(traits, map, reference);
        direct = new DirectCode(view, selector);
        c = formula.constantFor(reference).rough();
        // An orbit from another z₀ can pass 0 by chance, which shrinks its derivative without its being inside.
        insideDerivative = formula.startsAtZero()
                ? INSIDE_DERIVATIVE
                : INSIDE_DERIVATIVE.times(grid.finestSpacing().times(NUDGE / 4).toThe(map.degree() - 1));
        insideFootprint = grid.spacing().times(formula.isJulia() ? insideDerivative : INSIDE_DERIVATIVE);
        farthestPixel = grid.centreFrom(reference).abs().toDouble()
                + grid.size().radius() * grid.viewport().axes().longest();

        // The last return is at the R with R^p = R + |c|. Within that a step stretches by at most p·R^(p − 1).
        double largestC = c.abs() + grid.radius().toDouble();
        double radius = 2 + largestC;
        for (int round = 0; round < 24; round++) {
            radius = StrictMath.pow(radius + largestC, 1.0 / map.degree());
        }
        lastReturn = radius;
        double bitsPerStep = FastLog.log2(map.degree()) + (map.degree() - 1) * FastLog.log2(radius);
        longestBurst = (int) Math.max(1, (SPARE_BITS - FastLog.log2(radius + largestC)) / bitsPerStep);
    }

    @Override
    public Traits traits() {
        return traits;
    }

    @Override
    public DeltaLanes.Layout layout() {
        return code.layout;
    }

    @Override
    public boolean hasSeries() {
        return map.isPure() && traits.tabled().tallyCount() == 0;
    }

    /** A colouring's radius may lie just outside the orbits that stay. */
    @Override
    public double mostStray() {
        double room = Math.sqrt(view.handOverNorm()) / lastReturn - 1;
        return Math.max(0, Math.min(Step.super.mostStray(), room / (4 * map.degree())));
    }

    /** The last position from which no lane that skips to it can have passed a colouring's radius. */
    int lastWithinRadius(Orbit orbit) {
        double radius = Math.sqrt(view.handOverNorm()) / (1 + 2.2 * mostStray());
        int last = orbit.length;
        while (view.radius() != null && last > 0 && pointOf(orbit, last).abs() > radius) {
            last--;
        }
        return last;
    }

    static Point pointOf(Orbit orbit, int position) {
        OrbitSegment segment = orbit.segmentAt(position);
        return new Point(segment.plain(position, 0), segment.plain(position, 1));
    }

    @Override
    public Orbits.Needs needs(FloatExp radius) {
        FloatExp squeezed = view.formula().isJulia() ? radius.toThe(map.degree()) : radius;
        return new Orbits.Needs(goal(radius), goal(squeezed), traits.tabled());
    }

    private Landmarks.Goal goal(FloatExp radius) {
        return new Landmarks.Goal(
                view.limit(), Map.of(Landmarks.Reason.COVERED, radius, Landmarks.Reason.CONTRACTED, insideDerivative));
    }

    /**
     * It cannot draw a view whose reference lands right on the escape radius. Which side a pixel falls then decides its
     * whole steps, and the last steps in doubles could not tell.
     */
    @Override
    public boolean prepare(Orbits orbits, Progress progress) {
        Orbit own = orbits.own(progress);
        orbits.from(PowerWalker.ZERO, progress);
        double radius = Math.sqrt(view.endNorm());
        for (int position = Math.max(0, own.length - STEPS_OF_ESCAPE); position < own.length; position++) {
            if (Math.abs(pointOf(own, position).abs() / radius - 1) < GRAZING) {
                return false;
            }
        }
        PointOrbit beyond = view.formula().dynamics().newOrbit();
        beyond.begin(c, pointOf(own, own.length));
        for (int step = 0; step < STEPS_OF_ESCAPE && beyond.z().abs() > lastReturn; step++) {
            if (Math.abs(beyond.z().abs() / radius - 1) < GRAZING) {
                return false;
            }
            beyond.step();
        }
        return true;
    }

    @Override
    public Stepper newStepper(Orbits first, WaitingLanes waiting) {
        return new PowerStepper(this, first, waiting);
    }

    @Override
    public Optional<Departure> departure(Orbits orbits, Orbit orbit) {
        return Optional.of(Departure.of(map));
    }
}
