package cardioid.kernel.deep;

import cardioid.formula.analysis.Dynamics;
import cardioid.formula.analysis.PowerMap;
import cardioid.formula.graph.Graphs;
import cardioid.formula.graph.Inputs;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.model.Formula;
import cardioid.model.PixelGrid;
import cardioid.model.PlanePoint;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * The point against which deep pixels are perturbed, with its two orbits: the point's own, and the one from z = 0 on
 * which pixels are rebased. They are one and the same where all orbits start at 0. One thread uses it at a time.
 */
public final class Reference {
    /** Bits beyond those that tell pixels apart: what a view needs, and what a new reference gets for zooming in. */
    private static final int NEEDED_GUARD_BITS = 48;

    private static final int NEW_GUARD_BITS = 112;

    /** In radii of the view. Farther away, δc is so large that fewer steps can be skipped. */
    private static final double MAX_DISTANCE = 64;

    /** Outside the set, |dz/dz₁|·n² stays well above this. */
    private static final FloatExp INSIDE_DERIVATIVE = FloatExp.of(0x1p-16);

    private final Formula formula;
    private final PowerMap map;
    private final OrbitStatistic statistic;
    private final PlanePoint point;
    private final int bits;
    private final OrbitBuilder own;
    private final OrbitBuilder critical;

    /** Whether the formula is a power map that folds only z, with a start that all its pixels share or are. */
    public static boolean canPerturb(Formula formula) {
        Dynamics dynamics = formula.dynamics();
        PowerMap map = dynamics.powerMap();
        boolean hasFixedStart = formula.isJulia()
                || formula.start() != null
                || !Graphs.inputsOf(List.of(dynamics.firstZ())).contains(Inputs.C);
        return map != null && map.foldsOnlyZ() && hasFixedStart;
    }

    public Reference(Formula formula, OrbitStatistic statistic, PixelGrid grid) {
        this.formula = formula;
        map = Objects.requireNonNull(formula.dynamics().powerMap());
        this.statistic = statistic;
        point = pointFor(grid);
        bits = resolvingBits(grid) + NEW_GUARD_BITS;
        FixedComplex c = formula.constantFor(point).toFixed(bits);
        critical = new OrbitBuilder(map, statistic, FixedComplex.zero(bits), c, false);
        own = formula.startsAtZero()
                ? critical
                : new OrbitBuilder(map, statistic, formula.startFor(point).toFixed(bits), c, formula.isJulia());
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

    /** In a Julia set a pass by 0 raises the distance between pixels to the power, and no δc restores it. */
    private int resolvingBits(PixelGrid grid) {
        return (int) Math.max(0, -grid.finestSpacing().exponent()) * (formula.isJulia() ? map.degree() : 1);
    }

    public boolean serves(Formula otherFormula, OrbitStatistic otherStatistic, PixelGrid grid) {
        PlanePoint wanted = pointFor(grid);
        return formula.equals(otherFormula)
                && (wanted.re().signum() != 0 || point.re().signum() == 0)
                && (wanted.im().signum() != 0 || point.im().signum() == 0)
                && statistic.equals(otherStatistic)
                && bits >= resolvingBits(grid) + NEEDED_GUARD_BITS
                && grid.pixelsFrom(point) <= MAX_DISTANCE * grid.size().radius();
    }

    public PerturbedView viewOf(KernelView view, LaneMathSelector selector, CancelToken cancel, Progress progress) {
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
                new PerturbedCode(view, map, selector),
                point,
                own.extend(new OrbitBuilder.Goal(view.limit(), radius, inside), cancel, progress),
                critical.extend(new OrbitBuilder.Goal(view.limit(), criticalRadius, inside), cancel, progress),
                formula.isJulia() ? inside : INSIDE_DERIVATIVE);
    }
}
