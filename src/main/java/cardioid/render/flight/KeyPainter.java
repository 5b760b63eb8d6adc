package cardioid.render.flight;

import cardioid.color.Colorizer;
import cardioid.model.sample.Samples;
import cardioid.model.sample.SmoothCount;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;
import java.util.Arrays;
import java.util.List;

/** Paints a view from the keys over it, each pixel from the finest that has a sample there. One thread uses it. */
public final class KeyPainter {
    /** The keys to paint are chosen tile by tile. Smaller tiles paint less twice, and take more choosing. */
    private static final int TILE_WIDTH = 128;

    public static final int BAND_ROWS = 32;
    /** A key that is magnified more than this is blended, or its pixels would show as blocks. Blending is slower. */
    private static final double MAX_UNBLENDED = 1.5;

    private final List<KeyViews.Placed> keys;
    private final Colorizer colorizer;
    private final int[] pixels;
    private final int width;
    private final Samples row;
    private final int[] rowColors = new int[TILE_WIDTH];
    private final int[] columns = new int[TILE_WIDTH];
    private final Magnifier magnifier;

    public KeyPainter(List<KeyViews.Placed> keys, Colorizer colorizer, int[] pixels, int width) {
        this.keys = keys;
        this.colorizer = colorizer;
        this.pixels = pixels;
        this.width = width;
        row = new Samples(TILE_WIDTH, keys.get(0).key().samples.measures());
        magnifier = new Magnifier(colorizer, pixels, width, TILE_WIDTH);
    }

    public void paint(Region region) {
        for (Region tile : region.tiles(TILE_WIDTH, BAND_ROWS)) {
            // KeyViews come finest first. Those after the first that covers the tile are hidden, and the rest are
            // painted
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
        row.counts[0] = SmoothCount.UNKNOWN;
        colorizer.colorize(row, 0, 1, rowColors, 0);
        for (int y = tile.top(); y < tile.bottom(); y++) {
            Arrays.fill(pixels, y * width + tile.left(), y * width + tile.right(), rowColors[0]);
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
            magnifier.paint(key, map, tile);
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
        for (int y = tile.top(); y < tile.bottom(); y++) {
            int line = Math.min(key.height - 1, (int) map.y(tile.left(), y + 0.5));
            int first = y * width + tile.left();
            if (line == lastLine) {
                System.arraycopy(pixels, first - width, pixels, first, tile.width());
            } else {
                row.gather(key.samples, line * key.width, columns, tile.width());
                colorizer.colorize(row, 0, tile.width(), pixels, first);
            }
            lastLine = line;
        }
    }

    /** Takes the nearest samples under any map, and leaves the pixels for which the key has none. */
    private void pickKnown(KeyView key, PixelMap map, Region tile) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            // A row crosses the key's rectangle in one piece, so the pixels that it has are consecutive.
            int skipped = 0;
            int count = 0;
            double sourceX = map.x(tile.left() + 0.5, y + 0.5);
            double sourceY = map.y(tile.left() + 0.5, y + 0.5);
            for (int x = tile.left(); x < tile.right(); x++, sourceX += map.xx(), sourceY += map.yx()) {
                if (sourceX >= 0 && sourceX < key.width && sourceY >= 0 && sourceY < key.height) {
                    columns[count++] = ((int) sourceY) * key.width + (int) sourceX;
                } else if (count == 0) {
                    skipped++;
                }
            }
            row.gather(key.samples, 0, columns, count);
            colorizer.colorize(row, 0, count, rowColors, 0);
            int first = y * width + tile.left() + skipped;
            for (int i = 0; i < count; i++) {
                if (!Double.isNaN(row.counts[i])) {
                    pixels[first + i] = rowColors[i];
                }
            }
        }
    }
}
