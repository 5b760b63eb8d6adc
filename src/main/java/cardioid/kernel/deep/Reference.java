package cardioid.kernel.deep;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FloatExp;
import cardioid.math.big.BigComplex;
import cardioid.math.digits.DigitComplex;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PlanePoint;
import cardioid.model.view.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * The point against which deep pixels are perturbed, with its two orbits: the point's own, and the one from z = 0 on
 * which pixels are rebased. They are one and the same where all orbits start at 0. What it gives a view does not depend
 * on the views before. Any thread may use it.
 */
public final class Reference {
    /**
     * Bits beyond those that tell pixels apart: what a view needs, and what a new reference gets. The 64 between them
     * let it serve while the view zooms in.
     */
    private static final int NEEDED_GUARD_BITS = 48;

    private static final int NEW_GUARD_BITS = 112;

    /** A new reference's precision assumes a picture 2^this pixels wide, so that it is the same at every size. */
    private static final int WIDTH_BITS = 12;

    /**
     * How far from the centre a reused reference may lie, in radii of the view. Farther away, δc is so large that fewer
     * steps can be skipped.
     */
    private static final double MAX_DISTANCE = 64;

    /**
     * An orbit is inside once |dz/dz₁|·n² is below this. An escaping one falls lowest in a parabolic gate, and there
     * only to about 1.
     */
    private static final FloatExp INSIDE_DERIVATIVE = FloatExp.of(0x1p-16);

    private final Formula formula;
    private final PowerMap map;

    private final PlanePoint point;
    private final int bits;
    private final OrbitSource own;
    private final OrbitSource critical;

    /**
     * Whether this kernel serves the view. The formula must be a power map that folds only z. Its z₀ must be the pixel,
     * or the same for all pixels. And its orbits here must fit fixed point.
     */
    public static boolean canPerturb(Formula formula, PixelGrid grid) {
        Dynamics dynamics = formula.dynamics();
        PowerMap map = dynamics.powerMap();
        boolean hasFixedStart = formula.isJulia()
                || formula.start() != null
                || !Graphs.inputsOf(List.of(dynamics.firstZ())).contains(Inputs.C);
        if (map == null || !map.foldsOnlyZ() || !hasFixedStart) {
            return false;
        }
        PlanePoint centre = grid.viewport().centre();
        double radius = Math.max(
                OrbitBuilder.escapeRadius(formula.constantFor(centre).distanceFromOrigin()),
                formula.startFor(centre).distanceFromOrigin());
        return map.step().largestFactor(radius) < DigitComplex.LARGEST_FACTOR;
    }

    public Reference(Formula formula, PixelGrid grid) {
        this(formula, grid, Segment.Caches.forHeap());
    }

    Reference(Formula formula, PixelGrid grid, Segment.Caches caches) {
        this.formula = formula;
        map = Objects.requireNonNull(formula.dynamics().powerMap());
        point = pointFor(grid);
        bits = bitsFor(grid.viewport());
        BigComplex c = formula.constantFor(point).toBig(bits + NEEDED_GUARD_BITS);
        critical = new OrbitSource(map, BigComplex.ZERO, c, false, bits, caches);
        own = formula.startsAtZero()
                ? critical
                : new OrbitSource(
                        map,
                        formula.startFor(point).toBig(bits + NEEDED_GUARD_BITS),
                        c,
                        formula.isJulia(),
                        bits,
                        caches);
    }

    /** The centre, or the nearest point of a fold in view. Beside a fold, no BLA would serve the pixels across it. */
    private PlanePoint pointFor(PixelGrid grid) {
        PlanePoint centre = grid.viewport().centre();
        if (!map.hasFolds()) {
            return centre;
        }
        boolean spansRealAxis = FloatExp.of(centre.im()).isSmallerThan(grid.radius());
        boolean spansImaginaryAxis = FloatExp.of(centre.re()).isSmallerThan(grid.radius());
        PlanePoint onFold = new PlanePoint(
                spansImaginaryAxis ? BigDecimal.ZERO : centre.re(), spansRealAxis ? BigDecimal.ZERO : centre.im());
        return grid.pixelsFrom(onFold) <= 2 * grid.size().radius() ? onFold : centre;
    }

    private int bitsFor(Viewport viewport) {
        FloatExp finestWidth =
                FloatExp.of(viewport.width()).times(viewport.axes().shortest());
        return resolvingBits(finestWidth.exponent() - WIDTH_BITS) + NEW_GUARD_BITS;
    }

    /** In a Julia set a pass by 0 raises the distance between pixels to the power, and no δc restores it. */
    private int resolvingBits(long log2OfSpacing) {
        return (int) Math.max(0, -log2OfSpacing) * (formula.isJulia() ? map.degree() : 1);
    }

    /** Whether a new reference for the view would be just like this one, and so would give the same pixels. */
    public boolean isThatOf(Formula otherFormula, PixelGrid grid) {
        return formula.equals(otherFormula) && point.equals(pointFor(grid)) && bits == bitsFor(grid.viewport());
    }

    public boolean serves(Formula otherFormula, PixelGrid grid) {
        PlanePoint wanted = pointFor(grid);
        return formula.equals(otherFormula)
                && (wanted.re().signum() != 0 || point.re().signum() == 0)
                && (wanted.im().signum() != 0 || point.im().signum() == 0)
                && bits >= resolvingBits(grid.finestSpacing().exponent()) + NEEDED_GUARD_BITS
                && grid.pixelsFrom(point) <= MAX_DISTANCE * grid.size().radius();
    }

    /** For tests: the steps that have been taken in full precision so far. */
    public long stepsComputed() {
        return own.stepsComputed() + (own == critical ? 0L : critical.stepsComputed());
    }

    /** @param tabled the orbit statistic that the BLAs tally */
    public PerturbedView viewOf(
            KernelView view, OrbitStatistic tabled, LaneMathSelector selector, CancelToken cancel, Progress progress) {
        PixelGrid grid = view.grid();
        FloatExp inside = INSIDE_DERIVATIVE;
        if (!formula.startsAtZero()) {
            // Such an orbit can pass 0 by chance, which shrinks its derivative without its being inside.
            inside = inside.times(
                    grid.finestSpacing().times(PerturbedView.NUDGE / 4).toThe(map.degree() - 1));
        }
        FloatExp radius = grid.radius();
        FloatExp criticalRadius = formula.isJulia() ? radius.toThe(map.degree()) : radius;
        return new PerturbedView(
                view,
                new PerturbedCode(view, map, point, selector),
                point,
                own.orbitFor(new OrbitEnds.Goal(view.limit(), radius, inside), tabled, cancel, progress),
                critical.orbitFor(new OrbitEnds.Goal(view.limit(), criticalRadius, inside), tabled, cancel, progress),
                formula.isJulia() ? inside : INSIDE_DERIVATIVE);
    }
}
