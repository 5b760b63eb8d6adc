package cardioid.render.live;

import cardioid.model.fractal.Fractal;
import cardioid.model.sample.Measures;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.Viewport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The samples of the views that were finished last, for going back and forward. The painter thread owns it. */
final class FrameCache {
    /** A finished view. Its samples must be copied before the cache is added to. */
    record Entry(Scene scene, Samples samples) {}

    private record Key(Fractal fractal, Viewport viewport, Measures measures, ImageSize size) {
        Key(Scene scene, ImageSize size) {
            this(scene.fractal(), scene.viewport(), scene.measures(), size);
        }

        long bytes() {
            return size.pixels() * measures.bytesPerPixel();
        }
    }

    private final Map<Key, Entry> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private final long maxBytes;
    private final SpareSamples spares;
    private long bytes;

    FrameCache(long maxBytes, SpareSamples spares) {
        this.spares = spares;
        this.maxBytes = maxBytes;
    }

    @Nullable
    Entry find(Scene scene, ImageSize size) {
        return leastRecentFirst.get(new Key(scene, size));
    }

    void add(SampleFrame finished) {
        Key key = new Key(finished.scene(), finished.size);
        Entry present = leastRecentFirst.get(key);
        if (key.bytes() > maxBytes
                || (present != null
                        && present.scene.iterations().equals(finished.scene().iterations()))) {
            return;
        }
        if (present != null) {
            remove(key);
        }
        while (bytes + key.bytes() > maxBytes) {
            remove(leastRecentFirst.keySet().iterator().next());
        }
        int length = finished.centres.counts.length;
        Samples copy = spares.take(length, key.measures);
        copy.setRange(0, finished.centres, 0, length);
        leastRecentFirst.put(key, new Entry(finished.scene(), copy));
        bytes += key.bytes();
    }

    private void remove(Key key) {
        spares.give(Objects.requireNonNull(leastRecentFirst.remove(key)).samples);
        bytes -= key.bytes();
    }

    void clear() {
        leastRecentFirst.clear();
        bytes = 0;
    }
}
