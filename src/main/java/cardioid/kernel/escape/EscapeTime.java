package cardioid.kernel.escape;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.MagnitudeKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.CycleLength;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.reference.DoublesProbe;
import cardioid.kernel.reference.PhasedProgram;
import cardioid.kernel.source.KernelMaker;
import cardioid.kernel.source.KernelRequest;
import cardioid.kernel.typed.ColoringPass;
import cardioid.kernel.typed.TypedKernel;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import java.util.Collection;
import java.util.HashMap;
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

    /** By the formula that is iterated. */
    private final Map<Formula, OrbitKernels> kept = new HashMap<>();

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
        LayerMeasures measures = request.measures().layer(request.layers().get(0));
        KernelView view = new KernelView(formula, request.grid(), request.limit(), Tracking.of(measures));
        Coloring coloring = measures.coloring();
        keepOnly(
                coloring == null
                        ? List.of(formula)
                        : List.of(formula, formula.stoppingAt(coloring.rule().radius())),
                request.cancel());
        Kernel kernel = coloring == null ? orbits(view, request) : typed(coloring.rule(), view, request);
        if (measures.period()) {
            KernelView cycles =
                    new KernelView(formula, view.grid(), view.limit(), new Tracking(CycleLength.INSTANCE, false));
            return new PeriodKernel(kernel, orbits(cycles, view.tracking().statistic(), request));
        }
        if (measures.source() == ColorSource.MAGNITUDE) {
            DirectCode code = new DirectCode(view, request.selector());
            PixelPlacer placer = new PixelPlacer(view.grid());
            return new PooledKernel(() -> new MagnitudeKernel(kernel, code, placer, measures.magnitudeSteps()));
        }
        return kernel;
    }

    private Kernel typed(ColorRule rule, KernelView view, KernelRequest request) {
        ColoringPass outside = ColoringPass.outside(rule, view, request.selector(), pass -> orbits(pass, request));
        ColoringPass inside = ColoringPass.inside(rule, view, request.selector(), pass -> orbits(pass, request));
        return new PooledKernel(() -> new TypedKernel(outside, inside));
    }

    @Override
    public Kernel prepareSteps(KernelRequest request) {
        Coloring coloring = request.measures().layer(request.layers().get(0)).coloring();
        double radius = coloring == null ? 0 : coloring.rule().radius();
        Formula iterated = radius > 0 ? formula.stoppingAt(radius) : formula;
        return orbits(new KernelView(iterated, request.grid(), request.limit(), Tracking.NOTHING, true, true), request);
    }

    private Kernel orbits(KernelView view, KernelRequest request) {
        return orbits(view, view.tracking().statistic(), request);
    }

    private Kernel orbits(KernelView view, OrbitStatistic tabled, KernelRequest request) {
        return kernelsOf(view.formula())
                .prepare(view, tabled, request.selector(), request.cancel(), request.progress());
    }

    private synchronized OrbitKernels kernelsOf(Formula iterated) {
        OrbitKernels kernels = kept.get(iterated);
        if (kernels == null) {
            kernels = new OrbitKernels(shelf);
            kept.put(iterated, kernels);
        }
        return kernels;
    }

    /** A cancelled job drops nothing, since the job that replaced it may need it. */
    private synchronized void keepOnly(Collection<Formula> iterated, CancelToken cancel) {
        cancel.throwIfCancelled();
        kept.keySet().retainAll(iterated);
    }
}
