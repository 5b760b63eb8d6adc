package cardioid.render.live;

import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.work.Cushion;
import cardioid.work.Memory;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Samples of a whole picture that are no longer needed, kept for the next view while there is room. Allocating such
 * large arrays afresh sets off the collector's longest pauses. Any thread may use it.
 */
final class SpareSamples {
    private final Deque<Samples> spare = new ArrayDeque<>();
    private final Memory.Holding memory;
    private long bytes;

    SpareSamples(Memory source) {
        memory = source.hold(Memory.Use.CACHE, this::shrinkTo);
    }

    static long bytesOf(Samples samples) {
        return (long) samples.counts.length * samples.measures().bytesPerPixel();
    }

    /**
     * Its content is undefined. Spares of any other shape are dropped, so they never add to what is in use.
     *
     * @param reserve claims the memory, at the moment when a spare is no longer counted here and nothing is allocated
     */
    Samples take(int length, Measures measures, Runnable reserve) {
        Samples found = poll(length, measures);
        reserve.run();
        Samples samples = found != null ? found : new Samples(length, measures);
        Cushion.check();
        return samples;
    }

    private synchronized @Nullable Samples poll(int length, Measures measures) {
        spare.removeIf(samples ->
                samples.counts.length != length || !samples.measures().equals(measures));
        Samples found = spare.poll();
        bytes = (long) spare.size() * length * measures.bytesPerPixel();
        memory.note(bytes);
        return found;
    }

    /** Nothing else may use or count them from now on. */
    synchronized void give(Samples samples) {
        if (bytesOf(samples) <= memory.free() && bytes + bytesOf(samples) <= memory.room()) {
            spare.push(samples);
            bytes += bytesOf(samples);
            memory.note(bytes);
        }
    }

    synchronized void shrinkTo(long most) {
        while (bytes > most) {
            bytes -= bytesOf(spare.removeLast());
        }
        memory.note(bytes);
    }
}
