package cardioid.export.video;

import cardioid.model.view.ImageSize;
import cardioid.render.flight.RowBlend;

/**
 * Bilinear scaling by a factor of up to 2, with a cross-fade of two sources folded in. Java2D takes ten times as long
 * over this, which would be most of a video's time.
 */
final class Scaler {
    private final int sourceWidth;
    private final int sourceHeight;
    private final double top;
    private final double step;
    private final int firstColumn;
    private final int columnCount;

    /** For each target column: the source column to its left, from the first, and the next one's share in 256ths. */
    private final int[] columns;

    private final int[] shares;

    /** Target pixel (x, y) shows the source at (left + (x + ½)·step, top + (y + ½)·step). */
    Scaler(ImageSize source, double left, double top, double step, int targetWidth) {
        sourceWidth = source.width();
        sourceHeight = source.height();
        this.top = top;
        this.step = step;
        firstColumn = position(left, 0, sourceWidth) >> 8;
        columns = new int[targetWidth];
        shares = new int[targetWidth];
        for (int x = 0; x < targetWidth; x++) {
            int position = position(left, x, sourceWidth);
            columns[x] = (position >> 8) - firstColumn;
            shares[x] = position & 0xFF;
        }
        columnCount = Math.min(sourceWidth - firstColumn, columns[targetWidth - 1] + 2);
    }

    private int position(double start, int index, int length) {
        return (int) Math.round(256 * Math.max(0, Math.min(length - 1, start + (index + 0.5) * step - 0.5)));
    }

    /**
     * Writes target rows, the first at the offset and each next one a stride later. Any thread may call this.
     *
     * @param fade the second source's share, in 256ths
     */
    void scaleRows(int[] first, int[] second, int fade, int fromRow, int toRow, int[] target, int offset, int stride) {
        int[] upper = new int[columnCount + 1];
        int[] lower = new int[columnCount + 1];
        int[] work = new int[columnCount + 1];
        int[] left = new int[columns.length];
        int[] right = new int[columns.length];
        int lowerRow = -1;
        for (int y = fromRow; y < toRow; y++) {
            int position = position(top, y, sourceHeight);
            if (position >> 8 == lowerRow) {
                int[] reused = lower;
                lower = upper;
                upper = reused;
            } else {
                loadRow(first, second, fade, position >> 8, upper, work);
            }
            lowerRow = Math.min(sourceHeight - 1, (position >> 8) + 1);
            loadRow(first, second, fade, lowerRow, lower, work);
            RowBlend.mix(upper, lower, position & 0xFF, upper);
            pickColumns(upper, left, right);
            RowBlend.mix(left, right, shares, left);
            System.arraycopy(left, 0, target, offset + (y - fromRow) * stride, left.length);
        }
    }

    /** As {@link #scaleRows} for one source, but blends them over the target's with a weight in 256ths. */
    void mixRowsInto(int[] source, int weight, int fromRow, int toRow, int[] target, int offset, int stride) {
        int width = columns.length;
        int[] scaled = new int[(toRow - fromRow) * width];
        scaleRows(source, source, 0, fromRow, toRow, scaled, 0, width);
        int[] under = new int[width];
        int[] over = new int[width];
        for (int row = 0; row < toRow - fromRow; row++) {
            System.arraycopy(target, offset + row * stride, under, 0, width);
            System.arraycopy(scaled, row * width, over, 0, width);
            RowBlend.mix(under, over, weight, under);
            System.arraycopy(under, 0, target, offset + row * stride, width);
        }
    }

    /** Rows are copied out first: the JIT vectorises a loop only if all its arrays share one index. */
    private void loadRow(int[] first, int[] second, int fade, int row, int[] into, int[] work) {
        System.arraycopy(first, row * sourceWidth + firstColumn, into, 0, columnCount);
        if (fade > 0) {
            System.arraycopy(second, row * sourceWidth + firstColumn, work, 0, columnCount);
            RowBlend.mix(into, work, fade, into);
        }
    }

    /** Kept apart from the mixing, because the JIT can vectorise that loop but not this one. */
    private void pickColumns(int[] row, int[] left, int[] right) {
        for (int x = 0; x < columns.length; x++) {
            int column = columns[x];
            left[x] = row[column];
            right[x] = row[column + 1];
        }
    }
}
