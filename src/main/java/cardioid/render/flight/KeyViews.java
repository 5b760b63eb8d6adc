package cardioid.render.flight;

import cardioid.model.sample.Measures;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.Viewport;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The keys of the flights so far, within a budget of memory. Any thread may use it. */
public final class KeyViews {
    /** A flight needs these whatever the budget: a few ahead of the view, and a few behind. */
    private static final int KEPT_IN_FLIGHT = 6;

    /** Every frame looks at every key, so their number is bounded as well as their memory. */
    private static final int MAX_COUNT = 96;
    /** Pixels. A key is not halved to less than this width, but dropped. */
    private static final int MIN_HALVED_WIDTH = 240;
    /** Doublings. A key that lies deeper than this below a view spans under 1/64 of its width, and is left out. */
    private static final double SPECK = 6;
    /** Doublings. A key that lies higher than this above a view is magnified over 1000 times, and is left out. */
    private static final double FLAT = 10;

    /** A key, and the map from a view's pixels to its own. */
    public record Placed(KeyView key, PixelMap map) {}

    private record Kept(KeyView key, double depth) {
        Kept(KeyView key) {
            this(key, depthOf(key.grid));
        }
    }

    private final List<Kept> newestFirst = new ArrayList<>();
    private final long maxBytes;

    public KeyViews(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    private static double depthOf(PixelGrid grid) {
        return grid.viewport().doublingsBelow(Viewport.HOME);
    }

    /** The most pixels that one key may have, so that those of a flight fit the heap beside the frames. */
    public static long maxPixels(Measures measures) {
        return Memory.HEAP.ceiling(Memory.Use.KEYS) / KEPT_IN_FLIGHT / measures.bytesPerPixel();
    }

    /** Also drops the keys whose samples are of another fractal, or hold other measures. */
    public synchronized void add(KeyView key) {
        newestFirst.removeIf(kept -> !kept.key.scene.samplesLike(key.scene));
        newestFirst.add(0, new Kept(key));
        trim(KEPT_IN_FLIGHT);
    }

    /** With no flight in hand, the budget holds for all of them. */
    public synchronized void trimAtRest() {
        trim(0);
    }

    /**
     * Halves the keys that are farthest from the newest, and drops them once none can be halved. The distance is in
     * doublings of depth, plus half a doubling for each newer key.
     *
     * @param spared how many of the nearest are left as they are
     */
    private void trim(int spared) {
        while (newestFirst.size() > spared && (newestFirst.size() > MAX_COUNT || bytes() > maxBytes)) {
            double depth = newestFirst.get(0).depth;
            List<Kept> spare = newestFirst.stream()
                    .sorted(Comparator.comparingDouble(
                            kept -> Math.abs(kept.depth - depth) + newestFirst.indexOf(kept) / 2.0))
                    .skip(spared)
                    .toList();
            Optional<Kept> large = spare.stream()
                    .filter(kept -> kept.key.width >= 2 * MIN_HALVED_WIDTH && newestFirst.size() <= MAX_COUNT)
                    .reduce((nearer, farther) -> farther);
            if (large.isPresent()) {
                newestFirst.set(
                        newestFirst.indexOf(large.get()),
                        new Kept(large.get().key.halved()));
            } else {
                newestFirst.remove(spare.get(spare.size() - 1));
            }
        }
    }

    synchronized long bytes() {
        return newestFirst.stream().mapToLong(kept -> kept.key.bytes()).sum();
    }

    public synchronized void clear() {
        newestFirst.clear();
    }

    private synchronized List<Kept> snapshot() {
        return List.copyOf(newestFirst);
    }

    /** Those that show some of the view. One that fits it pixel for pixel comes first, and then the finest. */
    public List<Placed> over(Scene scene, ImageSize size) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        double depth = depthOf(grid);
        return snapshot().stream()
                .filter(kept -> kept.depth < depth + SPECK && kept.depth > depth - FLAT)
                .filter(kept -> kept.key.scene.samplesLike(scene))
                .map(kept -> new Placed(kept.key, grid.mapTo(kept.key.grid)))
                .filter(placed -> placed.map.connects(size, placed.key.grid.size()))
                .sorted(Comparator.comparingDouble(placed -> placed.key.exact && placed.key.grid.equals(grid)
                        ? Double.NEGATIVE_INFINITY
                        : -placed.map.scale()))
                .toList();
    }
}
