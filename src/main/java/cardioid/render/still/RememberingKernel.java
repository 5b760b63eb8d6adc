package cardioid.render.still;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps the samples of the batches that it computes, as far as a budget goes, for a picture in several colourings. */
final class RememberingKernel implements Kernel {
    /** Identifies a batch by its first position, which differs for each tile and for each of a tile's samples. */
    private record Corner(double left, double top) {}

    private final Kernel kernel;
    private final AtomicLong bytesLeft;
    private final Map<Corner, Samples> known = new ConcurrentHashMap<>();

    RememberingKernel(Kernel kernel, long maxBytes) {
        this.kernel = kernel;
        bytesLeft = new AtomicLong(maxBytes);
    }

    @Override
    public long compute(PixelBatch batch, CancelToken cancel) {
        Corner corner = new Corner(batch.left(), batch.top());
        Samples kept = known.get(corner);
        if (kept != null) {
            batch.samples().setRange(0, kept, 0, batch.count());
            return 0;
        }
        long work = kernel.compute(batch, cancel);
        Measures measures = batch.samples().measures();
        if (bytesLeft.addAndGet(-(long) batch.count() * measures.bytesPerPixel()) >= 0) {
            kept = new Samples(batch.count(), measures);
            kept.setRange(0, batch.samples(), 0, batch.count());
            known.put(corner, kept);
        }
        return work;
    }
}
