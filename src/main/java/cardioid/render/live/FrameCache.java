package cardioid.render.live;

import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The samples of the views that were finished last, for going back and forward. Any thread may make it give way. */
final class FrameCache {
    /** A finished view. Its samples must be copied before the cache is added to. */
    record Entry(Scene scene, ImageSize size, Samples samples) {
        /** Null unless it is of this view, and holds what the scene's layers need. */
        @Nullable
        RowMap rowsFor(Scene other, ImageSize otherSize) {
            return size.equals(otherSize) && scene.viewport().equals(other.viewport())
                    ? RowMap.between(scene.layers(), other.layers())
                    : null;
        }
    }

    private final List<Entry> leastRecentFirst = new ArrayList<>();
    private final long maxBytes;
    private final SpareSamples spares;
    private final Memory.Holding memory;
    private long bytes;

    FrameCache(long maxBytes, SpareSamples spares, Memory source) {
        this.spares = spares;
        this.maxBytes = maxBytes;
        memory = source.hold(Memory.Use.CACHE, this::shrinkTo);
    }

    /** The latest that serves, with its samples as the scene's layers have them. */
    synchronized @Nullable Entry find(Scene scene, ImageSize size) {
        for (int index = leastRecentFirst.size() - 1; index >= 0; index--) {
            Entry entry = leastRecentFirst.get(index);
            RowMap rows = entry.rowsFor(scene, size);
            if (rows != null) {
                leastRecentFirst.add(leastRecentFirst.remove(index));
                return new Entry(scene.withIterations(entry.scene.iterations()), size, rows.view(entry.samples));
            }
        }
        return null;
    }

    void add(Entry finished) {
        long size = SpareSamples.bytesOf(finished.samples);
        long budget = Math.min(maxBytes, memory.room());
        Entry present = find(finished.scene, finished.size);
        if (size > budget || (present != null && present.scene.iterations().equals(finished.scene.iterations()))) {
            return;
        }
        long kept = makeRoom(finished, budget - size);
        int length = finished.samples.counts.length;
        Samples copy = spares.take(length, finished.samples.measures(), () -> memory.reserve(kept + size));
        copy.setRange(0, finished.samples, 0, length);
        synchronized (this) {
            leastRecentFirst.add(new Entry(finished.scene, finished.size, copy));
            bytes += size;
            memory.note(bytes);
        }
    }

    /** Drops what a new entry replaces, and then the oldest. Gives the bytes that are left. */
    private synchronized long makeRoom(Entry next, long most) {
        for (int index = leastRecentFirst.size() - 1; index >= 0; index--) {
            Entry entry = leastRecentFirst.get(index);
            if (next.rowsFor(entry.scene, entry.size) != null) {
                spares.give(remove(index));
            }
        }
        while (bytes > most) {
            spares.give(remove(0));
        }
        return bytes;
    }

    private Samples remove(int index) {
        Samples samples = leastRecentFirst.remove(index).samples;
        bytes -= SpareSamples.bytesOf(samples);
        memory.note(bytes);
        return samples;
    }

    /** What is dropped here is not reused, since the painter may be copying it. */
    synchronized void shrinkTo(long most) {
        while (bytes > most) {
            remove(0);
        }
    }
}
