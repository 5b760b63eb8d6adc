package cardioid.render;

import cardioid.kernel.batch.PixelBatch;
import cardioid.model.view.ImageSize;
import cardioid.model.view.PixelMap;
import java.util.ArrayList;
import java.util.List;

/** A rectangle of pixels. The right and bottom bounds are just outside it. */
public record Region(int left, int top, int right, int bottom) {
    /** A tile fills one batch. It is compact, because pixels that lie close together take similar numbers of steps. */
    public static final int TILE_WIDTH = 64;

    public static final int TILE_HEIGHT = PixelBatch.CAPACITY / TILE_WIDTH;

    public static Region of(ImageSize size) {
        return new Region(0, 0, size.width(), size.height());
    }

    /** Cuts this into pieces of at most the given size, row by row. */
    public List<Region> tiles(int width, int height) {
        List<Region> tiles = new ArrayList<>();
        for (int y = top; y < bottom; y += height) {
            for (int x = left; x < right; x += width) {
                tiles.add(new Region(x, y, Math.min(right, x + width), Math.min(bottom, y + height)));
            }
        }
        return tiles;
    }

    public int width() {
        return right - left;
    }

    public double squaredDistanceTo(double x, double y) {
        double dx = (left + right) / 2.0 - x;
        double dy = (top + bottom) / 2.0 - y;
        return dx * dx + dy * dy;
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    /** This with a margin around it, as far as that lies in the picture. */
    public Region grownWithin(int margin, ImageSize size) {
        return new Region(
                Math.max(0, left - margin),
                Math.max(0, top - margin),
                Math.min(size.width(), right + margin),
                Math.min(size.height(), bottom + margin));
    }

    /** The box of another picture's pixels in which the centres of these fall. */
    public Region through(PixelMap map) {
        double x = map.x((left + right) / 2.0, (top + bottom) / 2.0);
        double y = map.y((left + right) / 2.0, (top + bottom) / 2.0);
        double across = (Math.abs(map.xx()) * (width() - 1) + Math.abs(map.xy()) * (bottom - top - 1)) / 2;
        double down = (Math.abs(map.yx()) * (width() - 1) + Math.abs(map.yy()) * (bottom - top - 1)) / 2;
        return new Region(
                (int) Math.floor(x - across), (int) Math.floor(y - down), (int) (x + across + 1), (int) (y + down + 1));
    }

    /** The part whose pixels' centres an upright map takes into another picture. */
    public Region landingIn(ImageSize other, PixelMap map) {
        double firstX = -map.x0() / map.xx() - 0.5;
        double lastX = firstX + other.width() / map.xx();
        double firstY = -map.y0() / map.yy() - 0.5;
        double lastY = firstY + other.height() / map.yy();
        return new Region(
                Math.max(left, (int) Math.ceil(Math.min(firstX, lastX))),
                Math.max(top, (int) Math.ceil(Math.min(firstY, lastY))),
                Math.min(right, (int) Math.ceil(Math.max(firstX, lastX))),
                Math.min(bottom, (int) Math.ceil(Math.max(firstY, lastY))));
    }

    /** Replaces the batch's content with one sample of each pixel, row by row. Sample 0 is the pixel's centre. */
    public void putSamplesInto(PixelBatch batch, int sample) {
        batch.clear();
        batch.addRun(left + Jitter.x(sample), top + Jitter.y(sample), width());
        for (int y = top + 1; y < bottom; y++) {
            batch.repeatRun(y + Jitter.y(sample), width());
        }
    }
}
