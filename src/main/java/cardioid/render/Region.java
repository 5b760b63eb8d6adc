package cardioid.render;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.ImageSize;
import java.util.ArrayList;
import java.util.List;

/** A rectangle of pixels. The right and bottom bounds are just outside it. */
record Region(int left, int top, int right, int bottom) {
    static final int TILE_WIDTH = 64;
    static final int TILE_HEIGHT = PixelBatch.CAPACITY / TILE_WIDTH;

    static Region of(ImageSize size) {
        return new Region(0, 0, size.width(), size.height());
    }

    /** Cuts this into pieces of at most the given size, row by row. */
    List<Region> tiles(int width, int height) {
        List<Region> tiles = new ArrayList<>();
        for (int y = top; y < bottom; y += height) {
            for (int x = left; x < right; x += width) {
                tiles.add(new Region(x, y, Math.min(right, x + width), Math.min(bottom, y + height)));
            }
        }
        return tiles;
    }

    int width() {
        return right - left;
    }

    double squaredDistanceTo(double x, double y) {
        double dx = (left + right) / 2.0 - x;
        double dy = (top + bottom) / 2.0 - y;
        return dx * dx + dy * dy;
    }
}
