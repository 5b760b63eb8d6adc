package cardioid.kernel.batch;

import cardioid.work.CancelToken;
import java.util.List;

/** Kernels that work on a batch in turn. Each fills channels of its own, and may read those of the ones before. */
public record KernelChain(List<Kernel> kernels) implements Kernel {
    public static Kernel of(List<Kernel> kernels) {
        return kernels.size() == 1 ? kernels.get(0) : new KernelChain(List.copyOf(kernels));
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        long work = 0;
        for (Kernel kernel : kernels) {
            work += kernel.compute(batch, cancel);
        }
        return work;
    }
}
