package cardioid.kernel.plan;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.lanes.Gatherers;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.program.PhasedProgram;
import cardioid.kernel.typed.Evaluator;
import cardioid.kernel.typed.TypedTallies;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.Measures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A second run over the orbits that never stop, for typed colourings of the inside. So what is gathered for them does
 * not slow the other pixels.
 *
 * @param picture the view of the scene's own formula
 * @param formula the one that is iterated
 * @param parts by layer
 */
record InsidePass(KernelView picture, Formula formula, SortedMap<Integer, ColorRule.Part> parts) {
    /** Parts that settle with the orbit get a pass apart from those that do not, since theirs ends far sooner. */
    private record Kind(Formula formula, boolean settles) {}

    static List<InsidePass> of(List<Integer> layers, Measures measures, KernelView picture) {
        Map<Kind, InsidePass> passes = new LinkedHashMap<>();
        for (int layer : layers) {
            Coloring coloring = measures.layer(layer).coloring();
            ColorRule.Part part = coloring == null ? null : coloring.rule().inside();
            if (coloring != null && part != null) {
                Formula formula = picture.formula().stoppingFor(coloring.rule());
                passes.computeIfAbsent(
                                new Kind(formula, part.settles()),
                                kind -> new InsidePass(picture, formula, new TreeMap<>()))
                        .parts
                        .put(layer, part);
            }
        }
        return List.copyOf(passes.values());
    }

    Kernel kernel(Plan.Orbits orbits, LaneMathSelector selector) {
        List<OrbitStatistic> gathered = new ArrayList<>();
        List<InsideKernel.Reader> readers = new ArrayList<>();
        parts.forEach((layer, part) -> {
            readers.add(new InsideKernel.Reader(
                    layer,
                    Gatherers.firstTally(gathered, gathered.size()),
                    part.tallies().size(),
                    new Evaluator.Shared(part, picture, selector)));
            if (!part.tallies().isEmpty()) {
                gathered.add(new TypedTallies(part, picture));
            }
        });
        OrbitStatistic statistic = Gatherers.of(gathered);
        // A deep kernel tallies a point during the step that leaves it, so the last point needs one more step. The
        // tallies themselves stop at the true limit. A formula that reads the picture would see the raised one.
        int limit = picture.limit() + (PhasedProgram.readsPicture(formula) ? 0 : 1);
        boolean settles = parts.values().iterator().next().settles();
        Kernel follower = gathered.isEmpty()
                ? null
                : orbits.kernelFor(
                        new KernelView(formula, picture.grid(), limit, new Tracking(statistic, false), false, settles));
        return new PooledKernel(() -> new InsideKernel(follower, statistic.tallyCount(), readers));
    }
}
