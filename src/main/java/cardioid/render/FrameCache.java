package cardioid.render;

import cardioid.model.Fractal;
import cardioid.model.ImageSize;
import cardioid.model.Measures;
import cardioid.model.Samples;
import cardioid.model.Scene;
import cardioid.model.Viewport;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The samples of the views that were finished last, for going back and forward. The painter thread owns it. */
final class FrameCache {
    /** A finished view. Its samples are never written again. */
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
    private long bytes;

    FrameCache(long maxBytes) {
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
        bytes += present == null ? key.bytes() : 0;
        for (Iterator<Key> oldest = leastRecentFirst.keySet().iterator(); bytes > maxBytes; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
        leastRecentFirst.put(key, new Entry(finished.scene(), finished.centres.copy()));
    }

    void clear() {
        leastRecentFirst.clear();
        bytes = 0;
    }
}
