package cardioid.render.still;

import cardioid.kernel.batch.Kernel;
import cardioid.kernel.batch.PixelBatch;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the samples of the batches that it computes, as far as there is room, for a picture in several colourings. */
final class RememberingKernel implements Kernel, Memory.Shrinkable {
    /** Identifies a batch by its first position, which differs for each tile and for each of a tile's samples. */
    private record Corner(double left, double top) {}

    private final Kernel kernel;
    private final Memory.Holding memory = Memory.HEAP.hold(Memory.Use.SAMPLES, this);
    private final Map<Corner, Samples> known = new ConcurrentHashMap<>();
    private long bytes;

    RememberingKernel(Kernel kernel) {
        this.kernel = kernel;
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
        long wanted = memory.bytes() + (long) batch.count() * measures.bytesPerPixel();
        if (wanted <= memory.room()) {
            memory.reserve(wanted);
            kept = new Samples(batch.count(), measures);
            kept.setRange(0, batch.samples(), 0, batch.count());
            keep(corner, kept);
        }
        return work;
    }

    private synchronized void keep(Corner corner, Samples samples) {
        bytes += known.put(corner, samples) == null ? bytesOf(samples) : 0;
        memory.note(bytes);
    }

    @Override
    public synchronized void shrinkTo(long most) {
        for (Iterator<Samples> each = known.values().iterator(); bytes > most && each.hasNext(); each.remove()) {
            bytes -= bytesOf(each.next());
        }
        memory.note(bytes);
    }

    private static long bytesOf(Samples samples) {
        return (long) samples.counts.length * samples.measures().bytesPerPixel();
    }
}
