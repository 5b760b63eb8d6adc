package cardioid.kernel.escape;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.deep.PerturbedKernel;
import cardioid.kernel.deep.PerturbedView;
import cardioid.kernel.deep.Reference;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.DirectKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.direct.PotentialFinisher;
import cardioid.kernel.general.GeneralKernel;
import cardioid.kernel.general.GeneralView;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.lanes.OrbitStatistic;
import cardioid.kernel.program.DoublesProbe;
import cardioid.kernel.reference.ProgramReference;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernel that follows one formula's orbits: doubles, perturbation of a power map, or perturbation of any
 * program. It keeps the last reference orbit for the views that follow. Any thread may use it, and its lock is never
 * held during a computation.
 */
public final class OrbitKernels {
    private final ReferenceShelf shelf;
    private volatile @Nullable Reference reference;
    private volatile @Nullable ProgramReference programReference;

    public OrbitKernels(ReferenceShelf shelf) {
        this.shelf = shelf;
    }

    synchronized OrbitKernels fork() {
        OrbitKernels fork = new OrbitKernels(shelf);
        fork.reference = reference;
        fork.programReference = programReference;
        return fork;
    }

    /** The reference that the last deep view had, of either kind. */
    synchronized @Nullable Object lastReference() {
        return programReference != null ? programReference : reference;
    }

    /** @param tabled what a power map's BLAs tally. It may be another pass's statistic, so that both share a table. */
    public Kernel prepare(
            KernelView view, OrbitStatistic tabled, LaneMathSelector selector, CancelToken cancel, Progress progress) {
        LaneMathSelector.Family direct = selector.family(LoopFamily.DIRECT);
        DirectCode code = new DirectCode(view, selector);
        if (!DoublesProbe.needsPerturbation(view)) {
            PixelPlacer placer = new PixelPlacer(view.grid());
            return new PooledKernel(() -> new DirectKernel(code, placer, new Loops(direct)));
        }
        PerturbedView deep = Reference.canPerturb(view.formula(), view.grid())
                ? withReference(view, tabled, selector, cancel, progress)
                : null;
        if (deep == null || deep.grazesEscapeRadius()) {
            GeneralView general = withProgramReference(view, selector, cancel, progress);
            return new PooledKernel(() -> new GeneralKernel(general, selector));
        }
        LaneMathSelector.Family perturbed = selector.family(LoopFamily.PERTURBED);
        return new PooledKernel(
                () -> new PerturbedKernel(deep, new Loops(perturbed), PotentialFinisher.of(code, new Loops(direct))));
    }

    private PerturbedView withReference(
            KernelView view, OrbitStatistic tabled, LaneMathSelector selector, CancelToken cancel, Progress progress) {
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

    private GeneralView withProgramReference(
            KernelView view, LaneMathSelector selector, CancelToken cancel, Progress progress) {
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
