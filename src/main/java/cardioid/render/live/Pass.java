package cardioid.render.live;

import cardioid.model.view.ImageSize;
import cardioid.render.Region;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** One sweep over the picture: every stride-th pixel of every stride-th row, for one of a pixel's samples. */
record Pass(int stride, int sample) {
    /** Mean steps for each pixel. A view that takes fewer is done in a moment, so it gets fewer coarse passes. */
    static final double QUICK_VIEW = 400;

    /** The passes that follow a survey's lattice, from coarse to fine. */
    static Deque<Pass> toFullResolution(int latticeStride, double workPerPixel) {
        Deque<Pass> passes = new ArrayDeque<>();
        int factor = workPerPixel < QUICK_VIEW ? 4 : 2;
        passes.add(new Pass(1, 0));
        for (int stride = factor; stride < latticeStride; stride *= factor) {
            passes.addFirst(new Pass(stride, 0));
        }
        return passes;
    }

    /** This pass's tiles, from the focus outward. */
    Deque<Region> tiles(ImageSize size, double focusX, double focusY) {
        List<Region> tiles = Region.of(size).tiles(Region.TILE_WIDTH * stride, Region.TILE_HEIGHT * stride);
        tiles.sort(Comparator.comparingDouble(tile -> tile.squaredDistanceTo(focusX, focusY)));
        return new ArrayDeque<>(tiles);
    }
}
