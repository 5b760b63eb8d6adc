package cardioid.render.flight;

import cardioid.model.sample.RowMap;
import cardioid.model.sample.Samples;
import cardioid.model.scene.Scene;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelGrid;
import cardioid.render.Region;
import cardioid.work.Cushion;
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
        Cushion.check();
        samples.forgetAll();
        tileColumns = (width - 1) / Region.TILE_WIDTH + 1;
        whole = new AtomicIntegerArray(tileColumns * ((height - 1) / Region.TILE_HEIGHT + 1));
    }

    private KeyView(KeyView key, Scene scene, Samples samples) {
        this.scene = scene;
        this.samples = samples;
        exact = key.exact;
        grid = key.grid;
        width = key.width;
        height = key.height;
        tileColumns = key.tileColumns;
        whole = key.whole;
    }

    /** The same key for other layers, whose rows it holds. Tiles that arrive later show in both. */
    KeyView viewFor(Scene other, RowMap rows) {
        return rows.changesNothing() ? this : new KeyView(this, scene.withLayers(other.layers()), rows.view(samples));
    }

    /** The same view in a quarter of the memory. */
    KeyView halved() {
        return picked(scene, grid.size(), samples, 2);
    }

    /** A key of every step-th sample of every step-th row of a picture. */
    public static KeyView picked(Scene scene, ImageSize size, Samples samples, int step) {
        KeyView key = new KeyView(scene, sizePicked(size, step), false);
        Samples row = new Samples(key.width, samples.measures());
        int[] columns = IntStream.range(0, key.width).map(x -> step * x).toArray();
        for (int y = 0; y < key.height; y++) {
            row.gather(samples, step * y * size.width(), columns, key.width);
            key.samples.setRange(y * key.width, row, 0, key.width);
        }
        key.findWholeTiles();
        return key;
    }

    public static ImageSize sizePicked(ImageSize size, int step) {
        return new ImageSize((size.width() + step - 1) / step, (size.height() + step - 1) / step);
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
