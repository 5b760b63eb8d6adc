package cardioid.kernel.escape;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.plan.Plan;
import cardioid.kernel.program.DoublesProbe;
import cardioid.kernel.program.PhasedProgram;
import cardioid.kernel.source.KernelMaker;
import cardioid.kernel.source.KernelRequest;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.Coloring;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a formula's kernels. A colouring may stop the orbits by a test of its own, which takes another reference. */
public final class EscapeTime implements KernelMaker {
    private final Formula formula;
    private final ReferenceShelf shelf;

    /** By the formula that is iterated, with the one that was used last at the end. */
    private final Map<Formula, OrbitKernels> kept = new LinkedHashMap<>(4, 1, true);

    public EscapeTime(Formula formula, ReferenceShelf shelf) {
        this.formula = formula;
        this.shelf = shelf;
    }

    @Override
    public synchronized EscapeTime fork() {
        EscapeTime fork = new EscapeTime(formula, shelf);
        kept.forEach((iterated, kernels) -> fork.kept.put(iterated, kernels.fork()));
        return fork;
    }

    /** For tests: the reference orbits that it keeps. */
    public synchronized Set<Object> references() {
        return kept.values().stream()
                .map(OrbitKernels::lastReference)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<String> precisionNotice(PixelGrid grid) {
        double scale = Math.max(1, grid.viewport().centre().distanceFromOrigin() / 2);
        boolean runsOut = grid.finestSpacing().isSmallerThan(DoublesProbe.FINEST.times(scale))
                && !PhasedProgram.isPossible(formula);
        return runsOut
                ? Optional.of(
                        "This formula reads the screen or random numbers, so it stays in doubles, which run out here.")
                : Optional.empty();
    }

    @Override
    public Kernel prepare(KernelRequest request) {
        Plan plan = new Plan(formula, request);
        keepFor(plan, request.cancel());
        return plan.kernel(view -> orbits(view, request));
    }

    @Override
    public Kernel prepareSteps(KernelRequest request) {
        Coloring coloring = request.measures().layer(request.layers().get(0)).coloring();
        Formula iterated =
                coloring != null && coloring.rule().radius() > 0 ? formula.stoppingFor(coloring.rule()) : formula;
        return orbits(new KernelView(iterated, request.grid(), request.limit(), Tracking.NOTHING, true, true), request);
    }

    private Kernel orbits(KernelView view, KernelRequest request) {
        return kernelsOf(view.formula()).prepare(view, request.selector(), request.cancel(), request.progress());
    }

    private synchronized OrbitKernels kernelsOf(Formula iterated) {
        OrbitKernels kernels = kept.get(iterated);
        if (kernels == null) {
            kernels = new OrbitKernels(shelf);
            kept.put(iterated, kernels);
        }
        return kernels;
    }

    /**
     * Besides the plan's it keeps the latest other one, so that a look at a single layer and the whole scene can take
     * turns. A cancelled job drops nothing, since the job that replaced it may need it.
     */
    private synchronized void keepFor(Plan plan, CancelToken cancel) {
        cancel.throwIfCancelled();
        List<Formula> others = new ArrayList<>(kept.keySet());
        others.removeAll(plan.iterated());
        for (int other = 0; other < others.size() - 1; other++) {
            kept.remove(others.get(other));
        }
    }
}
