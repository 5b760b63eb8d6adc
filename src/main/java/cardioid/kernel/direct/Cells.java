package cardioid.kernel.direct;

import cardioid.formula.code.Point;
import cardioid.kernel.batch.PixelBatch;
import cardioid.kernel.lanes.KernelView;
import cardioid.kernel.lanes.Lanes;
import cardioid.kernel.lanes.Loops;
import cardioid.model.sample.SmoothCount;
import cardioid.work.CancelToken;

/**
 * Lets the pixels of each cell of the grid start from its {@link CellSeries}. How a pixel starts depends on its
 * position alone, so the window and an export give it the same bits. One thread uses it at a time.
 */
final class Cells {
    /** log₂ of a cell's width and height in pixels. A cell is the size of a tile. */
    private static final int WIDTH_BITS = 6;

    private static final int HEIGHT_BITS = 5;

    /**
     * A pixel whose row and column are both multiples of 4 skips nothing. Coarse passes take only those pixels, which
     * are too few to pay for a series.
     */
    private static final int COARSE_MASK = 3;

    private final DirectCode code;
    private final PixelPlacer placer;
    private final Lanes lanes;
    private final Loops loops;
    private final CellSeries series;
    private final double[] index;

    /** The lanes below this start from the beginning. */
    private int plain;

    private int steps;

    Cells(DirectCode code, PixelPlacer placer, Lanes lanes, Loops loops) {
        this.code = code;
        this.placer = placer;
        this.lanes = lanes;
        this.loops = loops;
        // The extra pixel covers the rounding of the points.
        series = new CellSeries(code.view, StrictMath.hypot(1 << WIDTH_BITS, 1 << HEIGHT_BITS) / 2 + 1);
        index = lanes.row(code.index);
    }

    /** Plain views of z² + c whose first z is the pixel. */
    static boolean serves(KernelView view) {
        return QuadraticFinisher.serves(view)
                && (view.formula().isJulia() || view.formula().startsAtZero());
    }

    /** Call it when the lanes have been loaded. */
    void begin(PixelBatch batch) {
        plain = 0;
        for (int lane = 0; lane < lanes.count; lane++) {
            int pixel = (int) index[lane];
            if (((batch.row(pixel) | batch.column(pixel)) & COARSE_MASK) == 0) {
                lanes.swap(lane, plain++);
            }
        }
    }

    /**
     * Puts in use the lanes of the next cell that skips some steps, and takes them there. If there is none, it puts in
     * use all the lanes that are left. Those that were in use before must have been removed.
     */
    boolean takeNext(PixelBatch batch, CancelToken cancel) {
        while (plain < lanes.count) {
            int pixel = (int) index[plain];
            int column = cell(batch.x[pixel], WIDTH_BITS);
            int row = cell(batch.y[pixel], HEIGHT_BITS);
            Point middle = placer.at((column + 0.5) * (1 << WIDTH_BITS), (row + 0.5) * (1 << HEIGHT_BITS));
            steps = series.follow(middle, cancel);
            if (steps == 0) {
                plain = isOneCell(batch) ? lanes.count : moveDown(batch, column, row, true);
                continue;
            }
            lanes.from = isOneCell(batch) ? plain : moveDown(batch, column, row, false);
            if (steps != CellSeries.ALL_INSIDE) {
                loops.evaluate(lanes, series.polynomial(), lanes.rows(code.pixel), lanes.rows(code.variables));
                return true;
            }
            while (!lanes.isEmpty()) {
                batch.samples().counts[(int) index[--lanes.count]] = SmoothCount.INSIDE;
            }
        }
        lanes.from = 0;
        return false;
    }

    /** The steps that the lanes in use have skipped. */
    int steps() {
        return steps;
    }

    private static int cell(double position, int bits) {
        return (int) Math.floor(position) >> bits;
    }

    private static boolean isOneCell(PixelBatch batch) {
        return cell(batch.left(), WIDTH_BITS) == cell(batch.right(), WIDTH_BITS)
                && cell(batch.top(), HEIGHT_BITS) == cell(batch.bottom(), HEIGHT_BITS);
    }

    /** Moves the lanes of the cell, or else those of the others, next to the plain ones, and gives where they end. */
    private int moveDown(PixelBatch batch, int column, int row, boolean ofCell) {
        int end = plain;
        for (int lane = plain; lane < lanes.count; lane++) {
            int pixel = (int) index[lane];
            if ((cell(batch.x[pixel], WIDTH_BITS) == column && cell(batch.y[pixel], HEIGHT_BITS) == row) == ofCell) {
                lanes.swap(lane, end++);
            }
        }
        return end;
    }
}
