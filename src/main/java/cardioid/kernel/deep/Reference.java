package cardioid.kernel.deep;

import cardioid.formula.analysis.PowerMap;
import cardioid.formula.code.Point;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.deep.graph.GraphMethod;
import cardioid.kernel.deep.orbit.OrbitSegment;
import cardioid.kernel.deep.orbit.Orbits;
import cardioid.kernel.deep.orbit.PointOrbits;
import cardioid.kernel.deep.orbit.SegmentCache;
import cardioid.kernel.deep.power.PowerMethod;
import cardioid.kernel.deep.schedule.Method;
import cardioid.kernel.deep.schedule.Step;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The point against which deep pixels are perturbed, with its orbits. It serves the views around it, and what it gives
 * a view does not depend on the views before. Any thread may use it.
 */
public final class Reference {
    /** Bits beyond those that tell pixels apart. Floating point needs more, since its steps may cancel. */
    private static final int GUARD_BITS_IN_FIXED_POINT = 48;

    private static final int GUARD_BITS_IN_FLOATING_POINT = 80;

    /** A new reference has this many more, so that it serves while the view zooms in. */
    private static final int BITS_FOR_ZOOMING = 64;

    /** A new reference assumes a picture 2^this pixels wide, so that it is the same at every size. */
    private static final int WIDTH_BITS = 12;

    /**
     * How far from the centre a reused reference may lie, in radii of the view. Farther away, δc is so large that fewer
     * steps can be skipped.
     */
    private static final double MAX_DISTANCE = 32;

    /**
     * All that a new reference depends on.
     *
     * @param picture the numbers that the formula reads about the picture
     * @param isOfPowerMap whether it has the {@link PowerMethod}, and not the {@link GraphMethod}
     * @param squeezingPower a pass by a critical point raises the distance between pixels to this, and no δc restores
     *     it
     */
    public record Key(
            Formula formula,
            Map<String, Point> picture,
            boolean isOfPowerMap,
            PlanePoint point,
            int squeezingPower,
            int bits) {
        public static Key of(KernelView view, boolean isOfPowerMap) {
            Formula formula = view.formula();
            Viewport viewport = view.grid().viewport();
            FloatExp spacing = FloatExp.of(viewport.width())
                    .times(viewport.axes().shortest())
                    .times(FloatExp.powerOfTwo(-WIDTH_BITS));
            Map<String, Point> picture = isOfPowerMap ? Map.of() : PhasedProgram.pictureOf(view);
            PlanePoint point;
            int power;
            if (isOfPowerMap) {
                PowerMap map = Objects.requireNonNull(formula.dynamics().powerMap());
                point = PowerMethod.pointFor(map, view.grid());
                power = formula.isJulia() ? map.degree() : 1;
            } else {
                PhasedProgram rough = PhasedProgram.of(formula, picture, 0);
                point = GraphMethod.pointFor(rough, viewport.centre(), spacing);
                power = rough.squeezingPower();
            }
            int bits = neededBits(spacing, power, isOfPowerMap) + BITS_FOR_ZOOMING;
            return new Key(formula, picture, isOfPowerMap, point, power, bits);
        }
    }

    public final Key key;

    private final Method method;
    private final SegmentCache.Pair caches;
    private final PointOrbits orbits;

    public Reference(Key key) {
        this(key, SegmentCache.Pair::forHeap);
    }

    public Reference(Key key, Function<OrbitSegment.Format, SegmentCache.Pair> newCaches) {
        this.key = key;
        BigComplex pixel = key.point.toBig(key.bits + (key.isOfPowerMap ? GUARD_BITS_IN_FIXED_POINT : 0));
        method = key.isOfPowerMap
                ? new PowerMethod(key.formula, key.point, key.bits)
                : new GraphMethod(PhasedProgram.of(key.formula, key.picture, key.bits), pixel, key.bits);
        caches = newCaches.apply(method.format());
        orbits = new PointOrbits(method, pixel, caches);
    }

    private static int neededBits(FloatExp spacing, int squeezingPower, boolean isOfPowerMap) {
        return (int) Math.max(0, -spacing.exponent()) * squeezingPower
                + (isOfPowerMap ? GUARD_BITS_IN_FIXED_POINT : GUARD_BITS_IN_FLOATING_POINT);
    }

    public boolean serves(KernelView view) {
        PixelGrid grid = view.grid();
        if (!key.formula.equals(view.formula())
                || key.bits < neededBits(grid.finestSpacing(), key.squeezingPower, key.isOfPowerMap)
                || grid.pixelsFrom(key.point) > MAX_DISTANCE * grid.size().radius()) {
            return false;
        }
        if (!key.isOfPowerMap) {
            return key.picture.equals(PhasedProgram.pictureOf(view));
        }
        // A view that wants its reference on a fold needs that.
        PlanePoint wanted = Key.of(view, true).point;
        return (wanted.re().signum() != 0 || key.point.re().signum() == 0)
                && (wanted.im().signum() != 0 || key.point.im().signum() == 0);
    }

    /** For tests: the steps that have been taken in full precision so far. */
    public long stepsComputed() {
        return orbits.stepsComputed();
    }

    /**
     * Computes the orbits that the view needs, which can take long. Empty if its method cannot draw the view after all.
     */
    public Optional<Kernel> kernelFor(
            KernelView view, LaneMathSelector selector, CancelToken cancel, Progress progress) {
        return cancel.govern(() -> {
            Step step = method.stepFor(view, selector);
            ComplexExp centre = view.grid().centreFrom(key.point);
            Point place = new Point(-centre.reInUnitsOf(0), -centre.imInUnitsOf(0));
            Orbits ofView = new Orbits(
                    orbits, Orbits.Role.VIEW, place, step.needs(view.grid().radius()));
            if (!step.prepare(ofView, progress)) {
                return Optional.empty();
            }
            DeepView deep = new DeepView(this, step, ofView);
            return Optional.of(new PooledKernel(() -> new DeepKernel(deep)));
        });
    }

    /** Those of another point, as seen from the view's centre in spacings. */
    PointOrbits orbitsAt(PixelGrid grid, Point place) {
        BigComplex shift =
                BigComplex.of(place.re(), place.im()).times(BigComplex.of(BigFloat.of(grid.spacing())), key.bits);
        return new PointOrbits(method, grid.viewport().centre().toBig(key.bits).plus(shift, key.bits), caches);
    }
}
