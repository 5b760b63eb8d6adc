package cardioid.render.flight;

import cardioid.model.sample.Measures;
import cardioid.model.sample.RowMap;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.model.view.PixelMap;
import cardioid.model.view.Viewport;
import cardioid.work.CancelToken;
import cardioid.work.Memory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys of the flights so far, within a budget of memory. Any thread may use it. */
public final class KeyViews {
    /** A flight needs these whatever the budget: a few ahead of the view, and a few behind. */
    private static final int KEPT_IN_FLIGHT = 6;

    /** The keys of a flight get this share of the heap, however little room there is. */
    private static final double ALWAYS_ALLOWED = 1.0 / 32;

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

    /** All of them measure the same. */
    private final List<Kept> newestFirst = new ArrayList<>();

    private final long maxBytes;
    private final long alwaysAllowed;
    /** For the keys that a flight needs. */
    private final Memory.Holding needed;
    /** For the others. */
    private final Memory.Holding cached;

    private boolean inFlight;

    public KeyViews(long maxBytes, Memory memory) {
        this.maxBytes = maxBytes;
        alwaysAllowed = (long) (ALWAYS_ALLOWED * memory.size());
        needed = memory.hold(Memory.Use.KEYS);
        cached = memory.hold(Memory.Use.CACHE, this::shrinkTo);
    }

    private static double depthOf(PixelGrid grid) {
        return grid.viewport().doublingsBelow(Viewport.HOME);
    }

    /** The most pixels that one key may have, so that there is room for those that a flight needs. */
    public long maxPixels(Measures measures) {
        return Math.max(1, Math.max(alwaysAllowed, needed.room()) / (KEPT_IN_FLIGHT + 1) / measures.bytesPerPixel());
    }

    /** The same for a key that is copied from a frame. It may be larger, since the frame is let go next. */
    public long maxCopiedPixels(Measures measures) {
        return KEPT_IN_FLIGHT / 2 * maxPixels(measures);
    }

    /** Makes room for a key that is about to be made and added. */
    public void expect(ImageSize size, Measures measures) {
        needed.reserve(needed.bytes() + size.pixels() * measures.bytesPerPixel());
    }

    /** The other keys are cut down to the rows of this one's layers, or dropped if they lack some. */
    public synchronized void add(KeyView key) {
        RowMap rows = rowsFor(newestFirst, key.scene);
        if (rows == null) {
            newestFirst.clear();
        } else {
            newestFirst.replaceAll(kept -> new Kept(kept.key.viewFor(key.scene, rows), kept.depth));
        }
        newestFirst.add(0, new Kept(key));
        inFlight = true;
        trim(budget());
    }

    /** The key of a flight that has ended meanwhile is not taken, or the keys would not give way to the landing. */
    public synchronized void add(KeyView key, CancelToken flight) {
        if (flight.isCancelled()) {
            account();
            flight.throwIfCancelled();
        }
        add(key);
    }

    private static @Nullable RowMap rowsFor(List<Kept> keys, Scene scene) {
        return keys.isEmpty() ? null : RowMap.between(keys.get(0).key.scene.layers(), scene.layers());
    }

    /** No flight needs the keys now, so they give way to whatever needs their memory. */
    public synchronized void land() {
        inFlight = false;
        account();
    }

    /** With no flight in hand, the budget holds for all of them. */
    public synchronized void trimAtRest() {
        inFlight = false;
        trim(budget());
    }

    private long budget() {
        return Math.min(maxBytes, cached.room() + (inFlight ? needed.bytes() : 0));
    }

    private synchronized void shrinkTo(long bytes) {
        // What is reserved for an expected key is no room for the old ones, and stays reserved.
        long reserved = needed.bytes();
        trim(sparedBytes() + bytes);
        needed.note(reserved);
    }

    private void account() {
        long spared = sparedBytes();
        needed.note(spared);
        cached.note(bytes() - spared);
    }

    private long sparedBytes() {
        return nearestFirst().stream()
                .limit(spared())
                .mapToLong(kept -> kept.key.bytes())
                .sum();
    }

    private int spared() {
        return inFlight ? KEPT_IN_FLIGHT : 0;
    }

    /** The distance from the newest is in doublings of depth, plus half a doubling for each newer key. */
    private List<Kept> nearestFirst() {
        return IntStream.range(0, newestFirst.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        age -> Math.abs(newestFirst.get(age).depth - newestFirst.get(0).depth) + age / 2.0))
                .map(newestFirst::get)
                .toList();
    }

    /** Halves the farthest keys that are not spared, and drops them once none can be halved. */
    private void trim(long budget) {
        while (newestFirst.size() > spared() && (newestFirst.size() > MAX_COUNT || bytes() > budget)) {
            List<Kept> spare = nearestFirst().subList(spared(), newestFirst.size());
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
        account();
    }

    synchronized long bytes() {
        return newestFirst.stream().mapToLong(kept -> kept.key.bytes()).sum();
    }

    public synchronized void clear() {
        newestFirst.clear();
        account();
    }

    private synchronized List<Kept> snapshot() {
        return List.copyOf(newestFirst);
    }

    /** Those that show some of the view. One that fits it pixel for pixel comes first, and then the finest. */
    public List<Placed> over(Scene scene, ImageSize size) {
        PixelGrid grid = new PixelGrid(scene.viewport(), size);
        double depth = depthOf(grid);
        List<Kept> all = snapshot();
        RowMap rows = rowsFor(all, scene);
        if (rows == null) {
            return List.of();
        }
        return all.stream()
                .filter(kept -> kept.depth < depth + SPECK && kept.depth > depth - FLAT)
                .map(kept -> new Placed(kept.key.viewFor(scene, rows), grid.mapTo(kept.key.grid)))
                .filter(placed -> placed.map.connects(size, placed.key.grid.size()))
                .sorted(Comparator.comparingDouble(placed -> placed.key.exact && placed.key.grid.equals(grid)
                        ? Double.NEGATIVE_INFINITY
                        : -placed.map.scale()))
                .toList();
    }
}
