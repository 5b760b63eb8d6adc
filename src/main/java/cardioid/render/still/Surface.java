package cardioid.render.still;

import cardioid.color.encode.ColorRow;
import cardioid.color.encode.Encoder;
import cardioid.color.encode.LightRow;
import cardioid.color.encode.PackedLight;
import cardioid.color.shade.Raster;
import cardioid.color.shade.Shader;
import cardioid.model.sample.Samples;
import cardioid.render.Region;

/**
 * Where the pixels of a still go, and in what form. It holds whole rows of the picture, and any threads may fill
 * different tiles of it.
 */
abstract class Surface {
    private final int top;
    private final int width;

    /** @param top the picture's row with which its array starts */
    private Surface(int top, int width) {
        this.top = top;
        this.width = width;
    }

    final int indexOf(int x, int y) {
        return (y - top) * width + x;
    }

    /** Takes a tile's colours, row by row. The light is only room to work in. */
    abstract void put(Region tile, ColorRow colors, LightRow light);

    /** Takes a tile that has one sample for each pixel, and gives true, if it has a shorter way to its pixels. */
    boolean paint(Region tile, Samples samples, Shader shader) {
        return false;
    }

    /** Finished pixels, with 8 bits for each part. */
    static final class Shallow extends Surface {
        private final Raster raster;

        Shallow(int top, int width, Encoder encoder, int[] pixels) {
            super(top, width);
            raster = new Raster(encoder, pixels, width, top);
        }

        @Override
        void put(Region tile, ColorRow colors, LightRow light) {
            for (int y = tile.top(), from = 0; y < tile.bottom(); y++, from += tile.width()) {
                raster.encoder.round(
                        colors, from, tile.width(), tile.left(), y, raster.pixels, indexOf(tile.left(), y));
            }
        }

        @Override
        boolean paint(Region tile, Samples samples, Shader shader) {
            shader.paint(samples, 0, raster, tile.left(), tile.top(), tile.width(), tile.bottom() - tile.top());
            return true;
        }
    }

    /** Finished pixels, with 16 bits for each part. */
    static final class Deep extends Surface {
        private final Encoder encoder;
        private final long[] pixels;

        Deep(int top, int width, Encoder encoder, long[] pixels) {
            super(top, width);
            this.encoder = encoder;
            this.pixels = pixels;
        }

        @Override
        void put(Region tile, ColorRow colors, LightRow light) {
            for (int y = tile.top(), from = 0; y < tile.bottom(); y++, from += tile.width()) {
                encoder.round(colors, from, tile.width(), pixels, indexOf(tile.left(), y));
            }
        }
    }

    /** {@link PackedLight}, which is still to be scaled. */
    static final class Linear extends Surface {
        private final PackedLight pixels;

        Linear(int width, PackedLight pixels) {
            super(0, width);
            this.pixels = pixels;
        }

        @Override
        void put(Region tile, ColorRow colors, LightRow light) {
            light.set(colors, tile.width() * (tile.bottom() - tile.top()));
            for (int y = tile.top(), from = 0; y < tile.bottom(); y++, from += tile.width()) {
                pixels.set(indexOf(tile.left(), y), light, from, tile.width());
            }
        }

        @Override
        boolean paint(Region tile, Samples samples, Shader shader) {
            PackedLight light = new PackedLight(tile.width() * (tile.bottom() - tile.top()));
            if (!shader.lookUpLight(samples, light.length(), light)) {
                return false;
            }
            for (int y = tile.top(), from = 0; y < tile.bottom(); y++, from += tile.width()) {
                pixels.set(indexOf(tile.left(), y), light, from, tile.width());
            }
            return true;
        }
    }
}
