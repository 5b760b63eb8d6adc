package cardioid.kernel;

import cardioid.formula.graph.ColorRule;
import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.deep.PerturbedKernel;
import cardioid.kernel.deep.PerturbedView;
import cardioid.kernel.deep.Reference;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.DirectKernel;
import cardioid.kernel.direct.MagnitudeKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.figure.FigureKernel;
import cardioid.kernel.general.GeneralKernel;
import cardioid.kernel.general.GeneralView;
import cardioid.kernel.lanes.CycleLength;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.lanes.Tracking;
import cardioid.kernel.reference.DoublesProbe;
import cardioid.kernel.reference.PhasedProgram;
import cardioid.kernel.reference.ProgramReference;
import cardioid.kernel.typed.ColoringPass;
import cardioid.kernel.typed.TypedKernel;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Formula;
import cardioid.model.layer.ColorSource;
import cardioid.model.layer.Coloring;
import cardioid.model.sample.LayerMeasures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes the kernel for a scene, and keeps the last reference orbit for the views that follow. A new factory gives
 * pixels that depend on the scene alone. Any thread may use it, and its lock is never held during a computation.
 */
public final class KernelFactory {
    private final LaneMathSelector selector;
    private final ReferenceShelf shelf;
    private volatile @Nullable Reference reference;

    private volatile @Nullable ProgramReference programReference;

    /** For the passes after a typed colouring's first, whose formula may differ and would displace its reference. */
    private @Nullable KernelFactory forInside;

    public KernelFactory(LaneMathSelector selector, ReferenceShelf shelf) {
        this.selector = selector;
        this.shelf = shelf;
    }

    /** A factory that starts with this one's reference. One that it makes for another view stays its own. */
    public synchronized KernelFactory fork() {
        KernelFactory fork = new KernelFactory(selector, shelf);
        fork.reference = reference;
        fork.programReference = programReference;
        fork.forInside = forInside == null ? null : forInside.fork();
        return fork;
    }

    /** For tests: the reference that the last deep view had, of either kind. */
    synchronized @Nullable Object lastReference() {
        return programReference != null ? programReference : reference;
    }

    /** Whether the view takes one of the deep kernels, and not plain doubles. */
    public static boolean needsPerturbation(KernelView view) {
        return DoublesProbe.needsPerturbation(view);
    }

    /** A sentence for the user, if the view is too deep for doubles and its formula has nothing better. */
    public static Optional<String> precisionNotice(Scene scene, ImageSize size) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        double scale = Math.max(1, scene.viewport().centre().distanceFromOrigin() / 2);
        boolean runsOut = scene.fractal() instanceof Formula formula
                && grid.finestSpacing().isSmallerThan(DoublesProbe.FINEST.times(scale))
                && !PhasedProgram.isPossible(formula);
        return runsOut
                ? Optional.of(
                        "This formula reads the screen or random numbers, so it stays in doubles, which run out here.")
                : Optional.empty();
    }

    /** For a deep view this computes the reference orbit, which can take long. */
    public Kernel prepare(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        return cancel.govern(() -> kernelOf(scene, size, cancel, progress));
    }

    private Kernel kernelOf(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        if (!(scene.fractal() instanceof Formula formula)) {
            return new FigureKernel((Figure) scene.fractal(), grid, cancel);
        }
        LayerMeasures measures = scene.measures().layer(0);
        KernelView view = new KernelView(formula, grid, scene.iterations().limit(), Tracking.of(measures));
        Coloring coloring = measures.coloring();
        Kernel kernel =
                coloring == null ? prepare(view, cancel, progress) : typed(coloring.rule(), view, cancel, progress);
        if (measures.period()) {
            KernelView cycles = new KernelView(formula, grid, view.limit(), new Tracking(CycleLength.INSTANCE, false));
            boolean sharesOrbit = coloring == null
                    || ColoringPass.outsideFormula(coloring.rule(), view).equals(formula);
            KernelFactory factory = sharesOrbit ? this : forInside();
            return new PeriodKernel(
                    kernel, factory.escapeTime(cycles, view.tracking().statistic(), cancel, progress));
        }
        if (measures.source() == ColorSource.MAGNITUDE) {
            DirectCode code = new DirectCode(view, selector);
            PixelPlacer placer = new PixelPlacer(grid);
            return new PooledKernel(() -> new MagnitudeKernel(kernel, code, placer, measures.magnitudeSteps()));
        }
        return kernel;
    }

    public Kernel prepare(KernelView view, CancelToken cancel, Progress progress) {
        return cancel.govern(() -> escapeTime(view, view.tracking().statistic(), cancel, progress));
    }

    private Kernel typed(ColorRule rule, KernelView view, CancelToken cancel, Progress progress) {
        ColoringPass outside = ColoringPass.outside(rule, view, selector, pass -> prepare(pass, cancel, progress));
        ColoringPass inside =
                ColoringPass.inside(rule, view, selector, pass -> forInside().prepare(pass, cancel, progress));
        return new PooledKernel(() -> new TypedKernel(outside, inside));
    }

    private synchronized KernelFactory forInside() {
        if (forInside == null) {
            forInside = new KernelFactory(selector, shelf);
        }
        return forInside;
    }

    /** A kernel whose counts are whole steps. The scene must be of a formula. */
    public Kernel prepareSteps(Scene scene, ImageSize size, CancelToken cancel, Progress progress) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        Coloring coloring = scene.colors().coloring();
        double radius = coloring == null ? 0 : coloring.rule().radius();
        Formula formula = radius > 0 ? ((Formula) scene.fractal()).stoppingAt(radius) : (Formula) scene.fractal();
        return prepare(
                new KernelView(formula, grid, scene.iterations().limit(), Tracking.NOTHING, true, true),
                cancel,
                progress);
    }

    /**
     * Picks the kernel: doubles, perturbation of a power map, or perturbation of any program. A power map's BLAs tally
     * {@code tabled}, which may be another pass's statistic so that both passes share one table.
     */
    private Kernel escapeTime(KernelView view, OrbitStatistic tabled, CancelToken cancel, Progress progress) {
        LaneMathSelector.Family direct = selector.family(LoopFamily.DIRECT);
        DirectCode code = new DirectCode(view, selector);
        if (!needsPerturbation(view)) {
            PixelPlacer placer = new PixelPlacer(view.grid());
            return new PooledKernel(() -> new DirectKernel(code, placer, new Loops(direct)));
        }
        PerturbedView deep = Reference.canPerturb(view.formula(), view.grid())
                ? withReference(view, tabled, cancel, progress)
                : null;
        if (deep == null || deep.grazesEscapeRadius()) {
            GeneralView general = withProgramReference(view, cancel, progress);
            return new PooledKernel(() -> new GeneralKernel(general, selector));
        }
        LaneMathSelector.Family perturbed = selector.family(LoopFamily.PERTURBED);
        return new PooledKernel(
                () -> new PerturbedKernel(deep, new Loops(perturbed), PotentialFinisher.of(code, new Loops(direct))));
    }

    private PerturbedView withReference(KernelView view, OrbitStatistic tabled, CancelToken cancel, Progress progress) {
        Reference serving = referenceServing(view);
        if (serving == null) {
            serving = shelf.referenceFor(view.formula(), view.grid());
            keep(serving, null, cancel);
        }
        shelf.put(serving);
        try {
            return serving.viewOf(view, tabled, selector, cancel, progress);
        } catch (OutOfMemoryError | ViewTooLargeException full) {
            shelf.remove(serving);
            reference = null;
            throw new ViewTooLargeException();
        }
    }

    private GeneralView withProgramReference(KernelView view, CancelToken cancel, Progress progress) {
        // A view that grazes the escape radius needs both kinds.
        Reference ofMap = referenceServing(view);
        try {
            ProgramReference serving = programReference;
            if (serving == null || !serving.serves(view)) {
                serving = new ProgramReference(view);
            }
            keep(ofMap, serving, cancel);
            return new GeneralView(serving, view, selector, cancel, progress);
        } catch (OutOfMemoryError full) {
            programReference = null;
            throw new ViewTooLargeException();
        }
    }

    private @Nullable Reference referenceServing(KernelView view) {
        Reference known = reference;
        return known != null && known.serves(view.formula(), view.grid()) ? known : null;
    }

    /** A cancelled job keeps nothing, since it might displace the reference of the job that replaced it. */
    private synchronized void keep(
            @Nullable Reference ofMap, @Nullable ProgramReference ofProgram, CancelToken cancel) {
        cancel.throwIfCancelled();
        reference = ofMap;
        programReference = ofProgram;
    }
}
