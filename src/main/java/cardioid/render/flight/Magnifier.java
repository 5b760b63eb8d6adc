package cardioid.render.flight;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.shade.Shader;
import cardioid.model.sample.Samples;
import cardioid.model.view.PixelMap;
import cardioid.render.Region;

/**
 * Paints tiles from a key that is coarser than the picture. It blends light, not samples: half way between two counts
 * lies a colour that neither pixel has. One thread uses it.
 */
final class Magnifier {
    private final Shader shader;
    private final Encoder encoder;
    private final int[] pixels;
    private final int width;

    /** The part of the key under the tile, in a border that repeats the key's edges. */
    private final Samples patch;

    private final LightRow patchLight;
    private int stride;

    /** The pixels of the tile that get a colour, one after another. */
    private final LightRow blended;

    private final ColorRow colors;
    private final int[] indices;
    private final int[] rounded;

    /** For each of a tile's columns: the patch's column to its left, and the next one's share. */
    private final int[] columns = new int[KeyPainter.TILE_WIDTH];

    private final float[] shares = new float[KeyPainter.TILE_WIDTH];
    private final float[] between = new float[KeyPainter.TILE_WIDTH];
    private float[] upper = new float[KeyPainter.TILE_WIDTH];
    private float[] lower = new float[KeyPainter.TILE_WIDTH];

    /** @param patch room for {@link KeyPainter#CAPACITY} samples */
    Magnifier(Shader shader, Encoder encoder, Samples patch, int[] pixels, int width) {
        this.shader = shader;
        this.encoder = encoder;
        this.patch = patch;
        this.pixels = pixels;
        this.width = width;
        patchLight = new LightRow(KeyPainter.CAPACITY, encoder.hasAlpha());
        blended = new LightRow(KeyPainter.CAPACITY, encoder.hasAlpha());
        colors = new ColorRow(KeyPainter.CAPACITY);
        indices = new int[KeyPainter.CAPACITY];
        rounded = new int[KeyPainter.CAPACITY];
    }

    /** Leaves alone the pixels for which the key has nothing. */
    void paint(KeyView key, PixelMap map, Region tile) {
        Region source = tile.through(map).grownWithin(1, key.grid.size());
        int rows = source.bottom() - source.top();
        if ((source.width() + 2) * (rows + 2) > KeyPainter.CAPACITY) {
            // A tile that lies aslant covers a larger patch.
            for (Region half : tile.tiles((tile.width() + 1) / 2, (tile.bottom() - tile.top() + 1) / 2)) {
                paint(key, map, half);
            }
            return;
        }
        if (source.isEmpty()) {
            return;
        }
        shadePatch(key, map, source);
        // In the patch, pixel centres are at whole numbers. That takes half a pixel off, and the border adds one.
        PixelMap toPatch = new PixelMap(
                map.xx(), map.xy(), map.x0() - source.left() + 0.5, map.yx(), map.yy(), map.y0() - source.top() + 0.5);
        if (key.covers(source) && map.isUpright() && key.covers(tile.through(map))) {
            blendWhole(toPatch, tile);
        } else {
            blendKnown(toPatch, tile, source);
        }
    }

    private void shadePatch(KeyView key, PixelMap map, Region source) {
        stride = source.width() + 2;
        int count = 0;
        for (int y = source.top() - 1; y <= source.bottom(); y++) {
            int first = Math.max(source.top(), Math.min(source.bottom() - 1, y)) * key.width;
            indices[count++] = first + source.left();
            for (int x = source.left(); x < source.right(); x++) {
                indices[count++] = first + x;
            }
            indices[count++] = first + source.right() - 1;
        }
        patch.gather(key.samples, 0, indices, count);
        patch.widen(count, width * map.scale() / key.width);
        shader.shade(patch, 0, count, colors);
        patchLight.set(colors, count);
    }

    /** The usual case. Each of the patch's rows is widened once, and the JIT vectorises the blending of two. */
    private void blendWhole(PixelMap toPatch, Region tile) {
        int length = tile.width();
        for (int i = 0; i < length; i++) {
            double position = toPatch.x(tile.left() + i + 0.5, tile.top());
            columns[i] = (int) position;
            shares[i] = (float) (position - columns[i]);
        }
        for (int plane = 0; plane < blended.planes.length; plane++) {
            int upperLine = Integer.MIN_VALUE;
            for (int y = tile.top(); y < tile.bottom(); y++) {
                double position = toPatch.y(tile.left(), y + 0.5);
                int line = (int) position;
                if (line == upperLine + 1) {
                    float[] spare = upper;
                    upper = lower;
                    lower = spare;
                } else if (line != upperLine) {
                    widen(patchLight.planes[plane], line, upper, length);
                }
                if (line != upperLine) {
                    widen(patchLight.planes[plane], line + 1, lower, length);
                }
                upperLine = line;
                mix(upper, lower, (float) (position - line), between, length);
                System.arraycopy(between, 0, blended.planes[plane], (y - tile.top()) * length, length);
            }
        }
        blended.encode(colors, length * (tile.bottom() - tile.top()));
        for (int y = tile.top(); y < tile.bottom(); y++) {
            encoder.round(colors, (y - tile.top()) * length, length, tile.left(), y, pixels, y * width + tile.left());
        }
    }

    private void widen(float[] light, int line, float[] into, int length) {
        for (int i = 0; i < length; i++) {
            int at = line * stride + columns[i];
            into[i] = mix(light[at], light[at + 1], shares[i]);
        }
    }

    private static void mix(float[] first, float[] second, float share, float[] into, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = mix(first[i], second[i], share);
        }
    }

    private static float mix(float first, float second, float share) {
        return first + (second - first) * share;
    }

    private void blendKnown(PixelMap toPatch, Region tile, Region source) {
        double right = source.width() + 0.5;
        double bottom = source.bottom() - source.top() + 0.5;
        int count = 0;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            double patchX = toPatch.x(tile.left() + 0.5, y + 0.5);
            double patchY = toPatch.y(tile.left() + 0.5, y + 0.5);
            for (int x = tile.left(); x < tile.right(); x++, patchX += toPatch.xx(), patchY += toPatch.yx()) {
                if (patchX >= 0.5
                        && patchX < right
                        && patchY >= 0.5
                        && patchY < bottom
                        && blend(patchX, patchY, count)) {
                    indices[count++] = y * width + x;
                }
            }
        }
        blended.encode(colors, count);
        encoder.round(colors, 0, count, 0, 0, rounded, 0);
        for (int i = 0; i < count; i++) {
            pixels[indices[i]] = rounded[i];
        }
    }

    /**
     * Blends the four samples around a position, or takes the nearest if one of them is unknown. Tells whether that one
     * is known.
     */
    private boolean blend(double x, double y, int into) {
        int at = ((int) y) * stride + (int) x;
        float across = (float) (x - (int) x);
        float down = (float) (y - (int) y);
        double[] counts = patch.counts;
        if (Double.isNaN(counts[at] + counts[at + 1] + counts[at + stride] + counts[at + stride + 1])) {
            across = Math.round(across);
            down = Math.round(down);
            if (Double.isNaN(counts[at + (int) across + ((int) down) * stride])) {
                return false;
            }
        }
        for (int plane = 0; plane < blended.planes.length; plane++) {
            float[] light = patchLight.planes[plane];
            blended.planes[plane][into] = mix(
                    mix(light[at], light[at + 1], across),
                    mix(light[at + stride], light[at + stride + 1], across),
                    down);
        }
        return true;
    }
}
