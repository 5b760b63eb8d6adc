package cardioid.render.flight;

import cardioid.color.encode.Encoder;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a view from the keys over it, each pixel from the finest that has a sample there. One thread uses it. */
public final class KeyPainter {
    /** The keys to paint are chosen tile by tile. Smaller tiles paint less twice, and take more choosing. */
    static final int TILE_WIDTH = 128;

    public static final int BAND_ROWS = 32;

    /** A tile's samples are shaded together, since each call of the shader has a cost of its own. */
    static final int CAPACITY = TILE_WIDTH * BAND_ROWS;

    /** A key that is magnified more than this is blended, or its pixels would show as blocks. Blending is slower. */
    private static final double MAX_UNBLENDED = 1.5;

    private final List<KeyViews.Placed> keys;
    private final Shader shader;

    /** It does not dither, which would not show in motion. */
    private final Encoder encoder;

    private final int[] pixels;
    private final int width;
    private final Samples picked;
    private final int[] indices = new int[CAPACITY];
    private final int[] colors = new int[CAPACITY];
    private final int[] columns = new int[TILE_WIDTH];

    /** For each of a tile's rows: where its samples start among those picked, and the column of the first. */
    private final int[] starts = new int[BAND_ROWS + 1];

    private final int[] lefts = new int[BAND_ROWS];
    private @Nullable Magnifier magnifier;

    public KeyPainter(List<KeyViews.Placed> keys, Shader shader, int[] pixels, int width) {
        this.keys = keys;
        this.shader = shader;
        this.pixels = pixels;
        this.width = width;
        encoder = new Encoder(shader.hasAlpha(), false);
        picked = new Samples(CAPACITY, keys.get(0).key().samples.measures());
    }

    private Magnifier magnifier() {
        if (magnifier == null) {
            magnifier = new Magnifier(shader, encoder, picked, pixels, width);
        }
        return magnifier;
    }

    public void paint(Region region) {
        for (Region tile : region.tiles(TILE_WIDTH, BAND_ROWS)) {
            // Keys come finest first. Those after the first that covers the tile are hidden, and the rest are painted
            // from coarse to fine.
            int lowest = 0;
            while (lowest < keys.size() && !covers(keys.get(lowest), tile)) {
                lowest++;
            }
            if (lowest == keys.size()) {
                paintUnknown(tile);
                lowest--;
            }
            for (int index = lowest; index >= 0; index--) {
                paint(keys.get(index), tile);
            }
        }
    }

    private static boolean covers(KeyViews.Placed placed, Region tile) {
        return placed.key().covers(tile.through(placed.map()));
    }

    private void paintUnknown(Region tile) {
        picked.counts[0] = SmoothCount.UNKNOWN;
        paintPicked(1);
        for (int y = tile.top(); y < tile.bottom(); y++) {
            Arrays.fill(pixels, y * width + tile.left(), y * width + tile.right(), colors[0]);
        }
    }

    private void paint(KeyViews.Placed placed, Region whole) {
        KeyView key = placed.key();
        PixelMap map = placed.map();
        if (!key.hasSomeOf(whole.through(map))) {
            return;
        }
        Region tile = map.isUpright() ? whole.landingIn(key.grid.size(), map) : whole;
        if (tile.isEmpty()) {
            return;
        }
        if (map.scale() * MAX_UNBLENDED < 1) {
            magnifier().paint(key, map, tile);
        } else if (map.isUpright() && key.covers(tile.through(map))) {
            pickWhole(key, map, tile);
        } else {
            pickKnown(key, map, tile);
        }
    }

    /** Takes the nearest samples in the usual case: the key is upright and has them all. */
    private void pickWhole(KeyView key, PixelMap map, Region tile) {
        for (int i = 0; i < tile.width(); i++) {
            columns[i] = Math.min(key.width - 1, (int) map.x(tile.left() + i + 0.5, tile.top()));
        }
        int lastLine = -1;
        int count = 0;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            int line = Math.min(key.height - 1, (int) map.y(tile.left(), y + 0.5));
            if (line != lastLine) {
                for (int i = 0; i < tile.width(); i++) {
                    indices[count + i] = line * key.width + columns[i];
                }
                count += tile.width();
            }
            starts[y - tile.top()] = count - tile.width();
            lastLine = line;
        }
        shadePicked(key, map, count);
        for (int y = tile.top(); y < tile.bottom(); y++) {
            System.arraycopy(colors, starts[y - tile.top()], pixels, y * width + tile.left(), tile.width());
        }
    }

    /** Takes the nearest samples under any map, and leaves the pixels for which the key has none. */
    private void pickKnown(KeyView key, PixelMap map, Region tile) {
        int rows = tile.bottom() - tile.top();
        int count = 0;
        for (int row = 0; row < rows; row++) {
            // A row crosses the key's rectangle in one piece, so the pixels that it has are consecutive.
            starts[row] = count;
            lefts[row] = tile.left();
            double sourceX = map.x(tile.left() + 0.5, tile.top() + row + 0.5);
            double sourceY = map.y(tile.left() + 0.5, tile.top() + row + 0.5);
            for (int x = tile.left(); x < tile.right(); x++, sourceX += map.xx(), sourceY += map.yx()) {
                if (sourceX >= 0 && sourceX < key.width && sourceY >= 0 && sourceY < key.height) {
                    indices[count++] = ((int) sourceY) * key.width + (int) sourceX;
                } else if (count == starts[row]) {
                    lefts[row]++;
                }
            }
        }
        starts[rows] = count;
        shadePicked(key, map, count);
        for (int row = 0; row < rows; row++) {
            int shift = (tile.top() + row) * width + lefts[row] - starts[row];
            for (int i = starts[row]; i < starts[row + 1]; i++) {
                if (!Double.isNaN(picked.counts[i])) {
                    pixels[shift + i] = colors[i];
                }
            }
        }
    }

    private void shadePicked(KeyView key, PixelMap map, int count) {
        picked.gather(key.samples, 0, indices, count);
        picked.widen(count, width * map.scale() / key.width);
        paintPicked(count);
    }

    private void paintPicked(int count) {
        shader.paint(picked, 0, new Raster(encoder, colors, CAPACITY, 0), 0, 0, count, 1);
    }
}
