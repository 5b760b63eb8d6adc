package cardioid.kernel.reference;

import cardioid.formula.code.Point;
import cardioid.kernel.bla.SegmentCache;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.program.PhasedProgram;
import cardioid.math.ComplexExp;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.math.big.BigFloat;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import java.math.MathContext;
import java.util.Map;
import java.util.function.Function;

/** The point against which any program's deep pixels are perturbed. It serves the views around it. */
public final class ProgramReference {
    /**
     * Bits beyond those that tell pixels apart: what a view needs, and what a new reference gets. The 64 between them
     * let it serve while the view zooms in.
     */
    private static final int NEEDED_GUARD_BITS = 80;

    private static final int NEW_GUARD_BITS = 144;

    /** A pixel's state is resolved to this many bits below the finest distance between pixels. */
    private static final int BITS_BELOW_PIXELS = 48;

    /**
     * How far from the centre a reused reference may lie, in radii of the view. Farther away, δc is so large that fewer
     * steps can be skipped.
     */
    private static final double MAX_DISTANCE = 16;

    public final DeepProgram program;
    public final Anchors anchors;
    private final Formula formula;
    private final Map<String, Point> picture;
    private final PlanePoint point;
    private final int power;
    private final int bits;

    private final SegmentCache cache;
    private final PointOrbits orbits;

    public ProgramReference(KernelView view) {
        this(view, StepSegment::cacheFor);
    }

    public ProgramReference(KernelView view, Function<DeepProgram, SegmentCache> newCache) {
        formula = view.formula();
        picture = PhasedProgram.pictureOf(view);

        PhasedProgram rough = PhasedProgram.of(formula, picture, 0);
        PlanePoint centre = view.grid().viewport().centre();
        // On a fold a reference would have no side for the pixels to share.
        point = rough.hasFolds() && centre.im().signum() == 0
                ? new PlanePoint(
                        centre.re(), view.grid().finestSpacing().toBigDecimal().round(new MathContext(2)))
                : centre;
        power = rough.squeezingPower();
        bits = resolvingBits(view.grid()) + NEW_GUARD_BITS;
        program = DeepProgram.of(PhasedProgram.of(formula, picture, bits));
        BigComplex exact = point.toBig(bits);
        anchors = new Anchors(program.phased(), exact, bits);
        cache = newCache.apply(program);
        orbits = orbitsOf(exact);
    }

    private PointOrbits orbitsOf(BigComplex pixel) {
        return new PointOrbits(new OrbitWalker.Setting(program, anchors, pixel, bits, cache));
    }

    /** For tests: the steps of its own orbit that have been taken so far. */
    public long stepsComputed() {
        return orbits.own.length();
    }

    private int resolvingBits(PixelGrid grid) {
        return (int) Math.max(0, -grid.finestSpacing().exponent()) * power;
    }

    public boolean serves(KernelView view) {
        PixelGrid grid = view.grid();
        return formula.equals(view.formula())
                && picture.equals(PhasedProgram.pictureOf(view))
                && bits >= resolvingBits(grid) + NEEDED_GUARD_BITS
                && grid.pixelsFrom(point) <= MAX_DISTANCE * grid.size().radius();
    }

    /** The smallest difference of two states that the view can show. */
    public FloatExp resolution(PixelGrid grid) {
        return new FloatExp(1, -resolvingBits(grid) - BITS_BELOW_PIXELS);
    }

    public Orbits orbitsFor(KernelView view) {
        ComplexExp centre = view.grid().centreFrom(point);
        return new Orbits(
                orbits,
                goal(view, view.grid().radius()),
                tabledFor(view),
                new Point(-centre.reInUnitsOf(0), -centre.imInUnitsOf(0)),
                true);
    }

    /**
     * Another reference, for pixels that this one has failed.
     *
     * @param place as seen from the view's centre, in pixels along the axes of the plane
     * @param radius of the pixels that it is for. With 0, its orbit is never cut short, so it serves its own pixel.
     */
    public Orbits orbitsAt(KernelView view, Point place, double radius) {
        FloatExp spacing = view.grid().spacing();
        PlanePoint centre = view.grid().viewport().centre();
        BigComplex shift = BigComplex.of(place.re(), place.im()).times(BigComplex.of(BigFloat.of(spacing)), bits);
        PointOrbits others = orbitsOf(centre.toBig(bits).plus(shift, bits));
        return new Orbits(others, goal(view, spacing.times(radius)), tabledFor(view), place, false);
    }

    private OrbitComputer.Goal goal(KernelView view, FloatExp radius) {
        FloatExp resolution = radius.mantissa() == 0 ? FloatExp.ZERO : resolution(view.grid());
        return new OrbitComputer.Goal(
                view.limit(), radius, resolution, view.grid().finestSpacing());
    }

    private static OrbitStatistic tabledFor(KernelView view) {
        OrbitStatistic statistic = view.tracking().statistic();
        return statistic.allowsBla() ? statistic : NoStatistic.INSTANCE;
    }
}
