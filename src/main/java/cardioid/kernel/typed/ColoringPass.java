package cardioid.kernel.typed;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.NoStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.lanes.TypedTallies;
import cardioid.kernel.reference.PhasedProgram;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.sample.Measures;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one part of a typed colouring needs, the outside or the inside: a kernel for its orbits, and the code for its
 * number. All workers share it.
 *
 * @param orbits null if no orbit has to be followed
 * @param measures those that the kernel fills, besides so many readings
 */
public record ColoringPass(@Nullable Kernel orbits, Measures measures, int readings, Evaluator.Shared evaluator) {
    /** Tells whether pixels escape, and gives those that do their numbers. */
    public static ColoringPass outside(
            ColorRule rule, KernelView view, LaneMathSelector selector, Function<KernelView, Kernel> kernels) {
        ColorRule.Part part = rule.outside();
        boolean slope = view.tracking().slope() || part.reads(ColorRule.DISTANCE);
        Measures measures = new Measures(List.of(new LayerMeasures(
                0, ColorSource.COUNT, null, 0, slope, view.tracking().slope(), false, false)));
        Evaluator.Shared evaluator = new Evaluator.Shared(part, view, selector);
        if (rewinds(rule, view)) {
            PastRadius statistic = new PastRadius(rule.radius());
            Kernel own = kernels.apply(new KernelView(
                    view.formula(),
                    view.grid(),
                    view.limit() + PastRadius.STEPS_TO_SPARE,
                    new Tracking(statistic, slope)));
            return new ColoringPass(
                    PastRadius.rewinding(own, view.limit()),
                    measures,
                    TypedTallies.FIRST_TALLY + statistic.tallyCount(),
                    evaluator);
        }
        Kernel orbits = kernels.apply(
                new KernelView(outsideFormula(rule, view), view.grid(), view.limit(), tracking(part, view, slope)));
        return new ColoringPass(orbits, measures, readingsOf(part), evaluator);
    }

    /** Whether the formula's own kernel can tell where orbits passed the colouring's radius. */
    private static boolean rewinds(ColorRule rule, KernelView view) {
        ColorRule.Part part = rule.outside();
        return part.tallies().isEmpty() && !part.reads(ColorRule.COUNT) && PastRadius.serves(view, rule.radius());
    }

    /** The formula that the outside's kernel iterates: the view's own, or one that stops at the colouring's radius. */
    public static Formula outsideFormula(ColorRule rule, KernelView view) {
        boolean stopsItself = !rewinds(rule, view) && (rule.outside().readsOrbit() || rule.radius() > 0);
        return stopsItself ? view.formula().stoppingAt(rule.radius()) : view.formula();
    }

    /** For the other pixels. Null if the colouring leaves them alone. */
    public static @Nullable ColoringPass inside(
            ColorRule rule, KernelView view, LaneMathSelector selector, Function<KernelView, Kernel> kernels) {
        ColorRule.Part part = rule.inside();
        if (part == null) {
            return null;
        }
        // A deep kernel tallies a point during the step that leaves it, so the last point needs one more step. The
        // tallies themselves stop at the true limit. A formula that reads the picture would see the raised one.
        int limit = view.limit() + (PhasedProgram.readsPicture(view.formula()) ? 0 : 1);
        Kernel orbits = !part.readsOrbit()
                ? null
                : kernels.apply(new KernelView(
                        view.formula().stoppingAt(rule.radius()),
                        view.grid(),
                        limit,
                        tracking(part, view, false),
                        false,
                        part.settles()));
        return new ColoringPass(orbits, Measures.COUNTS, readingsOf(part), new Evaluator.Shared(part, view, selector));
    }

    private static Tracking tracking(ColorRule.Part part, KernelView view, boolean slope) {
        return new Tracking(
                part.tallies().isEmpty() ? NoStatistic.INSTANCE : new TypedTallies(part, view.formula(), view.limit()),
                slope);
    }

    private static int readingsOf(ColorRule.Part part) {
        return part.readsOrbit() ? TypedTallies.FIRST_TALLY + part.tallies().size() : 0;
    }
}
