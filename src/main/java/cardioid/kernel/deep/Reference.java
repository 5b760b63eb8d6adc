package cardioid.kernel.deep;

import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.math.FixedComplex;
import cardioid.math.FloatExp;
import cardioid.model.Formula;
import cardioid.model.PixelGrid;
import cardioid.model.PlanePoint;
import cardioid.work.CancelToken;
import cardioid.work.Progress;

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
    private final OrbitStatistic statistic;
    private final PlanePoint point;
    private final int bits;
    private final OrbitBuilder own;
    private final OrbitBuilder critical;

    public Reference(Formula formula, OrbitStatistic statistic, PixelGrid grid) {
        this.formula = formula;
        this.statistic = statistic;
        point = grid.viewport().centre();
        bits = resolvingBits(formula, grid) + NEW_GUARD_BITS;
        FixedComplex c = formula.constantFor(point).toFixed(bits);
        critical = new OrbitBuilder(formula, statistic, FixedComplex.zero(bits), c, false);
        own = formula.startsAtZero()
                ? critical
                : new OrbitBuilder(formula, statistic, formula.startFor(point).toFixed(bits), c, formula.isJulia());
    }

    /** In a Julia set a pass by 0 raises the distance between pixels to the power, and no δc restores it. */
    private static int resolvingBits(Formula formula, PixelGrid grid) {
        return (int) Math.max(0, -grid.spacing().exponent()) * (formula.isJulia() ? formula.power() : 1);
    }

    public boolean serves(Formula otherFormula, OrbitStatistic otherStatistic, PixelGrid grid) {
        return formula.equals(otherFormula)
                && statistic.equals(otherStatistic)
                && bits >= resolvingBits(formula, grid) + NEEDED_GUARD_BITS
                && grid.centreFrom(point).abs().toDouble()
                        <= MAX_DISTANCE * grid.size().radius();
    }

    public PerturbedView viewOf(KernelView view, CancelToken cancel, Progress progress) {
        PixelGrid grid = view.grid();
        FloatExp inside = INSIDE_DERIVATIVE;
        if (!formula.startsAtZero()) {
            // Such an orbit can pass 0 by chance, which shrinks its derivative without its being inside.
            inside = inside.times(grid.spacing().times(PerturbedView.NUDGE / 4).toThe(formula.power() - 1));
        }
        FloatExp radius = grid.radius();
        FloatExp criticalRadius = formula.isJulia() ? radius.toThe(formula.power()) : radius;
        return new PerturbedView(
                view,
                point,
                own.extend(new OrbitBuilder.Goal(view.limit(), radius, inside), cancel, progress),
                critical.extend(new OrbitBuilder.Goal(view.limit(), criticalRadius, inside), cancel, progress),
                formula.isJulia() ? inside : INSIDE_DERIVATIVE);
    }
}
