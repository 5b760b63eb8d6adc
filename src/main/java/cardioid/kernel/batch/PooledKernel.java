package cardioid.kernel.batch;

import cardioid.work.CancelToken;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Shares a kernel that has working arrays among threads, by lending each a copy of its own. */
public final class PooledKernel implements Kernel {
    private final Supplier<Kernel> factory;
    private final Queue<Kernel> idle = new ConcurrentLinkedQueue<>();

    public PooledKernel(Supplier<Kernel> factory) {
        this.factory = factory;
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        cancel.throwIfCancelled();
        return cancel.govern(() -> computeWithCopy(batch, cancel));
    }

    private long computeWithCopy(PixelBatch batch, CancelToken cancel) {
        Kernel kernel = idle.poll();
        if (kernel == null) {
            kernel = factory.get();
        }
        // A kernel that throws may be left in mid-batch, so it is not returned to the pool.
        long steps = kernel.compute(batch, cancel);
        idle.add(kernel);
        return steps;
    }
}
