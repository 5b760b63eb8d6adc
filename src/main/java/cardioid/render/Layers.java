package cardioid.render;

import cardioid.model.ImageSize;
import cardioid.model.Measures;
import cardioid.model.PixelGrid;
import cardioid.model.PixelMap;
import cardioid.model.Scene;
import cardioid.model.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The layers of the flights so far, within a budget of memory. Any thread may use it. */
final class Layers {
    /** A flight needs these whatever the budget: a few ahead of the view, and a few behind. */
    private static final int KEPT_IN_FLIGHT = 6;

    /** The layers that a flight needs may take the heap divided by this. */
    private static final int SHARE_OF_HEAP = 6;
    /** Every frame looks at every layer, so their number is bounded as well as their memory. */
    private static final int MAX_COUNT = 96;
    /** Pixels. A layer is not halved to less than this width, but dropped. */
    private static final int MIN_HALVED_WIDTH = 240;
    /** Doublings. A layer that lies deeper than this below a view spans under 1/64 of its width, and is left out. */
    private static final double SPECK = 6;
    /** Doublings. A layer that lies higher than this above a view is magnified over 1000 times, and is left out. */
    private static final double FLAT = 10;

    /** A layer, and the map from a view's pixels to its own. */
    record Placed(Layer layer, PixelMap map) {}

    private record Kept(Layer layer, double depth) {
        Kept(Layer layer) {
            this(layer, depthOf(layer.grid));
        }
    }

    private final List<Kept> newestFirst = new ArrayList<>();
    private final long maxBytes;

    Layers(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    private static double depthOf(PixelGrid grid) {
        return grid.viewport().doublingsBelow(Viewport.HOME);
    }

    /** The most pixels that one layer may have, so that those of a flight fit the heap beside the frames. */
    static long maxPixels(Measures measures) {
        return Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / KEPT_IN_FLIGHT / measures.bytesPerPixel();
    }

    /** Also drops the layers whose samples are of another fractal, or hold other measures. */
    synchronized void add(Layer layer) {
        newestFirst.removeIf(kept -> !kept.layer.scene.samplesLike(layer.scene));
        newestFirst.add(0, new Kept(layer));
        trim(KEPT_IN_FLIGHT);
    }

    /** With no flight in hand, the budget holds for all of them. */
    synchronized void trimAtRest() {
        trim(0);
    }

    /**
     * Halves the layers that are farthest from the newest, and drops them once none can be halved. The distance is in
     * doublings of depth, plus half a doubling for each newer layer.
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
                    .filter(kept -> kept.layer.width >= 2 * MIN_HALVED_WIDTH && newestFirst.size() <= MAX_COUNT)
                    .reduce((nearer, farther) -> farther);
            if (large.isPresent()) {
                newestFirst.set(
                        newestFirst.indexOf(large.get()),
                        new Kept(large.get().layer.halved()));
            } else {
                newestFirst.remove(spare.get(spare.size() - 1));
            }
        }
    }

    synchronized long bytes() {
        return newestFirst.stream().mapToLong(kept -> kept.layer.bytes()).sum();
    }

    synchronized void clear() {
        newestFirst.clear();
    }

    private synchronized List<Kept> snapshot() {
        return List.copyOf(newestFirst);
    }

    /** Those that show some of the view. One that fits it pixel for pixel comes first, and then the finest. */
    List<Placed> over(Scene scene, ImageSize size) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        double depth = depthOf(grid);
        return snapshot().stream()
                .filter(kept -> kept.depth < depth + SPECK && kept.depth > depth - FLAT)
                .filter(kept -> kept.layer.scene.samplesLike(scene))
                .map(kept -> new Placed(kept.layer, grid.mapTo(kept.layer.grid)))
                .filter(placed -> placed.map.connects(size, placed.layer.grid.size()))
                .sorted(Comparator.comparingDouble(placed -> placed.layer.exact && placed.layer.grid.equals(grid)
                        ? Double.NEGATIVE_INFINITY
                        : -placed.map.scale()))
                .toList();
    }
}
