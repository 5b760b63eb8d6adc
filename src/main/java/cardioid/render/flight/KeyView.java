package cardioid.render.flight;

import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/**
 * The samples of one view along a flight, which stand in for the views around it. Workers fill it while the painter
 * reads it: a sample that has not arrived is unknown, and one that is read half written is wrong for one frame.
 */
public final class KeyView {
    public final Scene scene;
    public final PixelGrid grid;
    public final Samples samples;
    public final int width;
    public final int height;
    /** Whether each known sample was computed at its own pixel. That does not hold for a copy of a frame. */
    public final boolean exact;

    private final int tileColumns;
    /** 1 for each tile that has all its samples. */
    private final AtomicIntegerArray whole;

    public KeyView(Scene scene, ImageSize size, boolean exact) {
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

    /** The same view in a quarter of the memory. */
    public KeyView halved() {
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

    /** For a copy, once its samples are in. */
    public void findWholeTiles() {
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

    public List<Region> tiles() {
        return Region.of(grid.size()).tiles(Region.TILE_WIDTH, Region.TILE_HEIGHT);
    }

    private int indexOf(Region tile) {
        return tile.top() / Region.TILE_HEIGHT * tileColumns + tile.left() / Region.TILE_WIDTH;
    }

    /** Takes one of {@link #tiles}, computed row by row. */
    public void accept(Region tile, Samples computed) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            samples.setRange(y * width + tile.left(), computed, (y - tile.top()) * tile.width(), tile.width());
        }
        whole.set(indexOf(tile), 1);
    }

    /** Whether it has every sample of a region, which may reach outside it. */
    public boolean covers(Region region) {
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
