package cardioid.render.flight;

import cardioid.color.Colorizer;
import cardioid.color.Srgb;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;

/**
 * Paints tiles from a key that is coarser than the picture. It blends colours, not samples: half way between two
 * counts lies a colour that neither pixel has. One thread uses it.
 */
final class Magnifier {
    /** In place of a colour, for a sample that is unknown. */
    private static final int MISSING = -1;

    private final Colorizer colorizer;
    private final int[] pixels;
    private final int width;
    /** For each of a tile's columns: the patch's column to its left, and the next one's share in 256ths. */
    private final int[] columns;

    private final int[] shares;
    private final int[] blended;
    /** The colours of the part of the key under the tile, in a border that repeats their edges. */
    private int[] patch = new int[0];

    private int stride;

    Magnifier(Colorizer colorizer, int[] pixels, int width, int tileWidth) {
        this.colorizer = colorizer;
        this.pixels = pixels;
        this.width = width;
        columns = new int[tileWidth];
        shares = new int[tileWidth];
        blended = new int[tileWidth];
    }

    /** Leaves alone the pixels for which the key has nothing. */
    void paint(KeyView key, PixelMap map, Region tile) {
        Region source = tile.through(map).grownWithin(1, key.grid.size());
        boolean isKnown = key.covers(source);
        colorPatch(key, source, isKnown);
        // Positions in the patch are in 256ths of a pixel, with pixel centres at whole pixels. That takes half a pixel
        // off, and the border adds one.
        PixelMap toPatch = new PixelMap(
                256 * map.xx(),
                256 * map.xy(),
                256 * (map.x0() - source.left() + 0.5),
                256 * map.yx(),
                256 * map.yy(),
                256 * (map.y0() - source.top() + 0.5));
        if (isKnown && map.isUpright() && key.covers(tile.through(map))) {
            blendWhole(toPatch, tile);
        } else {
            blendKnown(toPatch, tile, source);
        }
    }

    private void colorPatch(KeyView key, Region source, boolean isKnown) {
        stride = source.width() + 2;
        int rows = source.bottom() - source.top();
        if (patch.length < stride * (rows + 2)) {
            patch = new int[2 * stride * (rows + 2)];
        }
        for (int line = 0; line < rows; line++) {
            int from = (source.top() + line) * key.width + source.left();
            int to = (line + 1) * stride + 1;
            colorizer.colorize(key.samples, from, source.width(), patch, to);
            for (int i = 0; i < source.width() && !isKnown; i++) {
                patch[to + i] = Double.isNaN(key.samples.counts[from + i]) ? MISSING : patch[to + i];
            }
            patch[to - 1] = patch[to];
            patch[to + source.width()] = patch[to + source.width() - 1];
        }
        System.arraycopy(patch, stride, patch, 0, stride);
        System.arraycopy(patch, rows * stride, patch, (rows + 1) * stride, stride);
    }

    /** The usual case. Each of the patch's rows is widened once, and the JIT vectorises the blending of two. */
    private void blendWhole(PixelMap toPatch, Region tile) {
        for (int i = 0; i < tile.width(); i++) {
            int position = (int) toPatch.x(tile.left() + i + 0.5, tile.top());
            columns[i] = position >> 8;
            shares[i] = position & 0xFF;
        }
        int[] upper = new int[tile.width()];
        int[] lower = new int[tile.width()];
        int upperLine = Integer.MIN_VALUE;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            int position = (int) toPatch.y(tile.left(), y + 0.5);
            if (position >> 8 != upperLine) {
                if (position >> 8 == upperLine + 1) {
                    System.arraycopy(lower, 0, upper, 0, lower.length);
                } else {
                    widen(position >> 8, upper);
                }
                upperLine = position >> 8;
                widen(upperLine + 1, lower);
            }
            RowBlend.mix(upper, lower, position & 0xFF, blended);
            System.arraycopy(blended, 0, pixels, y * width + tile.left(), tile.width());
        }
    }

    private void widen(int line, int[] into) {
        for (int i = 0; i < into.length; i++) {
            int at = line * stride + columns[i];
            into[i] = Srgb.mix256(patch[at], patch[at + 1], shares[i]);
        }
    }

    private void blendKnown(PixelMap toPatch, Region tile, Region source) {
        int right = 256 * source.width() + 128;
        int bottom = 256 * (source.bottom() - source.top()) + 128;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            double patchX = toPatch.x(tile.left() + 0.5, y + 0.5);
            double patchY = toPatch.y(tile.left() + 0.5, y + 0.5);
            for (int x = tile.left(); x < tile.right(); x++, patchX += toPatch.xx(), patchY += toPatch.yx()) {
                if (patchX >= 128 && patchX < right && patchY >= 128 && patchY < bottom) {
                    int rgb = colorAt((int) patchX, (int) patchY);
                    if (rgb != MISSING) {
                        pixels[y * width + x] = rgb;
                    }
                }
            }
        }
    }

    /** Blends the four pixels around a position in 256ths. If one of them is missing, it gives the nearest. */
    private int colorAt(int x, int y) {
        int at = (y >> 8) * stride + (x >> 8);
        int upperLeft = patch[at];
        int upperRight = patch[at + 1];
        int lowerLeft = patch[at + stride];
        int lowerRight = patch[at + stride + 1];
        if ((upperLeft | upperRight | lowerLeft | lowerRight) < 0) {
            return patch[at + (x >> 7 & 1) + (y >> 7 & 1) * stride];
        }
        return Srgb.mix256(
                Srgb.mix256(upperLeft, upperRight, x & 0xFF), Srgb.mix256(lowerLeft, lowerRight, x & 0xFF), y & 0xFF);
    }
}
