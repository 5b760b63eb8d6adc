package cardioid.kernel.escape;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PooledKernel;
import cardioid.kernel.batch.ViewTooLargeException;
import cardioid.kernel.deep.Reference;
import cardioid.kernel.deep.power.PowerMethod;
import cardioid.kernel.direct.DirectCode;
import cardioid.kernel.direct.DirectKernel;
import cardioid.kernel.direct.PixelPlacer;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.kernel.lanes.LoopFamily;
import cardioid.kernel.lanes.Loops;
import cardioid.kernel.program.DoublesProbe;
import cardioid.work.CancelToken;
import cardioid.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernel that follows one formula's orbits: doubles or perturbation. It keeps the last reference for the
 * views that follow. Any thread may use it, and its lock is never held during a computation.
 */
public final class OrbitKernels {
    private final ReferenceShelf shelf;

    /** Those of the last deep view. It has two if a power map's own could not draw it. */
    private volatile List<Reference> references = List.of();

    public OrbitKernels(ReferenceShelf shelf) {
        this.shelf = shelf;
    }

    OrbitKernels fork() {
        OrbitKernels fork = new OrbitKernels(shelf);
        fork.references = references;
        return fork;
    }

    /** The reference that drew the last deep view. */
    @Nullable
    Object lastReference() {
        List<Reference> known = references;
        return known.isEmpty() ? null : known.get(known.size() - 1);
    }

    public Kernel prepare(KernelView view, LaneMathSelector selector, CancelToken cancel, Progress progress) {
        if (!DoublesProbe.needsPerturbation(view) && !MinibrotProbe.findsOneIn(view)) {
            DirectCode code = new DirectCode(view, selector);
            PixelPlacer placer = new PixelPlacer(view.grid());
            return new PooledKernel(
                    () -> new DirectKernel(code, placer, new Loops(selector.family(LoopFamily.DIRECT))));
        }
        List<Reference> known = references;
        List<Reference> used = new ArrayList<>();
        try {
            Optional<Kernel> kernel = PowerMethod.serves(view.formula(), view.grid())
                    ? referenceFor(view, true, known, used, cancel).kernelFor(view, selector, cancel, progress)
                    : Optional.empty();
            if (kernel.isPresent()) {
                return kernel.get();
            }
            KernelView speltOut = view.speltOut();
            return referenceFor(speltOut, false, known, used, cancel)
                    .kernelFor(speltOut, selector, cancel, progress)
                    .orElseThrow();
        } catch (OutOfMemoryError | ViewTooLargeException full) {
            used.forEach(shelf::remove);
            references = List.of();
            throw new ViewTooLargeException();
        }
    }

    /** One of the known ones if that serves, and otherwise a new one. It is added to those that the view uses. */
    private Reference referenceFor(
            KernelView view, boolean isOfPowerMap, List<Reference> known, List<Reference> used, CancelToken cancel) {
        Reference serving = known.stream()
                .filter(each -> each.key.isOfPowerMap() == isOfPowerMap && each.serves(view))
                .findFirst()
                .orElseGet(() -> shelf.referenceFor(Reference.Key.of(view, isOfPowerMap)));
        used.add(serving);
        keep(known.containsAll(used) ? known : List.copyOf(used), cancel);
        shelf.put(serving);
        return serving;
    }

    /** A cancelled job keeps nothing, since it might displace the reference of the job that replaced it. */
    private synchronized void keep(List<Reference> ofView, CancelToken cancel) {
        cancel.throwIfCancelled();
        references = ofView;
    }
}
