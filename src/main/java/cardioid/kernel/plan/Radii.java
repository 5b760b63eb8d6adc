package cardioid.kernel.plan;

import cardioid.formula.analysis.PowerMap;
import cardioid.kernel.lanes.EscapeRadius;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.program.DoublesProbe;
import cardioid.kernel.typed.TypedTallies;
import cardioid.model.fractal.Formula;
import cardioid.model.view.PixelGrid;
import java.util.OptionalDouble;

/** Tells where a power map's own kernels can end its orbits at a colouring's radius. */
final class Radii {
    /** For a radius such as 2^(1/3), which has been rounded. */
    private static final double ROUNDING = 1e-9;

    /**
     * Where a step from the radius may gain less than this, an orbit can linger there. The last steps in doubles could
     * then not tell when a pixel of a deep view passes it.
     */
    private static final double CLEAR_GAIN = 0x1p-26;

    private Radii() {}

    /**
     * The view as one of the plain formula with a radius, or else as it is.
     *
     * @param view of the plain formula, or of that with a colouring's test spelt out
     */
    static KernelView quickest(KernelView view, Formula plain) {
        PowerMap map = plain.dynamics().powerMap();
        if (map == null || view.formula().equals(plain)) {
            return view;
        }
        OptionalDouble norm = Guest.escapeNormOf(view.formula());
        if (norm.isEmpty() || !view.tracking().statistic().parts().stream().allMatch(part -> canGather(part, plain))) {
            return view;
        }
        KernelView quick = view.endingAt(new EscapeRadius(norm.getAsDouble(), view.formula()), plain);
        return isFinal(Math.sqrt(norm.getAsDouble()), map, quick) ? quick : view;
    }

    /** A power map's kernels would gather a Julia set's z₀, and they have only doubles for a typed term. */
    private static boolean canGather(OrbitStatistic part, Formula plain) {
        if (part instanceof GuestTallies guest) {
            return !plain.isJulia() && guest.own().parts().stream().allMatch(own -> canGather(own, plain));
        }
        return !plain.isJulia() && !(part instanceof TypedTallies typed && typed.needsWideNumbers());
    }

    /** Whether every step from past the radius leads farther out. */
    private static boolean isFinal(double radius, PowerMap map, KernelView view) {
        Formula formula = view.formula();
        PixelGrid grid = view.grid();
        double c = formula.constantFor(grid.viewport().centre()).distanceFromOrigin()
                + (formula.isJulia() ? 0 : grid.radius().toDouble());
        // From 0, a larger c ends its orbit at the first step, which is always tested.
        double largestC = formula.isJulia() || !formula.startsAtZero() ? c : Math.min(c, radius);
        double gain = StrictMath.pow(radius, map.degree()) - radius - largestC;
        return gain > CLEAR_GAIN || (gain > -ROUNDING && !DoublesProbe.needsPerturbation(view));
    }
}
