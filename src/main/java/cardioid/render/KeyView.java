package cardioid.render;

import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/**
 * The samples of one view along a flight, which stand in for the views around it. Workers fill it while the painter
 * reads it: a sample that has not arrived is unknown, and one that is read half written is wrong for one frame.
 */
final class KeyView {
    final Scene scene;
    final PixelGrid grid;
    final Samples samples;
    final int width;
    final int height;
    /** Whether each known sample was computed at its own pixel. That does not hold for a copy of a frame. */
    final boolean exact;

    private final int tileColumns;
    /** 1 for each tile that has all its samples. */
    private final AtomicIntegerArray whole;

    KeyView(Scene scene, ImageSize size, boolean exact) {
        this.scene = scene;
        this.exact = exact;
        grid = new PixelGrid(scene.viewport(), size);
        width = size.width();
        height = size.height();
        samples = new Samples(Math.toIntExact(size.pixels()), scene.measures());
        samples.forgetAll();
        tileColumns = (width - 1) / Region.TILE_WIDTH + 1;
        whole = new AtomicIntegerArray(tileColumns * ((height - 1) / Region.TILE_HEIGHT + 1));
    }

    /**
     * Turns a frame into keys, the coarsest first. The magnified stand-ins of an unfinished frame would show as
     * blocks, so they go into a smaller key of their own, which is blended when it is magnified.
     */
    static List<KeyView> copiesOf(SampleFrame frame) {
        KeyView fine = new KeyView(frame.scene(), frame.size, false);
        fine.samples.setRange(0, frame.centres, 0, fine.samples.counts.length);
        int widest = frame.widestStandIn(Region.of(frame.size));
        KeyView coarse = fine;
        for (int width = 1; 2 * width <= widest; width *= 2) {
            coarse = coarse.halved();
        }
        for (int index = 0; index < fine.samples.counts.length && widest > 1; index++) {
            if (frame.standInWidth(index) > 1) {
                fine.samples.counts[index] = SmoothCount.UNKNOWN;
            }
        }
        fine.findWholeTiles();
        while (fine.grid.size().pixels() > KeyViews.maxPixels(frame.centres.measures())) {
            fine = fine.halved();
        }
        return widest > 1 ? List.of(coarse, fine) : List.of(fine);
    }

    /** The same view in a quarter of the memory. */
    KeyView halved() {
        KeyView half = new KeyView(scene, new ImageSize((width + 1) / 2, (height + 1) / 2), false);
        Samples row = new Samples(half.width, samples.measures());
        int[] columns = IntStream.range(0, half.width).map(x -> 2 * x).toArray();
        for (int y = 0; y < half.height; y++) {
            row.gather(samples, 2 * y * width, columns, half.width);
            half.samples.setRange(y * half.width, row, 0, half.width);
        }
        half.findWholeTiles();
        return half;
    }

    private void findWholeTiles() {
        for (Region tile : tiles()) {
            boolean known = true;
            for (int y = tile.top(); y < tile.bottom() && known; y++) {
                known = areKnown(y * width + tile.left(), y * width + tile.right());
            }
            whole.set(indexOf(tile), known ? 1 : 0);
        }
    }

    private boolean areKnown(int from, int to) {
        for (int index = from; index < to; index++) {
            if (Double.isNaN(samples.counts[index])) {
                return false;
            }
        }
        return true;
    }

    List<Region> tiles() {
        return Region.of(grid.size()).tiles(Region.TILE_WIDTH, Region.TILE_HEIGHT);
    }

    private int indexOf(Region tile) {
        return tile.top() / Region.TILE_HEIGHT * tileColumns + tile.left() / Region.TILE_WIDTH;
    }

    /** Takes one of {@link #tiles}, computed row by row. */
    void accept(Region tile, Samples computed) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            samples.setRange(y * width + tile.left(), computed, (y - tile.top()) * tile.width(), tile.width());
        }
        whole.set(indexOf(tile), 1);
    }

    /** Whether it has every sample of a region, which may reach outside it. */
    boolean covers(Region region) {
        return region.equals(region.grownWithin(0, grid.size())) && !hasTile(region, 0);
    }

    /** Whether it may have samples in the region. Of an exact one, only whole tiles count. */
    boolean hasSomeOf(Region region) {
        Region inside = region.grownWithin(0, grid.size());
        return !inside.isEmpty() && (!exact || hasTile(inside, 1));
    }

    /** Whether a tile that touches the region has this value in {@link #whole}. */
    private boolean hasTile(Region region, int state) {
        for (int row = region.top() / Region.TILE_HEIGHT; row * Region.TILE_HEIGHT < region.bottom(); row++) {
            for (int column = region.left() / Region.TILE_WIDTH;
                    column * Region.TILE_WIDTH < region.right();
                    column++) {
                if (whole.get(row * tileColumns + column) == state) {
                    return true;
                }
            }
        }
        return false;
    }

    long bytes() {
        return grid.size().pixels() * samples.measures().bytesPerPixel();
    }
}
